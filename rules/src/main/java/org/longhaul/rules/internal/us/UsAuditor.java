package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.us.Overruns.Limit;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * Reads one driver's log against the US limits, as an inspector would. It uses no clocks.
 *
 * <p>It follows every way to count the periods off, and reports the one with the least illegal
 * driving. A violation is a span of such driving: its time is the start, its excess the length.
 */
final class UsAuditor {
  /** Minutes driven, and minutes that count as elapsed, since some period off. */
  private record Tally(double driven, double elapsed) {
    static final Tally ZERO = new Tally(0, 0);

    Tally plus(double driving, double minutes) {
      return new Tally(driven + driving, elapsed + minutes);
    }

    boolean within(Tally other) {
      return driven <= other.driven && elapsed <= other.elapsed;
    }
  }

  /**
   * A period off, as half of a pair.
   *
   * @param isLong whether it can be the long period, so that a short one completes the pair
   * @param unpaired whether it was left out of the span on the promise of the next period
   */
  private record Half(double minutes, boolean isLong, boolean unpaired) {
    boolean noWorseThan(Half other) {
      return minutes >= other.minutes && (isLong || !other.isLong) && (!unpaired || other.unpaired);
    }
  }

  /**
   * One way to count the periods off so far.
   *
   * @param day what the daily limits are held against
   * @param sinceLast from the last period that was counted, which opens the next pair
   */
  private record Count(Tally day, Tally sinceLast, Half last, Overruns overruns) {
    Count plus(double driving, double minutes) {
      return new Count(
          day.plus(driving, minutes), sinceLast.plus(driving, minutes), last, overruns);
    }

    boolean noWorseThan(Count other) {
      return day.within(other.day)
          && sinceLast.within(other.sinceLast)
          && last.noWorseThan(other.last)
          && overruns.minutes() <= other.overruns.minutes();
    }
  }

  // Under the wording of 2009, nothing else of a period matters.
  private static final Half LONG = new Half(0, true, false);
  private static final Half SHORT = new Half(0, false, false);

  private final UsLimits limits;
  private final boolean pairs;
  private final List<Period> timeline;
  private final List<Period> outOfBerth;
  private final Limit dayDriving;
  private final Limit daySpan;
  private final Limit stint;
  private final WeekAudit week;
  private List<Count> counts;

  /** Those of the break and the week, which do not depend on the counting. */
  private Overruns certain = Overruns.NONE;

  /** When the last work ended; null before a fresh driver's first. */
  private @Nullable Double lastEnd;

  private boolean rested = true;
  private double elapsedSinceBreak;
  private double drivenSinceBreak;
  private double notDriving;

  UsAuditor(UsLimits limits, UsOptions options, Situation situation, List<Period> timeline) {
    this.limits = limits;
    this.timeline = timeline;
    outOfBerth = timeline.stream().filter(Period::outOfBerth).toList();
    pairs = options.pairs();
    String what =
        limits.breaks() == Breaks.ELAPSED ? "since a break" : "of driving without a break";
    dayDriving = new Limit("driving", limits.dayDriving(), "of driving without a rest");
    daySpan = new Limit("window", limits.daySpan(), "since a rest");
    stint = new Limit("break", limits.breakAfter(), what);
    UsPast past = UsPast.of(situation, limits, options);
    week = new WeekAudit(limits.weekWork(), options, situation, past);
    lastEnd = past == null ? null : Double.valueOf(situation.asOf());
    Tally day = Tally.ZERO;
    if (past != null && !past.rested()) {
      rested = false;
      day = new Tally(past.driver().drivenSinceRest(), past.driver().sinceRest());
      elapsedSinceBreak = past.driver().sinceBreak();
      drivenSinceBreak = past.driver().drivenSinceBreak();
    }
    // An opening period of no length stands for the rest before the log.
    boolean outside = Logs.restedOutside(timeline);
    Half rest = outside ? SHORT : new Half(limits.rest(), true, false);
    counts = List.of(new Count(day, day, pairs ? rest : LONG, Overruns.NONE));
  }

