package org.longhaul.experiments.internal.documents;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A table of text, whose first row is the header. An empty cell has no value. */
public record Sheet(List<List<String>> rows) {
  public static Sheet of(List<String> header, List<List<String>> body) {
    List<List<String>> rows = new ArrayList<>(body);
    rows.add(0, header);
    return new Sheet(rows);
  }

  public List<String> header() {
    return rows.get(0);
  }

  public List<List<String>> body() {
    return rows.subList(1, rows.size());
  }

  /** With each cell changed. */
  public Sheet map(UnaryOperator<String> change) {
    return new Sheet(rows.stream().map(row -> row.stream().map(change).toList()).toList());
  }

  /** With a column in front that has one value in all rows. */
  public Sheet withFirstColumn(String name, String value) {
    List<List<String>> wider = rows.stream().<List<String>>map(ArrayList::new).toList();
    for (int i = 0; i < wider.size(); i++) {
      wider.get(i).add(0, i == 0 ? name : value);
    }
    return new Sheet(wider);
  }

  /** Whether a column holds figures, which are set flush right. */
  boolean holdsFigures(int column) {
    return body().stream()
        .allMatch(row -> row.get(column).matches("|never|-?[\\d.]+|\\d+ of \\d+"));
  }

  /** Padded, so that it also reads well on a terminal. */
  public String markdown() {
    List<List<String>> cells = map(Sheet::escape).rows();
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> cells.stream().mapToInt(row -> row.get(i).length()).max().orElse(1));
    List<String> lines = new ArrayList<>();
    cells.forEach(row -> lines.add(line(row, widths)));
    lines.add(1, line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
    return String.join("", lines);
  }

  public String csv() {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      rows.forEach(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String escape(String cell) {
    return cell.isEmpty() ? "-" : cell.replace("|", "\\|").replaceAll("\\p{Cc}+", " ");
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder("|");
    for (int i = 0; i < widths.length; i++) {
      String cell = cells.get(i);
      line.append(' ').append(cell).append(" ".repeat(widths[i] - cell.length())).append(" |");
    }
    return line.append('\n').toString();
  }
}
