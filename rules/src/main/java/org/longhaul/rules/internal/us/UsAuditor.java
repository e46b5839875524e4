package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;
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
   * One way to count the periods off so far.
   *
   * @param day what the daily limits are held against
   * @param sinceLast from the last period that was counted, which opens the next pair
   * @param lastWasLong whether a short period can complete that pair
   */
  private record Count(Tally day, Tally sinceLast, boolean lastWasLong, Overruns overruns) {
    Count plus(double driving, double minutes) {
      return new Count(
          day.plus(driving, minutes), sinceLast.plus(driving, minutes), lastWasLong, overruns);
    }

    boolean noWorseThan(Count other) {
      return day.within(other.day)
          && sinceLast.within(other.sinceLast)
          && (lastWasLong || !other.lastWasLong)
          && overruns.minutes() <= other.overruns.minutes();
    }
  }

  private final UsLimits limits;
  private final Limit dayDriving;
  private final Limit daySpan;
  private final Limit stint;
  private final Limit week;
  private List<Count> counts = List.of(new Count(Tally.ZERO, Tally.ZERO, true, Overruns.NONE));

  /** Those of the break and the week, which do not depend on the counting. */
  private Overruns certain = Overruns.NONE;

  private double worked;
  private double elapsedSinceBreak;
  private double drivenSinceBreak;
  private double notDriving;

  UsAuditor(UsLimits limits) {
    this.limits = limits;
    String what =
        limits.breaks() == Breaks.ELAPSED ? "since a break" : "of driving without a break";
    dayDriving = new Limit("driving", limits.dayDriving(), "of driving without a rest");
    daySpan = new Limit("window", limits.daySpan(), "since a rest");
    stint = new Limit("break", limits.breakAfter(), what);
    week = new Limit("weekly", limits.weekWork(), "of work in the week");
  }

  List<Violation> audit(List<Period> timeline) {
    Period last = null;
    for (Period period : timeline) {
      boolean driving = period.duty() == Duty.DRIVE && period.minutes() > 0;
      if (driving || period.duty() == Duty.WORK) {
        takeOff(last == null ? 0 : Math.max(0, period.start() - last.end()));
        pass(driving ? period.minutes() : 0, period.minutes());
        worked += period.minutes();
        if (driving) {
          judge(period);
        }
        last = period;
      }
    }
    Count best = Collections.min(counts, Comparator.comparingDouble(c -> c.overruns.minutes()));
    List<Violation> found = new ArrayList<>(best.overruns.violations());
    found.addAll(certain.violations());
    found.sort(Comparator.comparingDouble(v -> Objects.requireNonNull(v.time())));
    return List.copyOf(found);
  }

  private void takeOff(double minutes) {
    List<Count> before = counts;
    pass(0, minutes);
    if (reaches(minutes, limits.breakLength())) {
      elapsedSinceBreak = 0;
    }
    counts = new ArrayList<>(counts);
    for (Count count : before) {
      if (reaches(minutes, limits.rest())) {
        offer(new Count(Tally.ZERO, Tally.ZERO, true, count.overruns));
      }
      if (limits.sleeper() && reaches(minutes, limits.sleeperLong())) {
        offer(new Count(count.sinceLast, Tally.ZERO, true, count.overruns));
      }
      if (limits.sleeper() && reaches(minutes, limits.sleeperShort())) {
        Tally day = count.lastWasLong ? count.sinceLast : count.day;
        offer(new Count(day.plus(0, minutes), Tally.ZERO, false, count.overruns));
      }
    }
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
    certain = certain.after(drive, week, worked);
  }

  private Count judge(Period drive, Count count) {
    Overruns overruns =
        count
            .overruns
            .after(drive, dayDriving, count.day.driven)
            .after(drive, daySpan, count.day.elapsed);
    return new Count(count.day, count.sinceLast, count.lastWasLong, overruns);
  }

  private static boolean reaches(double minutes, int least) {
    return minutes >= least - TOLERANCE;
  }
}
