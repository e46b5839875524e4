package org.longhaul.instances.internal.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.CsvInput;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.cells.WorkbookInput;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.MappingDraft;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Table;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.TextFiles;

/**
 * The sheets of a workbook, or the files of a folder, by what each of them holds, and all that has
 * been found in reading them.
 */
public final class Book {
  /** The sheets of what drivers have behind them. Books may have others of the same names. */
  static final List<Layout> OF_DRIVERS = List.of(Layout.DRIVERS, Layout.DAYS, Layout.LOGS);

  private static final Pattern TABLE_FILE = Pattern.compile("(?i)([^.~].*)\\.(csv|tsv|xlsx)");

  public final Faults faults = new Faults();
  public final List<String> warnings = new ArrayList<>();
  public final Mapping mapping;
  public final List<Records> opened = new ArrayList<>();
  public final Set<String> askedSettings = new LinkedHashSet<>();
  public final Set<String> askedStatuses = new LinkedHashSet<>();

  /** By name: the kinds of those sheets whose names do not say it. */
  public final Map<String, String> sheetMeanings = new LinkedHashMap<>();

  /** The cells of drivers, parking and idling, by their paths in the JSON format. */
  final Map<String, String> cells = new HashMap<>();

  /** Whether some distance or price is in miles. */
  boolean usesMiles;

  /** By kind. */
  final Map<String, Grid> grids = new LinkedHashMap<>();

  /** By kind. */
  final Map<String, String> units = new HashMap<>();

  private @Nullable SettingsSheet settings;
  private boolean needsMapping;

  Book(Mapping mapping) {
    this.mapping = mapping;
  }

  public static boolean isWorkbook(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ';
  }

  public static Book ofWorkbook(byte[] bytes, Mapping mapping) {
    Book book = new Book(mapping);
    new SheetKinds(book).sort(WorkbookInput.read(bytes, ""));
    return book;
  }

  public static Book ofFolder(Path folder, Mapping mapping) {
    Book book = new Book(mapping);
    List<Path> inputs = inputs(folder);
    List<Grid> sheets = new ArrayList<>();
    for (Path file : files(folder)) {
      String label = String.valueOf(file.getFileName());
      book.faults.attempt(
          () ->
              sheets.addAll(
                  inputs.contains(file) || mapping.line(Layout.SHEETS, stem(file)) != null
                      ? sheetsOf(file)
                      : List.of(new Grid(stem(file), label, false, List.of()))));
    }
    book.faults.throwIfAny();
    new SheetKinds(book).sort(sheets);
    return book;
  }

  /** The CSV files and workbooks directly in a folder, mappings aside. */
  public static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> TABLE_FILE.matcher(String.valueOf(file.getFileName())).matches())
          .filter(file -> !Files.isDirectory(file) && !file.toString().endsWith(Mapping.SUFFIX))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException("this folder cannot be read.", e);
    }
  }

  /** Those that may be part of the instance: all, unless the needed ones are told by name. */
  public static List<Path> inputs(Path folder) {
    List<Path> files = files(folder);
    boolean named =
        SheetKinds.NEEDED.stream()
            .allMatch(
                layout -> files.stream().anyMatch(file -> layout.kind().equals(kindOf(file))));
    return files.stream().filter(file -> !named || kindOf(file) != null || isXlsx(file)).toList();
  }

  /** What a file in a folder is read as; null if its name says nothing. */
  public static @Nullable String kindOf(Path file) {
    return SheetKinds.kind(stem(file));
  }

  /** A CSV file, or the first sheet of a workbook that is not empty. */
  public static Grid firstGrid(byte[] bytes, String label) {
    return !isWorkbook(bytes)
        ? CsvInput.parse(TextFiles.decode(bytes, label), "", label)
        : WorkbookInput.read(bytes, label + ", ").stream()
            .filter(grid -> !grid.rows().isEmpty())
            .findFirst()
            .orElse(new Grid("", label, false, List.of()));
  }

  public @Nullable Grid get(String kind) {
    return grids.get(kind);
  }

  /** The unit that a sheet's name or its line in the mapping states, or empty. */
  String unit(String kind) {
    return units.getOrDefault(kind, "");
  }

  public SettingsSheet settings() {
    if (settings == null) {
      settings = SettingsSheet.of(this);
    }
    return settings;
  }

  /** Hands a sheet to its reader, if the book has it and its rows can be read. Notes any fault. */
  void open(Layout layout, Consumer<Records> reader) {
    Grid grid = get(layout.kind());
    if (grid != null) {
      faults.attempt(() -> Optional.ofNullable(Records.open(this, grid, layout)).ifPresent(reader));
    }
  }

  /** Null for a grid without rows. */
  public @Nullable Table table(Grid grid, Layout layout) {
    return Table.of(
        grid, cell -> mapping.line(layout, cell) != null || !layout.senses(cell).isEmpty());
  }

  /** The meanings that a grid's headers would have in a sheet of this kind. */
  Set<String> meanings(Grid grid, Layout layout) {
    Table table = table(grid, layout);
    Set<String> meanings = new HashSet<>();
    for (String header : table == null ? List.<String>of() : table.header().cells()) {
      Mapping.Line line = mapping.line(layout, header);
      layout
          .senses(line == null || line.meaning().isEmpty() ? header : line.meaning())
          .forEach(sense -> meanings.add(sense.meaning()));
    }
    return meanings;
  }

  /** Whether a distance without a unit may well be in miles. */
  public boolean isAmerican() {
    return usesMiles
        || settings().text("rules").startsWith("us-")
        || Zones.isAmerican(settings().zone())
        || opened.stream()
            .flatMap(sheet -> sheet.columns.stream())
            .filter(column -> column.meaning().matches("(?s)(load|capacity) .*"))
            .anyMatch(
                column ->
                    Words.key(column.header + column.sense.unit()).matches(".*(lbs?|pounds)"));
  }

  /** Notes that a mapping could mend a fault. */
  public void needsMapping() {
    needsMapping = true;
  }

  /** Asks for a setting, once. */
  public void ask(Unclear question, String place) {
    if (askedSettings.add(question.question())) {
      needsMapping();
      faults.add(place, "", String.valueOf(question.getMessage()));
    }
  }

  /** Asks what a sheet holds, or for the unit of a matrix. */
  public void ask(Grid grid, String meaning, String text) {
    sheetMeanings.put(grid.name(), meaning);
    needsMapping();
    faults.add(grid.label(), "", text);
  }

  /** All faults so far, with a draft of the mapping if one can help. */
  InputException refusal() {
    return needsMapping ? new MappingDraft(this).explain(faults.exception()) : faults.exception();
  }

  private static List<Grid> sheetsOf(Path file) {
    if (!isXlsx(file)) {
      return List.of(CsvInput.read(file, stem(file)));
    }
    List<Grid> sheets =
        WorkbookInput.read(Limits.read(file), file.getFileName() + ", ").stream()
            .filter(grid -> !grid.rows().isEmpty())
            .toList();
    // The only sheet of orders.xlsx holds the orders, whatever it is called.
    boolean byFile =
        sheets.size() == 1
            && (kindOf(file) != null || SheetKinds.kind(sheets.get(0).name()) == null);
    return byFile ? List.of(sheets.get(0).named(stem(file))) : sheets;
  }

  private static boolean isXlsx(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
