package org.longhaul.instances.internal.sheets.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Lengths;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.sheets.Book;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;

/** A grid with a header, whose cells are read by the meanings of their columns. */
public final class Records {
  /** A bare number up to this may be hours, in a figure of a day. */
  public static final int DAILY = 24;

  /** Likewise in a figure of a week. */
  public static final int WEEKLY = 200;

  /** Likewise in the time that a stop takes. */
  private static final double AT_A_STOP = 9.999;

  /** Columns that play a part, and that people also want to see beside the plan. */
  private static final Pattern SHOWN =
      Pattern.compile("note|derived|status|(\\w+ )?(state|country|postcode)");

  public final Book book;
  public final Grid grid;
  public final Layout layout;
  public final List<Grid.Row> rows = new ArrayList<>();
  public final List<Column> columns = new ArrayList<>();
  private final Grid.Row header;
  private final Set<String> reported = new HashSet<>();
  private @Nullable Decimals decimals;
  private @Nullable Map<String, Column> byMeaning;
  private boolean complete = true;

  /** Understands each column alone. {@link #settle} must follow. */
  public Records(Book book, Grid grid, Layout layout) {
    this.book = book;
    this.grid = grid;
    this.layout = layout;
    Table table = book.table(grid, layout);
    if (table == null) {
      throw Faults.single(grid.label(), "", "it is empty.\nStart with a row of column names.");
    }
    header = table.header();
    Limits.require(
        table.rows().size(),
        layout.keepsNotes() ? Limits.ITEMS : Limits.CELLS,
        "rows in " + grid.label());
    rows.addAll(table.rows());
    rows.removeIf(row -> row.cells().equals(header.cells()));
    Footers.cut(this, header);
    Set<Integer> ofUnits = new HashSet<>();
    for (int at = 0; at < header.cells().size(); at++) {
      int column = at;
      if (StrayUnits.isColumn(header, rows, at)) {
        rows.replaceAll(row -> StrayUnits.joined(row, column));
        ofUnits.add(at);
      }
    }
    Headers headers = new Headers(this);
    Map<String, Integer> seen = new HashMap<>();
    for (int at = 0; at < header.cells().size(); at++) {
      String name = header.cell(at);
      if (!name.isEmpty() && !repeatsItsNeighbour(at) && !ofUnits.contains(at)) {
        int copy = seen.merge(Words.key(name), 1, Integer::sum);
        String numbered = copy == 1 ? name : name + " #" + copy;
        add(at, numbered, book.mapping.line(layout, numbered), headers);
      }
    }
    int width = grid.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (Mapping.Line constant : book.mapping.constants(layout)) {
      add(width++, "", constant, headers);
    }
    StrayUnits.fromTitles(
        grid.rows().stream().takeWhile(row -> row.number() < header.number()).toList(), columns);
    book.opened.add(this);
  }

  /** A sheet that needs no other to be understood. Null if its rows cannot be read. */
  public static @Nullable Records open(Book book, Grid grid, Layout layout) {
    Records sheet = new Records(book, grid, layout);
    sheet.settle();
    UnknownColumns.review(sheet, place -> false);
    return sheet.requireColumns(layout.needed()) ? sheet : null;
  }

  private void add(int at, String name, Mapping.@Nullable Line line, Headers headers) {
    String standIn = line == null || line.ifEmpty().equals(Mapping.ASKED) ? "" : line.ifEmpty();
    if (!standIn.isEmpty()) {
      rows.replaceAll(row -> Shape.isNil(row.cell(at)) ? row.with(at, standIn) : row);
    }
    Column column =
        new Column(
            at,
            name,
            rows.stream()
                .filter(row -> !row.cell(at).isEmpty())
                .map(row -> row.shown(at))
                .toList());
    column.ifEmpty = standIn;
    columns.add(column);
    headers.understand(column, line);
  }

  /** As it does where cells are merged across two columns. */
  private boolean repeatsItsNeighbour(int at) {
    return header.cell(at).equals(header.cell(at - 1))
        && rows.stream()
            .allMatch(row -> row.cell(at).isEmpty() || row.cell(at).equals(row.cell(at - 1)));
  }

  /**
   * Leaves one column to each meaning, and reports units that do not fit and values under no
   * column.
   */
  public void settle() {
    new Headers(this).settle();
    for (Column column : columns) {
      Sense sense = column.sense;
      if (!sense.unit().isEmpty()
          && !sense.measure().isUnitless()
          && !sense.measure().fits(sense.unit())
          && !column.cells.isEmpty()) {
        ask(
            column,
            Column.Question.UNIT,
            place(column),
            "%s is not a unit for %s.\nGive the column's unit, or its meaning, in the mapping."
                .formatted(Names.quote(sense.unit()), Names.quote(sense.meaning())));
        column.sense = sense.inUnit("");
      }
    }
    Set<Integer> named = new HashSet<>(columns.stream().map(column -> column.index).toList());
    for (Grid.Row row : rows) {
      for (int at = 0; at < row.cells().size(); at++) {
        if (header.cell(at).isEmpty() && !row.cell(at).isEmpty() && !named.contains(at)) {
          book.faults.add(
              grid.place(row, at),
              "",
              Names.quote(row.cell(at))
                  + " stands under no column name.\nName the column. In a CSV file, put quotes around a cell that holds the separator.");
        }
      }
    }
  }

