package org.longhaul.instances.internal.sheets;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** An optional sheet of settings: in each row, a name and then its value. */
public final class SettingsSheet {
  public static final String CHAIN = "chain roads";
  public static final String DISTANCE_UNIT = "distance unit";

  private static final List<String> NAMES =
      List.of(
          "name",
          "rules",
          "objective",
          "start",
          "time zone",
          "horizon",
          Stamp.SETTING,
          Decimals.SETTING,
          DISTANCE_UNIT,
          Money.RATES,
          CHAIN,
          "requests",
          "vehicles",
          "meta",
          StandingSheets.REST_AREAS,
          StandingSheets.ELECTRIFIED,
          StandingSheets.AT_STOPS,
          SpeedSheet.NAME,
          SpeedSheet.PERIOD);

  /** Makes something of a value's cell. */
  interface CellReader<T> {
    T read(Grid.Row row, int column, Decimals decimals);
  }

  /** A value, with its place. */
  private record Entry(Grid grid, Grid.Row row, int column) {
    String text() {
      return row.cell(column);
    }

    String place() {
      return grid.place(row, column);
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();
  private final Book book;
  private final List<String> allowed;

  /** Whether a number under no known name is a fault, since a default would take its place. */
  private final boolean strict;

  SettingsSheet(Book book, @Nullable Grid grid, List<String> allowed, boolean strict) {
    this.book = book;
    this.allowed = allowed;
    this.strict = strict;
    if (grid == null) {
      return;
    }
    // The header says which column is which. Without one, they are the first two that are filled.
    int header = grid.rows().size() - 1;
    while (header >= 0 && column(grid.rows().get(header), "setting") < 0) {
      header--;
    }
    Grid.Row names = header < 0 ? null : grid.rows().get(header);
    for (Grid.Row row : grid.rows().subList(header + 1, grid.rows().size())) {
      int name = names == null ? firstFilled(row) : column(names, "setting");
      int value = names == null || column(names, "value") < 0 ? name + 1 : column(names, "value");
      if (!row.cell(name).equals(row.cell(value))) {
        add(row.cell(name), new Entry(grid, row, value));
      }
    }
  }

  /** The book's own settings, and those of its mapping that it lacks. */
  static SettingsSheet of(Book book) {
    SettingsSheet settings = new SettingsSheet(book, book.get("settings"), NAMES, false);
    for (Mapping.Line line : book.mapping.of(Mapping.SETTINGS)) {
      if (!line.meaning().equals(Mapping.ASKED)
          && !settings.entries.containsKey(settings.known(line.column()))) {
        settings.add(line.column(), new Entry(line.grid(), line.row(), line.meaningAt()));
      }
    }
    return settings;
  }

  /** The value as the reader makes it out; null if there is none, or after noting a fault. */
  <T> @Nullable T get(String name, Function<String, T> reader) {
    Entry entry = entries.get(name);
    if (entry == null) {
      return null;
    }
    try {
      return reader.apply(entry.text());
    } catch (InputException e) {
      book.faults.add(entry.place(), name, String.valueOf(e.getMessage()));
    } catch (Unclear e) {
      book.ask(e, entry.place());
    }
    // A fault is noted once, however often the setting is asked for.
    entries.remove(name);
    return null;
  }

  /** Likewise for a reader of numbers. */
  <T> @Nullable T read(String name, CellReader<T> reader) {
    Entry entry = entries.get(name);
    return entry == null
        ? null
        : get(
            name,
            cell ->
                reader.read(
                    entry.row(),
                    entry.column(),
                    new Decimals(entry.grid(), column -> true, book.settings().decimalMark())));
  }

  public String text(String name) {
    Entry entry = entries.get(name);
    return entry == null ? "" : entry.text();
  }

  /** The cell of a setting, or just its name if it is not given. */
  String place(String name) {
    Entry entry = entries.get(name);
    return entry == null ? name : entry.place() + " (" + name + ")";
  }

  @Nullable ZoneId zone() {
    return get("time zone", Zones::ofPlace);
  }

  Stamp.Order dateOrder(Stamp.Order evident) {
    Boolean dayFirst =
        get(
            Stamp.SETTING,
            text -> choice(text, "day.*|dmy|dd.*", "month.*|mdy|mm.*", "day first or month first"));
    return dayFirst == null ? evident : dayFirst ? Stamp.Order.DAY_FIRST : Stamp.Order.MONTH_FIRST;
  }

  public @Nullable Character decimalMark() {
    return get(
        Decimals.SETTING,
        text -> choice(text, "comma|,", "point|dot|period|\\.", "comma or point") ? ',' : '.');
  }

  DistanceUnit distanceUnit(DistanceUnit evident) {
    Boolean km =
        get(DISTANCE_UNIT, text -> choice(text, "km|kilomet.*", "mi|miles?", "km or miles"));
    return km == null ? evident : km ? DistanceUnit.KM : DistanceUnit.MILES;
  }

  private void add(String name, Entry entry) {
    String known = known(name);
    if (strict
        && known.isEmpty()
        && (Decimals.isNumber(name) || Decimals.unitIn(entry.text()) != null)) {
      book.faults.add(entry.place(), "", Names.quote(name) + " is not a setting." + hint(name));
      return;
    }
    if (entry.text().isEmpty()) {
      return;
    }
    // A word such as "period" or "area" is no slip for a long name that it is part of.
    List<String> alike =
        allowed.stream()
            .filter(
                n ->
                    !n.matches("requests|vehicles")
                        && (n.length() <= 12 || n.length() < 2 * name.length()))
            .toList();
    boolean binding =
        Words.mentions("binding", name) && Measure.TIME.suits(Shape.of(List.of(entry.text())));
    if (known.isEmpty() && !binding && Names.nearest(name, alike) == null) {
      book.warnings.add(
          entry.place() + ": " + Names.quote(name) + " is not a setting, and is not read.");
    } else if (known.isEmpty()) {
      book.faults.add(entry.place(), "", Names.quote(name) + " is not a setting." + hint(name));
    } else if (entries.putIfAbsent(known, entry) != null) {
      book.faults.add(entry.place(), known, "this setting comes twice.\nKeep one of them.");
    }
  }

  /** Only a slip of the pen gets a suggestion: "fuel per gallon" is not "fuel per litre". */
  private String hint(String name) {
    return allowed.stream()
        .filter(
            known ->
                Names.edits(Words.key(name), Words.key(known)) <= (known.length() < 8 ? 1 : 2)
                    && !Layout.statesUnit(name))
        .findFirst()
        .map(known -> "\nDid you mean " + Names.quote(known) + "?")
        .orElse("\nUse one of: " + String.join(", ", allowed) + ".");
  }

  /** Empty for a name that is none. */
  private String known(String name) {
    return allowed.stream()
        .filter(own -> Words.key(own).equals(Words.key(name)))
        .findFirst()
        .orElse("");
  }

  private static boolean choice(String text, String first, String second, String both) {
    String plain = text.toLowerCase(Locale.ROOT);
    if (!plain.matches(first + "|" + second)) {
      throw new InputException(Names.quote(text) + " is unknown.\nGive " + both + ".");
    }
    return plain.matches(first);
  }

  private static int column(Grid.Row row, String name) {
    return row.cells().stream().map(Words::key).toList().indexOf(name);
  }

  private static int firstFilled(Grid.Row row) {
    int column = 0;
    while (row.cell(column).isEmpty()) {
      column++;
    }
    return column;
  }
}
