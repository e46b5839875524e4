package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Weeks;

/** Judges a log by the parts of a law. It shares their definition with the clocks, and no logic. */
public final class PartAudit {
  private static final double DAY = 1440;

  /** A legal log has a rest that it can do without among the few before each violation. */
  private static final int PATIENCE = 40;

  private final Definition law;
  private final WallClock clock;
  private final @Nullable Past past;
  private final List<Period> pastLog;
  private final Weeks weeks;
  private final List<Tally> tallies;
  private final List<Integer> parts;
  private final List<Limit> timed;
  private final List<Limit> totals;
  private final List<Limit> ofShift;

  /**
   * The auditor for one driver.
   *
   * @param pastLog what the figures stand for, for the parts that do not read them
   * @param several whether one period off may count as several, as it does for bounds
   */
  public PartAudit(
      Definition law, WallClock clock, @Nullable Past past, List<Period> pastLog, boolean several) {
    this.law = law;
    parts =
        law.rests().stream()
            .map(Rest::split)
            .filter(split -> several && split != null)
            .map(Rest.Split::first)
            .toList();
    this.clock = clock;
    this.past = past;
    this.pastLog = pastLog;
    weeks = new Weeks(clock);
    Stream<Rest> rests =
        Stream.concat(
            law.rests().stream(), law.since(Rest.of(0)).stream().map(Limit::rest).limit(1));
    tallies =
        Stream.concat(
                Stream.of(new Tally(null, law.since(null), weeks, past)),
                rests.map(rest -> new Tally(rest, law.since(rest), weeks, past)))
            .toList();
    timed = law.limits(Form.TIMED);
    totals = law.limits(Form.TOTAL);
    ofShift = law.limits(Form.WORKING_TIME);
  }

  /** Reports what a timeline breaks or makes worse, and nothing that the past broke alone. */
  public List<Violation> audit(List<Period> timeline) {
    List<Period> before = withWaitsOnDuty(pastLog, law.onDutyBelow());
    List<Period> whole = new ArrayList<>(before);
    whole.addAll(timeline);
    whole = withWaitsOnDuty(whole, law.onDutyBelow());
    List<Violation> found = judge(whole, before.size());
    if (!found.isEmpty() && !before.isEmpty()) {
      List<Violation> old = judge(before, before.size());
      found.removeIf(fault -> old.stream().anyMatch(was -> same(fault, was)));
    }
    found.addAll(law.base().audit(whole.subList(before.size(), whole.size())));
    found.sort(
        Comparator.comparingDouble(
            fault -> Objects.requireNonNullElse(fault.time(), Double.POSITIVE_INFINITY)));
    return found;
  }

  private static boolean same(Violation one, Violation other) {
    return one.toString().equals(other.toString())
        && Objects.equals(one.time(), other.time())
        && Objects.equals(one.excess(), other.excess());
  }

  /** Judges periods, of which so many stand for the figures. */
  private List<Violation> judge(List<Period> periods, int given) {
    List<Period> own = past == null ? periods : periods.subList(given, periods.size());
    Log whole = new Log(periods, null);
    Log log = past == null ? whole : new Log(own, past);
    List<Violation> found = new ArrayList<>();
    if (!whole.work.isEmpty()) {
      found.addAll(new Search(whole, log).least());
      totals.forEach(
          limit -> found.addAll(TotalAudit.of(limit, clock, law.dayStart(), past, 1, own)));
      found.addAll(
          ofShift.isEmpty()
              ? List.of()
              : new WorkingTimeAudit(ofShift, clock, past).violations(log));
      law.dayLimits()
          .forEach(limit -> found.addAll(DayAudit.of(limit, whole, clock, law.dayStart())));
    }
    law.parts().forEach(part -> found.addAll(part.audit(periods, clock)));
    return found;
  }

