package org.longhaul.rules.internal.night;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Hours;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.RuleSettings;

/**
 * The night, between two local times of day.
 *
 * @param from the minute of the day at which a night begins
 * @param until the minute at which it ends: of the next day, unless it is after {@code from}
 */
public record Night(int from, int until, WallClock clock) {
  static final int DAY = 1440;

  /** The night of a rule file, with minute 0 at a midnight. */
  public static Night of(RuleSettings settings) {
    int from = timeOfDay(settings, "nightFrom");
    int until = timeOfDay(settings, "nightUntil");
    if (from == until) {
      throw settings.contradiction("nightUntil", "the night must not end when it begins");
    }
    return new Night(from, until, WallClock.MONDAY);
  }

  /** These hours, or for null the whole of each day from its start. */
  public static Night of(@Nullable Hours hours, int dayStart, WallClock clock) {
    return hours == null
        ? new Night(dayStart, dayStart, clock)
        : new Night(hours.from(), hours.until() % DAY, clock);
  }

  private static int timeOfDay(RuleSettings settings, String key) {
    int minute = settings.minutes(key);
    if (minute > DAY) {
      throw settings.contradiction(
          key, minute + " is no time of day: give minutes after midnight, such as 1320 for 22:00");
    }
    return minute % DAY;
  }

  /** When the night that begins on a day does so. */
  public double dusk(int day) {
    return clock.minuteAt(day, from);
  }

  /** When it ends: at once, if the clocks jump over all of it. */
  public double dawn(int day) {
    return clock.minuteAt(until > from ? day : day + 1, until);
  }

  /** How much of the time between two minutes is night. */
  public double minutesIn(double start, double end) {
    double minutes = 0;
    for (int day = clock.dayOf(start) - 1; day <= clock.dayOf(end); day++) {
      minutes += Math.max(0, Math.min(end, dawn(day)) - Math.max(start, dusk(day)));
    }
    return minutes;
  }

  /** Such as "between 00:00 and 04:00". */
  public String hours() {
    return "between " + shown(from) + " and " + shown(until);
  }

  private static String shown(int minute) {
    return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
  }
}
