package org.longhaul.instances.internal.sheets;

import java.util.List;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.model.InputException;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;

/** Reads the columns {@code pinned to} and {@code on board} of the requests. */
final class Pins {
  private final Spellings vehicles;

  Pins(List<Vehicle> vehicles) {
    this.vehicles = new Spellings(vehicles.stream().map(Vehicle::id));
  }

  /** The column in which a row names its vehicle. */
  static String column(Records sheet, Grid.Row row) {
    return sheet.text(row, "pinned to").isEmpty() ? "on board" : "pinned to";
  }

  /** The request with its vehicle. A load on board is required, whatever its row says. */
  Request apply(Records sheet, Grid.Row row, Request request) {
    String pinned = vehicles.id(sheet.text(row, "pinned to"));
    String carrier =
        sheet.read(row, "on board", column -> carrier(sheet.text(row, column), pinned), "");
    if (carrier.isEmpty()) {
      return pinned.isEmpty() ? request : request.toBuilder().vehicle(pinned).build();
    }
    if (request.pickup() != null) {
      sheet.report(
          row,
          "on board",
          "a load on board has no pickup.\nEmpty the cells of the pickup, or give the vehicle under \"pinned to\".");
    }
    return request.toBuilder().onBoard(carrier).build();
  }

  /** The cell names the vehicle, or says yes or no to the one that the request is pinned to. */
  private String carrier(String cell, String pinned) {
    String id = vehicles.id(cell);
    if (vehicles.has(id) || !Truth.is(cell)) {
      if (!pinned.isEmpty() && !pinned.equals(id)) {
        throw new InputException("\"pinned to\" names another vehicle.\nKeep one of them.");
      }
      return id;
    }
    if (Truth.of(cell) && pinned.isEmpty()) {
      throw new InputException(
          "it names no vehicle.\nGive the id of the one that carries the load.");
    }
    return Truth.of(cell) ? pinned : "";
  }
}
