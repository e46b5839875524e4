package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * Clocks that can follow a log whose time off was spent outside the sleeper berth. Their own pauses
 * are all in the berth, and kind 0 is the daily rest.
 */
public interface Berthed extends Clocks {
  /** Whether the berth matters to these clocks. */
  boolean hasBerth();

  /** A pause of which only {@code berth} ticks in a row are in the berth. */
  boolean pause(int[] state, int at, int kind, int ticks, int berth);

  /** Notes that the last time off is no half of a pair, as after a rest outside the berth. */
  void restedOutside(int[] state, int at);

  /** Such a pause on any clocks. */
  static boolean pause(Clocks clocks, int[] state, int at, int kind, int ticks, int berth) {
    return (berth < Leg.NEVER && clocks instanceof Berthed berthed)
        ? berthed.pause(state, at, kind, ticks, berth)
        : clocks.pause(state, at, kind, ticks);
  }
}
