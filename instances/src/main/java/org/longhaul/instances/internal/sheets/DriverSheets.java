package org.longhaul.instances.internal.sheets;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.DutyStatus;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.formats.DriverFields;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Names;

/**
 * Reads the sheets {@code drivers}, {@code days} and {@code logs}: what drivers have behind them.
 */
final class DriverSheets {
  /** By the column of a time elapsed: the column that may give the moment in its place. */
  private static final Map<String, String> ENDED =
      Map.of(
          "since rest",
          "rest ended",
          "since break",
          "break ended",
          "since weekly rest",
          "weekly rest ended");

  private static final Set<String> WEEKLY = Set.of("since weekly rest", "rest owed");
  private static final int MOST_DAYS = 56;

  private final List<Vehicle> vehicles;
  private final Calendar calendar;

  private final Spellings spellings;
  private final Map<String, Integer> index = new HashMap<>();
  private final Map<Integer, Driver.Builder> drivers = new HashMap<>();

  /** By path in the JSON format. */
  private final Map<String, String> cells = new HashMap<>();

  DriverSheets(List<Vehicle> vehicles, Calendar calendar) {
    this.vehicles = vehicles;
    this.calendar = calendar;

    spellings = new Spellings(vehicles.stream().map(Vehicle::id));
    for (int i = 0; i < vehicles.size(); i++) {
      index.putIfAbsent(vehicles.get(i).id(), i);
    }
  }

  /** The vehicles with the drivers read so far. */
  List<Vehicle> vehicles() {
    List<Vehicle> manned = new ArrayList<>(vehicles);
    drivers.forEach(
        (at, driver) ->
            manned.set(at, vehicles.get(at).toBuilder().driver(driver.build()).build()));
    return manned;
  }

  /** The cell behind a path in the JSON format; null if it is not of these sheets. */
  @Nullable String place(String path) {
    return cells.get(path);
  }

  /** Comes first, as a log's start is the default of the figures' moment. */
  void readLogs(Records sheet) {
    byVehicle(sheet)
        .forEach(
            (at, rows) -> {
              List<LogLines.Line> lines = new LogLines(sheet, calendar).read(rows);
              if (lines != null) {
                for (int i = 0; i < lines.size(); i++) {
                  cells.put(path(at, "log[" + i + "]"), sheet.grid.place(lines.get(i).row()));
                }
                driver(at)
                    .log(
                        lines.stream()
                            .map(line -> DutyStatus.spell(line.status(), line.start(), line.end()))
                            .toList());
              }
            });
  }

  void readFigures(Records sheet) {
    byVehicle(sheet)
        .forEach(
            (at, rows) -> {
              Grid.Row row = rows.get(0);
              rows.stream()
                  .skip(1)
                  .forEach(
                      again ->
                          sheet.report(
                              again,
                              "vehicle",
                              "this vehicle comes twice.\nKeep one row. For a crew, give the figures of the driver who has done more."));
              cells.put(path(at, "asOf"), sheet.place(row, "as of"));
              double given =
                  sheet.read(row, "as of", column -> moment(sheet, row, column), Double.NaN);
              if (!Double.isNaN(given)) {
                driver(at).asOf(given);
              }
              double asOf = asOf(at);
              for (DriverFields.Figure figure : DriverFields.FIGURES) {
                String column = column(sheet, row, Layout.column(figure.key()));
                cells.put(path(at, figure.key()), sheet.place(row, column));
                double value =
                    sheet.read(
                        row,
                        column,
                        own ->
                            ENDED.containsValue(column)
                                ? since(sheet, row, own, asOf)
                                : figure(sheet, row, own, figure.unit()),
                        Double.NaN);
                if (!Double.isNaN(value)) {
                  figure.setter().accept(driver(at), value);
                }
              }
            });
  }

