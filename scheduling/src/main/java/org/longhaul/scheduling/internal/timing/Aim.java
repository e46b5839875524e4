package org.longhaul.scheduling.internal.timing;

/** What the timing of a fixed route minimises. */
public enum Aim {
  /** The moment at which it is over. */
  FINISH,

  /** The time from its first work to its last. */
  DURATION,

  /** The cost of the driver, of idling and of the equipment. */
  COST
}
