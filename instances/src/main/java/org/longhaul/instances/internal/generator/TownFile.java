package org.longhaul.instances.internal.generator;

import java.nio.file.Path;
import java.util.List;
import org.longhaul.instances.internal.cells.CsvInput;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;

/** A CSV file of places for the generator: a header, and then a row for each place. */
final class TownFile {
  private final Grid grid;
  private final Decimals decimals;

  TownFile(Grid grid) {
    if (grid.rows().size() < 2) {
      throw new InputException(
          grid.label()
              + ": it is empty, or has only a header.\nGive a header, then a row for each place.");
    }
    this.grid = grid;
    decimals = new Decimals(grid, column -> true, null);
  }

  static TownFile read(Path file) {
    return new TownFile(CsvInput.parse(TextFiles.read(file), "", file.toString()));
  }

  Grid.Row header() {
    return grid.rows().get(0);
  }

  List<Grid.Row> body() {
    return grid.rows().subList(1, grid.rows().size());
  }

  /** A point or a comma in it is the decimal mark. */
  double number(Grid.Row row, int column) {
    try {
      return decimals.number(row, column, true);
    } catch (InputException e) {
      throw fault(
          row, column, "is not a number.\nGive digits, with no unit and no thousands separator.");
    }
  }

  InputException fault(Grid.Row row, int column, String cause) {
    return fault(
        row,
        "column "
            + Names.quote(header().cell(column))
            + ": "
            + Names.quote(row.cell(column))
            + " "
            + cause);
  }

  InputException fault(Grid.Row row, String message) {
    return new InputException(grid.label() + ": line " + row.number() + ": " + message);
  }
}
