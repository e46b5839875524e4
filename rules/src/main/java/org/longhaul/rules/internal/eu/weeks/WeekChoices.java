package org.longhaul.rules.internal.eu.weeks;

import static org.longhaul.rules.Leg.NEVER;

/**
 * Which kinds of pause are worth trying under the rules for weeks. None is worse for being later.
 */
final class WeekChoices {
  private final WeekSteps steps;
  private final Days days;

  WeekChoices(WeekSteps steps) {
    this.steps = steps;
    this.days = steps.days;
  }

  /** As {@link InternalClocks#worthTrying}. */
  boolean worthTrying(int[] state, int at, WeekPause kind, int left) {
    return left == 0 ? atStop(state, at, kind, NEVER) : onRoad(state, at, kind);
  }

  /** Whether any kind may be worth trying here on the road. */
  boolean mustChoose(int[] state, int at) {
    return days.mustChoose(state, at) || steps.drivable(state, at) == 0;
  }

  boolean onRoad(int[] state, int at, WeekPause kind) {
    if (isNeedless(state, at, kind) || (kind.pays() && !steps.isDueSoon(state, at))) {
      return false;
    }
    boolean spent = steps.totals.left(state, at + steps.week) <= 0;
    if (kind.hold() == WeekPause.Hold.DAWN) {
      // A driver who would put the shift off for longer can rest instead.
      int delay = steps.pauseLength(state, at, kind);
      return delay > 0 && delay < days.rest;
    }
    if (kind.hold() == WeekPause.Hold.NEW_WEEK) {
      return spent || (days.lacksExtension(state, at) && !kind.endsDay());
    }
    if (spent && state[at] < state[at + steps.week + WeekTotals.END]) {
      return false;
    }
    if (steps.spanLeft(state, at) <= 0) {
      return (kind.isWeekly() || kind.pays()) && kind.tail() == 0;
    }
    if (kind.isWeekly() && isTooSoon(state, at, 0)) {
      return false;
    }
    if (steps.untilBreak(state, at) <= 0
        || (kind.endsDay() && steps.beforeNight(state, at, 1) < 1)) {
      return true;
    }
    return kind.daily() != WeekPause.WAIT && days.worthTrying(state, at, kind.daily());
  }

  /** Before a service that cannot begin at once, or not without using up an option. */
  boolean atStop(int[] state, int at, WeekPause kind, int wait) {
    if (kind.hold() != WeekPause.Hold.NOTHING
        || isNeedless(state, at, kind)
        || (kind.isWeekly() && !kind.pays() && wait > 0 && isTooSoon(state, at, wait))) {
      return false;
    }
    return !kind.pays()
        || steps.isDueSoon(state, at)
        || (state[at + steps.owed] > 0 && state[at + steps.owed] <= wait - kind.length());
  }

  /** Whether a wait of so many ticks holds a better kind of pause than this. */
  boolean isOutdone(WeekPause kind, int wait) {
    if (steps.relaxed || kind.pays()) {
      return false;
    }
    return (steps.hasRests && wait >= steps.regularRest && kind.length() < steps.regularRest)
        || (wait >= days.rest && kind.length() < days.rest);
  }

  /** A plan takes no weekly rest that it need not in the first third of the six days. */
  private boolean isTooSoon(int[] state, int at, int wait) {
    return !steps.relaxed && state[at + steps.elapsed] < steps.span / 3 - wait;
  }

  /** A weekly rest that is never due can only give reduced daily rests back. */
  private boolean isNeedless(int[] state, int at, WeekPause kind) {
    return kind.isWeekly() && steps.span == NEVER && days.reducedRests(state, at) == 0;
  }
}
