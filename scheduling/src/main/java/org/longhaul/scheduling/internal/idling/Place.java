package org.longhaul.scheduling.internal.idling;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;

/** A point of a route at which a timing chooses how long to stand. Times are in ticks. */
final class Place {
  /** Its position in the {@link PlaceGraph}. */
  final int index;

  /** The stage whose service comes next. */
  final int stage;

  /** The driving of that stage that is done. */
  final int at;

  final int driveLeft;

  /** The driving and service that are left. */
  final int workLeft;

  /** The length of a rest here; 0 where the clocks no longer matter. */
  final int rest;

  boolean electrified;

  /** Whether standing here is on duty. Only the end of the last drive can be such a place. */
  boolean paid;

  /** The way to the next place; null at the end. */
  @Nullable Arc next;

  /** The way over several stops at one location that together make a break. */
  @Nullable Arc bypass;

  /** The truck is never here earlier. */
  int earliest = Leg.NEVER;

  /** No timing leaves later. */
  int latest = Leg.NEVER;

  /** The least waiting on duty from here to the end of the last drive. */
  int leastWait;

  Place(int index, int stage, int at, int driveLeft, int workLeft, int rest) {
    this.index = index;
    this.stage = stage;
    this.at = at;
    this.driveLeft = driveLeft;
    this.workLeft = workLeft;
    this.rest = rest;
  }
}
