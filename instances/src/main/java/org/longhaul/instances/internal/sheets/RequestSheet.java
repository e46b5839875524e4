package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.OpeningHours;
import org.longhaul.instances.internal.cells.Span;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.model.InputException;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** Reads the rows of the requests. */
final class RequestSheet {
  static final List<String> STOPS = List.of("pickup", "delivery");

  private final Records sheet;
  private final BookReader.Parts parts;
  private final Map<String, Optional<OpeningHours>> hours = new HashMap<>();

  RequestSheet(Records sheet, BookReader.Parts parts) {
    this.sheet = sheet;
    this.parts = parts;
  }

  /** The id, and a place for each stop that has any other column. */
  static List<String> needed(Records sheet) {
    List<String> needed = new ArrayList<>(sheet.layout.needed());
    boolean none = STOPS.stream().allMatch(kind -> sheet.all(kind).isEmpty());
    for (String kind : STOPS) {
      boolean used = sheet.all(kind).stream().anyMatch(column -> !column.cells.isEmpty());
      if (((none && !sheet.rows.isEmpty()) || used)
          && !sheet.has(kind + " lat")
          && !sheet.has(kind + " postcode")) {
        needed.add(Places.column(kind));
      }
    }
    return needed;
  }

  List<Request> read(List<Vehicle> vehicles) {
    Pins pins = new Pins(vehicles);
    Map<Integer, Request> requests = new LinkedHashMap<>();
    sheet.rows.forEach(row -> requests.put(row.number(), pins.apply(sheet, row, request(row))));
    Predicate<Grid.Row> optional =
        row -> !Objects.requireNonNull(requests.get(row.number())).required();
    Column revenue = sheet.column("revenue");
    if (revenue != null) {
      sheet.requireFilled(revenue, optional, "Give this order's price, or 0 if it earns nothing.");
    }
    for (String kind : STOPS) {
      Column place = sheet.column(Places.column(kind));
      // Only longhaul's own name for it says that the user knows what an empty cell means.
      if (place != null && !place.isNamedAsItMeans()) {
        sheet.requireFilled(
            place,
            row ->
                parts.places().id(row, kind).isEmpty()
                    && !hasCells(row, kind)
                    && (kind.equals("delivery") || sheet.text(row, "on board").isEmpty()),
            "Give the place, or write none for a load that has no " + kind + ".");
      }
    }
    return List.copyOf(requests.values());
  }

  private Request request(Grid.Row row) {
    String word = sheet.text(row, "priority");
    double priority =
        Words.is("urgent", word)
            ? 1
            : Words.is("usual", word) ? 0 : sheet.number(row, "priority", 0);
    if (priority != (int) priority) {
      sheet.report(row, "priority", Numbers.text(priority) + " is not a whole number.");
    }
    return Request.builder(sheet.text(row, "id"))
        .revenue(sum(row, "revenue") + sum(row, "surcharge") - sum(row, "cost"))
        .priority((int) priority)
        .required(sheet.truth(row, sheet.column("required")))
        .load(parts.loads().amounts(sheet, row))
        .skills(parts.skills().of(sheet, row))
        .pickup(stop(row, "pickup"))
        .delivery(stop(row, "delivery"))
        .meta(sheet.meta(row))
        .build();
  }

  private double sum(Grid.Row row, String meaning) {
    return sheet.all(meaning).stream()
        .mapToDouble(column -> parts.money().read(sheet, row, column, 0))
        .sum();
  }

  /** Whether the row says anything of the stop, other than by the mapping's stand-ins. */
  private boolean hasCells(Grid.Row row, String kind) {
    return sheet.all(kind).stream()
        .filter(column -> column.ifEmpty.isEmpty() && !column.meaning().equals(Places.column(kind)))
        .anyMatch(column -> !sheet.text(row, column).isEmpty());
  }

  private @Nullable Stop stop(Grid.Row row, String kind) {
    String location = parts.places().id(row, kind);
    if (location.isEmpty() && !hasCells(row, kind)) {
      return null;
    }
    if (location.isEmpty()) {
      sheet.report(
          row,
          Places.column(kind),
          "it is empty, and other cells of the "
              + kind
              + " are not.\nGive one. If this row is a total or a remark, remove it.");
    }
    double usual =
        parts.places().fromRow(location, (places, own) -> service(places, own, "service", 0), 0.0);
    Stop.Builder stop =
        Stop.builder(location)
            .service(service(sheet, row, kind + " service", service(sheet, row, "service", usual)))
            .setup(service(sheet, row, kind + " setup", 0));
    new Windows(parts.calendar(), sheet, row, parts.places().zone(location))
        .ofStop(
            kind,
            hours
                .computeIfAbsent(
                    location, id -> parts.places().fromRow(id, this::hours, Optional.empty()))
                .orElse(null))
        .forEach(window -> stop.window(window.open(), window.close()));
    return stop.build();
  }

  private static double service(Records sheet, Grid.Row row, String meaning, double absent) {
    return sheet.read(row, meaning, column -> sheet.service(row, column), absent);
  }

  /** Those of a location: in one cell, or as the clock times at which it opens and closes. */
  private Optional<OpeningHours> hours(Records places, Grid.Row row) {
    List<Stamp> ends = new ArrayList<>();
    for (String end : List.of("opens", "closes")) {
      Stamp midnight = new Stamp("", null, ends.size() * 1440, null, false);
      ends.add(places.read(row, end, column -> clockTime(places, row, column), midnight));
    }
    boolean daily = ends.stream().anyMatch(end -> !end.text().isEmpty());
    if (daily && !places.text(row, "hours").isEmpty()) {
      places.report(
          row, "hours", "the row also says when the place opens or closes.\nKeep one of them.");
    }
    return daily
        ? Optional.of(
            OpeningHours.daily(Span.between(ends.get(0), ends.get(1), ends.get(1).text())))
        : places.read(
            row,
            "hours",
            column -> Optional.of(parts.calendar().cells.hours(places, row, column)),
            Optional.empty());
  }

  private Stamp clockTime(Records places, Grid.Row row, Column column) {
    Stamp stamp = parts.calendar().cells.stamp(places, row, column, true);
    if (stamp.date() != null) {
      throw new InputException(
          Names.quote(stamp.text())
              + " has a date, and a place's hours hold on each day.\nWrite it like 07:00.");
    }
    return stamp;
  }
}
