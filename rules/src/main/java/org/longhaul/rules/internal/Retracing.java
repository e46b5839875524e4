package org.longhaul.rules.internal;

import org.longhaul.rules.Clocks;

/** Clocks that keep plans within limits which a driver's log need not have kept in the same way. */
public interface Retracing extends Clocks {
  /**
   * Clocks with the same states and kinds of pause, which count such work and do not refuse it.
   * They also take a break of any length for a whole one.
   */
  Clocks forLogs();
}
