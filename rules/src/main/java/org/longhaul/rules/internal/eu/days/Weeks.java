package org.longhaul.rules.internal.eu.days;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Period;
import org.longhaul.rules.WallClock;

/** The weeks of Article 4(i), from Monday 00:00 local time. Week 0 holds minute 0. */
public record Weeks(WallClock clock) {
  /** The week that holds a minute. */
  public int of(double minute) {
    int week = Math.floorDiv(clock.dayOf(minute) + clock.weekday(0), 7);
    return minute < end(week) ? week : week + 1;
  }

  /** The whole minute at which a week ends and the next begins. */
  public double end(int week) {
    return Math.floor(clock.minuteAt(7 * (week + 1) - clock.weekday(0), 0));
  }

  /** A period, cut wherever a week ends within it. */
  public List<Period> split(Period period) {
    List<Period> parts = new ArrayList<>();
    double from = period.start();
    for (int week = of(from); end(week) < period.end(); week++) {
      parts.add(new Period(period.duty(), from, end(week)));
      from = end(week);
    }
    parts.add(new Period(period.duty(), from, period.end()));
    return parts;
  }
}
