package org.longhaul.model.internal.text;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Times;

/**
 * An instance's minutes as dates. Minutes are elapsed time, so a day on which the clocks change has
 * 23 or 25 hours.
 *
 * @param start the moment of minute 0, or null for an instance without dates
 * @param marked whether times name their zone, as the instance has more than one
 */
public record Moments(@Nullable ZonedDateTime start, boolean marked) {
  private static final int DAY = 1440;
  private static final DateTimeFormatter DATE = format("EEE uuuu-MM-dd");
  private static final DateTimeFormatter DAY_AND_MONTH = format("EEE d MMM");
  private static final DateTimeFormatter TIME = format("HH:mm");
  private static final DateTimeFormatter ZONE = format("zzz");

  public Moments(@Nullable ZonedDateTime start) {
    this(start, false);
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }

  /** In the instance's own zone. */
  public static Moments of(Instance instance) {
    ZonedDateTime start = instance.start();
    return new Moments(
        start,
        start != null
            && instance.locations().stream()
                .map(Location::timeZone)
                .anyMatch(
                    zone -> zone != null && !zone.getRules().equals(start.getZone().getRules())));
  }

  /** In the zone of the location with this id. */
  public static Moments of(Instance instance, String location) {
    return of(instance).in(zone(instance, location));
  }

  /** A location's own zone, if it has one. */
  public static @Nullable ZoneId zone(Instance instance, String location) {
    return instance.locations().get(instance.locationIndex(location)).timeZone();
  }

  /** The same minutes on the clocks of another zone; for null, on these. */
  public Moments in(@Nullable ZoneId zone) {
    return start == null || zone == null
        ? this
        : new Moments(start.withZoneSameInstant(zone), marked);
  }

  public boolean dated() {
    return start != null;
  }

  /** The minutes from the start to a moment. */
  public static double between(ZonedDateTime start, ZonedDateTime moment) {
    return Duration.between(start, moment).toMillis() / 60_000.0;
  }

  /** To the millisecond. Null if there are no dates, or the minute is beyond all plans. */
  public @Nullable ZonedDateTime at(double minute) {
    return start == null || !(Math.abs(minute) < 100 * Times.TWO_YEARS)
        ? null
        : start.plus(Math.round(minute * 60_000), ChronoUnit.MILLIS);
  }

  /** In ISO 8601, with the offset. */
  public static String iso(ZonedDateTime moment) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(moment);
  }

  /** Whether the clocks show this time twice. */
  public static boolean isAmbiguous(ZonedDateTime moment) {
    return moment.getZone().getRules().getValidOffsets(moment.toLocalDateTime()).size() > 1;
  }

  /** For people, to the minute. Without dates, minute 0 is {@code day 1 00:00}. */
  public String clock(double minute) {
    return day(minute, DATE) + " " + time(minute);
  }

  /** The day of {@link #clock} without its year, such as "Mon 22 Mar" or "day 1". */
  public String day(double minute) {
    return day(minute, DAY_AND_MONTH);
  }

  private String day(double minute, DateTimeFormatter format) {
    long whole = Math.round(minute);
    ZonedDateTime moment = at((double) whole);
    return moment == null ? "day " + (Math.floorDiv(whole, DAY) + 1) : format.format(moment);
  }

  /** The time of day of {@link #clock}, with its zone or offset where it could be mistaken. */
  public String time(double minute) {
    long whole = Math.round(minute);
    ZonedDateTime moment = at((double) whole);
    if (moment == null) {
      return TIME.format(LocalTime.MIDNIGHT.plusMinutes(whole));
    }
    return TIME.format(moment)
        + (marked ? " " + mark(moment) : isAmbiguous(moment) ? moment.getOffset() : "");
  }

  /** The zone's short name at that moment, such as CST or CDT. */
  public static String mark(ZonedDateTime moment) {
    return moment.getZone() instanceof ZoneOffset offset
        ? ZoneId.ofOffset("UTC", offset).getId()
        : ZONE.format(moment);
  }
}
