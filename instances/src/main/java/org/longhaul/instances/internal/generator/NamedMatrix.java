package org.longhaul.instances.internal.generator;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * A square CSV matrix with the places' names in its first row and column. Row is from, and column
 * is to.
 */
final class NamedMatrix {
  private final Path file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, double[]> rows = new HashMap<>();

  NamedMatrix(Path file) {
    this.file = file;
    TownFile table = TownFile.read(file);
    Grid.Row header = table.header();
    for (int column = 1; column < width(header); column++) {
      if (header.cell(column).isEmpty()
          || columns.putIfAbsent(header.cell(column), column - 1) != null) {
        throw table.fault(
            header,
            "the name "
                + Names.quote(header.cell(column))
                + " is empty or comes twice.\nStart with a row of the places' names, after one corner cell.");
      }
    }
    for (Grid.Row row : table.body()) {
      String name = row.cell(0);
      if (!columns.containsKey(name)) {
        throw table.fault(
            row,
            Names.quote(name)
                + " is not in the first row.\nThe first row and the first column must hold the same names."
                + Names.hint(name, columns.keySet()));
      }
      if (rows.put(name, cells(table, row)) != null) {
        throw table.fault(row, Names.quote(name) + " has two rows.\nKeep one of them.");
      }
    }
    for (String name : columns.keySet()) {
      if (!rows.containsKey(name)) {
        throw new InputException(
            file
                + ": "
                + Names.quote(name)
                + " has a column and no row.\nThe matrix must be square.");
      }
    }
  }

  List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** The entries between these places, in this order; infinite where a cell is empty. */
  double[][] between(List<String> names) {
    int[] picked = names.stream().mapToInt(this::column).toArray();
    double[][] matrix = new double[names.size()][];
    for (int from = 0; from < matrix.length; from++) {
      double[] row = Objects.requireNonNull(rows.get(names.get(from)));
      matrix[from] = Arrays.stream(picked).mapToDouble(to -> row[to]).toArray();
      matrix[from][from] = 0;
    }
    return matrix;
  }

  private int column(String name) {
    Integer column = columns.get(name);
    if (column == null) {
      throw new InputException(
          file
              + ": the place "
              + Names.quote(name)
              + " is not in this matrix."
              + Names.hint(name, columns.keySet()));
    }
    return column;
  }

  private double[] cells(TownFile table, Grid.Row row) {
    int size = columns.size();
    if (row.cells().size() <= size || width(row) > size + 1) {
      throw table.fault(
          row,
          "it has "
              + (row.cells().size() - 1)
              + " entries for "
              + size
              + " places.\nGive one for each, and leave it empty for no road.");
    }
    double[] cells = new double[size];
    for (int to = 0; to < size; to++) {
      cells[to] = row.cell(to + 1).isEmpty() ? Double.POSITIVE_INFINITY : table.number(row, to + 1);
      if (cells[to] < 0) {
        throw table.fault(
            row, to + 1, "is negative.\nGive 0 or more, or leave it empty for no road.");
      }
    }
    return cells;
  }

  /** The number of cells up to the last that is not empty. */
  private static int width(Grid.Row row) {
    int width = row.cells().size();
    while (row.cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
