package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Sense;
import org.longhaul.instances.internal.sheets.columns.Table;
import org.longhaul.model.internal.Names;

/** Tells what each sheet of a book holds: by the mapping, by its name, or else by its columns. */
public final class SheetKinds {
  static final List<Layout> NEEDED = List.of(Layout.REQUESTS, Layout.VEHICLES);

  private final Book book;

  SheetKinds(Book book) {
    this.book = book;
  }

  /** Null if the name says nothing. */
  public static @Nullable String kind(String name) {
    Sense sense = sense(name);
    return sense == null ? null : sense.meaning();
  }

  /** The surest names choose first. */
  void sort(List<Grid> sheets) {
    List<Grid> others = new ArrayList<>(sheets);
    for (Sense.Rank rank : Sense.Rank.values()) {
      others.removeIf(grid -> take(grid, rank));
    }
    NEEDED.stream()
        .filter(layout -> book.get(layout.kind()) == null)
        .forEach(layout -> recognise(layout, others));
    others.forEach(this::review);
    for (Layout layout : NEEDED) {
      if (book.get(layout.kind()) == null) {
        book.faults.add(
            "",
            "",
            "no sheet or CSV file is named "
                + Names.quote(layout.kind())
                + ", and none has its columns.\n'longhaul convert examples/norway.json --template -o template.xlsx' writes a template.");
      }
    }
    if (book.faults.any()) {
      throw book.refusal();
    }
  }

  /** Returns whether the sheet is dealt with. */
  private boolean take(Grid grid, Sense.Rank rank) {
    Mapping.Line line = book.mapping.line(Layout.SHEETS, grid.name());
    boolean mapped =
        line != null && !line.meaning().isEmpty() && !line.meaning().equals(Mapping.ASKED);
    if (line != null && Words.key(line.meaning()).matches("note|ignore")) {
      return true;
    }
    Sense sense = sense(line != null && mapped ? line.meaning() : grid.name());
    if (sense == null || rank != (mapped ? Sense.Rank.MAPPED : sense.rank())) {
      return false;
    }
    String kind = sense.meaning();
    Layout layout =
        Book.OF_DRIVERS.stream().filter(own -> own.kind().equals(kind)).findFirst().orElse(null);
    if (layout != null && !isAboutHours(grid, layout)) {
      book.warnings.add(grid.label() + " is not read. It has no column on a driver's hours.");
      return true;
    }
    Grid first = book.grids.putIfAbsent(kind, grid);
    if (first == null) {
      boolean stated = line != null && !line.unit().isEmpty() && !line.unit().equals(Mapping.ASKED);
      String word = line != null && mapped ? line.meaning() : grid.name();
      String implied =
          sense.unit().isEmpty() && Words.key(word).endsWith(kind) ? kind : sense.unit();
      book.units.put(kind, line != null && stated ? line.unit() : implied);
    } else if (rank != Sense.Rank.WEAK) {
      book.ask(
          grid,
          Mapping.ASKED,
          "it holds the " + kind + ", and so does " + first.label() + ".\nKeep one of them.");
    }
    return first == null || rank != Sense.Rank.WEAK;
  }

  /** Tells a sheet of hours from a list of names and phone numbers, say. */
  private boolean isAboutHours(Grid grid, Layout layout) {
    Table table = book.table(grid, layout);
    return book.meanings(grid, layout).stream()
            .anyMatch(name -> !name.matches("vehicle|date|start|end"))
        || (table != null
            && table.header().cells().stream()
                .anyMatch(header -> Words.mentions("clocks", header)));
  }

  /** Takes the one sheet that has the columns of this kind, such as an export named by its date. */
  private void recognise(Layout layout, List<Grid> others) {
    List<Grid> alike = new ArrayList<>();
    for (Grid grid : others) {
      Set<String> asRequests = book.meanings(grid, Layout.REQUESTS);
      boolean orders =
          asRequests.containsAll(List.of("id", "pickup location", "delivery location"));
      boolean named =
          Words.tokens(grid.name()).stream()
              .anyMatch(word -> layout.kind().equals(kind(word.group())));
      Set<String> own = layout == Layout.REQUESTS ? asRequests : book.meanings(grid, layout);
      if (named
          || (layout == Layout.REQUESTS ? orders : !orders && own.containsAll(layout.needed()))) {
        alike.add(grid);
      }
    }
    if (alike.size() == 1) {
      book.grids.put(layout.kind(), alike.get(0));
      book.sheetMeanings.put(alike.get(0).name(), layout.kind());
      others.remove(alike.get(0));
    }
  }

  private void review(Grid grid) {
    boolean timed = book.get("minutes") != null || book.get("travel") != null;
    List<String> absent =
        Stream.of(
                "requests", "vehicles", "locations", "minutes", "hours", "km", "travel", "settings")
            .filter(
                kind -> book.get(kind) == null && !(timed && kind.matches("minutes|hours|travel")))
            .toList();
    String nearest = Names.nearest(grid.name(), absent);
    if (nearest != null) {
      boolean slip = Names.edits(Words.key(grid.name()), nearest) <= 2;
      book.ask(
          grid,
          Mapping.ASKED,
          "its name is unknown." + (slip ? "\nDid you mean " + Names.quote(nearest) + "?" : ""));
    } else if (!grid.rows().isEmpty()
        && NEEDED.stream().anyMatch(layout -> book.get(layout.kind()) == null)) {
      book.ask(
          grid,
          Mapping.ASKED,
          "its name is unknown.\nA sheet may hold: "
              + String.join(", ", Layout.SHEETS.meanings())
              + ". Any other is a note.");
    } else {
      book.warnings.add(
          grid.label()
              + " is not read. The names that are: "
              + String.join(", ", Layout.SHEETS.meanings())
              + ".");
    }
  }

  /** A bracket that is no unit, as in "orders (old)", makes another name of it. */
  private static @Nullable Sense sense(String name) {
    return Layout.SHEETS.senses(name).stream()
        .filter(
            sense ->
                sense.unit().isEmpty()
                    ? Layout.words(name).equals(name.replace('_', ' ').strip())
                    : sense.measure().fits(sense.unit()))
        .findFirst()
        .orElse(null);
  }
}
