package org.longhaul.experiments.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Reads reference profits from a CSV file with a header and a row for each instance. */
public final class References {
  private References() {}

  /**
   * The values of one column by instance name. An empty cell gives no value.
   *
   * @param column null for the column {@code best}, or else the only one beside the names
   */
  public static Map<String, Double> read(Path file, @Nullable String column) {
    List<CsvRecord> rows = rows(file);
    List<String> header =
        rows.isEmpty() ? List.of() : rows.get(0).getFields().stream().map(String::strip).toList();
    int names = Math.max(0, header.indexOf("instance"));
    String wanted = Objects.requireNonNullElse(column, "best");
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
    Map<String, Double> references = new HashMap<>();
    for (CsvRecord row : rows.subList(1, rows.size())) {
      String name = cell(row, names).replaceFirst("(?i)\\.json$", "");
      String value = cell(row, values);
      String where = file + ": line " + row.getStartingLineNumber() + ": ";
      if (!value.isEmpty() && references.put(name, number(value, where)) != null) {
        throw new InputException(where + Names.quote(name) + " has a value already.");
      }
    }
    return references;
  }

  private static double number(String cell, String where) {
    try {
      return new BigDecimal(cell).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(
          where
              + Names.quote(cell)
              + " is not a number.\nLeave the cell empty where no value is known.",
          e);
    }
  }

  private static String cell(CsvRecord row, int column) {
    return column < row.getFieldCount() ? row.getField(column).strip() : "";
  }

  private static List<CsvRecord> rows(Path file) {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
      return csv.stream().toList();
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw new InputException(
          file + (Files.exists(file) ? ": it cannot be read as CSV." : ": there is no such file."),
          e);
    }
  }
}
