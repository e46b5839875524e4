package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;

/** Clocks with so many kinds of pause that they tell the {@link Network} which to try. */
public interface Selective extends Clocks {
  /** False only if, with {@code left} ticks still to drive, a later pause would do as well. */
  boolean worthTrying(int[] state, int at, int kind, int left);
}
