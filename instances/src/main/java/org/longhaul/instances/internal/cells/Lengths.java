package org.longhaul.instances.internal.cells;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Lengths of time as people type them, in minutes. */
public final class Lengths {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?: ?(?:h|hrs?|hours?|std)\\.?)?");
  private static final Pattern ISO = Pattern.compile("P(\\d{1,4}D)?(T(\\d{1,6}[HMS]){1,3})?");

  /** Such as 4h30, 4 h 30 min or 2 d 3 h. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?i)(?:(\\d{1,4}) ?d(?:ays?)?,? ?)?(?:(\\d{1,5}) ?(?:h|hrs?|hours?|t|std)\\.?,? ?(?:([0-5]?\\d) ?(?:m|mins?|minutes?)?\\.?)?)?");

  private Lengths() {}

  /** Such as 1:30, 4h30 or PT90M. Null for any other cell. */
  public static @Nullable Double spelt(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      return (3600 * part(clock, 1) + 60 * part(clock, 2) + part(clock, 3)) / 60;
    }
    if (cell.length() > 1 && ISO.matcher(cell).matches()) {
      try {
        return Duration.parse(cell).toSeconds() / 60.0;
      } catch (DateTimeParseException e) {
        return null;
      }
    }
    Matcher parts = COMPOUND.matcher(cell);
    return cell.isEmpty() || !parts.matches()
        ? null
        : 1440 * part(parts, 1) + 60 * part(parts, 2) + part(parts, 3);
  }

  /**
   * Reads a cell in any spelling.
   *
   * @param stated the unit of a bare number; empty for minutes
   * @throws InputException without a place
   */
  public static double read(Grid.Row row, int column, String stated, Decimals decimals) {
    String unit = stated.isEmpty() ? "min" : stated;
    Double spelt = row.numeric().get(column) ? null : spelt(row.cell(column));
    if (spelt != null) {
      return spelt;
    }
    if (!row.numeric().get(column) && Decimals.unitIn(row.cell(column)) == null) {
      throw new InputException(
          Names.quote(row.cell(column))
              + " is not a length of time.\nWrite it like 1:30, 1.5 h or 90 min.");
    }
    Unit hours = Unit.of(unit, List.of("time"));
    Decimals.Quantity length = decimals.quantity(row, column, hours != null && hours.size() > 1);
    return inMinutes(length.value(), length.unit().isEmpty() ? unit : length.unit());
  }

  private static double inMinutes(double amount, String unit) {
    Unit known = Unit.of(unit, List.of("time"));
    if (known == null) {
      throw new InputException(
          Names.quote(unit) + " is not a unit of time.\nUse minutes, hours or seconds.");
    }
    return known.size() < 1 ? amount / Math.rint(1 / known.size()) : known.times(amount);
  }

  private static double part(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
  }
}
