package org.longhaul.rules.internal.us;

import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.Settings;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** The US rules for property-carrying drivers, 49 CFR 395, from a rule file. */
public final class UsFamily implements Family {
  /** At 3000 ticks a minute, any time plus two such limits fits an int. */
  private static final int LONGEST = 100_000;

  /** The weekly limit is added to nothing, so it need only stay below the end of time. */
  private static final int LONGEST_WEEK = 350_000;

  @Override
  public String defaults() {
    return "us-2009";
  }

  @Override
  public RuleSet create(Settings settings) {
    UsLimits limits =
        new UsLimits(
            minutes(settings, "dailyRest", LONGEST),
            minutes(settings, "dailyDriving", LONGEST),
            minutes(settings, "dailySpan", LONGEST),
            minutes(settings, "weeklyWork", LONGEST_WEEK),
            breaks(settings),
            minutes(settings, "breakLength", LONGEST),
            minutes(settings, "breakAfter", LONGEST),
            settings.option("sleeperSplit"),
            minutes(settings, "sleeperLong", LONGEST),
            minutes(settings, "sleeperShort", LONGEST));
    requireAtMost(settings, "dailyDriving", "dailySpan", "all driving is done within the span");
    if (limits.breaks() != Breaks.NONE) {
      requireAtMost(settings, "breakLength", "dailyRest", "a rest is also a break");
    }
    if (limits.sleeper()) {
      checkPair(settings, limits);
    }
    return new UsRules(settings.name(), limits);
  }

  /** Whoever keeps the wording of 2013 keeps that of 2020, so both together are the first. */
  private static Breaks breaks(Settings settings) {
    if (settings.option("breakAfterElapsed")) {
      return Breaks.ELAPSED;
    }
    return settings.option("breakAfterDriving") ? Breaks.DRIVEN : Breaks.NONE;
  }

  private static void checkPair(Settings settings, UsLimits limits) {
    requireAtMost(settings, "sleeperShort", "sleeperLong", "it is the shorter period of a pair");
    requireAtMost(settings, "sleeperLong", "dailyRest", "it is part of a rest");
    if (limits.breaks() != Breaks.NONE) {
      requireAtMost(
          settings, "breakLength", "sleeperShort", "each period of a pair is also a break");
    }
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

  private static int minutes(Settings settings, String key, int most) {
    int value = settings.minutes(key);
    if (value < 1 || value > most) {
      throw settings.contradiction(key, "must be from 1 to " + most + " minutes, not " + value);
    }
    return value;
  }

  private static void requireAtMost(Settings settings, String key, String other, String why) {
    int value = settings.minutes(key);
    int most = settings.minutes(other);
    if (value > most) {
      throw settings.contradiction(
          key, value + " is more than " + other + " (" + most + "), but " + why);
    }
  }
}
