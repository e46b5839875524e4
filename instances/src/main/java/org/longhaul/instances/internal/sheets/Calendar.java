package org.longhaul.instances.internal.sheets;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.Span;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.StatedZone;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Moments;

/** Turns the dates and clock times of one book into minutes from its start. */
final class Calendar {
  /** Day 1 of a book without dates, which the rules take for a Monday too. */
  private static final ZonedDateTime UNDATED = ZonedDateTime.parse("2001-01-01T00:00Z");

  /**
   * A column of moments.
   *
   * @param zones the zone of the place that a row's moment is at, or null for the book's
   */
  record Dates(Records sheet, Column column, Function<Grid.Row, @Nullable ZoneId> zones) {}

  final TimeCells cells;
  private final ZoneId zone;
  private final boolean startGiven;
  private final @Nullable ZonedDateTime start;
  private LocalDate lastDay = UNDATED.toLocalDate();

  /**
   * Looks through the cells that may hold the earliest moment.
   *
   * @param home the book's zone, if it has one
   * @param others sheets that may show the order of day and month, but do not move the start
   */
  Calendar(Book book, @Nullable ZoneId home, List<Dates> times, List<Grid> others) {
    SettingsSheet settings = book.settings();
    cells = new TimeCells(settings, times.stream().map(Dates::column).toList(), others);
    List<Map.Entry<Stamp, Optional<ZoneId>>> dates = dates(times, settings);
    ZoneId stated =
        dates.stream()
            .map(date -> date.getKey().zone())
            .filter(Objects::nonNull)
            .map(StatedZone::id)
            .findFirst()
            .orElse(null);
    zone = home != null ? home : stated != null ? stated : ZoneOffset.UTC;
    if (home == null && dates.stream().anyMatch(date -> date.getKey().zone() == null)) {
      book.warnings.add(
          "there is no \"time zone\" setting, so clock times are taken as "
              + Zones.name(zone)
              + (zone.getRules().isFixedOffset() ? ", with no daylight saving." : "."));
    }
    ZonedDateTime set =
        settings.get("start", cell -> moment(dated(Stamp.read(cell, cells.order)), zone, false));
    List<LocalDate> days =
        dates.stream().map(date -> dayOf(date.getKey(), date.getValue().orElse(zone))).toList();
    startGiven = set != null;
    start = set != null || days.isEmpty() ? set : Collections.min(days).atStartOfDay(zone);
    days.stream()
        .filter(day -> day.isBefore(firstDay().plusYears(2)))
        .max(Comparator.naturalOrder())
        .ifPresent(day -> lastDay = day);
  }

  @Nullable ZonedDateTime start() {
    return start;
  }

  LocalDate firstDay() {
    return zero().toLocalDate();
  }

  /** The latest date of the book, or its first day. */
  LocalDate lastDay() {
    return lastDay.isAfter(firstDay()) ? lastDay : firstDay();
  }

  /** Reads the setting {@code horizon}: a moment, or a length of time from the start. */
  double horizon(Grid.Row row, int column, Decimals decimals) {
    String cell = row.shown(column);
    if (Decimals.unitIn(cell) == null && Lengths.spelt(cell) == null) {
      return minutes(Stamp.read(cell, cells.order), null, true);
    }
    double minutes = Lengths.read(row, column, "min", decimals);
    if (!Decimals.isNumber(cell)) {
      return minutes;
    }
    if (minutes > 0 && minutes <= (start == null ? Records.DAILY : Records.WEEKLY)) {
      throw new InputException(
          Names.quote(cell)
              + " may be days, hours or minutes.\nWrite it like 7 d, 48 h or 90 min.");
    }
    return minutes(Stamp.counted(cell, minutes), null, true);
  }

  /**
   * The minute of a moment. One before the start counts as the start, unless it closes something.
   *
   * @param place the zone of the place, or null for the book's
   * @param closing whether a bare date stands for the end of its day
   * @throws InputException without a place
   */
  double minutes(Stamp stamp, @Nullable ZoneId place, boolean closing) {
    if (stamp.date() == null) {
      return undated(stamp);
    }
    double minutes = Moments.between(zero(), moment(stamp, place == null ? zone : place, closing));
    if (minutes < 0 && closing) {
      throw new InputException(
          Names.quote(stamp.text()) + " is before the start, " + clock(0) + ".");
    }
    if (minutes > Times.TWO_YEARS && !closing) {
      throw new InputException(
          Names.quote(stamp.text())
              + " is more than two years after the start, "
              + clock(0)
              + ".\nSee that all the years are right.");
    }
    return Math.max(0, minutes);
  }

  /** The minute of a time that comes each day, and so may fall into a change of the clocks. */
  double recurring(LocalDate day, Stamp time, @Nullable ZoneId place) {
    StatedZone stated = time.zone();
    ZoneId local =
        start == null
            ? ZoneOffset.UTC
            : stated != null ? stated.id() : place == null ? zone : place;
    return Moments.between(zero(), local(day, time).atZone(local));
  }

  /** The minute of a moment that may lie before the start, and must have its time of day. */
  double past(Stamp stamp, @Nullable ZoneId place) {
    if (!stamp.hasTime()) {
      throw new InputException(
          Names.quote(stamp.text()) + " has no time of day.\nWrite it like 2027-03-26 14:30.");
    }
    return stamp.date() == null
        ? undated(stamp)
        : Moments.between(requireStart(), moment(stamp, place == null ? zone : place, false));
  }

