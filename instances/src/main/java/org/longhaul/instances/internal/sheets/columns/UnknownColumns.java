package org.longhaul.instances.internal.sheets.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.internal.Names;

/**
 * Looks at the columns that have no meaning. One that a planner may expect to count is refused, and
 * the others are notes.
 */
public final class UnknownColumns {
  private UnknownColumns() {}

  /** Takes a test for the names of places. */
  public static void review(Records sheet, Predicate<String> isPlace) {
    List<String> notes = new ArrayList<>();
    for (Column column : sheet.columns) {
      if (column.meaning().equals("derived") && !sheet.has("revenue") && !column.cells.isEmpty()) {
        sheet.doubt(column, "is about money, and no column gives the revenue of a whole order");
      }
      String slip = column.sense.rank() == Sense.Rank.UNKNOWN ? slip(sheet, column.header) : null;
      if (slip != null) {
        sheet.doubt(column, "is unknown.\nDid you mean " + Names.quote(slip) + "?");
      }
      if (!column.isPassedOver() || !column.open.isEmpty()) {
        continue;
      }
      String cause =
          column.sense.rank() == Sense.Rank.UNKNOWN ? cause(sheet, column, isPlace) : null;
      if (cause == null) {
        notes.add(Names.quote(column.header));
      } else {
        sheet.doubt(column, cause);
      }
    }
    if (!notes.isEmpty() && sheet.layout != Layout.LOG) {
      boolean pin =
          sheet.layout == Layout.REQUESTS
              && !sheet.has("pinned to")
              && sheet.columns.stream()
                  .anyMatch(column -> column.isPassedOver() && Words.is("truck", column.header));
      sheet.book.warnings.add(
          sheet.grid.label()
              + (sheet.layout.keepsNotes()
                  ? ": kept as notes, with no part in the plan: "
                  : ": not read: ")
              + String.join(", ", notes)
              + "."
              + (pin
                  ? " To pin requests to the vehicles in a column, name it \"pinned to\"."
                  : ""));
    }
  }

  /** Null if nothing shows that the column binds. */
  private static @Nullable String cause(Records sheet, Column column, Predicate<String> isPlace) {

    // A log's other columns, such as the odometer, say nothing on the driver's hours.
    if (sheet.layout == Layout.LOG || sheet.layout == Layout.LOGS) {
      return null;
    }
    if (Words.mentions("hazard", column.header)
        && (!column.isYesOrNo() || column.saysYes())
        && sheet.layout != Layout.VEHICLES) {
      return "is unknown, and may say what a load needs";
    }
    if (column.shape == Shape.WORDS
        && Words.mentions("unit", column.header)
        && column.cells.stream().allMatch(StrayUnits::isUnit)) {
      return "holds units, and does not stand to the right of their numbers";
    }
    boolean label = isLabel(column.header);
    boolean binding = Words.mentions("binding", column.header) || Layout.statesUnit(column.header);
    String held =
        switch (column.shape) {
          case CLOCK, MOMENT -> label ? null : "times";
          case QUANTITY -> label ? null : "amounts";
          case NUMBER -> label || (column.isYesOrNo() && !binding) ? null : "numbers";
          default ->
              2 * column.cells.stream().filter(isPlace).count() > column.cells.size()
                  ? "places"
                  : null;
        };
    if (held != null) {
      return "is unknown, and holds %s such as %s"
          .formatted(held, Names.quote(column.cells.get(0)));
    }
    return binding
            && !label
            && column.shape != Shape.EMPTY
            && (column.shape != Shape.TRUTH || column.saysYes())
        ? "is unknown, and sounds as if it should count"
        : null;
  }

  /** Such as "Invoice no" or "Ref. client", but not "No. of stops". */
  private static boolean isLabel(String header) {
    List<String> words =
        Words.tokens(Layout.words(header)).stream().map(MatchResult::group).toList();
    if (words.isEmpty()) {
      return false;
    }
    String last = words.get(words.size() - 1).replaceFirst("\\d+$", "");
    return Words.is("label", last)
        || Words.key(header).matches(".*(nr|nummer)")
        || (Words.is("label", words.get(0))
            && !Words.is("id", words.get(0))
            && !Words.mentions("binding", header));
  }

  /**
   * The missing column whose name is the header but for one wrong letter. A known word is no slip,
   * so "cost per kg" is not taken for "cost per km".
   */
  private static @Nullable String slip(Records sheet, String header) {
    List<String> typed =
        Words.tokens(Layout.words(header)).stream().map(word -> Words.key(word.group())).toList();
    for (String meaning : sheet.layout.meanings()) {
      List<String> known = List.of(meaning.split(" "));
      if (known.size() == typed.size()
          && !sheet.has(meaning)
          && !meaning.matches("meta|note|derived|status|cost")) {
        int[] unlike =
            IntStream.range(0, known.size())
                .filter(at -> !known.get(at).equals(typed.get(at)))
                .toArray();
        if (unlike.length == 1 && isSlip(typed.get(unlike[0]), known.get(unlike[0]))) {
          return meaning;
        }
      }
    }
    return null;
  }

  private static boolean isSlip(String typed, String known) {
    return known.length() > 3 && !Words.knows(typed) && Names.edits(typed, known) == 1;
  }
}