  /** Reports those that are missing. From then on, faults in single cells are left unsaid. */
  public boolean requireColumns(List<String> meanings) {
    byMeaning = new HashMap<>();
    for (Column column : columns) {
      byMeaning.putIfAbsent(column.meaning(), column);
    }
    for (String meaning : meanings) {
      if (!has(meaning)) {
        complete = false;
        book.needsMapping();
        book.faults.add(
            grid.place(header), "", "the column " + Names.quote(meaning) + " is missing.");
      }
    }
    return complete;
  }

  /** Refuses a column whose meaning is not sure. The cause follows the words: the column "X". */
  public void doubt(Column column, String cause) {
    column.sense = Sense.note(Sense.Rank.UNKNOWN);
    // What its meaning may call for is asked in the same step.
    if (column.shape == Shape.NUMBER
        && column.largestBare() <= AT_A_STOP
        && !Layout.statesUnit(column.header)) {
      column.open.add(Column.Question.UNIT);
    }
    if ((column.shape == Shape.NUMBER || column.shape == Shape.QUANTITY)
        && column.cells.size() < rows.size()) {
      column.open.add(Column.Question.IF_EMPTY);
    }
    ask(
        column,
        Column.Question.MEANING,
        grid.place(header, column.index),
        "the column "
            + Names.quote(column.header)
            + " "
            + cause
            + (cause.endsWith("?") ? "" : "."));
  }

  /** Puts a question once. */
  public void ask(Column column, Column.Question question, String place, String text) {
    if (column.open.add(question)) {
      book.needsMapping();
      book.faults.add(place, "", text);
    }
  }

  /** Refuses the empty cells of a column that has filled ones, among the rows that need it. */
  public void requireFilled(Column column, Predicate<Grid.Row> needed, String fix) {
    List<Grid.Row> empty = rows.stream().filter(row -> text(row, column).isEmpty()).toList();
    List<Grid.Row> wanting = empty.stream().filter(needed).toList();
    if (empty.size() < rows.size() && !wanting.isEmpty()) {
      String others =
          wanting.stream()
              .skip(1)
              .limit(10)
              .map(row -> String.valueOf(row.number()))
              .collect(Collectors.joining(", "));
      ask(
          column,
          Column.Question.IF_EMPTY,
          place(wanting.get(0), column),
          "it is empty, and other rows have a value."
              + (others.isEmpty()
                  ? ""
                  : " So is row " + others + (wanting.size() > 11 ? " and more." : "."))
              + "\n"
              + fix);
    }
  }

  public @Nullable Column column(String meaning) {
    return byMeaning != null
        ? byMeaning.get(meaning)
        : columns.stream()
            .filter(column -> column.meaning().equals(meaning))
            .findFirst()
            .orElse(null);
  }

  /** Those whose meaning is this, or starts with this and a space. */
  public List<Column> all(String meaning) {
    return columns.stream()
        .filter(column -> (column.meaning() + " ").startsWith(meaning + " "))
        .toList();
  }

  public boolean has(String meaning) {
    return column(meaning) != null;
  }

  /** Empty where the sheet has no such column. */
  public String text(Grid.Row row, String meaning) {
    return text(row, column(meaning));
  }

  /** Outside a text, a dash or n/a is an empty cell. */
  public String text(Grid.Row row, @Nullable Column column) {
    String cell = column == null ? "" : row.cell(column.index);
    boolean textual =
        column != null
            && (column.sense.measure() == Measure.TEXT || column.sense.measure() == Measure.PLACE);
    return textual || !Shape.isNil(cell) ? cell : "";
  }

  /** The cell of a column, or the row if there is none. */
  public String place(Grid.Row row, String meaning) {
    return place(row, column(meaning));
  }

  public String place(Grid.Row row, @Nullable Column column) {
    return column == null || column.header.isEmpty()
        ? grid.place(row)
        : grid.place(row, column.index) + " " + Names.quote(column.header);
  }

  public String place(Column column) {
    return place(header, column);
  }

  public void report(Grid.Row row, String meaning, String fault) {
    report(row, column(meaning), fault);
  }

  /** Reports each of these cells that is empty. */
  public void requireCells(Grid.Row row, String fix, String... meanings) {
    for (String meaning : meanings) {
      if (text(row, meaning).isEmpty()) {
        report(row, meaning, "it is empty.\n" + fix);
      }
    }
  }

