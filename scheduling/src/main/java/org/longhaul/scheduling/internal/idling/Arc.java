package org.longhaul.scheduling.internal.idling;

import java.util.List;

/**
 * The work between two places, and the ways to fit it into its windows.
 *
 * @param drive the ticks of driving
 * @param work the ticks of driving and service
 * @param passages in the order of their first departures
 */
record Arc(Place from, Place to, int drive, int work, List<Passage> passages) {
  /** Whether it holds a stop, and so a window. */
  boolean serves() {
    return from.stage != to.stage;
  }
}
