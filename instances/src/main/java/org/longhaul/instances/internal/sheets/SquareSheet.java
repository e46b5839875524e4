package org.longhaul.instances.internal.sheets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Sense;
import org.longhaul.instances.internal.sheets.columns.Table;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** A matrix with the locations' ids in a row and in a column. Row is from, and column is to. */
final class SquareSheet {
  private final Book book;
  private final Grid grid;
  private final String kind;
  private final Grid.Row header;
  private final List<Grid.Row> body;
  private final int corner;

  /** The kind is {@code minutes} or {@code km}. */
  SquareSheet(Book book, Grid grid, String kind) {
    this.book = book;
    this.grid = grid;
    this.kind = kind;
    int at = headerAt(grid);
    header = grid.rows().get(at);
    body = grid.rows().subList(at + 1, grid.rows().size());
    corner = corner();
  }

  /** Whether any of its rows has the name of a column. */
  boolean isSquare() {
    Set<String> names = names();
    return body.stream().anyMatch(row -> names.contains(Spellings.lower(row.cell(corner))));
  }

  List<String> places() {
    return body.stream().map(row -> row.cell(corner)).toList();
  }

  void read(Matrices roads) {
    Sense sense =
        new Sense(kind, kind.equals("km") ? Measure.LENGTH : Measure.TIME, "", Sense.Rank.OWN);
    Sense stated = sense.inUnit(unit(sense.measure()));
    Decimals decimals = new Decimals(grid, column -> true, book.settings().decimalMark());
    int[] targets = targets(roads);
    double[][] matrix = roads.blank();
    BitSet seen = new BitSet();
    for (Grid.Row row : body) {
      int from = roads.locate(row.cell(corner), () -> grid.place(row, corner));
      if (from >= 0 && seen.get(from)) {
        book.faults.add(
            grid.place(row, corner),
            "",
            Names.quote(row.cell(corner)) + " has two rows.\nKeep one of them.");
      }
      for (int column = 0; from >= 0 && column < row.cells().size(); column++) {
        seen.set(from);
        String cell = row.cell(column);
        try {
          if (column != corner && !cell.isEmpty() && header.cell(column).isEmpty()) {
            throw new InputException(Names.quote(cell) + " stands under no location.");
          }
          if (column < targets.length && targets[column] >= 0 && !cell.isEmpty()) {
            matrix[from][targets[column]] =
                RoadSheets.isNoRoad(cell)
                    ? Double.POSITIVE_INFINITY
                    : RoadSheets.value(book, row, column, stated, decimals);
          }
        } catch (InputException e) {
          book.faults.add(grid.place(row, column), "", String.valueOf(e.getMessage()));
        } catch (Unclear e) {
          book.ask(e, grid.place(row, column));
        }
      }
    }
    Set<Integer> columns = new HashSet<>(Arrays.stream(targets).boxed().toList());
    roads.spellings.numbers.forEach(
        (name, location) -> {
          if (!name.isEmpty() && !(seen.get(location) && columns.contains(location))) {
            book.faults.add(
                grid.label(),
                "",
                "the location %s has no %s."
                    .formatted(Names.quote(name), seen.get(location) ? "column" : "row"));
          }
        });
    boolean bare =
        stated.unit().isEmpty()
            && body.stream()
                .limit(2)
                .flatMap(
                    row ->
                        IntStream.range(0, targets.length)
                            .filter(at -> targets[at] >= 0)
                            .mapToObj(row::shown))
                .allMatch(
                    cell -> Decimals.isNumber(cell) || cell.isEmpty() || RoadSheets.isNoRoad(cell));
    roads.keep(grid, kind, matrix, bare ? cause -> book.ask(grid, Mapping.ASKED, cause) : null);
  }

  /** The unit in the sheet's name, its title or its corner. The mapping's word is the last. */
  private String unit(Measure measure) {
    Set<String> units = new LinkedHashSet<>();
    Stream<String> titles =
        grid.rows().stream()
            .filter(row -> row.number() < header.number())
            .flatMap(row -> row.cells().stream());
    for (String text : Stream.concat(titles, Stream.of(header.cell(corner))).toList()) {
      Stream.concat(
              Stream.of(Layout.unitIn(text, Measure.TEXT)),
              Words.tokens(text).stream().map(MatchResult::group).filter(word -> word.length() > 1))
          .map(measure::unit)
          .filter(unit -> unit != null && !unit.name().equals("d"))
          .forEach(unit -> units.add(unit.name()));
    }
    Unit named = measure.unit(book.unit(kind));
    Mapping.Line line = book.mapping.line(Layout.SHEETS, grid.name());
    if (named != null && line != null && !line.meaning().matches("\\??")) {
      return named.name();
    }
    Stream.ofNullable(named).forEach(unit -> units.add(unit.name()));
    if (units.size() > 1) {
      book.ask(
          grid,
          Mapping.ASKED,
          "it speaks of " + String.join(" and of ", units) + ".\nSay which its cells are in.");
    }
    return units.stream().findFirst().orElse("");
  }

  /** The first row that is about as wide as the matrix. Those above it are titles. */
  private static int headerAt(Grid grid) {
    long width = Table.width(grid.rows());
    int at = 0;
    while (at < grid.rows().size() - 2
        && (width <= 2
            || grid.rows().get(at).filled() < width - 1
            || grid.rows().get(at).isTitle())) {
      at++;
    }
    return at;
  }

  private Set<String> names() {
    Set<String> names = new HashSet<>(header.cells().stream().map(Spellings::lower).toList());
    names.remove("");
    return names;
  }

  /** The column with the names of the rows: the first in use, or the last in a mirrored sheet. */
  private int corner() {
    Set<String> names = names();
    int width = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int best = 0;
    long most = 0;
    for (int column = 0; column < width && most < body.size(); column++) {
      int at = column;
      long named =
          body.stream()
              .map(row -> Spellings.lower(row.cell(at)))
              .filter(names::contains)
              .distinct()
              .count();
      best = named > most ? column : best;
      most = Math.max(named, most);
    }
    return best;
  }

  /** By column: its location, or -1. */
  private int[] targets(Matrices roads) {
    int[] targets = new int[header.cells().size()];
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < targets.length; column++) {
      int at = column;
      String name = roads.spellings.id(header.cell(column));
      targets[column] = -1;
      if (column == corner || name.isEmpty()) {
        continue;
      }
      if (!roads.spellings.has(name)
          && body.stream().noneMatch(row -> Decimals.isNumber(row.cell(at)))) {
        book.warnings.add(
            grid.place(header, column)
                + ": "
                + Names.quote(name)
                + " is not a location, and its column is not read.");
      } else if (seen.add(name)) {
        targets[column] = roads.locate(name, () -> grid.place(header, at));
      } else {
        book.faults.add(
            grid.place(header, column),
            "",
            Names.quote(name) + " has two columns.\nKeep one of them.");
      }
    }
    return targets;
  }
}
