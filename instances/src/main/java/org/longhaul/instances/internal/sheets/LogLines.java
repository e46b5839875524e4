package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.DutyStatus;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Bare;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.model.InputException;

/** Reads the lines of one driver's log, as people and recording devices write them. */
final class LogLines {
  private static final double DAY = 1440;

  /** A period with its row. Its status is a meaning of the topic {@code duty}. */
  record Line(String status, double start, double end, Grid.Row row) {
    Line until(double other) {
      return new Line(status, start, other, row);
    }
  }

  private final Records sheet;
  private final Calendar calendar;

  /** Of the line before, for clock times that have no date. */
  private double reached = Double.NEGATIVE_INFINITY;

  /** A date may stand only on the first row of its day. */
  private @Nullable Stamp day;

  private boolean counted = true;

  LogLines(Records sheet, Calendar calendar) {
    this.sheet = sheet;
    this.calendar = calendar;
  }

  /** The lines in order of time; null after noting a fault. */
  @Nullable List<Line> read(List<Grid.Row> rows) {
    List<Line> lines = new ArrayList<>();
    boolean whole = true;
    for (Grid.Row row : rows) {
      if (!isPassedOver(row)) {
        Line line = line(row);
        whole &= line != null;
        lines.addAll(line == null ? List.of() : List.of(line));
      }
    }
    // A row that cannot be read would show again as a gap.
    if (!whole || lines.isEmpty() || mayNotBeMinutes(lines)) {
      return lines.isEmpty() && whole ? lines : null;
    }
    if (lines.get(0).start() > lines.get(lines.size() - 1).start()) {
      // With the newest first, so is the later of two changes in one minute.
      Collections.reverse(lines);
    }
    lines.sort(Comparator.comparingDouble(Line::start).thenComparingDouble(Line::end));
    boolean inclusive =
        lines.size() > 2
            && IntStream.range(1, lines.size())
                .allMatch(at -> lines.get(at).start() - lines.get(at - 1).end() == 1);
    for (int at = 0; at + 1 < lines.size(); at++) {
      Line line = lines.get(at);
      double next = lines.get(at + 1).start();
      if (Double.isNaN(line.end()) || (!counted && (inclusive || isLastTick(line, next)))) {
        lines.set(at, line.until(next));
      }
    }
    return Double.isNaN(lines.get(lines.size() - 1).end()) ? withoutOpenEnd(lines) : lines;
  }

  /** An event that changes no status, or a record that a later edit has replaced. */
  private boolean isPassedOver(Grid.Row row) {
    return "event".equals(Words.meaning("duty", word(row)))
        || sheet.text(row, "record status").matches("(?i)[234]|.*inactive.*");
  }

  /** The row's status, or what the mapping says for it. */
  private String word(Grid.Row row) {
    Mapping.Line line = sheet.book.mapping.line(Mapping.STATUSES, sheet.text(row, "status"));
    return line == null || line.meaning().matches("\\??")
        ? sheet.text(row, "status")
        : line.meaning();
  }

  private String status(Grid.Row row) {
    return DutyStatus.of(
        word(row),
        fault -> {
          sheet.book.needsMapping();
          sheet.book.askedStatuses.add(sheet.text(row, "status"));
          return new InputException(fault);
        });
  }

  /**
   * Some devices end a period at 23:59 or at 09:59:59, and a whole day at the midnight of its
   * start.
   */
  private boolean isLastTick(Line line, double next) {
    double gap = next - line.end();
    return (gap == DAY && line.start() == line.end())
        || (gap > 0
            && (gap < 1.5 / 60 || (gap <= 1 && sheet.text(line.row(), "end").contains("23:59"))));
  }

  /** A list of changes does not say how long the last status lasts. Time off need not be known. */
  private @Nullable List<Line> withoutOpenEnd(List<Line> lines) {
    Line last = lines.get(lines.size() - 1);
    if (last.status().matches("off|rest")) {
      return lines.subList(0, lines.size() - 1);
    }
    sheet.report(
        last.row(),
        "end",
        "the last period has no end.\nGive one, or add the line at which the driver went off duty.");
    return null;
  }

