package org.longhaul.instances.internal.cells;

import java.text.Normalizer;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Reads the numbers of one grid. Whether 1,234 is a thousand or a fraction is decided by the
 * setting, or else by the grid's other numbers, and is never guessed.
 */
public final class Decimals {
  public static final String SETTING = "decimal mark";

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3}){0,6}([.,]\\d+)?");
  private static final Pattern UNCLEAR = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Such as -$1,200.50, kr. 900,- or 1.85 $/mi. */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(-?)(\\p{L}{1,3}\\. |[\\p{L}\\p{Sc}]{0,5}) ?(-?[\\d.,][\\d.,' \u2019]{0,30}?)(?:[.,]-{1,2})? ?([\\p{L}\\p{Sc}%/'].{0,24})?");

  private static final char UNKNOWN = '?';

  /**
   * A number as a cell shows it.
   *
   * @param unit the text before and after it, or empty
   */
  public record Quantity(double value, String unit) {}

  private record Parts(String number, String unit) {}

  private final char mark;

  /**
   * Takes the decimal mark of the settings, if there is one.
   *
   * @param telling the columns whose numbers show the mark: 14.30 as a clock time does not
   */
  public Decimals(Grid grid, IntPredicate telling, @Nullable Character setting) {
    mark = setting == null ? evident(grid, telling) : setting;
  }

  /** Whether the text could be read as a number without a unit. */
  public static boolean isNumber(String text) {
    String plain = plain(text);
    return PLAIN.matcher(plain).matches() || GROUPED.matcher(plain).matches();
  }

  /** What stands beside the number in a text; null if there is no one number in it. */
  public static @Nullable String unitIn(String text) {
    Parts parts = parts(text);
    return parts == null ? null : parts.unit();
  }

  /**
   * Reads a cell, with the unit in its text or in its format.
   *
   * @param small whether it is known to be below a thousand
   * @throws InputException without a place
   */
  public Quantity quantity(Grid.Row row, int column, boolean small) {
    if (row.numeric().get(column)) {
      return new Quantity(
          Double.parseDouble(row.cell(column)), row.units().getOrDefault(column, ""));
    }
    Parts parts = parts(row.cell(column));
    if (parts == null) {
      throw new InputException(Names.quote(row.cell(column)) + " is not a number.");
    }
    return new Quantity(read(parts.number(), small), parts.unit());
  }

  /** Reads a cell that may have no unit. */
  public double number(Grid.Row row, int column, boolean small) {
    Quantity quantity = quantity(row, column, small);
    if (!Words.key(quantity.unit()).isEmpty()) {
      throw new InputException(
          Names.quote(row.shown(column)) + " is not a number.\nGive digits, with no unit.");
    }
    return quantity.value();
  }

  private double read(String text, boolean small) {
    if (UNCLEAR.matcher(text).matches() && !small) {
      if (mark == UNKNOWN) {
        throw new Unclear(
            SETTING,
            Names.quote(text)
                + " may be a fraction or have a thousands separator.\nGive the setting \"decimal mark\" the value comma or point.");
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
    throw new InputException(Names.quote(text) + " is not a number.");
  }

  private static @Nullable Parts parts(String cell) {
    String text = plain(cell);
    if (PLAIN.matcher(text).matches()) {
      return new Parts(text, "");
    }
    // Accountants put a negative amount in brackets.
    boolean negative = text.startsWith("(") && text.endsWith(")");
    Matcher parts = WITH_UNIT.matcher(negative ? "-" + text.substring(1, text.length() - 1) : text);
    if (!parts.matches() || !isNumber(parts.group(1) + parts.group(3))) {
      return null;
    }
    String after = Objects.toString(parts.group(4), "").replace("'", "ft");
    return new Parts(parts.group(1) + parts.group(3), (parts.group(2) + " " + after).strip());
  }

  private static char evident(Grid grid, IntPredicate telling) {
    boolean points = false;
    boolean commas = false;
    boolean american = false;
    for (Grid.Row row : grid.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        String cell = row.cell(column);
        boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
        Parts parts =
            marked && !row.numeric().get(column) && telling.test(column) ? parts(cell) : null;
        Unit unit = parts == null || parts.unit().isEmpty() ? null : Unit.of(parts.unit());
        if (parts != null && (unit != null || parts.unit().isEmpty())) {
          char shown = markIn(parts.number());
          points |= shown == '.';
          commas |= shown == ',';
          american |= unit != null && unit.american();
        }
      }
    }
    if (points == commas) {
      return !points && (american || grid.commaSeparated()) ? '.' : UNKNOWN;
    }
    return points ? '.' : ',';
  }

  private static char markIn(String number) {
    int at = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    boolean fraction =
        at >= 0
            && (PLAIN.matcher(number).matches()
                ? !UNCLEAR.matcher(number).matches()
                : number.indexOf(number.charAt(at)) == at);
    return fraction ? number.charAt(at) : UNKNOWN;
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
  }
}