  /** While a meaning is in doubt, a column's faults may all follow from that, so one will do. */
  public void report(Grid.Row row, @Nullable Column column, String fault) {
    boolean doubtful = columns.stream().anyMatch(any -> any.open.contains(Column.Question.MEANING));
    if (complete && (reported.add(column == null ? "" : column.header) || !doubtful)) {
      book.faults.add(place(row, column), "", fault);
    }
  }

  /** What the reader makes of a cell, or the default if it is empty or after noting a fault. */
  public <T> T read(Grid.Row row, String meaning, Function<Column, T> reader, T absent) {
    return read(row, column(meaning), reader, absent);
  }

  public <T> T read(Grid.Row row, @Nullable Column column, Function<Column, T> reader, T absent) {
    T value = find(row, column, reader);
    return value == null ? absent : value;
  }

  /** Like {@code read}, with null for the default. */
  public <T> @Nullable T find(Grid.Row row, @Nullable Column column, Function<Column, T> reader) {
    if (column == null || text(row, column).isEmpty()) {
      return null;
    }
    try {
      return reader.apply(column);
    } catch (InputException e) {
      report(row, column, String.valueOf(e.getMessage()));
    } catch (Unclear e) {
      if (e.question().equals(Unclear.UNIT)) {
        ask(column, Column.Question.UNIT, place(row, column), String.valueOf(e.getMessage()));
      } else {
        book.ask(e, place(row, column));
      }
    }
    return null;
  }

  public Decimals decimals() {
    if (decimals == null) {
      Set<Integer> silent = new HashSet<>();
      columns.stream()
          .filter(
              column ->
                  column.sense.measure() == Measure.MOMENT
                      || (column.sense.measure() == Measure.DEGREES && layout != Layout.LOCATIONS))
          .forEach(column -> silent.add(column.index));
      decimals =
          new Decimals(grid.with(rows), at -> !silent.contains(at), book.settings().decimalMark());
    }
    return decimals;
  }

  public double number(Grid.Row row, String meaning, double absent) {
    return read(row, meaning, column -> decimal(row, column), absent);
  }

  /** Like {@link #number}, but throws its fault. */
  double decimal(Grid.Row row, Column column) {
    return decimals().number(row, column.index, column.sense.measure() == Measure.DEGREES);
  }

  public boolean truth(Grid.Row row, @Nullable Column column) {
    return read(row, column, own -> Truth.of(text(row, own)), false);
  }

  /** A whole number of at least 0. */
  public int count(Grid.Row row, Column column) {
    double number = decimal(row, column);
    if (number < 0 || number != (int) number) {
      throw new InputException(
          Names.quote(text(row, column)) + " is not a whole number of at least 0.");
    }
    return (int) number;
  }

  /** A length of time: 1:30, a number with a unit, or one in the column's unit or else minutes. */
  public double minutes(Grid.Row row, Column column) {
    return Lengths.read(row, column.index, column.sense.unit(), decimals());
  }

  /** Like {@link #minutes}, but refuses a bare number that is small enough to be hours. */
  public double length(Grid.Row row, Column column, int mostHours) {
    double minutes = minutes(row, column);
    if (isBare(row, column) && minutes > 0 && minutes <= mostHours) {
      throw Bare.hoursOrMinutes(text(row, column));
    }
    return minutes;
  }

  /** The time that a stop takes. A whole number is minutes if its column has one of 10 or more. */
  public double service(Grid.Row row, Column column) {
    double minutes = minutes(row, column);
    if (isBare(row, column)
        && minutes > 0
        && minutes <= AT_A_STOP
        && (minutes != Math.rint(minutes) || column.largestBare() <= AT_A_STOP)) {
      throw Bare.hoursOrMinutes(text(row, column));
    }
    return minutes;
  }

  /** Whether neither the cell nor its column states a unit. */
  public boolean isBare(Grid.Row row, Column column) {
    return column.sense.unit().isEmpty() && Decimals.isNumber(row.shown(column.index));
  }

  /** The row's meta, together with its notes. */
  public @Nullable String meta(Grid.Row row) {
    String own = text(row, "meta");
    Map<String, Object> notes = new LinkedHashMap<>();
    for (Column column : columns) {
      if (!row.cell(column.index).isEmpty()
          && (column.isNote() || SHOWN.matcher(column.meaning()).matches())) {
        notes.put(column.header, row.cell(column.index));
      }
    }
    if (notes.isEmpty()) {
      return own.isEmpty() ? null : json(own);
    }
    if (!own.isEmpty()) {
      notes.put("meta", new JsonOutput.Raw(json(own)));
    }
    return JsonOutput.line(notes);
  }

  /** The text itself if it is JSON, and otherwise as a JSON string. */
  public static String json(String text) {
    try {
      return JsonInput.meta(text).json();
    } catch (InputException e) {
      return JsonOutput.quote(text);
    }
  }
}