  /** The local date of a minute. */
  LocalDate dateAt(double minute) {
    ZonedDateTime zero = requireStart();
    return Objects.requireNonNullElse(new Moments(zero).at(minute), zero).toLocalDate();
  }

  /** A minute for people. */
  String clock(double minute) {
    return new Moments(start).clock(minute);
  }

  private double undated(Stamp stamp) {
    if (start != null && Decimals.isNumber(stamp.text())) {
      TimeCells.refuseSerial(stamp.text(), stamp.minutes());
    }
    if (start != null && !stamp.counted()) {
      dated(stamp);
    }
    if (start != null && !startGiven) {
      throw new InputException(
          Names.quote(stamp.text())
              + " is a number, and other times are dates.\nWrite it like 2027-03-26 14:30. Minutes need the setting \"start\" to count from.");
    }
    return stamp.minutes();
  }

  /** The stamps with a date, each with the zone of its place. */
  private List<Map.Entry<Stamp, Optional<ZoneId>>> dates(
      List<Dates> times, SettingsSheet settings) {
    List<Map.Entry<Stamp, Optional<ZoneId>>> dates = new ArrayList<>();
    for (String name : List.of("start", "horizon")) {
      quietly(() -> Span.tryToRead(settings.text(name), cells.order))
          .forEach(stamp -> dates.add(Map.entry(stamp, Optional.empty())));
    }
    for (Dates own : times) {
      for (Grid.Row row : own.sheet().rows) {
        String cell = own.sheet().text(row, own.column());
        if (!cell.isEmpty() && (!Decimals.isNumber(cell) || Stamp.isMoment(cell))) {
          quietly(() -> cells.span(own.sheet(), row, own.column(), false))
              .forEach(
                  stamp ->
                      dates.add(Map.entry(stamp, Optional.ofNullable(own.zones().apply(row)))));
        }
      }
    }
    return dates;
  }

  /** A fault is reported with its place when its row is read. */
  private static Stream<Stamp> quietly(Supplier<@Nullable Span> reader) {
    try {
      Span span = reader.get();
      return span == null ? Stream.empty() : span.ends().filter(stamp -> stamp.date() != null);
    } catch (InputException | Unclear e) {
      return Stream.empty();
    }
  }

  private LocalDate dayOf(Stamp stamp, ZoneId place) {
    LocalDate date = Objects.requireNonNull(stamp.date());
    StatedZone stated = stamp.zone();
    return !stamp.hasTime() || (stated == null && place.equals(zone))
        ? date
        : local(date, stamp)
            .atZone(stated == null ? place : stated.id())
            .withZoneSameInstant(zone)
            .toLocalDate();
  }

  private ZonedDateTime zero() {
    return start == null ? UNDATED : start;
  }

  private ZonedDateTime requireStart() {
    if (start == null) {
      throw new InputException(
          "it is a date, and the requests and vehicles have none.\nAdd the setting \"start\" with the moment of minute 0.");
    }
    return start;
  }

  private ZonedDateTime moment(Stamp stamp, ZoneId place, boolean closing) {
    LocalDate date = Objects.requireNonNull(stamp.date());
    StatedZone stated = stamp.zone();
    ZoneId local = stated == null ? place : stated.id();
    if (!stamp.hasTime()) {
      return (closing
              ? date.plusDays(1).atStartOfDay(local).minusMinutes(1)
              : date.atStartOfDay(local))
          .withZoneSameInstant(zone);
    }
    LocalDateTime time = local(date, stamp);
    List<ZoneOffset> offsets = local.getRules().getValidOffsets(time);
    ZoneOffset offset = stated == null ? null : stated.offset();
    if (stated != null
        && offset != null
        && !offsets.contains(offset)
        && !place.getRules().isValidOffset(time, offset)) {
      throw new Unclear(
          Unclear.UNIT,
          "%s is given in %s, which does not hold on that day.\nGive %s for the local time, or UTC%s for that offset."
              .formatted(
                  Names.quote(stamp.text()),
                  stated.name().toUpperCase(Locale.ROOT),
                  local,
                  offset.getTotalSeconds() == 0 ? "" : offset));
    }
    if (offset == null && offsets.isEmpty()) {
      throw new InputException(
          "%s does not exist in %s: the clocks skip it for daylight saving.\nGive a time before or after the change."
              .formatted(Names.quote(stamp.text()), local));
    }
    if (offset == null && offsets.size() > 1) {
      throw new InputException(
          "%s comes twice in %s, as daylight saving ends.\nWrite %s%s for the first, or %s%s for the second."
              .formatted(
                  Names.quote(stamp.text()), local, time, offsets.get(0), time, offsets.get(1)));
    }
    return time.atOffset(offset == null ? offsets.get(0) : offset).atZoneSameInstant(zone);
  }

  private static LocalDateTime local(LocalDate date, Stamp time) {
    return date.atStartOfDay().plus(Math.round(time.minutes() * 60_000), ChronoUnit.MILLIS);
  }

  private static Stamp dated(Stamp stamp) {
    if (stamp.date() == null) {
      throw new InputException(
          Names.quote(stamp.text()) + " has no date.\nWrite it like 2027-03-26 14:30.");
    }
    return stamp;
  }
}
