package org.longhaul.instances.internal.sheets.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.TimeCells;

/**
 * A grid cut into its header and the rows below it.
 *
 * @param header its names are those of two rows, where the upper names groups of columns
 */
public record Table(Grid.Row header, List<Grid.Row> rows) {
  /** The header is sought among so many rows. Those above it are titles. */
  private static final int TITLE_ROWS = 30;

  private static final int WIDEST = 200;

  /**
   * Takes the wide row with most names of columns, or the first wide row if none has any.
   *
   * @param known whether a text is the name of a column
   * @return null for a grid without rows
   */
  public static @Nullable Table of(Grid grid, Predicate<String> known) {
    List<Grid.Row> top = grid.rows().subList(0, Math.min(TITLE_ROWS, grid.rows().size()));
    long widest = width(top);
    Map<String, Boolean> seen = new HashMap<>();
    Table best = null;
    long most = -1;
    for (int at = 0; at < top.size(); at++) {
      Grid.Row row = top.get(at);
      if (widest > 0 && (row.isTitle() || 2 * row.filled() < widest)) {
        continue;
      }
      // Below a header, only a second row of names can do better.
      boolean hasNumbers = row.cells().stream().anyMatch(Decimals::isNumber);
      boolean grouped = at > 0 && isGroups(top.get(at - 1), row);
      for (Grid.Row names : grouped ? List.of(row, under(top.get(at - 1), row)) : List.of(row)) {
        long score =
            hasNumbers && best != null && most > 1
                ? 0
                : names.cells().stream()
                    .limit(WIDEST)
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .filter(cell -> seen.computeIfAbsent(cell, known::test))
                    .count();
        if (score > most) {
          best = new Table(names, grid.rows().subList(at + 1, grid.rows().size()));
          most = score;
        }
      }
    }
    return best == null ? null : best.withUnits();
  }

  /** The most filled cells in a row that is no title. */
  public static long width(List<Grid.Row> rows) {
    return rows.stream().filter(row -> !row.isTitle()).mapToLong(Grid.Row::filled).max().orElse(0);
  }

  /** A first row that holds nothing but units belongs to the header. */
  private Table withUnits() {
    List<String> cells = rows.isEmpty() ? List.of() : rows.get(0).cells();
    List<String> units =
        cells.stream()
            .map(cell -> Shape.isNil(cell) ? "" : cell.replaceAll("^[(\\[]|[)\\]]$", ""))
            .toList();
    if (!units.contains("")
        || units.stream().allMatch(String::isEmpty)
        || !units.stream().allMatch(unit -> unit.isEmpty() || isUnit(unit))) {
      return this;
    }
    Grid.Row names = header;
    for (int column = 0; column < units.size(); column++) {
      if (!units.get(column).isEmpty()
          && !header.cell(column).endsWith("(" + units.get(column) + ")")) {
        names = names.with(column, header.cell(column) + " (" + units.get(column) + ")");
      }
    }
    return new Table(names, rows.subList(1, rows.size()));
  }

  private static boolean isUnit(String text) {
    return Unit.of(text) != null
        || Price.of(text) != null
        || TimeCells.isUnit(text)
        || Words.is("remark", text)
        || text.matches("[%°]");
  }

  /** Whether a row may name groups of the columns in the next. */
  private static boolean isGroups(Grid.Row above, Grid.Row row) {
    return above.number() + 1 == row.number()
        && !above.isTitle()
        && row.cells().stream().anyMatch(cell -> !Shape.isNil(cell) && !isUnit(cell))
        && row.cells().stream().noneMatch(Decimals::isNumber);
  }

  /**
   * A group's name holds until the next, as it does in a CSV file that was saved from merged cells.
   */
  private static Grid.Row under(Grid.Row groups, Grid.Row row) {
    List<String> names = new ArrayList<>();
    String group = "";
    for (int column = 0; column < Math.max(groups.cells().size(), row.cells().size()); column++) {
      String own = row.cell(column);
      group = groups.cell(column).isEmpty() && !own.isEmpty() ? group : groups.cell(column);
      names.add(own.equals(group) ? own : (group + " " + own).strip());
      group = own.isEmpty() || own.equals(group) ? "" : group;
    }
    return Grid.Row.ofText(row.number(), names);
  }
}
