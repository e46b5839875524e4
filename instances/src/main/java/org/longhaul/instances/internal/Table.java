package org.longhaul.instances.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.TextFiles;

/**
 * A CSV file as spreadsheets save it: with commas, semicolons or tabs, in UTF-8, UTF-16 or
 * Windows-1252.
 */
final class Table {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

  /** A row that is not blank, with its cells trimmed. */
  record Row(long line, List<String> cells) {
    /** Empty where the row has no such column. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final String source;
  private final char separator;
  private final List<Row> rows = new ArrayList<>();

  Table(String source, String content) {
    this.source = source;
    String text = content.replaceFirst("^sep=.(?=\\R)", "");
    separator = separator(text);
    try {
      CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).stream().forEach(this::add);
    } catch (CsvParseException e) {
      throw new InputException(source + ": this is not CSV: " + e.getMessage(), e);
    }
  }

  /** A file with a header and at least one place. */
  static Table read(Path file) {
    Table table = new Table(file.toString(), TextFiles.read(file));
    if (table.rows.size() < 2) {
      throw new InputException(
          file + ": it is empty, or has only a header.\nGive a header, then a row for each place.");
    }
    return table;
  }

  List<Row> rows() {
    return rows;
  }

  Row header() {
    return rows.get(0);
  }

  List<Row> body() {
    return rows.subList(1, rows.size());
  }

  /** A comma is a decimal mark only in a file that is not separated by commas. */
  @Nullable Double decimal(String cell) {
    String plain = separator == ',' ? cell : cell.replace(',', '.');
    return DECIMAL.matcher(plain).matches() ? Double.valueOf(plain) : null;
  }

  double number(Row row, int column) {
    Double number = decimal(row.cell(column));
    if (number == null) {
      throw fault(
          row, column, "is not a number.\nGive digits, with no unit and no thousands separator.");
    }
    return number;
  }

  InputException fault(Row row, int column, String cause) {
    return fault(
        row,
        "column "
            + Names.quote(header().cell(column))
            + ": "
            + Names.quote(row.cell(column))
            + " "
            + cause);
  }

  InputException fault(Row row, String message) {
    return new InputException(source + ": line " + row.line() + ": " + message);
  }

  private void add(CsvRecord line) {
    List<String> cells = new ArrayList<>();
    line.getFields()
        .forEach(
            cell ->
                cells.add(
                    Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .strip()));
    boolean comment = rows.isEmpty() && !cells.isEmpty() && cells.get(0).startsWith("# ");
    if (!comment && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
      rows.add(new Row(line.getStartingLineNumber(), cells));
    }
  }

  /** That of the first line which has one, as a title above the header may have none. */
  private static char separator(String text) {
    String header =
        text.lines()
            .filter(
                line ->
                    !line.isBlank() && !line.startsWith("# ") && line.matches("(?s).*[,;\\t].*"))
            .findFirst()
            .orElse("")
            .replaceAll("\"[^\"]*\"", "");
    if (header.contains("\t")) {
      return '\t';
    }
    return header.contains(";") ? ';' : ',';
  }
}
