package org.longhaul.experiments.internal.runs;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.instances.internal.cells.CsvInput;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;

/** Known results, from CSV files with a header and a row for each instance. */
public final class References {
  /** The columns that may hold the values, in the order of preference. */
  private static final List<String> VALUES =
      List.of("best", "objective", "cost", "distance", "minutes", "duration");

  private final Map<String, Reference> byName = new HashMap<>();

  private References() {}

  /**
   * Reads the files. A row with {@code customers} is for that cut of its instance.
   *
   * @param column null for the first of the usual names, or else the only one beside the names
   */
  public static References read(List<Path> files, @Nullable String column) {
    References references = new References();
    files.forEach(file -> references.add(file, column));
    return references;
  }

  public @Nullable Reference of(RunResult run) {
    return of(run.instance(), run.requests());
  }

  /** A file that is not cut has no number in its name, and its row may have one. */
  public @Nullable Reference of(String name, int requests) {
    return byName.getOrDefault(name, byName.get(name + "." + requests));
  }

  private void add(Path file, @Nullable String column) {
    List<Grid.Row> all = CsvInput.parse(TextFiles.read(file), "", file.toString()).rows();
    List<String> header = all.isEmpty() ? List.of() : all.get(0).cells();
    int names = Math.max(0, header.indexOf("instance"));
    String wanted =
        column != null
            ? column
            : VALUES.stream().filter(header::contains).findFirst().orElse("best");
    int values = column == null && header.size() == 2 ? 1 - names : header.indexOf(wanted);
    if (values < 0) {
      throw new InputException(
          file
              + ": it has no column "
              + Names.quote(wanted)
              + ".\nName one of "
              + header
              + " with --column.");
    }
    List<Grid.Row> rows = all.subList(1, all.size());
    // A spreadsheet drops the zeros at a number's end, so the longest shows the table's precision.
    int decimals = 0;
    for (Grid.Row row : rows) {
      BigDecimal value = number(file, row, values);
      decimals = Math.max(decimals, value == null ? 0 : value.scale());
    }
    for (Grid.Row row : rows) {
      String cut = row.cell(header.indexOf("customers"));
      String name =
          row.cell(names).replaceFirst("(?i)\\.(json|txt|pdptw)$", "")
              + (cut.isEmpty() ? "" : "." + cut);
      BigDecimal value = number(file, row, values);
      BigDecimal vehicles = number(file, row, header.indexOf("vehicles"));
      BigDecimal least =
          row.cell(header.indexOf("proved_optimal")).equalsIgnoreCase("yes")
              ? value
              : number(file, row, header.indexOf("lower_bound"));
      Reference reference =
          new Reference(
              value == null ? null : value.doubleValue(),
              vehicles == null ? null : vehicles.intValue(),
              Math.pow(10, -decimals) / 2,
              least == null ? null : least.doubleValue());
      if ((value != null || least != null) && byName.put(name, reference) != null) {
        throw new InputException(where(file, row) + Names.quote(name) + " has a value already.");
      }
    }
  }

  private static @Nullable BigDecimal number(Path file, Grid.Row row, int column) {
    String cell = row.cell(column);
    try {
      return cell.isEmpty() ? null : new BigDecimal(cell);
    } catch (NumberFormatException e) {
      throw new InputException(
          where(file, row)
              + Names.quote(cell)
              + " is not a number.\nLeave the cell empty where no value is known.",
          e);
    }
  }

  private static String where(Path file, Grid.Row row) {
    return file + ": line " + row.number() + ": ";
  }
}
