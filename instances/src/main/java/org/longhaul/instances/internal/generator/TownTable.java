package org.longhaul.instances.internal.generator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.longhaul.instances.internal.cells.CsvInput;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;

/** Reads a table of places. Only the name is needed. */
final class TownTable {
  private static final List<String> COLUMNS = List.of("name", "lat", "lon", "population", "region");
  private static final Map<String, String> ALIASES =
      Map.of("id", "name", "latitude", "lat", "longitude", "lon", "lng", "lon");

  private final TownFile table;
  private final List<String> columns = new ArrayList<>();

  private TownTable(TownFile table) {
    this.table = table;
  }

  /** Towns of southern and central Norway, the largest first. */
  static List<Town> norway() {
    try (InputStream in =
        Objects.requireNonNull(TownTable.class.getResourceAsStream("norway.csv"))) {
      return read(
          new TownFile(CsvInput.parse(TextFiles.decode(in.readAllBytes()), "", "norway.csv")),
          new ArrayList<>());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Town> read(TownFile table, List<String> notes) {
    TownTable reader = new TownTable(table);
    reader.readHeader(notes);
    Map<String, Town> towns = new LinkedHashMap<>();
    for (Grid.Row row : table.body()) {
      Town town = reader.town(row);
      if (town.name().isEmpty() || towns.putIfAbsent(town.name(), town) != null) {
        throw table.fault(
            row,
            reader.columns.indexOf("name"),
            "is empty or comes twice.\nGive each place a name of its own.");
      }
    }
    return List.copyOf(towns.values());
  }

  private void readHeader(List<String> notes) {
    for (String cell : table.header().cells()) {
      String lower = cell.toLowerCase(Locale.ROOT);
      String column = ALIASES.getOrDefault(lower, lower);
      if (COLUMNS.contains(column) && columns.contains(column)) {
        throw table.fault(
            table.header(), "two columns give the " + column + ".\nKeep one of them.");
      }
      if (!column.isEmpty() && !COLUMNS.contains(column)) {
        notes.add(
            "the column "
                + Names.quote(cell)
                + " is not used."
                + Names.hint(column, COLUMNS).replace('\n', ' '));
      }
      columns.add(column);
    }
    if (!columns.contains("name")) {
      throw table.fault(
          table.header(),
          "no column is called \"name\".\nStart the file with a header such as name,lat,lon,population,region.");
    }
    if (!columns.contains("population")) {
      notes.add("there is no population column, so all places are equally likely.");
    }
  }

  private Town town(Grid.Row row) {
    if (row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw table.fault(
          row,
          "it has more cells than the header.\nPut a name with a comma in quotes, and write decimals with a point.");
    }
    Location.Builder location = Location.builder(cell(row, "name"));
    if (!cell(row, "lat").isEmpty() || !cell(row, "lon").isEmpty()) {
      location.coordinates(degrees(row, "lat", 90), degrees(row, "lon", 180));
    }
    return new Town(location.build(), population(row), cell(row, "region"));
  }

  private double degrees(Grid.Row row, String name, int limit) {
    int column = columns.indexOf(name);
    if (column < 0) {
      throw table.fault(
          table.header(),
          "no column is called " + Names.quote(name) + ".\nGive both lat and lon, or neither.");
    }
    double degrees = table.number(row, column);
    if (Math.abs(degrees) > limit) {
      throw table.fault(
          row, column, "is not between -" + limit + " and " + limit + ".\nGive WGS 84 degrees.");
    }
    return degrees;
  }

  /** Only digits pass, because 12.000 is twelve thousand in much of Europe. */
  private double population(Grid.Row row) {
    int column = columns.indexOf("population");
    if (column < 0) {
      return 1;
    }
    if (!row.cell(column).matches("\\d{1,15}([.,]0{1,2})?")) {
      throw table.fault(
          row,
          column,
          "is not a whole number of at least 0.\nGive digits, with no thousands separator.");
    }
    return Double.parseDouble(row.cell(column).replace(',', '.'));
  }

  private String cell(Grid.Row row, String column) {
    return row.cell(columns.indexOf(column));
  }
}
