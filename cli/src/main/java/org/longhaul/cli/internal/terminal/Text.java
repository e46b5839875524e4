package org.longhaul.cli.internal.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.formats.Score;

/** Numbers, times and tables for people to read, the same in every locale. */
public final class Text {
  public static final String NONE = "-";

  private static final int MOST_ROWS = 15;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private Text() {}

  /** Up to three decimals, or three significant digits below 1. */
  public static String number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return NONE;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 1
            ? exact.round(new MathContext(3))
            : exact.setScale(3, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** A fraction in per cent. Only 0 itself is shown as 0. */
  public static String percent(@Nullable Double fraction) {
    if (fraction == null) {
      return NONE;
    }
    if (fraction <= 0) {
      return "0%";
    }
    return fraction < 0.0001 ? "<0.01%" : String.format(Locale.ROOT, "%.2f%%", 100 * fraction);
  }

  /** Such as "profit 437", or "10 vehicles, distance 828.937" where vehicles come first. */
  public static String worth(Score score, @Nullable Double profit, @Nullable Integer vehicles) {
    return (score.objective().vehiclesFirst() && vehicles != null && profit != null
            ? count(vehicles, "vehicle") + ", "
            : "")
        + score.name()
        + " "
        + number(score.shownIfAny(profit))
        + (score.converts() && profit != null ? " " + score.distances().unit() : "");
  }

  /** Such as "profit", or "distance in miles". */
  public static String measure(Score score) {
    return score.name() + (score.converts() ? " in " + score.distances().unit() : "");
  }

  /** Such as "463 km". */
  public static String distance(Score score, double km) {
    return number(score.distances().shown(km)) + " " + score.distances().unit();
  }

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.1f s", seconds);
  }

  public static String duration(double minutes) {
    long whole = Math.round(minutes);
    return String.format(Locale.ROOT, "%2dh%02d", whole / 60, whole % 60);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The text without characters that would steer a terminal, which an id may hold. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** Indented lines with their cells aligned. All rows have the same number of cells. */
  public static List<String> table(List<List<String>> rows) {
    return table(rows, false);
  }

  private static List<String> table(List<List<String>> rows, boolean figures) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = row.get(i);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append("  ").append(figures && i > 0 ? padding + cell : cell + padding);
      }
      lines.add(printable(line.toString().replace('\n', ' ').stripTrailing()));
    }
    return lines;
  }

  /** As {@link #table(List)}, with all columns but the first aligned right. */
  public static List<String> figures(List<List<String>> rows) {
    return table(rows, true);
  }

  /** A table of the first rows, and a line that counts the rest and ends in a hint. */
  public static List<String> shortTable(List<List<String>> rows, String hint) {
    List<String> lines = table(rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
    if (rows.size() > MOST_ROWS) {
      lines.add("  and " + (rows.size() - MOST_ROWS) + " more" + hint);
    }
    return lines;
  }
}
