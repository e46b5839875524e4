package org.longhaul.instances.internal.sheets.columns;

import java.util.List;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;

/** The rows that a report puts below its table: totals, and a line on when it was printed. */
final class Footers {
  private static final int MOST = 5;

  private Footers() {}

  /** Takes them off the sheet, with a warning. */
  static void cut(Records sheet, Grid.Row header) {
    List<Grid.Row> rows = sheet.rows;
    for (int cut = 0;
        cut < MOST
            && rows.size() > 1
            && isOne(rows.get(rows.size() - 1), sheet.layout.keepsNotes() ? header : null);
        cut++) {
      sheet.book.warnings.add(
          sheet.grid.place(rows.remove(rows.size() - 1))
              + " is taken for a footer, and is not read.");
    }
  }

  /** It starts with a word such as "Total", or lacks its first cell, and holds no other words. */
  private static boolean isOne(Grid.Row row, Grid.@Nullable Row header) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    List<MatchResult> words = Words.tokens(cells.get(0));
    boolean starts =
        Words.is("footer", cells.get(0))
            || (!words.isEmpty() && Words.is("footer", words.get(0).group()));
    boolean sums =
        header != null
            && row.cell(0).isEmpty()
            && !header.cell(0).isEmpty()
            && 2 * row.filled() <= header.filled()
            && cells.stream().allMatch(Decimals::isNumber);
    return (starts || sums)
        && cells.stream().skip(1).allMatch(cell -> Shape.of(List.of(cell)) != Shape.WORDS);
  }
}
