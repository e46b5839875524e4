package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

/**
 * Dominance under the rules for weeks. From the second driver's time on, the first must have no
 * less left of the weeks' totals, and clocks no worse: as they stand, or after spending the lead on
 * a pause.
 *
 * <p>That is exact in a relaxation. For plans it overlooks a little, and leaves so many states that
 * a {@link WeekBeam} thins them.
 */
record WeekDominance(WeekSteps steps) {
  boolean test(int[] first, int f, int[] second, int s) {
    int lead = second[s] - first[f];
    if (lead < 0 || !steps.totals.noWorse(first, f + steps.week, second, s + steps.week)) {
      return false;
    }
    if (!steps.hasRests) {
      return shifts(first, f, second, s) && steps.days.clocks.dominates(first, f, second, s);
    }
    int parts = steps.days.parts(second, s);
    if (steps.span == NEVER) {
      return lead >= steps.regularRest + parts
          ? steps.days.usedNoMore(first, f, second, s)
          : steps.days.clocks.dominates(first, f, second, s);
    }
    int moreOwed = first[f + steps.owed] - second[s + steps.owed];
    boolean hasTime = lead > 0 && !steps.isDueSoon(first, f);
    boolean owesNoMore =
        hasTime || (moreOwed <= 0 && first[f + steps.due] >= second[s + steps.due]);
    int newWeek = parts + steps.regularRest;
    if (lead - (owesNoMore ? 0 : first[f + steps.owed]) >= newWeek) {
      return steps.days.usedNoMore(first, f, second, s);
    }
    if (!owesNoMore
        || !(steps.relaxed
            || Fortnights.noWorse(first, f + steps.fortnight, second, s + steps.fortnight))
        || !shifts(first, f, second, s)) {
      return false;
    }
    int elapsed = second[s + steps.elapsed];
    int latest = min(second[s + steps.latest], first[f] + newWeek - elapsed);
    // The clocks of the days may spend the lead on a daily rest, which counts in the six days.
    int spent = min(lead, steps.days.rest + parts);
    return first[f + steps.elapsed] + spent <= elapsed
        && first[f + steps.latest] >= latest
        && steps.days.clocks.dominates(first, f, second, s);
  }

  /** The lead must pay for the break or the rest that the first driver's shift is behind by. */
  private boolean shifts(int[] first, int f, int[] second, int s) {
    if (steps.relaxed) {
      return true;
    }
    int lead = second[s] - first[f];
    int lag = steps.shifts.lag(first, f + steps.shift, second, s + steps.shift);
    int room = steps.days.elapsed(second, s) - steps.days.elapsed(first, f);
    return lag == 0 || lead >= steps.days.rest || min(lead, room) >= lag;
  }
}
