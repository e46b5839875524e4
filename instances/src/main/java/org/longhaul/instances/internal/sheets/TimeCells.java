package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.OpeningHours;
import org.longhaul.instances.internal.cells.Span;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.StatedZone;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Bare;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Reads the cells of one book that hold moments, with what their headers and the other cells say.
 */
public final class TimeCells {
  /** The numbers by which spreadsheets store the days of this century. */
  private static final int FIRST_SERIAL = 36_526;

  private static final int LAST_SERIAL = 73_050;

  /** From this hour on, 8 h is a time of day as the French write it. */
  private static final int EARLIEST_HOUR = 5;

  /** What a header says of its moments. The unit is that of a bare number. */
  private record Form(Stamp.Order order, @Nullable StatedZone zone, String unit) {}

  final Stamp.Order order;
  private final Map<String, Form> forms = new HashMap<>();
  private final boolean serials;
  private final boolean unclearNumbers;

  /**
   * Looks through the columns of moments.
   *
   * @param others sheets that may show the order of day and month
   */
  TimeCells(SettingsSheet settings, List<Column> columns, List<Grid> others) {
    Set<Stamp.Order> shown = EnumSet.noneOf(Stamp.Order.class);
    List<String> bare = new ArrayList<>();
    for (Column column : columns) {
      column.cells.forEach(cell -> shown.addAll(Stamp.ordersIn(cell)));
      bare.addAll(column.sense.unit().isEmpty() ? column.cells : List.of());
    }
    Stream.of("start", "horizon")
        .forEach(name -> shown.addAll(Stamp.ordersIn(settings.text(name))));
    if (shown.isEmpty()) {
      others.stream()
          .flatMap(grid -> grid.rows().stream())
          .flatMap(row -> row.cells().stream())
          .filter(cell -> cell.length() < 30)
          .forEach(cell -> shown.addAll(Stamp.ordersIn(cell)));
    }
    order = settings.dateOrder(shown.size() == 1 ? shown.iterator().next() : Stamp.Order.UNKNOWN);
    DoubleSummaryStatistics numbers = Arrays.stream(Bare.numbers(bare)).summaryStatistics();
    serials =
        isSerial(numbers.getMin())
            && isSerial(numbers.getMax())
            && numbers.getMax() - numbers.getMin() < 60;
    unclearNumbers = Bare.areAtMost(bare, Records.DAILY) || Bare.areClockTimes(bare);
  }

  /** Whether all parts of a text are what a header may say of its moments. */
  public static boolean isUnit(String text) {
    return Stream.of(text.split(","))
        .map(String::strip)
        .allMatch(
            part ->
                Words.find("clock", part) != null
                    || StatedZone.of(part) != null
                    || Measure.TIME.fits(part));
  }

  /**
   * Reads a cell that holds one moment or a span of them, with what its header says.
   *
   * @param onADay whether another cell gives its date, so that 14.30 is a clock time
   * @return null if it is neither
   */
  @Nullable Span span(Records sheet, Grid.Row row, Column column, boolean onADay) {
    String cell = row.shown(column.index);
    Form form = forms.computeIfAbsent(column.sense.unit(), this::form);
    String unit = form.unit();
    String ownUnit = Decimals.unitIn(cell);
    boolean dotted =
        cell.contains(".")
            && cell.matches("\\d\\d?\\.\\d\\d")
            && !row.numeric().get(column.index)
            && (unit.isEmpty() ? onADay || cell.startsWith("0") : unit.equals("hhmm"));
    boolean number =
        ownUnit != null
            && !dotted
            && !Stamp.isMoment(cell)
            && (ownUnit.isEmpty()
                || (Measure.TIME.fits(ownUnit) && !cell.matches("\\d\\d?\\.\\d\\d ?h")));
    Span span =
        number
            ? Span.at(number(sheet, row, column, unit, onADay))
            : Span.tryToRead(cell, form.order());
    return span == null ? null : span.map(stamp -> stamp.in(form.zone()));
  }

