package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

/**
 * A limit on the time since a rest, kept as Savelsbergh (1992) keeps a route's duration: the least
 * that can have elapsed, and the latest end of the rest that the work since then allows.
 *
 * @param at where the first is in a state. The second follows it, negated
 * @param rest the position of that rest in {@link StateLayout#resets}; negative for the route's
 *     start
 * @param longDay the limit on a long day
 */
record Elapsed(int at, int rest, int most, int longDay, boolean forbidsService) {
  static final int WIDTH = 2;

  int elapsed(int[] state) {
    return state[at];
  }

  int latest(int[] state) {
    return -state[at + 1];
  }

  void set(int[] state, int elapsed, int latest) {
    state[at] = elapsed;
    state[at + 1] = -latest;
  }

  /** The rest goes on until the next work. */
  void reset(int[] state) {
    set(state, 0, NEVER);
  }

  boolean runs(int[] state) {
    return latest(state) < NEVER;
  }

  /** Counts a pause of at least so many ticks, unless the rest itself goes on. */
  void pause(int[] state, int ticks, int earliestEnd) {
    if (runs(state)) {
      pass(state, ticks, earliestEnd, NEVER);
    }
  }

  /** Counts a step of so many ticks, which ends between two times. */
  void pass(int[] state, int ticks, int earliestEnd, int latestEnd) {
    int latest = min(latest(state), min(latestEnd, NEVER - 1) - ticks - elapsed(state));
    set(state, max(elapsed(state) + ticks, earliestEnd - latest), latest);
  }
}