  private boolean mayNotBeMinutes(List<Line> lines) {
    Column start = Objects.requireNonNull(sheet.column("start"));
    Column end = sheet.column("end");
    List<String> cells = new ArrayList<>(start.cells);
    cells.addAll(end == null ? List.of() : end.cells);
    double longest =
        lines.stream()
            .mapToDouble(line -> line.end() - line.start())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean small = longest > 0 ? longest <= Records.DAILY : Bare.areAtMost(cells, Records.DAILY);
    Grid.Row row = lines.get(lines.size() - 1).row();
    if (!counted || !sheet.isBare(row, start) || !(small || Bare.areClockTimes(cells))) {
      return false;
    }
    Column shown = end == null ? start : end;
    String question = String.valueOf(Bare.clockOrCount(sheet.text(row, shown)).getMessage());
    sheet.ask(shown, Column.Question.UNIT, sheet.place(row, shown), question);
    start.open.add(Column.Question.UNIT);
    return true;
  }

  private @Nullable Line line(Grid.Row row) {
    sheet.requireCells(row, "A line of a log needs a status and a start.", "status", "start");
    String status = sheet.read(row, "status", column -> status(row), "");
    if (!sheet.text(row, "date").isEmpty()) {
      day = date(row, "date");
      if (day == null) {
        return null;
      }
    }
    Stamp from =
        sheet.find(
            row,
            sheet.column("start"),
            column -> calendar.cells.stamp(sheet, row, column, day != null).on(day));
    if (from == null) {
      return null;
    }
    counted &= from.counted();
    double start = sheet.read(row, "start", column -> after(reached, from, row), Double.NaN);
    String ending = sheet.text(row, "end").isEmpty() ? "duration" : "end";
    Function<Column, Double> until =
        column ->
            ending.equals("end") ? end(row, column, from, start) : start + duration(row, column);
    double end = Double.isNaN(start) ? start : sheet.read(row, ending, until, Double.NaN);
    reached = Double.isNaN(end) ? start : end;
    boolean faulty =
        status.isEmpty()
            || Double.isNaN(start)
            || (Double.isNaN(end) && !sheet.text(row, ending).isEmpty());
    return faulty ? null : new Line(status, start, end, row);
  }

  private double duration(Grid.Row row, Column column) {
    if (sheet.isBare(row, column) && column.largestBare() <= Records.DAILY) {
      throw Bare.hoursOrMinutes(sheet.text(row, column));
    }
    return sheet.minutes(row, column);
  }

  /** An end that is a bare clock time may lie on the next day. */
  private double end(Grid.Row row, Column column, Stamp from, double start) {
    Stamp lastDay = date(row, "end date");
    Stamp own = calendar.cells.stamp(sheet, row, column, from.date() != null).on(lastDay);
    boolean night = own.date() == null && from.date() != null && own.minutes() < from.minutes();
    double end = after(start, night ? own.on(from).plusDays(1) : own.on(from), row);
    if (end < start) {
      throw new InputException(
          "it starts at " + from.text() + ", and ends before that, at " + own.text() + ".");
    }
    return end;
  }

  /** In a log without dates, a clock time is the next at which the clock shows it. */
  private double after(double moment, Stamp stamp, Grid.Row row) {
    String zone = sheet.text(row, "time zone");
    double minute = calendar.past(stamp.in(zone.isEmpty() ? null : Zones.stated(zone)), null);
    return stamp.date() != null || stamp.counted() || minute >= moment
        ? minute
        : minute + DAY * Math.ceil((moment - minute) / DAY);
  }

  private @Nullable Stamp date(Grid.Row row, String meaning) {
    return sheet.find(
        row, sheet.column(meaning), column -> calendar.cells.date(sheet, row, column));
  }
}
