package org.longhaul.rules.internal.us;

import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;

import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * How fast the US limits let anyone drive: the figures that bounds are built from, in ticks.
 *
 * <p>More than a day's driving always has a rest or a whole pair inside it. Breaks are counted only
 * where nothing else can stand in for them, as service does under the 2020 wording and the periods
 * of a pair do under either.
 */
final class UsPace {
  private final UsLimits limits;
  private final StateLayout layout;
  private final boolean breaks;
  private final int stint;

  /** The least time off per tick driven, over a day and its rest. */
  private final double offPerTick;

  UsPace(UsLimits limits, StateLayout layout) {
    this.limits = limits;
    this.layout = layout;
    breaks = limits.breaks() == Breaks.ELAPSED && !limits.sleeper();
    stint = breaks ? min(limits.breakAfter(), limits.dayDriving()) : limits.dayDriving();
    double least = Double.POSITIVE_INFINITY;
    for (int stints = 1; stints <= needed(limits.dayDriving(), stint); stints++) {
      double driven = min(limits.dayDriving(), stints * stint);
      least = min(least, (limits.rest() + (stints - 1.0) * limits.breakLength()) / driven);
    }
    offPerTick = least;
  }

  Pace pace() {
    return new Pace(1 + offPerTick, limits.rest());
  }

  int leastElapsed(int driving) {
    if (driving > limits.weekWork()) {
      return Leg.NEVER;
    }
    long off = Long.MAX_VALUE;
    for (long days = needed(driving, limits.dayDriving()); ; days++) {
      long rests = (days - 1) * limits.rest();
      if (rests >= off) {
        return (int) min(Leg.NEVER, driving + off);
      }
      off = min(off, rests + leastBreaks(driving, days) * limits.breakLength());
    }
  }

  /** Each day's first stint needs no break. Then come the whole stints, and last the remainders. */
  private long leastBreaks(int driving, long days) {
    long whole = days * (limits.dayDriving() / stint);
    long beyond = driving - whole * stint;
    return beyond <= 0
        ? Math.max(0, needed(driving, stint) - days)
        : whole - days + needed(beyond, limits.dayDriving() % stint);
  }

  /** The largest debt that no way of driving on lifts above what its time off pays back. */
  int debt(int[] state, int at) {
    int day = state[at + DAY + DRIVING];
    int driven = breaks ? min(day, state[at + layout.stint() + SPAN]) : day;
    double gain = offPerTick * driven;
    for (double off = 0; driven < day; ) {
      driven = min(day, driven + stint);
      off += limits.breakLength();
      gain = Math.max(gain, offPerTick * driven - off);
    }
    if (limits.sleeper()) {
      int off = state[at + layout.afterLong()] == 1 ? limits.sleeperShort() : limits.sleeperLong();
      gain = Math.max(gain, offPerTick * state[at + layout.half() + DRIVING] - off);
    }
    return (int) Math.max(0, limits.rest() - gain);
  }

  private static long needed(long driving, int each) {
    return driving <= each ? 1 : (driving - 1) / each + 1;
  }
}
