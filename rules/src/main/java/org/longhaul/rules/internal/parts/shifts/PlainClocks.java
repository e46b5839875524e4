package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * The clocks of a daily rest and at most one break, neither with an option: the resources of
 * section 4.3 of Lindseth et al. What pricing calls most is written out for this one layout of the
 * state.
 */
final class PlainClocks extends RestClocks {
  static final int TIME = 0;
  static final int PLAN_DRIVEN = 1;
  static final int PLAN_WORKED = 2;
  static final int DAY = 3;
  static final int STINT = 6;

  // Offsets from DAY and from STINT.
  static final int DRIVEN = 0;
  static final int ELAPSED = 1;
  static final int LATEST = 2;

  private final PlainLeg leg;

  PlainClocks(Shifts parts) {
    super(parts, false);
    leg = new PlainLeg(parts);
  }

  /** The limits on elapsed time must all forbid a service, or none. */
  static boolean suit(Shifts parts) {
    Shift[] shifts = parts.all;
    if (parts.daily != 1
        || shifts.length > 3
        || parts.width != 3 * shifts.length
        || parts.beams
        || Arrays.stream(shifts).anyMatch(shift -> shift.getClass() != Shift.class)) {
      return false;
    }
    Counts day = shifts[1].counts;
    Counts stint = shifts[shifts.length - 1].counts;
    int serving = day.servingElapsed == NEVER ? NEVER : stint.mostElapsed;
    return day.timed
        && day.drivenCap > 0
        && stint.servingElapsed == serving
        && (day.servingElapsed == NEVER || day.servingElapsed == day.mostElapsed);
  }

  @Override
  public void extend(int[] state, int at, Leg next, Front out) {
    leg.extend(state, at, next, out);
  }

  /** See {@link Dominance}. */
  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    int time = first[firstAt + TIME];
    int ahead = second[secondAt + TIME] - time;
    if (ahead < 0
        || first[firstAt + PLAN_DRIVEN] > second[secondAt + PLAN_DRIVEN]
        || first[firstAt + PLAN_WORKED] > second[secondAt + PLAN_WORKED]) {
      return false;
    }
    if (ahead >= leg.rest) {
      return true;
    }
    int rested = time + leg.rest;
    if (!noWorse(first, firstAt + DAY, second, secondAt + DAY, rested)) {
      return false;
    }
    if (!leg.breaks) {
      return true;
    }
    int spare = second[secondAt + DAY + ELAPSED] - first[firstAt + DAY + ELAPSED];
    if (spare < leg.breakLength) {
      return noWorse(first, firstAt + STINT, second, secondAt + STINT, rested);
    }
    return ahead >= leg.breakLength
        || noWorse(first, firstAt + STINT, second, secondAt + STINT, time + leg.breakLength);
  }

  /** Compares two days, or two stints, at all moments up to {@code until}. */
  private static boolean noWorse(int[] first, int firstAt, int[] second, int secondAt, int until) {
    int elapsed = second[secondAt + ELAPSED];
    return first[firstAt + DRIVEN] <= second[secondAt + DRIVEN]
        && first[firstAt + ELAPSED] <= elapsed
        && first[firstAt + LATEST] >= min(second[secondAt + LATEST], until - elapsed);
  }

  @Override
  public int debt(int[] state, int at) {
    int span = leg.daySpan - state[at + DAY + ELAPSED];
    int stint =
        !leg.breaks
            ? NEVER
            : min(
                leg.stintDriving - state[at + STINT + DRIVEN],
                leg.stintSpan - state[at + STINT + ELAPSED]);
    return driving.debt(min(span, leg.dayDriving - state[at + DAY + DRIVEN]), span, stint);
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    int span = leg.daySpan - state[at + DAY + ELAPSED];
    boolean stints = leg.breaks && leg.stintServing < NEVER;
    return leg.dayServing >= NEVER
        ? 0
        : working.debt(span, span, stints ? leg.stintSpan - state[at + STINT + ELAPSED] : NEVER);
  }
}
