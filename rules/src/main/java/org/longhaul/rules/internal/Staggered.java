package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;

/**
 * Clocks whose driver may gain by several pauses just before a stop, a tick of driving apart. Few
 * of their states compare, so a timetable first tries a quicker search.
 */
public interface Staggered extends Clocks {
  /** The driver may pause at each of so many last ticks of a leg. */
  int approach();

  /** The same steps, with a dominance that now and then drops a state that is needed. */
  Clocks hasty();

  /** Quick clocks that never finish later than these. */
  Clocks relaxed();
}
