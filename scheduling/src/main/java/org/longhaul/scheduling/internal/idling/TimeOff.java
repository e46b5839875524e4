package org.longhaul.scheduling.internal.idling;

/** What the time off at a place counts as. */
enum TimeOff {
  /** Nothing, whatever its length, which may be 0. */
  PLAIN,
  BREAK,
  REST
}
