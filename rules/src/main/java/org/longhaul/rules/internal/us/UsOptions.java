package org.longhaul.rules.internal.us;

/**
 * The options of a US rule set that only its own clocks and auditor know, in minutes.
 *
 * @param pairs whether the sleeper pairs are those of 2020
 * @param days the calendar days over which the weekly limit counts; 0 for the whole plan
 * @param restart the least time off that sets the weekly count to nothing; 0 if none does
 * @param dayStart the minute after midnight at which the carrier's day begins
 */
record UsOptions(boolean pairs, int days, int restart, int dayStart) {
  boolean rolls() {
    return days > 0;
  }

  /** Whether hours of the week can come back. */
  boolean hasCycle() {
    return days > 0 || restart > 0;
  }
}
