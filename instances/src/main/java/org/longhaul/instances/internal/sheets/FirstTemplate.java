package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.model.internal.Names;

/**
 * Upgrades a book that {@code convert} wrote before its sheets stated their units. There, a bare
 * number was minutes and an empty capacity unlimited. Such a book is told by its exact headers.
 */
final class FirstTemplate {
  private static final String STOP =
      "STOP location,STOP opens,STOP closes,(STOP opens \\d+,STOP closes \\d+,)*STOP service,(STOP setup,)?";
  private static final Pattern REQUESTS =
      Pattern.compile(
          "id,revenue,(load .*,)?"
              + STOP.replace("STOP", "pickup")
              + STOP.replace("STOP", "delivery")
              + "required,(pinned to,)?(on board,)?(priority,)?skills(,note)?(,meta)?");
  private static final Pattern VEHICLES =
      Pattern.compile(
          "id,start,end,available from,available until,(capacity .*,)?cost per km,(cost per hour,)?"
              + "(cost per route hour,)?fixed cost,skills(,profile)?(,rules)?(,crew)?(,max duration.*)?(,note)?(,meta)?");

  private FirstTemplate() {}

  static void upgrade(Book book) {
    Grid settings = book.get("settings");
    if (settings == null
        || !has(book.get("requests"), REQUESTS)
        || !has(book.get("vehicles"), VEHICLES)) {
      return;
    }
    boolean dated =
        settings.rows().stream()
            .anyMatch(row -> row.cell(0).equals("start") && !row.cell(1).isEmpty());
    String counted = "\\w* ?(service|setup)" + (dated ? "" : "|\\w+ (opens|closes).*|available .*");
    List<Grid.Row> rows = new ArrayList<>(settings.rows());
    rows.replaceAll(
        row ->
            row.cell(0).equals("horizon") && Decimals.isNumber(row.cell(1))
                ? row.with(1, row.cell(1) + " min")
                : row);
    for (String kind : List.of("requests", "vehicles", "handling", "logs")) {
      Grid grid = book.get(kind);
      if (grid != null && !grid.rows().isEmpty()) {
        book.grids.put(
            kind, upgraded(book, grid, kind.equals("logs") && !dated ? "start|end" : counted));
        if (grid.rows().size() == 1 && kind.matches("requests|vehicles")) {
          rows.add(Grid.Row.ofText(rows.size() + 1, List.of(kind, BookReader.NONE)));
        }
      }
    }
    book.grids.put("settings", settings.with(rows));
  }

  private static Grid upgraded(Book book, Grid grid, String counted) {
    List<Grid.Row> rows = new ArrayList<>(grid.rows());
    for (int column = 0; column < rows.get(0).cells().size(); column++) {
      int at = column;
      String header = rows.get(0).cell(at);
      if (header.matches(counted)) {
        rows.set(0, rows.get(0).with(at, header + " (min)"));
      }
      long empty = rows.stream().filter(row -> row.cell(at).isEmpty()).count();
      if (header.startsWith("capacity ") && empty > 0 && empty < rows.size() - 1) {
        rows.replaceAll(row -> row.cell(at).isEmpty() ? row.with(at, LoadColumns.UNLIMITED) : row);
        book.warnings.add(
            grid.label()
                + ": an empty "
                + Names.quote(header)
                + " is "
                + LoadColumns.UNLIMITED
                + ".");
      }
    }
    return grid.with(rows);
  }

  private static boolean has(@Nullable Grid grid, Pattern header) {
    return grid != null
        && !grid.rows().isEmpty()
        && header.matcher(String.join(",", grid.rows().get(0).cells())).matches();
  }
}
