package org.longhaul.rules.internal.eu;

/**
 * The figures for plans longer than a week, in minutes.
 *
 * @param regularRest the least regular weekly rest; 0 for rules without weekly rests
 * @param reducedRest the least reduced weekly rest; that of a regular one if none may be reduced
 * @param span all work is over within this of the last weekly rest
 * @param compensationWeeks a reduction is made up for by the end of so many weeks after its own
 * @param twoWeekDriving the most driving in two calendar weeks in a row; 0 where the weekly totals
 *     and the extended days count over the whole plan
 */
public record WeekLimits(
    int regularRest, int reducedRest, int span, int compensationWeeks, int twoWeekDriving) {

  /** The limits of {@code eu-weeks} and {@code eu-full}. */
  public static final WeekLimits REGULATION = new WeekLimits(2700, 1440, 8640, 3, 5400);

  /** No weekly rests, and totals over the whole plan. */
  public static final WeekLimits NONE = new WeekLimits(0, 0, 0, 0, 0);

  /** The limits for the driving of two drivers together. */
  WeekLimits forCrew() {
    return new WeekLimits(regularRest, reducedRest, span, compensationWeeks, 2 * twoWeekDriving);
  }

  public boolean hasRests() {
    return regularRest > 0;
  }

  public boolean byCalendar() {
    return twoWeekDriving > 0;
  }
}
