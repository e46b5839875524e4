package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period.Duty;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * Work that has no pause in it: a service, a wait on duty, a short piece of a drive or the way from
 * one parking place to the next. A drive of no ticks stands for one that is ever so short.
 *
 * @param ticks its length; under speeds, the least
 * @param nominal the minutes of the matrix that a drive covers
 * @param open the earliest start
 * @param close the latest start
 * @param deadline the latest end from which the route can be finished
 * @param logged whether it is the past's, and no part of the route
 * @param before what it is to stand just before it
 * @param served the stage whose service it is
 */
record Task(
    Duty duty,
    int ticks,
    double nominal,
    int open,
    int close,
    int deadline,
    boolean logged,
    Standing before,
    FixedRoute.@Nullable Stage served) {

  static Task ofLog(Duty duty, int start, int ticks) {
    return new Task(duty, ticks, 0, start, start, start + ticks, true, Standing.FREE, null);
  }

  /** A wait on duty just before this one, which begins between two times. */
  Task waiting(int length, int from, int until) {
    return new Task(Duty.WORK, length, 0, from, until, deadline - ticks, false, before, null);
  }

  /** A drive of no length just before this one. */
  Task instant() {
    return new Task(Duty.DRIVE, 0, 0, open, NEVER, deadline - ticks, false, before, null);
  }

  boolean drives() {
    return duty == Duty.DRIVE;
  }

  boolean takesTime() {
    return ticks > 0 || drives();
  }
}
