package org.longhaul.scheduling.internal.complete;

/** What it is to stand at some point of a route. */
enum Standing {
  /** Time off, as cheap as anywhere. */
  FREE,

  /** Time off that would be cheaper at an electrified place. */
  UNPLUGGED,

  /** Work. */
  ON_DUTY
}
