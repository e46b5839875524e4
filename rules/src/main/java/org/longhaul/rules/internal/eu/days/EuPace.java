package org.longhaul.rules.internal.eu.days;

import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;

/** How fast the EU limits let anyone drive: the figures that bounds are built from, in ticks. */
final class EuPace {
  private final EuLimits limits;

  /** The least time off per tick driven, over a day and its rest. */
  private final double offPerTick;

  /** Likewise per tick of any work. */
  private final double offPerWork;

  EuPace(EuLimits limits) {
    this.limits = limits;
    double least = Double.POSITIVE_INFINITY;
    for (long stints = 1; stints <= needed(limits.dayDriving(), limits.stintDriving()); stints++) {
      double driven = (double) Math.min(limits.dayDriving(), stints * limits.stintDriving());
      least = Math.min(least, (limits.rest() + (stints - 1.0) * limits.breakLength()) / driven);
    }
    this.offPerTick = least;
    least = Double.POSITIVE_INFINITY;
    for (long stints = 1; stints <= needed(limits.daySpan(), limits.stintSpan()); stints++) {
      double breaks = (stints - 1.0) * limits.breakLength();
      double worked = Math.min(limits.daySpan() - breaks, (double) stints * limits.stintSpan());
      least = worked > 0 ? Math.min(least, (limits.rest() + breaks) / worked) : least;
    }
    this.offPerWork = least;
  }

  Pace pace() {
    return new Pace(1 + offPerTick, limits.rest());
  }

  Pace dutyPace() {
    return new Pace(1 + offPerWork, limits.rest());
  }

  /** Like {@link #debt}, given what is left of the day's and the stint's span. */
  int dutyDebt(int dayLeft, int stintLeft) {
    double debt = limits.rest() - offPerWork * Math.min(dayLeft, stintLeft);
    long off = 0;
    for (long room = stintLeft; room < dayLeft - off; ) {
      room += limits.stintSpan();
      off += limits.breakLength();
      debt = Math.min(debt, limits.rest() + off - offPerWork * Math.min(room, dayLeft - off));
    }
    return (int) Math.max(0, debt);
  }

  /** Each day but the last ends with a rest, and each other stint with a break. */
  int leastElapsed(int driving) {
    if (driving > limits.weekDriving()) {
      return Leg.NEVER;
    }
    long days = needed(driving, limits.dayDriving());
    long stints = needed(driving, limits.stintDriving());
    long off = (days - 1) * limits.rest() + (stints - days) * limits.breakLength();
    return (int) Math.min(Leg.NEVER, driving + off);
  }

  /** The largest debt that no way of finishing the day lifts above what its rest pays back. */
  int debt(int dayLeft, int stintLeft) {
    double debt = limits.rest() - offPerTick * Math.min(dayLeft, stintLeft);
    double off = limits.rest();
    for (int driven = stintLeft; driven < dayLeft; ) {
      driven = Math.min(dayLeft, driven + limits.stintDriving());
      off += limits.breakLength();
      debt = Math.min(debt, off - offPerTick * driven);
    }
    return (int) Math.max(0, debt);
  }

  private static int needed(int driving, int each) {
    return driving <= each ? 1 : (driving - 1) / each + 1;
  }
}
