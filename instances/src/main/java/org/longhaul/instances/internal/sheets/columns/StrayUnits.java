package org.longhaul.instances.internal.sheets.columns;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.cells.StatedZone;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;

/**
 * Units that stand neither in a header nor in their cell: in a title, or in a column of their own.
 */
final class StrayUnits {
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?i)(?:\\b(?:in|en|times?|times are|zeiten) +|[(\\[])(?=([\\p{L}€$£][\\p{L}\\d/_+:-]*))");

  private StrayUnits() {}

  /** Whether the column holds the units of the numbers on its left, as "UOM" does. */
  static boolean isColumn(Grid.Row header, List<Grid.Row> rows, int at) {
    return at > 0
        && Words.mentions("unit", header.cell(at))
        && rows.stream().anyMatch(row -> isUnit(row.cell(at)))
        && rows.stream()
            .allMatch(
                row ->
                    row.cell(at).isEmpty()
                        || Words.is("flat", row.cell(at))
                        || (isUnit(row.cell(at))
                            && (row.cell(at - 1).isEmpty()
                                || Decimals.isNumber(row.cell(at - 1)))));
  }

  /** The row with the unit in that column put beside its number. */
  static Grid.Row joined(Grid.Row row, int at) {
    return isUnit(row.cell(at)) && !row.cell(at - 1).isEmpty()
        ? row.withUnit(at - 1, row.cell(at))
        : row;
  }

  static boolean isUnit(String cell) {
    Price price = Price.of(cell);
    return Unit.of(cell) != null || (price != null && price.per() != null);
  }

  /** Gives the columns that state no unit the one in a title, such as "Weights in t". */
  static void fromTitles(List<Grid.Row> titles, List<Column> columns) {
    List<String> words =
        titles.stream()
            .flatMap(row -> row.cells().stream().distinct())
            .flatMap(title -> IN_TITLE.matcher(title).results())
            .map(found -> found.group(1))
            .toList();
    for (Column column : columns) {
      Measure measure = column.sense.measure();
      boolean timed = measure == Measure.MOMENT || measure == Measure.HOURS;
      List<String> fitting =
          words.stream()
              .filter(
                  word ->
                      timed
                          ? StatedZone.of(word) != null
                              && word.equals(word.toUpperCase(Locale.ROOT))
                          : measure.isShownBy(word))
              .distinct()
              .toList();
      if (column.sense.unit().isEmpty()
          && !fitting.isEmpty()
          && !column.meaning().matches("km|minutes")) {
        column.sense = column.sense.inUnit(String.join(", ", fitting));
      }
    }
  }
}
