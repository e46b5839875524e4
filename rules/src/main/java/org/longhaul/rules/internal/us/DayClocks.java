package org.longhaul.rules.internal.us;

/** Clocks of the daily limits, on which {@link CycleClocks} build. Kind 0 is the daily rest. */
interface DayClocks extends UsLeg.Steps {
  /** Whether no later wait can move the work that comes before a pause of this kind. */
  boolean settles(int kind);

  /** Whether the first driver dominates even after a pause that {@link #settles} the work. */
  boolean dominatesSettled(int[] first, int firstAt, int[] second, int secondAt);

  UsLeg.Kinds kinds();
}
