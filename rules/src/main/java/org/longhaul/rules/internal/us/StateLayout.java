package org.longhaul.rules.internal.us;

import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * Where the fields of a US driver's state lie. An option that is off takes no room.
 *
 * <p>A clock counts down from the end of the pause that started it, and that pause can be stretched
 * in place of a wait. {@link #SPAN} is what is left when it is stretched as far as helps, and
 * {@link #DEADLINE} is when the clock runs out if it is stretched as far as the windows since
 * allow. So at a later moment {@code t}, the most that can be left is {@code min(span, deadline -
 * t)}.
 *
 * @param half the clock that runs from the last period of a sleeper pair, or from the last rest
 * @param afterLong holds 1 if that period was long or a rest, so that a short one completes a pair
 * @param stint the clock of the rule on breaks
 * @param width the number of ints in a state
 */
record StateLayout(int half, int afterLong, int stint, int width) {
  static final int TIME = 0;
  static final int WEEK_LEFT = 1;

  /** The clock that limits driving now. */
  static final int DAY = 2;

  // The fields of a clock. A stint of elapsed time has the first two.
  static final int SPAN = 0;
  static final int DEADLINE = 1;
  static final int DRIVING = 2;

  /** With breaks of the 2020 wording: the span that it costs to make this halt into a break. */
  static final int OWED_SPAN = 3;

  // The fields of a stint of driving: what is left of it, and the time off that would end it now.
  static final int STINT_DRIVING = 0;
  static final int OWED_TIME = 1;

  /** The deadline of a clock that no window has tied down yet. */
  static final int OPEN = Integer.MAX_VALUE;

  static StateLayout of(UsLimits limits) {
    int clock = limits.breaks() == Breaks.DRIVEN ? 4 : 3;
    int half = DAY + clock;
    int stint = limits.sleeper() ? half + clock + 1 : half;
    return new StateLayout(
        half, half + clock, stint, stint + (limits.breaks() == Breaks.NONE ? 0 : 2));
  }
}
