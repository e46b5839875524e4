package org.longhaul.heuristics.internal.tabu;

/** Plans a driver's time off leg by leg, and may arrive late. One thread uses it at a time. */
interface LegScheduler {
  /** The number of ints in a schedule. */
  int width();

  /** Adds the schedule of a rested driver who may leave at this time or later. */
  void start(int time, Schedules out);

  /**
   * Adds to the empty {@code out} the schedules after one more drive and service. Late ones are
   * added only if none is on time, and none if the leg cannot be done at all.
   *
   * @param windows sorted pairs {@code open, close}; at least one
   * @return the least ticks by which the service starts after its last window
   */
  int extend(Schedules from, int travel, int[] windows, int service, Schedules out);

  /** The least ticks from start to end that it finds for a route with these final schedules. */
  int duration(Schedules end, int group, int[] stops);
}
