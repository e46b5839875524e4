package org.longhaul.instances.internal.sheets.columns;

import java.util.Arrays;
import java.util.List;
import org.longhaul.instances.internal.cells.Stamp;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.model.internal.Names;

/** Tells when numbers without a unit may be something other than minutes. */
public final class Bare {
  private Bare() {}

  /** The values of those cells that are plain numbers. */
  public static double[] numbers(List<String> cells) {
    return cells.stream()
        .filter(cell -> cell.matches("-?\\d{1,9}([.,]\\d+)?") && !Stamp.isMoment(cell))
        .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
        .toArray();
  }

  /** Whether they look like 0800 and 1630, and not like minutes, which come in quarter hours. */
  public static boolean areClockTimes(List<String> cells) {
    double[] numbers = numbers(cells);
    return cells.stream().anyMatch(cell -> cell.matches("0\\d[0-5]\\d"))
        || (Arrays.stream(numbers)
                .allMatch(
                    n -> n >= 100 && n <= 2400 && (n % 100 % 15 == 0 || n == 2359) && n % 100 < 60)
            && Arrays.stream(numbers).anyMatch(n -> n % 15 != 0 && n >= 500));
  }

  /** Whether all are so small that they may be hours. */
  public static boolean areAtMost(List<String> cells, double most) {
    double largest = Arrays.stream(numbers(cells)).map(Math::abs).max().orElse(0);
    return largest > 0 && largest <= most;
  }

  public static Unclear hoursOrMinutes(String cell) {
    return new Unclear(
        Unclear.UNIT,
        Names.quote(cell)
            + " may be hours or minutes.\nGive the column the unit h or min, or write it like 1:30, 1.5 h or 20 min.");
  }

  public static Unclear clockOrCount(String cell) {
    return new Unclear(
        Unclear.UNIT,
        Names.quote(cell)
            + " may be a clock time, hours or minutes.\nGive the column the unit hhmm, h or min, or write it like 14:30.");
  }
}
