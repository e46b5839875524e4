package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Sense;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** The travel matrices of a book, from sheets in square or from-to form. */
public final class RoadSheets {
  public static final String NO_ROAD = "no road";

  private final Book book;
  private final Map<String, Records> lists = new LinkedHashMap<>();
  private final List<SquareSheet> squares = new ArrayList<>();

  /** Understands the sheets' headers. */
  RoadSheets(Book book) {
    this.book = book;
    for (String kind : List.of("minutes", "km", "travel")) {
      Grid grid = book.get(kind);
      if (grid == null) {
        continue;
      }
      boolean listed = book.meanings(grid, Layout.ROADS).containsAll(Layout.ROADS.needed());
      SquareSheet square =
          listed || grid.rows().isEmpty() ? null : new SquareSheet(book, grid, kind);
      if (square == null || !square.isSquare()) {
        book.faults.attempt(
            () ->
                Optional.ofNullable(Records.open(book, grid, Layout.ROADS))
                    .ifPresent(list -> lists.put(kind, list)));
      } else if (kind.equals("travel")) {
        book.ask(
            grid,
            Mapping.ASKED,
            "it lacks the columns \"from\" and \"to\".\nA square matrix belongs in a sheet named minutes, hours, km or miles.");
      } else {
        squares.add(square);
      }
    }
  }

  /** The places that the sheets name, for a book without a sheet of locations. */
  Set<String> places() {
    Set<String> names = new LinkedHashSet<>();
    squares.forEach(square -> names.addAll(square.places()));
    for (Records list : lists.values()) {
      list.rows.forEach(row -> names.addAll(List.of(list.text(row, "from"), list.text(row, "to"))));
    }
    names.remove("");
    return names;
  }

  /** Gives the instance its roads. */
  void read(List<Location> locations, Instance.Builder instance) {
    Matrices roads = new Matrices(book, locations);
    squares.forEach(square -> square.read(roads));
    lists.forEach((kind, list) -> readList(list, list.rows, kind, roads));
    roads.requireUnits();
    instance.travel(roads.get("minutes"), roads.get("km"));
  }

  /** Reads rows of a sheet of {@code minutes} or {@code km}, or of both as {@code travel}. */
  static void readList(Records sheet, List<Grid.Row> rows, String kind, Matrices roads) {
    List<Column> columns =
        Stream.of("minutes", "km", "value").map(sheet::column).filter(Objects::nonNull).toList();
    if (columns.isEmpty() || (kind.equals("travel") && sheet.has("value"))) {
      sheet.book.needsMapping();
      sheet.book.faults.add(sheet.grid.label(), "", "it needs a column named minutes or km.");
      return;
    }
    Map<Column, double[][]> matrices = new LinkedHashMap<>();
    for (Column column : columns) {
      matrices.put(column, roads.blank());
      if (column.sense.unit().isEmpty()
          && (column.meaning().equals("value")
              || (column.meaning().equals(kind) && !column.isNamedAsItMeans()))) {
        Measure measure = kind.equals("km") ? Measure.LENGTH : Measure.TIME;
        column.sense =
            new Sense(column.meaning(), measure, sheet.book.unit(kind), column.sense.rank());
      }
    }
    BitSet seen = new BitSet();
    for (Grid.Row row : rows) {
      int from = roads.locate(sheet.text(row, "from"), () -> sheet.place(row, "from"));
      int to = roads.locate(sheet.text(row, "to"), () -> sheet.place(row, "to"));
      if (from < 0 || to < 0) {
        continue;
      }
      if (seen.get(from * roads.size() + to)) {
        sheet.book.faults.add(
            sheet.grid.place(row), "", "this road comes twice.\nKeep one of them.");
      }
      seen.set(from * roads.size() + to);
      matrices.forEach(
          (column, matrix) ->
              matrix[from][to] =
                  isNoRoad(row.cell(column.index))
                      ? Double.POSITIVE_INFINITY
                      : sheet.read(
                          row,
                          column,
                          own -> value(sheet.book, row, own.index, own.sense, sheet.decimals()),
                          Double.NaN));
    }
    matrices.forEach(
        (column, matrix) ->
            roads.keep(
                sheet.grid,
                column.sense.measure() == Measure.LENGTH ? "km" : "minutes",
                matrix,
                !column.sense.unit().isEmpty()
                        || (column.isNamedAsItMeans() && !column.meaning().equals("value"))
                        || column.shape != Shape.NUMBER
                    ? null
                    : cause ->
                        sheet.ask(column, Column.Question.UNIT, sheet.place(column), cause)));
  }

  /** The km or the minutes in a cell, by the measure and the unit of its column or sheet. */
  static double value(Book book, Grid.Row row, int column, Sense sense, Decimals decimals) {
    double value =
        sense.measure() == Measure.LENGTH
            ? km(book, row, column, sense.unit(), decimals)
            : Lengths.read(row, column, sense.unit(), decimals);
    if (value < 0) {
      throw new InputException(
          Numbers.text(value) + " is negative.\nGive 0 or more, or \"" + NO_ROAD + "\".");
    }
    return value;
  }

  /** A distance in its own unit, or else in that of its column, or else in km. */
  static double km(Book book, Grid.Row row, int column, String ofColumn, Decimals decimals) {
    Decimals.Quantity distance = decimals.quantity(row, column, false);
    String stated = distance.unit().isEmpty() ? ofColumn : distance.unit();
    if (stated.isEmpty()) {
      return distance.value();
    }
    Unit unit = Measure.LENGTH.unit(stated);
    if (unit == null) {
      throw new InputException(
          Names.quote(stated) + " is not a unit of distance.\nUse km, m or miles.");
    }
    book.usesMiles |= unit.name().equals("mi");
    return unit.times(distance.value());
  }

  static boolean isNoRoad(String cell) {
    return cell.equalsIgnoreCase(NO_ROAD) || cell.equals("-") || cell.equalsIgnoreCase("null");
  }

  /** What is written for these km or minutes. */
  public static Object cell(double value) {
    return Double.isFinite(value) ? value : NO_ROAD;
  }
}
