package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** How a book was understood, as a mapping with a ? wherever the user must say. */
public final class Draft {
  private static final List<String> USUAL_SETTINGS =
      List.of("time zone", Stamp.SETTING, Decimals.SETTING, "rules");
  private static final int LONGEST_EXAMPLE = 30;

  /** Rides along with a refusal, for whoever can write files. */
  private static final class Carrier extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Draft draft;

    Carrier(Draft draft) {
      super(null, null, false, false);
      this.draft = draft;
    }
  }

  private final Map<String, List<String>> lines = new LinkedHashMap<>();
  private final List<Layout> doubtful = new ArrayList<>();
  private final List<List<String>> shown = new ArrayList<>();
  private boolean asksMore;

  Draft(Book book) {
    book.sheetMeanings.forEach((name, kind) -> add(book, Mapping.SHEETS, name, kind, "", "", ""));
    for (Records sheet : book.opened) {
      for (Column column : sheet.columns) {
        // An empty column that is unknown is asked about when an export fills it.
        if (!column.header.isEmpty() && !(column.cells.isEmpty() && column.isNote())) {
          add(book, sheet, column);
        }
        if (column.open.contains(Column.Question.MEANING) && !doubtful.contains(sheet.layout)) {
          doubtful.add(sheet.layout);
        }
      }
    }
    book.askedSettings.forEach(
        name -> add(book, Mapping.SETTINGS, name, Mapping.ASKED, "", "", ""));
    for (Mapping.Line line : book.mapping.lines) {
      lines.putIfAbsent(
          line.key(),
          List.of(line.sheet(), line.column(), line.meaning(), line.unit(), line.ifEmpty(), ""));
    }
    for (String name : USUAL_SETTINGS) {
      lines.putIfAbsent(
          Mapping.key(Mapping.SETTINGS, name), List.of(Mapping.SETTINGS, name, "", "", "", ""));
    }
  }

  /** The draft that came with a refusal, if a mapping can mend that. */
  public static @Nullable Draft of(Throwable refusal) {
    for (Throwable at = refusal; at != null; at = at.getCause()) {
      for (Throwable rider : at.getSuppressed()) {
        if (rider instanceof Carrier carrier) {
          return carrier.draft;
        }
      }
    }
    return null;
  }

  /** Whether it has a ? for which the mapping that was given has no row. */
  public boolean asksMore() {
    return asksMore;
  }

  public String csv() {
    List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(Mapping.HEADER)));
    lines.values().forEach(line -> rows.add(List.copyOf(line)));
    return new Page("mapping", rows).csv();
  }

  /** The refusal, with how each column was understood. */
  InputException explain(InputException refusal) {
    StringBuilder text =
        new StringBuilder(refusal.getMessage()).append("\n\nThe columns were understood so:");
    int sheets = shown.stream().mapToInt(line -> line.get(0).length()).max().orElse(1);
    int headers = shown.stream().mapToInt(line -> line.get(1).length()).max().orElse(1);
    for (List<String> line : shown) {
      text.append(("\n  %-" + sheets + "s  %-" + headers + "s  %s").formatted(line.toArray()));
    }
    for (Layout layout : doubtful) {
      text.append(
          "\n\nA column of the %s may mean: %s."
              .formatted(layout.kind(), Mapping.meanings(layout)));
    }
    InputException explained =
        new InputException(
            shown.isEmpty() ? String.valueOf(refusal.getMessage()) : text.toString(), refusal);
    explained.addSuppressed(new Carrier(this));
    return explained;
  }

  private void add(Book book, Records sheet, Column column) {
    String meaning = column.meaning().replace("derived", Sense.NOTE);
    String example = column.cells.isEmpty() ? "" : column.cells.get(0);
    add(
        book,
        sheet.layout.kind(),
        column.header,
        column.open.contains(Column.Question.MEANING)
            ? Mapping.ASKED
            : column.sense.unit().matches("(?i).*(per |/ ?)mi.*")
                ? meaning.replace("per km", "per mile")
                : meaning,
        column.open.contains(Column.Question.UNIT) ? Mapping.ASKED : column.sense.unit(),
        column.open.contains(Column.Question.IF_EMPTY) ? Mapping.ASKED : column.ifEmpty,
        example.length() <= LONGEST_EXAMPLE
            ? example
            : example.substring(0, example.offsetByCodePoints(0, LONGEST_EXAMPLE / 2)) + "...");
  }

  private void add(
      Book book,
      String sheet,
      String column,
      String meaning,
      String unit,
      String ifEmpty,
      String example) {
    List<String> line = List.of(sheet, column, meaning, unit, ifEmpty, example);
    String key = Mapping.key(sheet, column);
    // Sheets of minutes and of km share their headers, and each knows the meaning of "value".
    if (lines.putIfAbsent(key, line) != null) {
      return;
    }
    asksMore |=
        line.subList(2, 5).contains(Mapping.ASKED)
            && book.mapping.of(sheet).stream().noneMatch(own -> own.key().equals(key));
    shown.add(
        List.of(
            sheet,
            Names.quote(column),
            meaning
                + (unit.isEmpty() ? "" : " (" + unit + ")")
                + (ifEmpty.isEmpty() ? "" : ", if empty " + ifEmpty)));
  }
}
