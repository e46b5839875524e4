package org.longhaul.rules;

import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Period.Duty;

/**
 * Follows one {@link Part} along a timeline, from its start to its end. It takes every time as it
 * is: where a rest is stretched to meet a window, longhaul goes through the work after it again.
 *
 * <p>What it remembers is {@link #width} ints from {@code at} in a shared array, all 0 for a fresh
 * driver. Times are ticks, below {@link Leg#NEVER}, and negative in a driver's past. Threads share
 * a counter, and only {@link #start}, {@link #work} and {@link #off} may write to a state.
 */
public interface Counter {
  /** The number of ints that it remembers. */
  default int width() {
    return 0;
  }

  /** Notes that the driver has been off for good until {@code time}. */
  default void start(int[] state, int at, int time) {}

  /**
   * How long a driver who is off until {@code time} may then drive: 0 to {@link Leg#NEVER}. With a
   * budget, it also ends where driving on would use some, so that the driver can choose.
   */
  int drivable(int[] state, int at, int time);

  /**
   * When a drive or a service of so many ticks may begin, if the driver is off until then.
   *
   * @return {@code time} if it may begin at once. Otherwise a later time before which it cannot,
   *     and which is asked about again; or {@link Leg#NEVER} if waiting does not help
   */
  int earliest(int[] state, int at, int time, Duty duty, int ticks);

  /** Whether some work uses up what a driver may want to keep, such as one of three nights. */
  default boolean hasBudget() {
    return false;
  }

  /** As {@link #earliest}, for a driver who wants to use none of the budget. */
  default int earliestWithoutBudget(int[] state, int at, int time, Duty duty, int ticks) {
    return time;
  }

  /**
   * Counts a drive or a service that begins at {@code time}. A service of no ticks is a stop. In a
   * driver's past, the work may be more than was allowed.
   */
  default void work(int[] state, int at, int time, Duty duty, int ticks) {}

  /** The lengths of time off that reset something, and so are worth trying. */
  default List<Integer> pauses() {
    return List.of();
  }

  /**
   * Notes time off since the last work. It may be called again as the same period grows, and need
   * not be called for a wait that is shorter than all of {@link #pauses}.
   */
  default void off(int[] state, int at, int from, int until) {}

  /** Whether a first driver who is off until {@code time} may then do all that the second may. */
  default boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    return Arrays.equals(first, firstAt, firstAt + width(), second, secondAt, secondAt + width());
  }
}
