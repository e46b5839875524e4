package org.longhaul.instances.internal.sheets;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.DriverLog;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.formats.JsonLog;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Table;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.TextFiles;
import org.longhaul.model.internal.Times;

/** Reads a driver's log from JSON, a CSV file or a workbook. docs/guide/formats.md describes it. */
public final class LogReader {
  private static final double TOLERANCE = 1e-6;
  private static final List<String> COLUMNS = List.of("status", "start", "end");

  private LogReader() {}

  /**
   * Reads a log. Its periods follow each other without gap or overlap.
   *
   * @param zone the one that its clock times are in and its days are counted in, if that is known
   * @throws InputException naming the place, if the file is no such log
   */
  public static DriverLog read(Path file, Mapping mapping, @Nullable ZoneId zone) {
    Book book = new Book(mapping);
    Grid grid = headed(book, grid(file));
    Records sheet = grid.rows().isEmpty() ? null : Records.open(book, grid, Layout.LOG);
    if (book.faults.any()) {
      throw book.refusal();
    }
    if (sheet == null || sheet.rows.isEmpty()) {
      throw new InputException(
          file + ": the log is empty.\nGive a status, a start and an end for each period.");
    }
    requireOneDriver(sheet);
    List<Calendar.Dates> times =
        sheet.columns.stream()
            .filter(column -> column.sense.measure() == Measure.MOMENT)
            .map(column -> new Calendar.Dates(sheet, column, row -> null))
            .toList();
    ZoneId home = zone != null ? zone : book.settings().zone();
    if (home == null) {
      home =
          sheet.find(
              sheet.rows.get(0),
              sheet.column("time zone"),
              column -> Zones.ofPlace(column.cells.get(0)));
    }
    Calendar calendar = new Calendar(book, home, times, List.of());
    List<LogLines.Line> lines = new LogLines(sheet, calendar).read(sheet.rows);
    if (lines != null) {
      requireUnbroken(lines, sheet, calendar);
    }
    if (lines == null || book.faults.any()) {
      throw book.refusal();
    }
    if (lines.isEmpty()) {
      throw new InputException(
          file + ": the log is empty.\nGive a status, a start and an end for each period.");
    }
    ZonedDateTime start = calendar.start();
    List<String> warnings = new ArrayList<>(book.warnings);
    // Clock times that name no zone are the driver's own already.
    boolean local = warnings.removeIf(warning -> warning.contains("\"time zone\""));
    if (!local && home == null && start != null && start.getZone().equals(ZoneOffset.UTC)) {
      warnings.add(
          "the log's days and nights are taken in UTC. Give --time-zone for the driver's own.");
    }
    return new DriverLog(
        lines.stream()
            .map(line -> new DriverLog.Entry(line.status(), line.start(), line.end()))
            .toList(),
        start,
        warnings);
  }

  private static Grid grid(Path file) {
    byte[] bytes = Limits.read(file);
    String text = Book.isWorkbook(bytes) ? "" : TextFiles.decode(bytes).stripLeading();
    if (!text.startsWith("[") && !text.startsWith("{")) {
      return Book.firstGrid(bytes, file.toString());
    }
    try {
      return JsonLog.grid(text, file.toString());
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Without a header, the columns are in the usual order. */
  private static Grid headed(Book book, Grid grid) {
    Predicate<Grid.Row> isPeriod =
        row ->
            row.filled() > 2
                && Words.find("duty", row.cell(0)) != null
                && row.cell(1).matches(".*\\d.*");
    Table table = book.table(grid, Layout.LOG);
    if (table != null
        && (book.meanings(grid, Layout.LOG).contains("status")
            || table.header().cells().stream().noneMatch(cell -> cell.matches("-?\\d.*")))) {
      for (Grid.Row row : grid.rows()) {
        if (row.number() < table.header().number() && isPeriod.test(row)) {
          throw new InputException(
              grid.place(row) + ": this period stands above the header.\nPut the header first.");
        }
      }
      return grid;
    }
    List<Grid.Row> rows = new ArrayList<>(grid.rows());
    rows.add(0, Grid.Row.ofText(0, COLUMNS));
    return grid.with(rows);
  }

  private static void requireOneDriver(Records sheet) {
    Column driver = sheet.column("driver");
    List<String> names =
        driver == null ? List.of() : driver.cells.stream().distinct().limit(2).toList();
    if (driver != null && names.size() > 1) {
      throw new InputException(
          "%s: it has the periods of %s and of %s.\nGive one driver's log to a file."
              .formatted(
                  sheet.place(driver), Names.quote(names.get(0)), Names.quote(names.get(1))));
    }
  }

  private static void requireUnbroken(List<LogLines.Line> lines, Records sheet, Calendar calendar) {
    DoubleFunction<String> when =
        minute -> calendar.start() == null ? Numbers.text(minute) : calendar.clock(minute);
    for (int at = 0; at < lines.size(); at++) {
      LogLines.Line line = lines.get(at);
      double before = at == 0 ? line.start() : lines.get(at - 1).end();
      String place = sheet.grid.place(line.row());
      if (line.start() < 0 || line.end() > Times.TWO_YEARS) {
        sheet.book.faults.add(
            place,
            "",
            "its times do not lie between 0 and two years.\nGive dates, or minutes from the start of the log.");
      } else if (Math.abs(line.start() - before) > TOLERANCE) {
        sheet.book.faults.add(
            place,
            "",
            "%s: it starts at %s, and the period before ends at %s.\nList every period, time off too."
                .formatted(
                    line.start() > before ? "a gap" : "an overlap",
                    when.apply(line.start()),
                    when.apply(before)));
      }
    }
  }
}
