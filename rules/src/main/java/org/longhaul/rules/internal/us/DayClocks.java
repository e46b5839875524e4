package org.longhaul.rules.internal.us;

import org.longhaul.rules.internal.InternalClocks;

/** Clocks of the daily limits, on which {@link CycleClocks} build. Kind 0 is the daily rest. */
interface DayClocks extends InternalClocks {
  /** As {@link #worthTrying}, but also where the day alone has too few kinds to need that. */
  default boolean helps(int[] state, int at, int kind, int left) {
    return worthTrying(state, at, kind, left);
  }

  /** Whether no later wait can move the work that comes before a pause of this kind. */
  boolean settles(int kind);

  /** Whether the first driver dominates even after a pause that {@link #settles} the work. */
  boolean dominatesSettled(int[] first, int firstAt, int[] second, int secondAt);

  OptionLeg.Kinds kinds();
}
