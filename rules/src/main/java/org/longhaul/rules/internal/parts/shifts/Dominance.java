package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.longhaul.rules.internal.Beam;

/**
 * At every moment from the second driver's time on, the first must have counts no worse: as they
 * stand, or after spending the lead on a pause. So a rest's length ahead needs no lesser counts,
 * and room to stretch a rest matters only until a new one would be over. As a {@link Beam}, it
 * counts each resource in which the first is behind by about the time off that it will cost.
 *
 * @param catchesUp whether the lead may go on a pause. That is exact only if the same period can go
 *     on to be a first part, as the second driver's next wait can
 */
record Dominance(Shifts parts, boolean catchesUp) implements Beam {
  /** About what a tick of any shift but the day's costs in time off. */
  private static final double SHARE = 0.25;

  boolean test(int[] first, int f, int[] second, int s) {
    int lead = second[s] - first[f];
    Shift[] shifts = parts.all;
    int lower = lead;
    for (int field : parts.lasting) {
      lower |= second[s + field] - first[f + field];
    }
    if (lower < 0) {
      return false;
    }
    // Such a driver cannot spend a lead on a rest.
    if (parts.workingTime != null && !parts.workingTime.mayEnd(first, f)) {
      return Arrays.equals(first, f, f + parts.width, second, s, s + parts.width);
    }
    int room = NEVER;
    int soonest = NEVER;
    for (int i = 1; i < shifts.length; i++) {
      Shift shift = shifts[i];
      if (catchesUp) {
        int time = min(lead, room);
        if (time >= shift.leastRenewal && time >= renewal(i, first, f, second, s)) {
          return keepsUp(i, first, f, second, s);
        }
        soonest = room < shift.leastRenewal ? soonest : min(soonest, first[f] + shift.leastRenewal);
      }
      if (shift.overtakes(first, f, second, s)) {
        return keepsUp(shift.settles(Way.FIRST_SHORT) ? i : shifts.length, first, f, second, s);
      }
      // Only where the two bounds disagree is it worth finding when the first can be rested.
      if (!shift.covers(first, f, second, s, soonest)
          || !(shift.covers(first, f, second, s, NEVER)
              || shift.covers(first, f, second, s, rested(i, first, f, second, s)))) {
        return false;
      }
      room = min(room, shift.spare(first, f, false, second, s, false));
      if (i == parts.daily
          && parts.workingTime != null
          && parts.workingTime.lag(first, f, second, s) > min(lead, room)) {
        return false;
      }
      int part = shift instanceof FlexibleShift flexible ? flexible.lacks(first, f, second, s) : 0;
      if (part > 0) {
        return earns(i, part, min(lead, room), first, f, second, s);
      }
    }
    return keepsUp(shifts.length, first, f, second, s);
  }

  /** When the first driver can have this shift anew, by its own rest or a greater one. */
  private int rested(int index, int[] first, int f, int[] second, int s) {
    int until = NEVER;
    int room = NEVER;
    for (int i = 1; i <= index && catchesUp; i++) {
      int renewal = renewal(i, first, f, second, s);
      until = renewal <= room ? min(until, first[f] + renewal) : until;
      room = min(room, parts.all[i].spare(first, f, false, second, s, false));
    }
    return until;
  }

  /** The time off after which the first driver has this shift anew, and all the second's credit. */
  private int renewal(int index, int[] first, int f, int[] second, int s) {
    Shift[] shifts = parts.all;
    int rest = shifts[index].renewal(first, f, second, s);
    if (index + 1 < shifts.length && rest < shifts[index + 1].length) {
      rest = shifts[index].length;
    }
    int owed =
        index > parts.daily || parts.workingTime == null ? 0 : parts.workingTime.owed(first, f);
    return (int) min(NEVER, rest + owed + inHand(index, index, first, f, second, s));
  }

  private long inHand(int from, int renewed, int[] first, int f, int[] second, int s) {
    long ticks = 0;
    for (FlexibleShift shift : parts.flexible) {
      ticks += shift.index < from ? 0 : shift.inHand(first, f, second, s, renewed);
    }
    return ticks;
  }

  /** Whether so much time is enough for a first part, which must also reset all lesser shifts. */
  private boolean earns(int index, int part, int time, int[] first, int f, int[] second, int s) {
    boolean least = index == parts.all.length - 1;
    return (least || (catchesUp && part >= parts.all[index + 1].length))
        && time >= part + inHand(index + 1, index + 1, first, f, second, s)
        && keepsUp(index + 1, first, f, second, s);
  }

  /** Compares the totals and the budgets, but for those that a rest of a shift gives back. */
  private boolean keepsUp(int rested, int[] first, int f, int[] second, int s) {
    int least =
        rested < parts.all.length
                && parts.all[rested].hasChoices()
                && parts.all[rested] != parts.weekly
            ? rested + 1
            : rested;
    for (Allowance budget : parts.budgets) {
      if (budget.renewedBy < least && budget.spare(first, f, second, s) < 0) {
        return false;
      }
    }
    for (Total total : parts.totals) {
      if (total.restart < least && !total.covers(first, f, second, s, rested <= parts.daily)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int breadth() {
    return parts.setting.breadth();
  }

  @Override
  public double shortfall(int[] first, int f, int[] second, int s) {
    double lead = second[s] - first[f];
    double day = 0;
    double ticks = 2 * max(0, -lead);
    for (Shift shift : parts.counting) {
      double own = shift.shortfall(first, f, second, s) * (shift.index == parts.daily ? 1 : SHARE);
      if (shift.index < parts.daily) {
        ticks += own;
      } else {
        day += own;
      }
    }
    for (Allowance budget : parts.budgets) {
      ticks += SHARE * budget.worth * max(0, -budget.spare(first, f, second, s));
    }
    int total = 0;
    for (Total own : parts.totals) {
      total = max(total, own.shortfall(first, f, second, s));
    }
    return ticks + total / 2.0 + max(0, min(parts.all[parts.daily].length, day) - max(0, lead) / 2);
  }
}
