package org.longhaul.instances.internal.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/** Reads the rows of the vehicles. */
final class VehicleSheet {
  private final Records sheet;
  private final BookReader.Parts parts;

  VehicleSheet(Records sheet, BookReader.Parts parts) {
    this.sheet = sheet;
    this.parts = parts;
  }

  /** Coordinates or a postcode will do for the start. */
  static List<String> needed(Records sheet) {
    return sheet.has("start lat") || sheet.has("start postcode")
        ? List.of("id")
        : sheet.layout.needed();
  }

  List<Vehicle> read() {
    parts.loads().requireCapacities();
    Column cost = sheet.column("cost per km");
    if (cost != null) {
      sheet.requireFilled(cost, row -> true, "Give this vehicle's cost.");
    }
    return sheet.rows.stream().map(this::vehicle).toList();
  }

  private Vehicle vehicle(Grid.Row row) {
    Places places = parts.places();
    String start = places.id(row, "start");
    String end = places.id(row, "end");
    if (start.isEmpty()) {
      sheet.report(
          row,
          "start",
          "it is empty.\nGive the location where the vehicle stands. If this row is a total or a remark, remove it.");
    }
    Window available =
        new Windows(parts.calendar(), sheet, row, places.zone(start)).ofVehicle(places.zone(end));
    return Vehicle.builder(sheet.text(row, "id"), start)
        .end(end.isEmpty() ? null : end)
        .available(available.open(), available.close())
        .capacity(parts.loads().amounts(sheet, row))
        .costPerKm(price(row, "cost per km", 1))
        .costPerHour(price(row, "cost per hour", 0))
        .fixedCost(price(row, "fixed cost", 0))
        .costPerRouteHour(price(row, "cost per route hour", 0))
        .maxDuration(
            sheet.read(
                row,
                "max duration",
                column -> sheet.length(row, column, Records.WEEKLY),
                Double.POSITIVE_INFINITY))
        .rules(textOrNull(row, "rules"))
        .crew(sheet.read(row, "crew", column -> crew(row, column), 1))
        .profile(textOrNull(row, "profile"))
        .skills(parts.skills().of(sheet, row))
        .meta(sheet.meta(row))
        .build();
  }

  /** A number of drivers, a word for it, or a yes or no to a team. */
  private int crew(Grid.Row row, Column column) {
    String cell = sheet.text(row, column);
    String size = Words.meaning("crew", cell);
    if (size != null) {
      return Integer.parseInt(size);
    }
    boolean truth =
        column.shape == Shape.TRUTH
            || (column.isYesOrNo() && "2".equals(Words.meaning("crew", column.header)));
    return truth ? (Truth.of(cell) ? 2 : 1) : sheet.count(row, column);
  }

  private double price(Grid.Row row, String meaning, double absent) {
    return parts.money().read(sheet, row, sheet.column(meaning), absent);
  }

  private @Nullable String textOrNull(Grid.Row row, String meaning) {
    return sheet.text(row, meaning).isEmpty() ? null : sheet.text(row, meaning);
  }
}
