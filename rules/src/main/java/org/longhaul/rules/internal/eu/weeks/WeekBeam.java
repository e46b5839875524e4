package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.longhaul.rules.internal.Beam;

/**
 * The beam of the clocks that make plans. Each resource in which the first driver is behind counts
 * by about the time off that it will cost, less what that driver's lead pays for.
 */
record WeekBeam(WeekSteps steps, int breadth) implements Beam {
  /** About what a tick of the six days costs in weekly rest. */
  private static final double WEEKLY_SHARE = 0.25;

  @Override
  public double shortfall(int[] first, int f, int[] second, int s) {
    double lead = second[s] - first[f];
    double day = min(steps.days.rest, steps.days.shortfall(first, f, second, s));
    return 2 * max(0, -lead)
        + max(0, day - max(0, lead) / 2)
        + steps.days.optionsShortfall(first, f, second, s) / 4
        + steps.totals.shortfall(first, f + steps.week, second, s + steps.week) / 2.0
        + (steps.hasRests ? WEEKLY_SHARE * week(first, f, second, s) : 0);
  }

  private double week(int[] first, int f, int[] second, int s) {
    boolean dueSooner =
        !Fortnights.noWorse(first, f + steps.fortnight, second, s + steps.fortnight);
    return behind(first[f + steps.elapsed], second[s + steps.elapsed])
        + min(steps.regularRest, behind(second[s + steps.latest], first[f + steps.latest]))
        + behind(first[f + steps.owed], second[s + steps.owed]) / 2
        + (dueSooner ? steps.days.rest : 0);
  }

  static double behind(double used, double other) {
    return max(0, used - other);
  }
}
