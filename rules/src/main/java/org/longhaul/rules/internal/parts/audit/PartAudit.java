package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Logs;

/** Judges a log by the parts of a law. It shares their definition with the clocks, and no logic. */
public final class PartAudit {
  private static final double DAY = 1440;

  /** A legal log has a rest that it can do without among the few before each violation. */
  private static final int PATIENCE = 40;

  private final Definition law;
  private final WallClock clock;
  private final Log log;

  /** The violations of the best choice of rests so far, and the tries since that was found. */
  private List<Violation> least = List.of();

  private int fruitless;

  private PartAudit(Definition law, WallClock clock, Log log) {
    this.law = law;
    this.clock = clock;
    this.log = log;
  }

  /** What the timeline breaks, but for the law's base. */
  public static List<Violation> of(Definition law, WallClock clock, List<Period> timeline) {
    Log log = new Log(timeline);
    List<Violation> found = new ArrayList<>();
    if (!log.work.isEmpty()) {
      found.addAll(new PartAudit(law, clock, log).limits());
      law.dayLimits()
          .forEach(limit -> found.addAll(DayAudit.of(limit, log, clock, law.dayStart())));
    }
    law.parts().forEach(part -> found.addAll(part.audit(timeline, clock)));
    return found;
  }

  /** The timeline with work in place of each period off that is shorter than so many minutes. */
  public static List<Period> withWaitsOnDuty(List<Period> timeline, int shortestOff) {
    if (shortestOff == 0) {
      return timeline;
    }
    List<Period> changed = new ArrayList<>();
    int worked = -1;
    for (Period period : timeline) {
      if (Logs.isWork(period)) {
        Span pause =
            new Span(worked < 0 ? period.start() : changed.get(worked).end(), period.start());
        if (pause.length() > TOLERANCE && !pause.lasts(shortestOff)) {
          changed.subList(worked + 1, changed.size()).clear();
          changed.add(new Period(Duty.WORK, pause.start(), pause.end()));
        }
        worked = changed.size();
      }
      changed.add(period);
    }
    return changed;
  }

  static double excess(List<Violation> violations) {
    double excess = 0;
    for (Violation violation : violations) {
      excess += Objects.requireNonNull(violation.excess());
    }
    return excess;
  }

  /**
   * A rest that no limit needs is not left out of the time off, so some are tried as mere pauses.
   */
  private List<Violation> limits() {
    least = limits(Set.of());
    for (Limit limit : law.limits()) {
      Rest leftOut = limit.leftOut();
      if (leftOut != null) {
        doWithout(limit, leftOut, new HashSet<>(), least, 1);
      }
    }
    return least;
  }

  /** Tries the periods from an index on, besides those that give the violations found. */
  private void doWithout(
      Limit limit, Rest rest, Set<Span> needless, List<Violation> found, int first) {
    for (int i = first; i < log.work.size() && !least.isEmpty() && fruitless < PATIENCE; i++) {
      Span pause = log.pauses.get(i);
      if (pause.lasts(rest.length()) && isNear(found, limit, pause)) {
        double before = excess(sinceRest(rest, needless));
        needless.add(pause);
        fruitless++;
        List<Violation> own =
            excess(sinceRest(rest, needless)) > before + TOLERANCE ? found : limits(needless);
        if (excess(own) < excess(least) - TOLERANCE) {
          least = own;
          fruitless = 0;
        }
        if (excess(own) < excess(found) - TOLERANCE) {
          doWithout(limit, rest, needless, own, i + 1);
        }
        needless.remove(pause);
      }
    }
  }

  private List<Violation> sinceRest(@Nullable Rest rest, Set<Span> needless) {
    return RestAudit.of(rest, law.since(rest), log, clock.withDaysFrom(law.dayStart()), needless);
  }

  /** Whether a period off lies in the days before a violation of a limit, or just after it. */
  private static boolean isNear(List<Violation> violations, Limit limit, Span pause) {
    return violations.stream()
        .filter(fault -> fault.rule().equals(limit.name()))
        .mapToDouble(fault -> Objects.requireNonNull(fault.time()))
        .anyMatch(time -> pause.within(time - 3 * DAY, time + DAY) > 0);
  }

  private List<Violation> limits(Set<Span> needless) {
    List<Violation> found = new ArrayList<>(sinceRest(null, Set.of()));
    for (Rest rest : law.shiftRests()) {
      boolean leftOut = law.limits().stream().anyMatch(limit -> rest.equals(limit.leftOut()));
      found.addAll(sinceRest(rest, leftOut ? needless : Set.of()));
    }
    List<WindowAudit> deferred = new ArrayList<>();
    for (Limit limit : law.limits().stream().filter(Limit::readsTheClock).toList()) {
      WindowAudit audit = new WindowAudit(limit, log, clock, law.dayStart(), needless);
      if (law.defers(limit)) {
        deferred.add(audit);
      } else {
        found.addAll(audit.isByCalendar() ? byCalendar(List.of(audit), null) : audit.judge());
      }
    }
    if (!deferred.isEmpty()) {
      found.addAll(byCalendar(deferred, law.deferral()));
    }
    return found;
  }

  /** Goes through the days or weeks. A day that the deferral excuses hands its excess on. */
  private List<Violation> byCalendar(List<WindowAudit> audits, @Nullable Deferral deferral) {
    WindowAudit calendar = audits.get(0);
    List<Violation> found = new ArrayList<>();
    double[] carried = new double[audits.size()];
    int last = calendar.period(log.work.get(log.work.size() - 1).end());
    for (int period = calendar.period(log.work.get(0).start()); period <= last; period++) {
      boolean pays = Arrays.stream(carried).sum() > 0;
      List<Violation> today = new ArrayList<>();
      for (int i = 0; i < carried.length; i++) {
        Violation fault = audits.get(i).judge(period, carried[i]);
        carried[i] = fault == null ? 0 : Objects.requireNonNull(fault.excess());
        if (fault != null) {
          today.add(fault);
        }
      }
      double most = Arrays.stream(carried).max().orElse(0);
      Span next = new Span(calendar.opening(period + 1), calendar.opening(period + 2));
      if (deferral == null || pays || !excuses(deferral, most, next)) {
        found.addAll(today);
        Arrays.fill(carried, 0);
      }
    }
    return found;
  }

  /** Whether so many minutes may be deferred to a day: its rest must be longer by as much. */
  private boolean excuses(Deferral deferral, double minutes, Span day) {
    return minutes <= deferral.most() + TOLERANCE
        && log.pauses.stream()
            .filter(pause -> pause.end() > day.start() + TOLERANCE)
            .map(pause -> new Span(pause.start(), Math.min(pause.end(), day.end())))
            .anyMatch(pause -> pause.lasts(deferral.rest().length() + minutes));
  }
}
