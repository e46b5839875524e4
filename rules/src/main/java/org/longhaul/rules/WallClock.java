package org.longhaul.rules;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Local days and times for an instance's minutes. Day 0 holds minute 0. Immutable. */
public final class WallClock {
  /** For an instance without dates: minute 0 is a Monday's midnight, and clocks never change. */
  public static final WallClock MONDAY = new WallClock(0, 0, List.of());

  private static final int DAY = 1440;

  /** Changes of the clocks are known from before the longest past to after the longest horizon. */
  private static final Duration BEFORE = Duration.ofDays(120);

  private static final Duration AFTER = Duration.ofDays(900);

  /** From this minute on, local time is so far ahead of the minute. */
  private record Change(double minute, double ahead) {}

  private final int firstWeekday;
  private final double firstAhead;
  private final Change[] changes;

  private WallClock(int firstWeekday, double firstAhead, List<Change> changes) {
    this.firstWeekday = firstWeekday;
    this.firstAhead = firstAhead;
    this.changes = changes.toArray(Change[]::new);
  }

  /** The clock on which minute 0 is this moment; {@link #MONDAY} for null. */
  public static WallClock from(@Nullable ZonedDateTime start) {
    if (start == null) {
      return MONDAY;
    }
    ZoneRules zone = start.getZone().getRules();
    Instant zero = start.toInstant();
    double utc = (start.toLocalTime().toSecondOfDay() - start.getOffset().getTotalSeconds()) / 60.0;
    List<Change> changes = new ArrayList<>();
    for (ZoneOffsetTransition change = zone.nextTransition(zero.minus(BEFORE));
        change != null && change.getInstant().isBefore(zero.plus(AFTER));
        change = zone.nextTransition(change.getInstant())) {
      changes.add(
          new Change(
              Duration.between(zero, change.getInstant()).toSeconds() / 60.0,
              utc + change.getOffsetAfter().getTotalSeconds() / 60.0));
    }
    return new WallClock(
        start.getDayOfWeek().getValue() - 1,
        utc + zone.getOffset(zero.minus(BEFORE)).getTotalSeconds() / 60.0,
        changes);
  }

  /** The same clock, with days that begin so many minutes after midnight. */
  public WallClock withDaysFrom(int minuteOfDay) {
    return new WallClock(
        firstWeekday,
        firstAhead - minuteOfDay,
        Arrays.stream(changes).map(c -> new Change(c.minute(), c.ahead() - minuteOfDay)).toList());
  }

  /** The first minute at which the clock shows this time of a day, or has jumped past it. */
  public double minuteAt(int day, double minuteOfDay) {
    double local = (double) day * DAY + minuteOfDay;
    double minute = local - firstAhead;
    for (Change change : changes) {
      if (minute < change.minute()) {
        break;
      }
      minute = Math.max(change.minute(), local - change.ahead());
    }
    return minute;
  }

  /** The day that holds a minute. */
  public int dayOf(double minute) {
    int day = (int) Math.floor((minute + firstAhead) / DAY);
    if (changes.length == 0) {
      return day;
    }
    return minute < minuteAt(day, 0) ? day - 1 : minute < minuteAt(day + 1, 0) ? day : day + 1;
  }

  /** The day of the week, from 0 for Monday to 6 for Sunday. */
  public int weekday(int day) {
    return Math.floorMod(firstWeekday + day, 7);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WallClock that
        && firstWeekday == that.firstWeekday
        && Double.compare(firstAhead, that.firstAhead) == 0
        && Arrays.equals(changes, that.changes);
  }

  @Override
  public int hashCode() {
    return 31 * firstWeekday + Double.hashCode(firstAhead);
  }
}
