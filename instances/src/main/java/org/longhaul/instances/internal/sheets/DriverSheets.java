package org.longhaul.instances.internal.sheets;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
  private static final Set<String> WEEKLY = Set.of("since weekly rest", "rest owed");
  private static final int MOST_DAYS = 56;

  /** The rows of the vehicle with this number. */
  private record Rows(int vehicle, List<Grid.Row> rows) {
    /** That of a field of its driver in the JSON format. */
    String path(String field) {
      return "vehicles[" + vehicle + "].driver." + field;
    }
  }

  private final List<Vehicle> vehicles;
  private final Calendar calendar;
  private final Spellings spellings;
  private final Map<Integer, Driver.Builder> drivers = new HashMap<>();

  DriverSheets(List<Vehicle> vehicles, Calendar calendar) {
    this.vehicles = vehicles;
    this.calendar = calendar;
    spellings = new Spellings(vehicles.stream().map(Vehicle::id));
  }

  /** The vehicles with the drivers read so far. */
  List<Vehicle> vehicles() {
    List<Vehicle> manned = new ArrayList<>(vehicles);
    drivers.forEach(
        (at, driver) ->
            manned.set(at, vehicles.get(at).toBuilder().driver(driver.build()).build()));
    return manned;
  }

  /** Comes first, as a log's start is the default of the figures' moment. */
  void readLogs(Records sheet) {
    for (Rows own : byVehicle(sheet)) {
      List<LogLines.Line> lines = new LogLines(sheet, calendar).read(own.rows());
      if (lines != null) {
        List<Driver.Spell> log = new ArrayList<>();
        for (LogLines.Line line : lines) {
          sheet.book.cells.put(own.path("log[" + log.size() + "]"), sheet.grid.place(line.row()));
          log.add(DutyStatus.spell(line.status(), line.start(), line.end()));
        }
        driver(own).log(log);
      }
    }
  }

  void readFigures(Records sheet) {
    for (Rows own : byVehicle(sheet)) {
      Grid.Row row = own.rows().get(0);
      for (Grid.Row again : own.rows().subList(1, own.rows().size())) {
        sheet.report(
            again,
            "vehicle",
            "this vehicle comes twice.\nKeep one row. For a crew, give the figures of the driver who has done more.");
      }
      sheet.book.cells.put(own.path("asOf"), sheet.place(row, "as of"));
      Double given = sheet.find(row, sheet.column("as of"), column -> moment(sheet, row, column));
      if (given != null) {
        driver(own).asOf(given);
      }
      double asOf = asOf(own);
      for (DriverFields.Figure figure : DriverFields.FIGURES) {
        Column column = sheet.column(column(sheet, row, Layout.column(figure.key())));
        sheet.book.cells.put(own.path(figure.key()), sheet.place(row, column));
        Double value = sheet.find(row, column, its -> figure(sheet, row, its, figure.unit(), asOf));
        if (value != null) {
          figure.setter().accept(driver(own), value);
        }
      }
    }
  }

  /** Comes last, as dates count back from the figures' moment. A day left out is a day off. */
  void readDays(Records sheet) {
    for (Rows own : byVehicle(sheet)) {
      List<Driver.Day> days = new ArrayList<>();
      Set<Integer> seen = new HashSet<>();
      double asOf = asOf(own);
      for (Grid.Row row : own.rows()) {
        boolean undated = sheet.text(row, "date").isEmpty();
        String when = undated && sheet.has("days ago") ? "days ago" : "date";
        if (undated == sheet.text(row, "days ago").isEmpty()) {
          sheet.report(row, when, "give one of \"date\" and \"days ago\".");
          continue;
        }
        int ago = sheet.read(row, when, column -> daysAgo(sheet, row, column, asOf), -1);
        Function<Column, Double> length = column -> sheet.length(row, column, Records.DAILY);
        double driven = sheet.read(row, "driven", length, 0.0);
        double worked = sheet.read(row, "worked", length, driven);
        if (ago >= 0 && !seen.add(ago)) {
          sheet.report(row, when, "this vehicle and day come twice.\nAdd them up in one row.");
        } else if (ago >= 0) {
          while (days.size() <= ago) {
            days.add(new Driver.Day(0, 0));
          }
          days.set(ago, new Driver.Day(driven, worked));
          for (String column : List.of("driven", "worked")) {
            sheet.book.cells.put(own.path("days[" + ago + "]." + column), sheet.place(row, column));
          }
        }
      }
      driver(own).days(days);
    }
  }

  private Collection<Rows> byVehicle(Records sheet) {
    Map<Integer, Rows> found = new LinkedHashMap<>();
    for (Grid.Row row : sheet.rows) {
      String id = spellings.id(sheet.text(row, "vehicle"));
      Integer at = spellings.numbers.get(id);
      if (at != null) {
        found.computeIfAbsent(at, key -> new Rows(key, new ArrayList<>())).rows().add(row);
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
    return found.values();
  }

  private double moment(Records sheet, Grid.Row row, Column column) {
    return calendar.past(calendar.cells.stamp(sheet, row, column, false), null);
  }

  /** The figure's own column, or "rest ended" for "since rest" if the row gives that moment. */
  private static String column(Records sheet, Grid.Row row, String own) {
    String ended = own.replaceFirst("^since (.*)", "$1 ended");
    if (ended.equals(own) || sheet.text(row, ended).isEmpty()) {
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

  private double figure(
      Records sheet, Grid.Row row, Column column, DriverFields.Unit unit, double asOf) {
    if (column.meaning().endsWith(" ended")) {
      return since(sheet, row, column, asOf);
    }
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

  private double asOf(Rows own) {
    return DriverFigures.asOf(driver(own).build(), vehicles.get(own.vehicle()).availableFrom());
  }

  private Driver.Builder driver(Rows own) {
    return drivers.computeIfAbsent(own.vehicle(), key -> Driver.builder());
  }
}
