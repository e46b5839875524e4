package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Hours;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.Midnights;
import org.longhaul.rules.internal.night.Night;
import org.longhaul.rules.internal.night.Nights;

/**
 * Turns the minutes and the times of day of a law into ticks.
 *
 * @param lenient whether what cannot be held exactly is rounded in the driver's favour
 */
record Scale(int ticksPerMinute, WallClock clock, int dayStart, boolean lenient) {
  static final int DAY = 1440;

  /** Before all that a driver has done, by more than any rest. */
  static final int LONG_AGO = -NEVER / 2;

  int ticks(int minutes) {
    return (int) min(NEVER, (long) minutes * ticksPerMinute);
  }

  /** The tick that holds a minute. */
  int tick(double minute) {
    return (int) Math.floor(minute * ticksPerMinute + Figures.TOLERANCE);
  }

  /** Periods of one day, or of seven from a Monday. */
  Calendar calendar(int days) {
    Midnights midnights = new Midnights(clock.withDaysFrom(dayStart), ticksPerMinute, false);
    return new Calendar(midnights, days == 1 ? 0 : -clock.weekday(0), days);
  }

  /** Where a day begins between two ticks, a tick of work may be booked on the wrong one. */
  int rounding() {
    double tick = clock.minuteAt(0, 0) * ticksPerMinute;
    return Math.abs(tick - Math.rint(tick)) < Figures.TOLERANCE ? 0 : lenient ? 1 : -1;
  }

  /** These hours of each day, or for null the whole of it. */
  Nights nights(@Nullable Hours hours) {
    return new Nights(Night.of(hours, dayStart, clock), ticksPerMinute);
  }
}
