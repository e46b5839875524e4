package org.longhaul.rules.internal.eu;

import org.longhaul.rules.Leg;

/**
 * The figures of an EU rule set, in minutes. A day runs from the end of a rest, and a stint from
 * the end of a break or a rest.
 *
 * @param rest the least time off that starts a new day
 * @param dayDriving the most driving in a day
 * @param daySpan all work of a day is over within this
 * @param breakLength the least time off that starts a new stint; 0 for rules without breaks
 * @param stintDriving the most driving in a stint
 * @param stintSpan all work of a stint is over within this
 * @param weekDriving the most driving in the whole plan
 * @param weekWork the most driving and service in the whole plan
 */
public record EuLimits(
    int rest,
    int dayDriving,
    int daySpan,
    int breakLength,
    int stintDriving,
    int stintSpan,
    int weekDriving,
    int weekWork) {

  /** The limits of {@code eu-basic}. */
  public static final EuLimits BASIC = new EuLimits(660, 540, 780, 45, 270, 360, 3360, 3600);

  public boolean hasBreaks() {
    return breakLength > 0;
  }

  /** The same limits with each stint as long as the day. */
  public EuLimits withoutBreaks() {
    return new EuLimits(rest, dayDriving, daySpan, 0, dayDriving, daySpan, weekDriving, weekWork);
  }

  /** The same limits with no end to the weekly totals. */
  public EuLimits withoutTotals() {
    return new EuLimits(
        rest, dayDriving, daySpan, breakLength, stintDriving, stintSpan, Leg.NEVER, Leg.NEVER);
  }
}
