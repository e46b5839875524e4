package org.longhaul.rules.internal.parts;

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
public record Scale(int ticksPerMinute, WallClock clock, int dayStart, boolean lenient) {
  public static final int DAY = 1440;

  /** Before all that a driver has done, by more than any rest. */
  public static final int LONG_AGO = -NEVER / 2;

  public int ticks(int minutes) {
    return (int) min(NEVER, (long) minutes * ticksPerMinute);
  }

  /** The tick that holds a minute. */
  public int tick(double minute) {
    return (int) Math.floor(minute * ticksPerMinute + Figures.TOLERANCE);
  }

  /** The days, from the carrier's start of day. */
  public Calendar days() {
    return new Calendar(new Midnights(clock.withDaysFrom(dayStart), ticksPerMinute, false), 0, 1);
  }

  /** The weeks, from Monday's midnight. */
  public Calendar weeks() {
    return new Calendar(new Midnights(clock, ticksPerMinute, false), -clock.weekday(0), 7);
  }

  /** The ticks that hold so many minutes of a driver's figures. */
  public int atLeast(double minutes) {
    return (int) min(NEVER / 2.0, Math.ceil((minutes - Figures.TOLERANCE) * ticksPerMinute));
  }

  /** Where a day begins between two ticks, a tick of work may be booked on the wrong one. */
  public int rounding() {
    double tick = clock.minuteAt(0, 0) * ticksPerMinute;
    return Math.abs(tick - Math.rint(tick)) < Figures.TOLERANCE ? 0 : lenient ? 1 : -1;
  }

  /** These hours of each day, or for null the whole of it. */
  public Nights nights(@Nullable Hours hours) {
    return new Nights(Night.of(hours, dayStart, clock), ticksPerMinute);
  }
}
