package org.longhaul.scheduling.internal.cap;

import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/** Clocks that know how long a route has taken, so that its wages can be priced. */
public interface DurationClocks extends Clocks {
  /** The least time from the first work to now. Each step adds at least its own length. */
  int duration(int[] state, int at);

  /** Whether the law alone lets the first driver do, no later, all that the second can. */
  boolean keepsUp(int[] first, int firstAt, int[] second, int secondAt);

  /**
   * Where it does: the most by which the first's whole route lasts longer than the second's, if
   * both go on alike. {@link Leg#NEVER} if the first may be unable to.
   */
  int longerBy(int[] first, int firstAt, int[] second, int secondAt);
}
