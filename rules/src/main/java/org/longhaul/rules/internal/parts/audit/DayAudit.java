package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.night.Night;

/** Judges a {@link DayLimit}. Each day that is one too many is reported. */
final class DayAudit {
  private final DayLimit limit;
  private final Log log;
  private final Night hours;

  private DayAudit(DayLimit limit, Log log, Night hours) {
    this.limit = limit;
    this.log = log;
    this.hours = hours;
  }

  static List<Violation> of(DayLimit limit, Log log, WallClock clock, int dayStart) {
    DayAudit audit = new DayAudit(limit, log, Night.of(limit.hours(), dayStart, clock));
    int first = clock.dayOf(log.work.get(0).start()) - 1;
    int last = clock.dayOf(log.work.get(log.work.size() - 1).end());
    NavigableSet<Integer> worked = new TreeSet<>();
    IntStream.rangeClosed(first, last).filter(day -> !audit.isFree(day)).forEach(worked::add);
    Map<Integer, Violation> found = new TreeMap<>();
    for (int end = first; end <= last + limit.inARow(); end++) {
      Set<Integer> within = worked.subSet(end - limit.days(), false, end, true);
      String fault = audit.fault(within, end);
      Integer day = worked.floor(end);
      if (fault != null && day != null) {
        found.putIfAbsent(
            day,
            Violation.of(limit.name(), fault + Wording.quoted(limit.article()))
                .withTime(audit.firstWork(day))
                .withExcess(Math.max(1, within.size() - limit.most())));
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isFree(int day) {
    double dusk = hours.dusk(day);
    double dawn = hours.dawn(day);
    if (limit.rest() == 0) {
      return log.work.stream()
          .allMatch(p -> new Span(p.start(), p.end()).within(dusk, dawn) <= TOLERANCE);
    }
    return log.pauses.stream().anyMatch(pause -> holdsRest(pause, day) || endsLongRest(pause, day));
  }

  private boolean holdsRest(Span pause, int day) {
    double dusk = hours.dusk(day);
    double dawn = hours.dawn(day);
    return pause.lasts(limit.rest())
        && pause.within(dusk, dawn) >= Math.min(limit.rest(), dawn - dusk) - TOLERANCE;
  }

  /** A long period frees the day that it ends on, if it holds more rests than it has freed days. */
  private boolean endsLongRest(Span pause, int day) {
    if (limit.orRest() == 0
        || Double.isInfinite(pause.length())
        || pause.end() + TOLERANCE < hours.dawn(day - 1)
        || pause.end() + TOLERANCE >= hours.dawn(day)) {
      return false;
    }
    long freed = IntStream.range(day - limit.days(), day).filter(d -> holdsRest(pause, d)).count();
    return pause.lasts((freed + 1.0) * limit.orRest());
  }

  /** What is wrong with the days that end with this one, of which some are worked. */
  private @Nullable String fault(Set<Integer> worked, int end) {
    String when = limit.hours() == null ? "" : " " + hours.hours();
    String free =
        limit.rest() == 0 ? "no work" + when : limit.rest() + " minutes off in a row" + when;
    if (worked.size() > limit.most()) {
      return limit.rest() == 0
          ? "%d of %d days in a row have work%s, and the limit is %d"
              .formatted(worked.size(), limit.days(), when, limit.most())
          : "%d of %d days in a row have %s, and the least is %d"
              .formatted(
                  limit.days() - worked.size(), limit.days(), free, limit.days() - limit.most());
    }
    int run = 0;
    for (int day = end - limit.days() + 1; day <= end && run < limit.inARow(); day++) {
      run = worked.contains(day) ? 0 : run + 1;
    }
    return run >= limit.inARow()
        ? null
        : "%d days do not hold %d in a row with %s".formatted(limit.days(), limit.inARow(), free);
  }

  private double firstWork(int day) {
    double dusk = hours.dusk(day);
    return log.work.stream()
        .filter(period -> period.end() > dusk + TOLERANCE)
        .mapToDouble(period -> Math.max(dusk, period.start()))
        .findFirst()
        .orElse(dusk);
  }
}
