package org.longhaul.rules.internal.us;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.RuleSet;

/**
 * The figures of a US rule set, in minutes unless {@link #scaled}. Each limit forbids only driving.
 * A day runs from the end of a rest, and a stint from the end of a break.
 *
 * @param rest the least time off that starts a new day
 * @param dayDriving the most driving in a day
 * @param daySpan all driving of a day is over within this
 * @param weekWork no driving once so much has been driven and served in the whole plan
 * @param breaks what ends a stint, and what counts towards its limit
 * @param breakLength the least length of a break
 * @param breakAfter the limit of a stint
 * @param sleeper whether a rest may be a pair of periods
 * @param sleeperLong the least length of the longer period of a pair
 * @param sleeperShort the least length of the shorter one
 */
public record UsLimits(
    int rest,
    int dayDriving,
    int daySpan,
    int weekWork,
    Breaks breaks,
    int breakLength,
    int breakAfter,
    boolean sleeper,
    int sleeperLong,
    int sleeperShort) {

  /** The wordings of the rule on breaks. */
  public enum Breaks {
    NONE,
    /** As of 2013: all time counts towards the limit, and only time off is a break. */
    ELAPSED,
    /** As of 2020: only driving counts, and any run of time off and service is a break. */
    DRIVEN
  }

  /** The limits of a rule set in ticks; null unless they say all of it, and its driver is fresh. */
  public static @Nullable UsLimits of(RuleSet rules, int ticksPerMinute) {
    UsLimits limits = UsSet.simple(rules.clocks(1));
    return limits == null ? null : limits.scaled(ticksPerMinute);
  }

  /** The limits in ticks. */
  UsLimits scaled(int factor) {
    return new UsLimits(
        Math.multiplyExact(rest, factor),
        Math.multiplyExact(dayDriving, factor),
        Math.multiplyExact(daySpan, factor),
        Math.multiplyExact(weekWork, factor),
        breaks,
        Math.multiplyExact(breakLength, factor),
        Math.multiplyExact(breakAfter, factor),
        sleeper,
        Math.multiplyExact(sleeperLong, factor),
        Math.multiplyExact(sleeperShort, factor));
  }
}
