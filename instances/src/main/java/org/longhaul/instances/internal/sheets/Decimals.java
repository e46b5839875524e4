package org.longhaul.instances.internal.sheets;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Reads the numbers of one grid. Whether 1,234 is a thousand or a fraction is decided by the
 * setting, or else by the grid's other numbers, and is never guessed.
 */
final class Decimals {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3}){0,6}([.,]\\d+)?");
  private static final Pattern UNCLEAR = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final char UNKNOWN = '?';

  private final char mark;

  /** Takes the decimal mark of the settings, if there is one. */
  Decimals(Grid grid, @Nullable Character setting) {
    mark = setting == null ? evident(grid) : setting;
  }

  /** Whether the text could be read as a number. */
  static boolean isNumber(String text) {
    String plain = plain(text);
    return PLAIN.matcher(plain).matches() || GROUPED.matcher(plain).matches();
  }

  /**
   * Reads a cell.
   *
   * @param small whether it is known to be below a thousand
   * @throws InputException without a place
   */
  double read(Grid.Row row, int column, boolean small) {
    return row.numeric().get(column)
        ? Double.parseDouble(row.cell(column))
        : read(row.cell(column), small);
  }

  double read(String cell, boolean small) {
    String text = plain(cell);
    if (UNCLEAR.matcher(text).matches() && !small) {
      if (mark == UNKNOWN) {
        throw new InputException(
            Names.quote(cell)
                + " may be a fraction or have a thousands separator.\nAdd the setting \"decimal mark\" with the value comma or point.");
      }
      return Double.parseDouble(
          text.indexOf(mark) >= 0 ? text.replace(',', '.') : text.replaceAll("[.,]", ""));
    }
    if (PLAIN.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()
        && (grouped.group(2) == null || !grouped.group(2).startsWith(grouped.group(1)))) {
      return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    throw new InputException(Names.quote(cell) + " is not a number.\nGive digits, with no unit.");
  }

  private static char evident(Grid grid) {
    boolean points = false;
    boolean commas = false;
    for (Grid.Row row : grid.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        String text = row.cell(column);
        int at = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        boolean fraction =
            at >= 0
                && !row.numeric().get(column)
                && isNumber(text)
                && (PLAIN.matcher(text).matches()
                    ? !UNCLEAR.matcher(text).matches()
                    : text.indexOf(text.charAt(at)) == at);
        points |= fraction && text.charAt(at) == '.';
        commas |= fraction && text.charAt(at) == ',';
      }
    }
    if (points == commas) {
      return !points && grid.commaSeparated() ? '.' : UNKNOWN;
    }
    return points ? '.' : ',';
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
  }
}
