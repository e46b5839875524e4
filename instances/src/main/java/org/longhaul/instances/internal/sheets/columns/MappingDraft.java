package org.longhaul.instances.internal.sheets.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** How a book was understood, as a mapping with a ? wherever the user must say. */
public final class MappingDraft {
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "time zone",
          "Europe/Berlin",
          Stamp.SETTING,
          "day first",
          Decimals.SETTING,
          "comma",
          "rules",
          "us-2020-full");
  private static final int LONGEST_EXAMPLE = 30;

  /** Rides along with a refusal, for whoever can write files. */
  private static final class Carrier extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient MappingDraft draft;

    Carrier(MappingDraft draft) {
      super(null, null, false, false);
      this.draft = draft;
    }
  }

  private final Map<String, List<String>> lines = new LinkedHashMap<>();
  private final List<Layout> doubtful = new ArrayList<>();
  private final List<List<String>> shown = new ArrayList<>();
  private final Mapping mapping;
  private boolean asksMore;

  /** What was understood unasked stays out of the user's columns, so each export is judged anew. */
  public MappingDraft(Book book) {
    mapping = book.mapping;
    book.sheetMeanings.forEach(
        (name, kind) -> add(Mapping.SHEETS, name, kind, "", asked(kind.equals(Mapping.ASKED))));
    for (Records sheet : book.opened) {
      for (Column column : sheet.columns) {
        if (!column.header.isEmpty()) {
          add(sheet.layout.kind(), column.header, understood(column), example(column), column.open);
        }
        if (column.open.contains(Column.Question.MEANING) && !doubtful.contains(sheet.layout)) {
          doubtful.add(sheet.layout);
        }
      }
    }
    for (String word : book.askedStatuses) {
      add(
          Mapping.STATUSES,
          word,
          Mapping.ASKED,
          "drive, on, off, rest or availability",
          asked(true));
    }
    for (String name : book.askedSettings) {
      add(Mapping.SETTINGS, name, Mapping.ASKED, EXAMPLES.getOrDefault(name, ""), asked(true));
    }
    boolean lawless =
        book.isAmerican()
            && book.settings().text("rules").isEmpty()
            && book.get("requests") != null;
    new TreeMap<>(EXAMPLES)
        .forEach(
            (name, example) ->
                add(Mapping.SETTINGS, name, "", example, asked(lawless && name.equals("rules"))));
    for (Mapping.Line line : mapping.lines) {
      lines.putIfAbsent(
          line.key(),
          List.of(
              line.sheet(), line.column(), line.meaning(), line.unit(), line.ifEmpty(), "", ""));
    }
  }

  /** The draft that came with a refusal, if a mapping can mend that. */
  public static @Nullable MappingDraft of(Throwable refusal) {
    for (Throwable at = refusal; at != null; at = at.getCause()) {
      for (Throwable rider : at.getSuppressed()) {
        if (rider instanceof Carrier carrier) {
          return carrier.draft;
        }
      }
    }
    return null;
  }

  /** Whether it has a ? that the given mapping lacks. */
  public boolean asksMore() {
    return asksMore;
  }

  public String csv() {
    List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(Mapping.HEADER)));
    lines.values().forEach(line -> rows.add(List.copyOf(line)));
    return new Page("mapping", rows).csv();
  }

  /** The refusal, with how each column was understood. */
  public InputException explain(InputException refusal) {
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

  private static Set<Column.Question> asked(boolean meaning) {
    return meaning ? Set.of(Column.Question.MEANING) : Set.of();
  }

  private static String understood(Column column) {
    if (column.open.contains(Column.Question.MEANING)) {
      return Mapping.ASKED;
    }
    String unit = column.open.contains(Column.Question.UNIT) ? Mapping.ASKED : column.sense.unit();
    String meaning = column.meaning().replace("derived", Sense.NOTE);
    return (unit.matches("(?i).*(per |/ ?)mi.*") ? meaning.replace("per km", "per mile") : meaning)
        + (unit.isEmpty() ? "" : " (" + unit + ")")
        + (column.open.contains(Column.Question.IF_EMPTY)
            ? ", if empty ?"
            : column.ifEmpty.isEmpty() ? "" : ", if empty " + column.ifEmpty);
  }

  private static String example(Column column) {
    String cell = column.cells.isEmpty() ? "" : column.cells.get(0);
    return cell.length() <= LONGEST_EXAMPLE
        ? cell
        : cell.substring(0, cell.offsetByCodePoints(0, LONGEST_EXAMPLE / 2)) + "...";
  }

  /** Keeps the answers of the given mapping, and puts a ? for each open question. */
  private void add(
      String sheet, String column, String understood, String example, Set<Column.Question> open) {
    Mapping.Line given = mapping.line(sheet, column);
    List<String> answers =
        given == null
            ? List.of("", "", "")
            : List.of(given.meaning(), given.unit(), given.ifEmpty());
    List<String> line = new ArrayList<>(List.of(sheet, column));
    for (Column.Question question : Column.Question.values()) {
      String answer = answers.get(line.size() - 2);
      asksMore |= open.contains(question) && answer.isEmpty();
      line.add(open.contains(question) && answer.isEmpty() ? Mapping.ASKED : answer);
    }
    line.addAll(List.of(understood.contains(Mapping.ASKED) ? "" : understood, example));
    if (lines.putIfAbsent(Mapping.key(sheet, column), line) == null && !understood.isEmpty()) {
      shown.add(List.of(sheet, Names.quote(column), understood));
    }
  }
}
