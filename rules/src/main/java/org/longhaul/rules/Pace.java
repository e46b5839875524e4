package org.longhaul.rules;

/**
 * Sums a rule set up as a debt of time off that driving runs up and pauses pay back.
 *
 * <p>Along every legal timeline there must be a debt between 0 and {@code credit} such that time
 * plus debt grows by at least {@code rate} per tick driven, by at least 1 per tick of service, and
 * never falls. Time plus debt is then one resource that stands in for all the clocks in a bound.
 *
 * @param rate at least 1
 * @param credit the largest debt, in ticks
 */
public record Pace(double rate, int credit) {
  /** Holds for every rule set: no debt at all. */
  public static final Pace FREE = new Pace(1, 0);
}
