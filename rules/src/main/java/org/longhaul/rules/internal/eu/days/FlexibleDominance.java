package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.DAY_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.DAY_ELAPSED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.DAY_LATEST;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.EXTENDED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.HALF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.LONG;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.OFF;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.REDUCED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.STINT_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.STINT_ELAPSED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.STINT_LATEST;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.TIME;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_DRIVEN;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.WEEK_WORKED;
import static org.longhaul.rules.internal.eu.days.FlexibleSteps.has;

/**
 * Dominance under the EU options. At every moment from the second driver's time on, the first must
 * have clocks no worse and the same first parts: as things stand, or after spending the lead.
 *
 * @param catchesUp whether the lead may go on a break or a rest. That is valid only if the same
 *     period can go on to be a first part, as the second driver's next wait can
 */
record FlexibleDominance(FlexibleSteps steps, boolean catchesUp) {
  boolean test(int[] first, int f, int[] second, int s) {
    int lead = second[s + TIME] - first[f + TIME];
    int spare = second[s + REDUCED] - first[f + REDUCED];
    if ((lead | spare) < 0
        || first[f + WEEK_DRIVEN] > second[s + WEEK_DRIVEN]
        || first[f + WEEK_WORKED] > second[s + WEEK_WORKED]
        || steps.extended(first, f) > steps.extended(second, s)
        || (has(first, f, OFF) && !has(second, s, OFF))) {
      return false;
    }
    int half = has(second, s, HALF) ? steps.firstPart : 0;
    int newDay = catchesUp ? newDay(has(first, f, LONG), has(second, s, LONG), spare, half) : NEVER;
    if (lead >= newDay) {
      return true;
    }
    int room = second[s + DAY_ELAPSED] - first[f + DAY_ELAPSED];
    int rested = first[f + TIME] + newDay;
    if (room < 0
        || first[f + DAY_DRIVEN] > second[s + DAY_DRIVEN]
        || first[f + EXTENDED] > second[s + EXTENDED]
        || first[f + DAY_LATEST] < min(second[s + DAY_LATEST], rested - second[s + DAY_ELAPSED])) {
      return false;
    }
    if (spare == 0 && has(second, s, LONG) && !has(first, f, LONG)) {
      return catchesUp && steps.restPart > 0 && min(lead, room) >= steps.restPart + half;
    }
    if (steps.breakLength == 0) {
      return true;
    }
    int newStint = steps.nextBreak(first, f) + half;
    if (catchesUp && room >= newStint) {
      return lead >= newStint || stint(first, f, second, s, room, first[f + TIME] + newStint);
    }
    return stint(first, f, second, s, room, rested);
  }

  /** How long the first driver needs to start a day with all that the second has in hand. */
  private int newDay(boolean firstLong, boolean secondLong, int spare, int half) {
    int ticks = half;
    int left = spare;
    if (secondLong && left-- == 0) {
      if (steps.restPart == 0) {
        return NEVER;
      }
      ticks += steps.restPart;
    }
    return ticks + (firstLong || left > 0 ? steps.shortRest : steps.rest);
  }

  /** Compares the stints at all moments up to {@code until}. */
  private boolean stint(int[] first, int f, int[] second, int s, int room, int until) {
    int owed = has(second, s, HALF) && !has(first, f, HALF) ? steps.firstPart : 0;
    int elapsed = second[s + STINT_ELAPSED];
    return owed <= min(room, second[s + TIME] - first[f + TIME])
        && first[f + STINT_DRIVEN] <= second[s + STINT_DRIVEN]
        && first[f + STINT_ELAPSED] + owed <= elapsed
        && first[f + STINT_LATEST] >= min(second[s + STINT_LATEST], until - elapsed);
  }
}
