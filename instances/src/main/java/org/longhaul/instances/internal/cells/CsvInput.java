package org.longhaul.instances.internal.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.TextFiles;

/** Reads a CSV file as spreadsheets and people save it. */
public final class CsvInput {
  private static final Pattern HINT = Pattern.compile("\\A\"?sep=(.)\"?[ ]*(?=\\R)");
  private static final Pattern GUARDED = Pattern.compile("'+[=+\\-@].*", Pattern.DOTALL);
  private static final int SAMPLED_LINES = 50;

  private CsvInput() {}

  /** The file's name is the label. */
  public static Grid read(Path file, String name) {
    return parse(TextFiles.read(file), name, String.valueOf(file.getFileName()));
  }

  public static Grid parse(String text, String name, String label) {
    Matcher hint = HINT.matcher(text);
    boolean hinted = hint.find();
    char separator = hinted ? hint.group(1).charAt(0) : separator(text);
    List<Grid.Row> rows = new ArrayList<>();

    try {
      String plain = withoutPadding(hinted ? text.substring(hint.end()) : text, separator, label);
      int number = 0;
      long cells = 0;
      for (CsvRecord line :
          CsvReader.builder().fieldSeparator(separator).skipEmptyLines(false).ofCsvRecord(plain)) {
        cells += line.getFieldCount();
        Limits.require(cells, Limits.CELLS, "cells in " + label);
        Grid.Row row =
            Grid.Row.ofText(++number, line.getFields().stream().map(CsvInput::cell).toList());
        if (row.filled() > 0 && !(rows.isEmpty() && row.cell(0).startsWith("# "))) {
          rows.add(row);
        }
      }
    } catch (CsvParseException | IllegalArgumentException e) {
      throw new InputException(label + ": this is not CSV: " + e.getMessage(), e);
    }
    return new Grid(name, label, separator == ',', rows);
  }

  /** Drops the apostrophe that keeps a spreadsheet from taking text for a formula. */
  private static String cell(String field) {
    String cell = Grid.tidy(field);
    return cell.startsWith("'") && GUARDED.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** The mark that is on most lines. A title or a decimal comma is not on all of them. */
  private static char separator(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLED_LINES)
            .map(line -> line.replaceAll("\"[^\"]*\"", ""))
            .toList();
    char best = ',';
    long most = 0;
    for (char mark : new char[] {'\t', ';', ',', '|'}) {
      long count = lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
      if (count > most) {
        best = mark;
        most = count;
      }
    }
    return best;
  }

  /** Removes the spaces before each field, which would hide its opening quote. */
  private static String withoutPadding(String text, char separator, String label) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean fieldStart = true;
    int openQuote = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (openQuote >= 0) {
        if (c == '"' && i + 1 < text.length() && text.charAt(i + 1) == '"') {
          plain.append(text.charAt(++i));
        } else if (c == '"') {
          openQuote = -1;
        }
      } else if (fieldStart && c == ' ') {
        continue;
      } else {
        openQuote = fieldStart && c == '"' ? i : -1;
        fieldStart = c == separator || c == '\n' || c == '\r';
      }
      plain.append(c);
    }
    if (openQuote >= 0) {
      long line = text.substring(0, openQuote + 1).lines().count();
      throw new InputException(label + ", line " + line + ": a quote is opened and never closed.");
    }
    return plain.toString();
  }
}