  /** Comes last, as dates count back from the figures' moment. A day left out is a day off. */
  void readDays(Records sheet) {
    byVehicle(sheet)
        .forEach(
            (at, rows) -> {
              List<Driver.Day> days = new ArrayList<>();
              Set<Integer> seen = new HashSet<>();
              double asOf = asOf(at);
              for (Grid.Row row : rows) {
                String when =
                    sheet.text(row, "date").isEmpty() && sheet.has("days ago")
                        ? "days ago"
                        : "date";
                if (sheet.text(row, "date").isEmpty() == sheet.text(row, "days ago").isEmpty()) {
                  sheet.report(row, when, "give one of \"date\" and \"days ago\".");
                  continue;
                }
                int ago = sheet.read(row, when, own -> daysAgo(sheet, row, own, asOf), -1);
                double driven =
                    sheet.read(row, "driven", own -> sheet.length(row, own, Records.DAILY), 0.0);
                double worked =
                    sheet.read(row, "worked", own -> sheet.length(row, own, Records.DAILY), driven);
                if (ago >= 0 && !seen.add(ago)) {
                  sheet.report(
                      row, when, "this vehicle and day come twice.\nAdd them up in one row.");
                } else if (ago >= 0) {
                  while (days.size() <= ago) {
                    days.add(new Driver.Day(0, 0));
                  }
                  days.set(ago, new Driver.Day(driven, worked));
                  for (String column : List.of("driven", "worked")) {
                    cells.put(path(at, "days[" + ago + "]." + column), sheet.place(row, column));
                  }
                }
              }
              driver(at).days(days);
            });
  }

  /** The rows of each vehicle, by its number. */
  private Map<Integer, List<Grid.Row>> byVehicle(Records sheet) {
    Map<Integer, List<Grid.Row>> rows = new LinkedHashMap<>();
    for (Grid.Row row : sheet.rows) {
      String id = spellings.id(sheet.text(row, "vehicle"));
      Integer at = index.get(id);
      if (at != null) {
        rows.computeIfAbsent(at, key -> new ArrayList<>()).add(row);
      } else {
        sheet.report(
            row,
            "vehicle",
            id.isEmpty()
                ? "it is empty.\nGive the vehicle. If this row is a total or a remark, remove it."
                : Names.quote(id)
                    + " is not a vehicle."
                    + Names.hint(id, vehicles.stream().map(Vehicle::id).toList()));
      }
    }
    return rows;
  }

  private double moment(Records sheet, Grid.Row row, Column column) {
    return calendar.past(calendar.cells.stamp(sheet, row, column, false), null);
  }

  /** The figure's own column, or that of the moment if the row gives this. */
  private static String column(Records sheet, Grid.Row row, String own) {
    String ended = ENDED.get(own);
    if (ended == null || sheet.text(row, ended).isEmpty()) {
      return own;
    }
    if (!sheet.text(row, own).isEmpty()) {
      sheet.report(row, own, Names.quote(ended) + " says the same.\nKeep one of them.");
    }
    return ended;
  }

  private double since(Records sheet, Grid.Row row, Column column, double asOf) {
    String cell = sheet.text(row, column);
    double since = asOf - moment(sheet, row, column);
    if (since < 0) {
      throw new InputException(
          Names.quote(cell)
              + " is after "
              + calendar.clock(asOf)
              + ", the moment of the figures.\nGive that moment under \"as of\".");
    }
    return since;
  }

  private static double figure(Records sheet, Grid.Row row, Column column, DriverFields.Unit unit) {
    return switch (unit) {
      case MINUTES ->
          sheet.length(
              row, column, WEEKLY.contains(column.meaning()) ? Records.WEEKLY : Records.DAILY);
      case COUNT -> sheet.count(row, column);
      case TRUTH -> Truth.of(sheet.text(row, column)) ? 1 : 0;
    };
  }

  private int daysAgo(Records sheet, Grid.Row row, Column column, double asOf) {
    String cell = sheet.text(row, column);
    long ago =
        column.meaning().equals("date")
            ? ChronoUnit.DAYS.between(
                calendar.cells.date(sheet, row, column).date(), calendar.dateAt(asOf))
            : sheet.count(row, column);
    if (ago < 0 || ago >= MOST_DAYS) {
      throw new InputException(
          Names.quote(cell)
              + " is not in the 8 weeks up to "
              + calendar.clock(asOf)
              + ", the moment of the driver's figures.\n"
              + (ago < 0
                  ? "Give later work in the log, or move \"as of\"."
                  : "Leave out what is older."));
    }
    return (int) ago;
  }

  private double asOf(int vehicle) {
    return DriverFigures.asOf(driver(vehicle).build(), vehicles.get(vehicle).availableFrom());
  }

  private Driver.Builder driver(int vehicle) {
    return drivers.computeIfAbsent(vehicle, key -> Driver.builder());
  }

  private static String path(int vehicle, String field) {
    return "vehicles[" + vehicle + "].driver." + field;
  }
}
