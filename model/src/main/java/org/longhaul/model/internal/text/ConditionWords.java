package org.longhaul.model.internal.text;

import org.longhaul.model.Condition;

/** Conditions as sentences, the same in every output. */
public final class ConditionWords {
  private ConditionWords() {}

  /** Such as "the wait from day 1 09:00 to day 1 09:45 is spent off duty". */
  public static String of(Condition condition, RouteTimes times) {
    String when =
        Double.isInfinite(condition.start())
            ? "before " + times.clock(condition.end())
            : Double.isInfinite(condition.end())
                ? "after the end at " + times.clock(condition.start())
                : "from " + times.clock(condition.start()) + " to " + times.clock(condition.end());
    return switch (condition.type()) {
      case SLEEPER_BERTH -> "the rest " + when + " is spent in the sleeper berth";
      case TEAM_BERTH -> "each driver spends the other's turns " + when + " in the sleeper berth";
      case OUTSIDE_CAB -> "the weekly rest " + when + " is spent outside the cab";
      case OFF_DUTY -> "the wait " + when + " is spent off duty";
    };
  }
}
