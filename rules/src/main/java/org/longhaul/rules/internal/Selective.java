package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;

/** Clocks with so many kinds of pause that they tell the {@link AuxiliaryNetwork} which to try. */
public interface Selective extends Clocks {
  /** False only if, with {@code left} ticks still to drive, a later pause would do as well. */
  boolean worthTrying(int[] state, int at, int kind, int left);

  /**
   * What limits the states of these clocks. A wrapper whose state begins with theirs passes it on.
   */
  default Beam beam() {
    return Beam.NONE;
  }

  /** Whether the kinds of pause may all be too short to let the driver go on. */
  default boolean lengthens() {
    return false;
  }

  /** Likewise for any clocks: a plugin need not have a pause that lasts until the next day. */
  static boolean lengthens(Clocks clocks) {
    return clocks instanceof Selective selective ? selective.lengthens() : Plugins.isPlugin(clocks);
  }
}