  List<Violation> audit() {
    double end = 0;
    for (Period period : timeline) {
      boolean driving = period.duty() == Duty.DRIVE && period.minutes() > 0;
      if (driving || period.duty() == Duty.WORK) {
        double from = lastEnd == null ? timeline.get(0).start() : lastEnd;
        double off = Math.max(0, period.start() - from);
        week.takeOff(off);
        if (!rested || (pairs && reaches(off, limits.rest()))) {
          takeOff(from, off);
        }
        pass(driving ? period.minutes() : 0, period.minutes());
        if (driving) {
          judge(period);
        }
        certain = week.work(period, certain);
        lastEnd = period.end();
        rested = false;
      }
      end = period.end();
    }
    // A log that stops short of its next rest may yet complete its last pair.
    if (pairs && lastEnd != null && reaches(end - lastEnd, limits.rest())) {
      takeOff(lastEnd, end - lastEnd);
    }
    Count best = Collections.min(counts, Comparator.comparingDouble(c -> c.overruns.minutes()));
    List<Violation> found = new ArrayList<>(best.overruns.violations());
    found.addAll(certain.violations());
    found.sort(Comparator.comparingDouble(v -> Objects.requireNonNull(v.time())));
    return List.copyOf(found);
  }

  private void takeOff(double start, double minutes) {
    List<Count> before = counts;
    pass(0, minutes);
    if (reaches(minutes, limits.breakLength())) {
      elapsedSinceBreak = 0;
    }
    boolean rest = reaches(minutes, limits.rest());
    counts = new ArrayList<>(pairs && rest ? List.of() : counts);
    boolean isLong =
        reaches(minutes, limits.sleeperLong())
            && reaches(longestInBerth(start, start + minutes), limits.sleeperLong());
    if (!pairs) {
      before.forEach(count -> countAsOf2009(count, minutes, isLong));
    } else if (reaches(minutes, limits.sleeperShort())) {
      before.forEach(count -> countAsOf2020(count, minutes, isLong));
    }
  }

  private void countAsOf2009(Count count, double minutes, boolean isLong) {
    if (reaches(minutes, limits.rest())) {
      offer(new Count(Tally.ZERO, Tally.ZERO, LONG, count.overruns));
    }
    if (limits.sleeper() && isLong) {
      offer(new Count(count.sinceLast, Tally.ZERO, LONG, count.overruns));
    }
    if (limits.sleeper() && reaches(minutes, limits.sleeperShort())) {
      Tally day = count.last.isLong ? count.sinceLast : count.day;
      offer(new Count(day.plus(0, minutes), Tally.ZERO, SHORT, count.overruns));
    }
  }

  private void countAsOf2020(Count count, double minutes, boolean isLong) {
    Half last = count.last;
    boolean pair =
        (isLong || last.isLong)
            && last.minutes > 0
            && reaches(last.minutes + minutes, limits.rest());
    if (last.unpaired && !pair) {
      return;
    }
    if (reaches(minutes, limits.rest())) {
      // A rest outside the berth opens no pair.
      Half rest = new Half(isLong ? limits.rest() : 0, isLong, false);
      offer(new Count(Tally.ZERO, Tally.ZERO, rest, count.overruns));
    } else {
      Tally day = pair ? count.sinceLast : count.day;
      offer(new Count(day, Tally.ZERO, new Half(minutes, isLong, !pair), count.overruns));
    }
  }

  /** The longest run of a period off that may have been spent in the berth. */
  private double longestInBerth(double start, double end) {
    double longest = 0;
    double from = start;
    for (Period out : outOfBerth) {
      if (out.end() > from && out.start() < end && out.minutes() > 0) {
        longest = Math.max(longest, out.start() - from);
        from = out.end();
      }
    }
    return Math.max(longest, end - from);
  }

  private void offer(Count count) {
    if (counts.stream().noneMatch(other -> other.noWorseThan(count))) {
      counts.removeIf(count::noWorseThan);
      counts.add(count);
    }
  }

  /** Lets time go by that is counted as no rest and no period of a pair. */
  private void pass(double driving, double minutes) {
    counts = counts.stream().map(count -> count.plus(driving, minutes)).toList();
    elapsedSinceBreak += minutes;
    notDriving = driving > 0 ? 0 : notDriving + minutes;
    drivenSinceBreak = reaches(notDriving, limits.breakLength()) ? 0 : drivenSinceBreak + driving;
  }

  private void judge(Period drive) {
    counts = counts.stream().map(count -> judge(drive, count)).toList();
    if (limits.breaks() != Breaks.NONE) {
      double reading = limits.breaks() == Breaks.ELAPSED ? elapsedSinceBreak : drivenSinceBreak;
      certain = certain.after(drive, stint, reading);
    }
  }

  private Count judge(Period drive, Count count) {
    Overruns overruns =
        count
            .overruns
            .after(drive, dayDriving, count.day.driven)
            .after(drive, daySpan, count.day.elapsed);
    return new Count(count.day, count.sinceLast, count.last, overruns);
  }

  private static boolean reaches(double minutes, int least) {
    return minutes >= least - TOLERANCE;
  }
}