  private Form form(String units) {
    Stamp.Order own = order;
    StatedZone stated = null;
    String unit = "";
    for (String part : units.isEmpty() ? List.<String>of() : List.of(units.split(" *, *"))) {
      String form = Objects.toString(Words.meaning("clock", part), "");
      own =
          form.endsWith("first")
              ? form.startsWith("day") ? Stamp.Order.DAY_FIRST : Stamp.Order.MONTH_FIRST
              : own;
      stated = stated == null ? StatedZone.of(part) : stated;
      unit = form.equals("hhmm") ? form : form.isEmpty() && Measure.TIME.fits(part) ? part : unit;
    }
    return new Form(own, stated, unit);
  }

  /** Reads a cell that must hold one moment. */
  Stamp stamp(Records sheet, Grid.Row row, Column column, boolean onADay) {
    Span span = span(sheet, row, column, onADay);
    Stamp stamp = span == null || !span.isPoint() ? null : span.from();
    if (stamp == null) {
      throw new InputException(
          Names.quote(row.cell(column.index))
              + (span == null
                  ? " is not a date or a time.\nWrite it like 2027-03-26 14:30."
                  : " is a span, and one moment is needed.\nWrite it like 2027-03-26 14:30, or with an offset like 2027-03-26T14:30-05:00."));
    }
    return stamp;
  }

  /** Likewise for a cell that must hold a date. */
  Stamp date(Records sheet, Grid.Row row, Column column) {
    Stamp stamp = stamp(sheet, row, column, false);
    if (stamp.date() == null) {
      throw new InputException(
          Names.quote(stamp.text()) + " is not a date.\nWrite it like 2027-03-26.");
    }
    return stamp;
  }

  /** Reads opening hours, in the zone that their header states. */
  OpeningHours hours(Records sheet, Grid.Row row, Column column) {
    return OpeningHours.read(sheet.text(row, column)).in(StatedZone.of(column.sense.unit()));
  }

  /** Asks for the settings that a column will need once it has a meaning. */
  void foresee(Records sheet, Column column) {
    for (Grid.Row row : sheet.rows) {
      try {
        if (column.shape == Shape.MOMENT) {
          Span.tryToRead(row.cell(column.index), order);
        } else if (Decimals.unitIn(row.cell(column.index)) != null) {
          sheet.decimals().quantity(row, column.index, false);
        }
      } catch (Unclear e) {
        sheet.book.ask(e, sheet.place(row, column));
      } catch (InputException ignored) {
        // The column may yet turn out to be a note.
      }
    }
  }

  private Stamp number(Records sheet, Grid.Row row, Column column, String unit, boolean onADay) {
    String cell = row.shown(column.index);
    boolean bare = Decimals.isNumber(cell);
    if (bare && unit.equals("hhmm")) {
      if (cell.matches("\\d\\d?[.,]\\d\\d?")) {
        return Stamp.read((cell + "0").replaceFirst("[.,](\\d\\d).*", ":$1"), order);
      }
      if (!cell.matches("0|\\d{3,4}")) {
        throw new InputException(
            Names.quote(cell) + " is not a clock time.\nWrite it like 14:30 or 1430.");
      }
      return Stamp.read(("000" + cell).replaceFirst(".*(\\d\\d)(\\d\\d)", "$1:$2"), order);
    }
    double minutes = Lengths.read(row, column.index, unit, sheet.decimals());
    boolean clock = onADay || column.meaning().endsWith(" time");
    if (clock && !bare && (minutes % 60 != 0 || minutes < EARLIEST_HOUR * 60)) {
      throw new InputException(
          Names.quote(cell)
              + " is a length of time, and a time of day is needed.\nWrite it like 14:30.");
    }
    if (!bare || !unit.isEmpty()) {
      return new Stamp(cell, null, minutes, null, !onADay);
    }
    if (serials || clock) {
      refuseSerial(cell, minutes);
    }
    if (clock || (unclearNumbers && sheet.layout.keepsNotes())) {
      throw Bare.clockOrCount(cell);
    }
    return Stamp.counted(cell, minutes);
  }

  /** Refuses a number by which a spreadsheet may have stored a date. */
  static void refuseSerial(String cell, double number) {
    if (isSerial(number)) {
      throw new InputException(
          Names.quote(cell)
              + " looks like a date that is shown as a number.\nFormat the column as dates and times.");
    }
  }

  private static boolean isSerial(double number) {
    return number >= FIRST_SERIAL && number <= LAST_SERIAL;
  }
}
