package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DEADLINE;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.OWED_SPAN;
import static org.longhaul.rules.internal.us.StateLayout.OWED_TIME;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;
import static org.longhaul.rules.internal.us.StateLayout.STINT_DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.TIME;

import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * Compares two drivers on all but the week. At every moment from the second driver's time on, the
 * first must have clocks no worse: as they stand, or after some pause that is over by then.
 */
final class UsDominance {
  private final UsLimits limits;
  private final int rest;
  private final boolean sleeper;
  private final Breaks breaks;
  private final int half;
  private final int afterLong;
  private final int stint;

  UsDominance(UsLimits limits, StateLayout layout) {
    this.limits = limits;
    rest = limits.rest();
    sleeper = limits.sleeper();
    breaks = limits.breaks();
    half = layout.half();
    afterLong = layout.afterLong();
    stint = layout.stint();
  }

  boolean dominates(int[] first, int at, int[] second, int secondAt) {
    int ahead = second[secondAt + TIME] - first[at + TIME];
    if (ahead < 0 || ahead >= rest) {
      return ahead >= 0;
    }
    int rested = first[at + TIME] + rest;
    int rival = secondAt + DAY;
    if (sleeper) {
      if (ahead >= limits.sleeperShort() && aheadByPeriod(first, at, second, secondAt, ahead)) {
        return true;
      }
      if (!covers(first, at + half, second, secondAt + half, rested)) {
        return false;
      }
      // A first driver who cannot complete a pair as cheaply must have its gain already.
      rival = first[at + afterLong] == 1 ? rival : dayAfterShort(second, secondAt);
    }
    if (!covers(first, at + DAY, second, rival, rested)) {
      return false;
    }
    return breaks == Breaks.NONE
        || (breaks == Breaks.ELAPSED
            ? coversElapsedStint(first, at, second, secondAt, rival)
            : coversDrivenStint(first, at, second, secondAt, rival));
  }

  /** Whether the first driver is no worse after spending the lead on a period of a pair. */
  private boolean aheadByPeriod(int[] first, int at, int[] second, int secondAt, int ahead) {
    if (ahead >= limits.sleeperLong()
        && first[at + half + DRIVING] >= second[secondAt + DAY + DRIVING]
        && first[at + half + SPAN] >= second[secondAt + DAY + SPAN]) {
      return true;
    }
    int day = dayAfterShort(first, at);
    int rival = dayAfterShort(second, secondAt);
    return max(0, first[day + SPAN] - limits.sleeperShort()) >= second[rival + SPAN]
        && covers(first, day, second, rival, first[at + TIME] + rest);
  }

  /** The clock that is the day's once a short period is taken. */
  private int dayAfterShort(int[] state, int at) {
    return at + (state[at + afterLong] == 1 ? half : DAY);
  }

  private boolean coversElapsedStint(int[] first, int at, int[] second, int secondAt, int rival) {
    int spare = first[at + DAY + SPAN] - second[rival + SPAN];
    if (sleeper) {
      spare = min(spare, first[at + half + SPAN] - second[secondAt + half + SPAN]);
    }
    int renewed = first[at + TIME] + (spare >= limits.breakLength() ? limits.breakLength() : rest);
    return renewed <= second[secondAt + TIME]
        || lasts(first, at + stint, second, secondAt + stint, renewed);
  }

  /** A first driver with less of the stint left must take a break at once, and still be level. */
  private boolean coversDrivenStint(int[] first, int at, int[] second, int secondAt, int rival) {
    int left = first[at + stint + STINT_DRIVING];
    if (left >= min(limits.breakAfter(), second[secondAt + DAY + DRIVING])) {
      return true;
    }
    boolean both = left >= second[secondAt + stint + STINT_DRIVING];
    int ready = second[secondAt + TIME] + (both ? second[secondAt + stint + OWED_TIME] : 0);
    return first[at + TIME] + first[at + stint + OWED_TIME] <= ready
        && span(first, at + DAY, true) >= span(second, rival, both)
        && (!sleeper || span(first, at + half, true) >= span(second, secondAt + half, both));
  }

  private static int span(int[] state, int clock, boolean afterBreak) {
    return state[clock + SPAN] - (afterBreak ? state[clock + OWED_SPAN] : 0);
  }

  static boolean covers(int[] first, int clock, int[] second, int rival, int until) {
    return first[clock + DRIVING] >= second[rival + DRIVING]
        && lasts(first, clock, second, rival, until);
  }

  /** Whether a clock has no less span left than its rival at any moment before {@code until}. */
  private static boolean lasts(int[] first, int clock, int[] second, int rival, int until) {
    int span = second[rival + SPAN];
    return first[clock + SPAN] >= span
        && first[clock + DEADLINE] >= min(second[rival + DEADLINE], until + span);
  }
}
