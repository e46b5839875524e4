package org.longhaul.rules.internal.night;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;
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

  private static int timeOfDay(RuleSettings settings, String key) {
    int minute = settings.minutes(key);
    if (minute > DAY) {
      throw settings.contradiction(
          key, minute + " is no time of day: give minutes after midnight, such as 1320 for 22:00");
    }
    return minute % DAY;
  }

  /** When the night that begins on a day does so. */
  double dusk(int day) {
    return clock.minuteAt(day, from);
  }

  /** When it ends: at once, if the clocks jump over all of it. */
  double dawn(int day) {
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

  /** For a ban on night work: one violation for each night that has work in it. */
  List<Violation> auditBan(List<Period> timeline) {
    Map<Integer, List<Period>> byNight = new TreeMap<>();
    for (Period period : timeline) {
      if (period.duty() == Duty.OFF) {
        continue;
      }
      for (int day = clock.dayOf(period.start()) - 1; day <= clock.dayOf(period.end()); day++) {
        double start = Math.max(period.start(), dusk(day));
        double end = Math.min(period.end(), dawn(day));
        if (end - start > TOLERANCE) {
          byNight
              .computeIfAbsent(day, key -> new ArrayList<>())
              .add(new Period(period.duty(), start, end));
        }
      }
    }
    return byNight.values().stream().map(this::violation).toList();
  }

  private Violation violation(List<Period> work) {
    double minutes = work.stream().mapToDouble(Period::minutes).sum();
    String message = text(minutes) + " minutes of work " + hours();
    return Violation.of("night-work", message + ", when none is allowed")
        .withTime(work.get(0).start())
        .withExcess(minutes);
  }

  private static String shown(int minute) {
    return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
  }
}
