package org.longhaul.rules.internal.parts;

import org.longhaul.rules.WallClock;

/** The calendar weeks, from Monday 00:00 local time. Week 0 holds minute 0. */
public record Weeks(WallClock clock) {
  /** The week that holds a minute. */
  public int of(double minute) {
    return Math.floorDiv(clock.dayOf(minute) + clock.weekday(0), 7);
  }

  /** The minute at which a week ends and the next begins. */
  public double end(int week) {
    return clock.minuteAt(7 * (week + 1) - clock.weekday(0), 0);
  }
}
