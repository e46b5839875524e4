package org.longhaul.rules.internal.parts.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import org.longhaul.rules.Limit;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.parts.Weeks;

/** The calendar days, or weeks, of a limit. Each has a number. */
record Periods(boolean weekly, WallClock clock) {
  Periods(Limit limit, WallClock clock, int dayStart) {
    this(limit.weeks() > 0, limit.weeks() > 0 ? clock : clock.withDaysFrom(dayStart));
  }

  /** The one that holds a minute. */
  int of(double minute) {
    return weekly ? new Weeks(clock).of(minute + TOLERANCE) : clock.dayOf(minute + TOLERANCE);
  }

  /** When one begins. */
  double opening(int period) {
    return weekly ? new Weeks(clock).end(period - 1) : clock.minuteAt(period, 0);
  }
}
