package org.longhaul.rules;

/**
 * A rule set's driver clocks at one time scale: what the solvers call in their innermost loops.
 *
 * <p>A driver's state is {@link #width} ints from some offset of a shared array. The first is the
 * time, in ticks. Implementations hold no mutable state, so threads share them.
 */
public interface Clocks {
  /** The number of ints in a state. */
  int width();

  /** Writes the state of a rested driver who may start at {@code time} or later. */
  void start(int[] state, int at, int time);

  /**
   * Drives a leg and serves its stop in every way worth keeping. Empties {@code out}, then leaves
   * in it the states at the end of the service that no other dominates: none if the leg cannot be
   * done by its deadline.
   */
  void extend(int[] state, int at, Leg leg, Front out);

  /** Whether the first driver can do, no later, all that the second can. Both are at one place. */
  boolean dominates(int[] first, int firstAt, int[] second, int secondAt);

  /**
   * The least time in which any driver can drive so long, over any number of legs, service left
   * out. It never falls as {@code driving} grows, and is at most {@link Leg#NEVER}.
   */
  default int leastElapsed(int driving) {
    return driving;
  }

  /** The long-run pace of a driver. */
  default Pace pace() {
    return Pace.FREE;
  }

  /** A lower bound on the time off that the driver owes in the sense of {@link Pace}. */
  default int debt(int[] state, int at) {
    return 0;
  }

  /** Whether a legal timeline stays legal when any of its work, or a stop, becomes time off. */
  default boolean monotone() {
    return false;
  }
}
