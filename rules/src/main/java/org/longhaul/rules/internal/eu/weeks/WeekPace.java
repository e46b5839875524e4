package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.longhaul.rules.Clocks;

/** The least time that driving takes under the rules for weeks, in ticks. */
final class WeekPace {
  private final WeekSteps steps;

  /** Those of the days, with no end to the options that the weeks give back. */
  private final Clocks daily;

  /** The most driving between two weekly rests. */
  private final int mostDriving;

  WeekPace(WeekRules rules, WeekSteps steps, int ticksPerMinute) {
    this.steps = steps;
    daily = rules.daysAlone().clocks(ticksPerMinute);
    mostDriving = mostWithin(daily, steps.span);
  }

  private static int mostWithin(Clocks clocks, int span) {
    int low = 1;
    int high = span;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (clocks.leastElapsed(middle) <= span) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** A weekly rest takes the place of a daily one, and each may be reduced. */
  int leastElapsed(int driving) {
    int least = daily.leastElapsed(driving);
    if (!steps.hasRests) {
      return least;
    }
    long rests = max(0, driving - 1) / mostDriving;
    return (int) min(NEVER, least + rests * (steps.reducedRest - steps.days.rest));
  }
}