  /** The timeline with work in place of each period off that is shorter than so many minutes. */
  private static List<Period> withWaitsOnDuty(List<Period> timeline, int shortestOff) {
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

  private static double excess(List<Violation> violations) {
    double excess = 0;
    for (Violation violation : violations) {
      excess += Objects.requireNonNull(violation.excess());
    }
    return excess;
  }

  /**
   * A rest that no limit needs is not left out of the time off, so some are tried as mere pauses.
   */
  private final class Search {
    private final Log whole;
    private final Log log;

    /** Those that are tried, by their ends. */
    private final Set<Double> needless = new HashSet<>();

    /** The violations of the best choice of rests so far, and the tries since that was found. */
    private List<Violation> least = List.of();

    private int fruitless;

    /** The whole log begins with what the figures stand for, and the other with the figures. */
    Search(Log whole, Log log) {
      this.whole = whole;
      this.log = log;
    }

    List<Violation> least() {
      least = limits(sinceRests());
      for (Limit limit : timed) {
        Rest leftOut = limit.leftOut();
        if (leftOut != null) {
          doWithout(limit, leftOut, least, past == null ? 1 : 0);
        }
      }
      return least;
    }

    /** Tries the periods from an index on, besides those that give the violations found. */
    private void doWithout(Limit limit, Rest rest, List<Violation> found, int first) {
      for (int i = first; i < log.work.size() && !least.isEmpty() && fruitless < PATIENCE; i++) {
        Span pause = log.pauses.get(i);
        if (pause.lasts(rest.length())
            && isNear(found, limit, pause)
            && (i > 0 || past == null || !past.isIn(rest))) {
          double before = excess(sinceRests());
          needless.add(pause.end());
          fruitless++;
          List<Violation> ofRests = sinceRests();
          List<Violation> own = excess(ofRests) > before + TOLERANCE ? found : limits(ofRests);
          if (excess(own) < excess(least) - TOLERANCE) {
            least = own;
            fruitless = 0;
          }
          if (excess(own) < excess(found) - TOLERANCE) {
            doWithout(limit, rest, own, i + 1);
          }
          needless.remove(pause.end());
        }
      }
    }

    private boolean isNeedless(Span pause) {
      return needless.contains(pause.end());
    }

    private List<Violation> sinceRests() {
      return log.work.isEmpty()
          ? List.of()
          : new RestAudit(law, tallies, parts, weeks, past, log, this::isNeedless).violations();
    }

    private List<Violation> limits(List<Violation> ofRests) {
      List<Violation> found = new ArrayList<>(ofRests);
      List<WindowAudit> deferred = new ArrayList<>();
      for (Limit limit : timed) {
        WindowAudit audit = new WindowAudit(limit, whole, clock, law.dayStart(), this::isNeedless);
        if (law.defers(limit)) {
          deferred.add(audit);
        } else {
          found.addAll(
              audit.isByCalendar() ? byCalendar(whole, List.of(audit), null) : audit.judge());
        }
      }
      if (!deferred.isEmpty()) {
        found.addAll(byCalendar(whole, deferred, law.deferral()));
      }
      return found;
    }
  }

  /** Whether a period off lies in the days before a violation of a limit, or just after it. */
  private static boolean isNear(List<Violation> violations, Limit limit, Span pause) {
    return violations.stream()
        .filter(fault -> fault.rule().equals(limit.name()))
        .mapToDouble(fault -> Objects.requireNonNull(fault.time()))
        .anyMatch(time -> pause.within(time - 3 * DAY, time + DAY) > 0);
  }

  /** Goes through the days or weeks. A day that the deferral excuses hands its excess on. */
  private static List<Violation> byCalendar(
      Log log, List<WindowAudit> audits, @Nullable Deferral deferral) {
    Periods calendar = audits.get(0).periods;
    List<Violation> found = new ArrayList<>();
    double[] carried = new double[audits.size()];
    int last = calendar.of(log.work.get(log.work.size() - 1).end());
    for (int period = calendar.of(log.work.get(0).start()); period <= last; period++) {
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
      if (deferral == null || pays || !excuses(log, deferral, most, next)) {
        found.addAll(today);
        Arrays.fill(carried, 0);
      }
    }
    return found;
  }

  /** Whether so many minutes may be deferred to a day: its rest must be longer by as much. */
  private static boolean excuses(Log log, Deferral deferral, double minutes, Span day) {
    return minutes <= deferral.most() + TOLERANCE
        && log.pauses.stream()
            .filter(pause -> pause.end() > day.start() + TOLERANCE)
            .map(pause -> new Span(pause.start(), Math.min(pause.end(), day.end())))
            .anyMatch(pause -> pause.lasts(deferral.rest().length() + minutes));
  }
}
