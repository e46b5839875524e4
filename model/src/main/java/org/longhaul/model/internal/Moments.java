package org.longhaul.model.internal;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;

/**
 * An instance's minutes as dates. Minutes are elapsed time, so a day on which the clocks change has
 * 23 or 25 hours.
 *
 * @param start the moment of minute 0, or null for an instance without dates
 */
public record Moments(@Nullable ZonedDateTime start) {
  private static final int DAY = 1440;
  private static final DateTimeFormatter LONG =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);

  public static Moments of(Instance instance) {
    return new Moments(instance.start());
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
    long whole = Math.round(minute);
    ZonedDateTime moment = at((double) whole);
    if (moment != null) {
      return LONG.format(moment) + (isAmbiguous(moment) ? moment.getOffset() : "");
    }
    long ofDay = Math.floorMod(whole, DAY);
    return String.format(
        Locale.ROOT, "day %d %02d:%02d", Math.floorDiv(whole, DAY) + 1, ofDay / 60, ofDay % 60);
  }
}
