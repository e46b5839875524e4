package org.longhaul.instances.internal.sheets.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.instances.internal.sheets.SheetKinds;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;

/**
 * What the user has said of an export's sheets and columns, and the settings that it lacks. A
 * refusal comes with a draft of it. docs/guide/spreadsheets.md describes the file.
 */
public final class Mapping {

  /** The end of a mapping file's name. */
  public static final String SUFFIX = ".mapping.csv";

  public static final String ASKED = "?";
  static final String IGNORE = "ignore";
  static final String SHEETS = "sheets";
  public static final String SETTINGS = "settings";
  public static final String STATUSES = "statuses";
  static final List<String> HEADER =
      List.of("sheet", "column", "meaning", "unit", "if empty", "understood as", "example");

  /**
   * A row of the file.
   *
   * @param sheet a kind of sheet, for a column; or the word "sheets", "settings" or "statuses"
   */
  public record Line(
      String sheet,
      String column,
      String meaning,
      String unit,
      String ifEmpty,
      Grid grid,
      Grid.Row row,
      int meaningAt) {
    String place() {
      return grid.place(row);
    }

    /** Two lines with one key speak of the same thing. */
    String key() {
      return Mapping.key(sheet, column.isEmpty() ? "=" + meaning : column);
    }
  }

  final List<Line> lines;
  private final Map<String, Line> byKey = new HashMap<>();

  private Mapping(List<Line> lines) {
    this.lines = lines;
    for (Line line : lines) {
      if (byKey.putIfAbsent(line.key(), line) != null) {
        throw new InputException(
            line.place()
                + ": "
                + Names.quote(line.column())
                + " comes twice.\nKeep one of the rows.");
      }
    }
  }

  /**
   * Reads a CSV file, or the first sheet of a workbook. Null gives the mapping that says nothing.
   *
   * @throws InputException if it is no mapping
   */
  public static Mapping read(@Nullable Path file) {
    if (file == null) {
      return new Mapping(List.of());
    }
    Grid grid = Book.firstGrid(Limits.read(file), file.toString());
    Table table =
        Table.of(
            grid,
            cell -> HEADER.stream().anyMatch(name -> Words.key(name).equals(Words.key(cell))));
    List<String> names =
        table == null ? List.of() : table.header().cells().stream().map(Words::key).toList();
    int[] at = HEADER.stream().mapToInt(name -> names.indexOf(Words.key(name))).toArray();
    if (table == null || at[0] < 0 || at[1] < 0 || at[2] < 0) {
      throw new InputException(
          file + ": this is not a mapping.\nIt needs the columns sheet, column and meaning.");
    }
    List<Line> lines = new ArrayList<>();
    for (Grid.Row row : table.rows()) {
      String sheet = Words.key(row.cell(at[0]));
      String kind = sheet.matches("sheets|log|statuses") ? sheet : SheetKinds.kind(sheet);
      if (kind == null) {
        throw new InputException(
            "%s: %s is not a kind of sheet.\nUse one of: sheets, %s."
                .formatted(
                    grid.place(row),
                    Names.quote(row.cell(at[0])),
                    String.join(", ", Layout.SHEETS.meanings())));
      }
      lines.add(
          new Line(
              kind.matches("minutes|km") ? "travel" : kind,
              row.cell(at[1]),
              row.cell(at[2]),
              row.cell(at[3]),
              row.cell(at[4]),
              grid,
              row,
              at[2]));
    }
    return new Mapping(lines);
  }

  public @Nullable Line line(Layout layout, String header) {
    return line(layout.kind(), header);
  }

  public @Nullable Line line(String sheet, String column) {
    return byKey.get(key(sheet, column));
  }

  /** The lines without a column, which give all rows the same value. */
  List<Line> constants(Layout layout) {
    return of(layout.kind()).stream()
        .filter(line -> line.column().isEmpty() && !line.ifEmpty().isEmpty())
        .toList();
  }

  public List<Line> of(String sheet) {
    return lines.stream().filter(line -> line.sheet().equals(sheet)).toList();
  }

  /**
   * The name of a sheet or a file may hold the date of its export, so digits play no part in it.
   */
  static String key(String sheet, String column) {
    String name = column.toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "");
    return sheet
        + " "
        + (sheet.equals(SHEETS) && !name.matches("\\p{L}*\\d") ? name.replaceAll("\\d", "") : name);
  }

  /** For a message. */
  static String meanings(Layout layout) {
    List<String> all =
        Stream.concat(layout.meanings().stream(), Stream.of(Sense.NOTE, IGNORE))
            .filter(meaning -> !meaning.matches("meta|derived|delivery .*"))
            .map(
                meaning ->
                    meaning.replaceFirst("^((load|capacity)(?= load$)|skill(?= )).*", "$1 NAME"))
            .distinct()
            .toList();
    String ofStops =
        all.stream()
            .filter(meaning -> meaning.startsWith("pickup "))
            .map(meaning -> meaning.substring("pickup ".length()))
            .collect(Collectors.joining(", "));
    return all.stream()
            .filter(meaning -> !meaning.startsWith("pickup "))
            .collect(Collectors.joining(", "))
        + (ofStops.isEmpty() ? "" : ";\nor pickup or delivery, followed by: " + ofStops);
  }
}
