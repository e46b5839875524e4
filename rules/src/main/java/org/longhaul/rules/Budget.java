package org.longhaul.rules;

import org.jspecify.annotations.Nullable;

/**
 * How often a driver may use an option.
 *
 * @param since the whole rest that gives the budget back; null if none does
 * @param weekly whether each Monday does
 */
public record Budget(int times, @Nullable Rest since, boolean weekly) {
  /** So many times in the whole plan. */
  public static Budget of(int times) {
    return new Budget(times, null, false);
  }

  /** So many times between two such rests. */
  public Budget since(Rest rest) {
    return new Budget(times, rest, weekly);
  }

  /** So many times in a calendar week. */
  public Budget eachWeek() {
    return new Budget(times, since, true);
  }
}
