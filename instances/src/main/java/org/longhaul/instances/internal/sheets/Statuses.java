package org.longhaul.instances.internal.sheets;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.internal.Names;

/** Leaves out the orders that are cancelled and the trucks that are off the road. */
final class Statuses {
  private Statuses() {}

  /** A word such as "Delivered" leaves its row out only where the mapping says that it should. */
  static void apply(Records sheet) {
    Set<Grid.Row> out = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Column column : sheet.columns) {
      boolean status = column.meaning().equals("status");
      if (status || column.meaning().equals("left out")) {
        List<Grid.Row> own =
            sheet.rows.stream()
                .filter(
                    row ->
                        status ? isOut(row.cell(column.index), column) : sheet.truth(row, column))
                .toList();
        if (own.isEmpty() || column.isMapped() || column.sense.measure() == Measure.TRUTH) {
          out.addAll(own);
        } else {
          sheet.doubt(
              column,
              "says %s in row %d.\nGive it the meaning status to leave such rows out, or note to plan them all"
                  .formatted(Names.quote(own.get(0).cell(column.index)), own.get(0).number()));
        }
      }
    }
    if (!out.isEmpty()) {
      sheet.book.warnings.add(
          sheet.grid.label()
              + ": left out for their status: "
              + sheet.rows.stream()
                  .filter(out::contains)
                  .map(row -> Names.quote(sheet.text(row, "id")))
                  .collect(Collectors.joining(", "))
              + ".");
      sheet.rows.removeIf(out::contains);
    }
  }

  private static boolean isOut(String cell, Column column) {
    List<String> words = Words.tokens(cell).stream().map(MatchResult::group).toList();
    return Words.is("dropped", cell)
        || (words.stream().anyMatch(word -> Words.is("dropped", word))
            && words.stream().noneMatch(word -> Words.is("not", word)))
        || (Words.is("no", cell)
            && (column.shape == Shape.TRUTH || Words.is("active", column.header)));
  }
}
