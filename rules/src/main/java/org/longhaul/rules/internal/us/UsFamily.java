package org.longhaul.rules.internal.us;

import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** The US rules for property-carrying drivers, 49 CFR 395, from a rule file. */
public final class UsFamily implements Family {
  /** At 3000 ticks a minute, any time plus two such limits fits an int. */
  private static final int LONGEST = 100_000;

  /** The weekly limit is added to nothing, so it need only stay below the end of time. */
  private static final int LONGEST_WEEK = 350_000;

  private static final int MOST_DAYS = 28;

  @Override
  public String defaults() {
    return "us-2009";
  }

  @Override
  public RuleSet create(RuleSettings settings) {
    boolean pairs = settings.option("sleeperPairs");
    if (pairs && settings.option("sleeperSplit")) {
      throw settings.contradiction(
          "sleeperPairs",
          "it is the wording of 2020 for what sleeperSplit allows. Choose one of the two");
    }
    String longer = pairs ? "pairLong" : "sleeperLong";
    String shorter = pairs ? "pairShort" : "sleeperShort";
    UsLimits limits =
        new UsLimits(
            minutes(settings, "dailyRest", LONGEST),
            minutes(settings, "dailyDriving", LONGEST),
            minutes(settings, "dailySpan", LONGEST),
            minutes(settings, "weeklyWork", LONGEST_WEEK),
            breaks(settings),
            minutes(settings, "breakLength", LONGEST),
            minutes(settings, "breakAfter", LONGEST),
            pairs || settings.option("sleeperSplit"),
            minutes(settings, longer, LONGEST),
            minutes(settings, shorter, LONGEST));
    requireAtMost(settings, "dailyDriving", "dailySpan", "all driving is done within the span");
    if (limits.breaks() != Breaks.NONE) {
      requireAtMost(settings, "breakLength", "dailyRest", "a rest is also a break");
    }
    if (limits.sleeper()) {
      checkPeriods(settings, limits, longer, shorter);
    }
    if (limits.sleeper() && !pairs) {
      checkSum(settings, limits);
    }
    return new UsSet(limits, pairs, days(settings), restart(settings)).named(settings.name());
  }

  private static int days(RuleSettings settings) {
    if (!settings.option("rollingWeek")) {
      return 0;
    }
    int days = settings.count("cycleDays");
    if (days < 1 || days > MOST_DAYS) {
      throw settings.contradiction(
          "cycleDays", "must be from 1 to " + MOST_DAYS + " days, not " + days);
    }
    return days;
  }

  private static int restart(RuleSettings settings) {
    if (!settings.option("restart")) {
      return 0;
    }
    int length = minutes(settings, "restartLength", LONGEST);
    requireAtMost(settings, "dailyRest", "restartLength", "a restart is also a rest");
    return length;
  }

  /** Whoever keeps the wording of 2013 keeps that of 2020, so both together are the first. */
  private static Breaks breaks(RuleSettings settings) {
    if (settings.option("breakAfterElapsed")) {
      return Breaks.ELAPSED;
    }
    return settings.option("breakAfterDriving") ? Breaks.DRIVEN : Breaks.NONE;
  }

  private static void checkPeriods(
      RuleSettings settings, UsLimits limits, String longer, String shorter) {
    requireAtMost(settings, shorter, longer, "it is the shorter period of a pair");
    requireAtMost(settings, longer, "dailyRest", "it is part of a rest");
    if (limits.breaks() != Breaks.NONE) {
      requireAtMost(settings, "breakLength", shorter, "each period of a pair is also a break");
    }
  }

  private static void checkSum(RuleSettings settings, UsLimits limits) {
    int pair = limits.sleeperLong() + limits.sleeperShort();
    if (pair < limits.rest()) {
      throw settings.contradiction(
          "sleeperShort",
          "with sleeperLong it makes "
              + pair
              + ", less than the rest of "
              + limits.rest()
              + " that the pair stands for. Lengthen a period, or shorten dailyRest");
    }
  }

  private static int minutes(RuleSettings settings, String key, int most) {
    int value = settings.minutes(key);
    if (value < 1 || value > most) {
      throw settings.contradiction(key, "must be from 1 to " + most + " minutes, not " + value);
    }
    return value;
  }

  private static void requireAtMost(RuleSettings settings, String key, String other, String why) {
    int value = settings.minutes(key);
    int most = settings.minutes(other);
    if (value > most) {
      throw settings.contradiction(
          key, value + " is more than " + other + " (" + most + "), but " + why);
    }
  }
}
