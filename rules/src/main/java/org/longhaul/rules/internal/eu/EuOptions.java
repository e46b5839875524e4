package org.longhaul.rules.internal.eu;

/**
 * The regulation's options, in minutes. An option that is off has a first part or a count of 0, and
 * the figure of the plain limit.
 *
 * @param breakFirstPart the least first part of a split break
 * @param breakSecondPart the least break after a first part
 * @param restFirstPart the least first part of a split rest
 * @param shortRest the least rest after a first part, and the least reduced rest
 * @param reducedRests how many days may be long, or end with a short rest, without a first part
 * @param longDaySpan all work of a day with a split or a reduced rest is over within this
 * @param extendedDriving the most driving in an extended day
 * @param extendedDays how many days may be extended
 */
public record EuOptions(
    int breakFirstPart,
    int breakSecondPart,
    int restFirstPart,
    int shortRest,
    int reducedRests,
    int longDaySpan,
    int extendedDriving,
    int extendedDays) {

  /** The options of {@code eu-flexible}. */
  public static final EuOptions FLEXIBLE = new EuOptions(15, 30, 180, 540, 3, 900, 600, 2);

  /** Every option off. */
  public static EuOptions none(EuLimits limits) {
    return new EuOptions(
        0, limits.breakLength(), 0, limits.rest(), 0, limits.daySpan(), limits.dayDriving(), 0);
  }

  public boolean splitBreak() {
    return breakFirstPart > 0;
  }

  public boolean splitRest() {
    return restFirstPart > 0;
  }

  /** The same options, with no end to a count that is in use and that the weeks give back. */
  public EuOptions renewed(WeekLimits weeks) {
    return new EuOptions(
        breakFirstPart,
        breakSecondPart,
        restFirstPart,
        shortRest,
        reducedRests > 0 && weeks.hasRests() ? Integer.MAX_VALUE / 2 : reducedRests,
        longDaySpan,
        extendedDriving,
        extendedDays > 0 && weeks.byCalendar() ? Integer.MAX_VALUE / 2 : extendedDays);
  }
}
