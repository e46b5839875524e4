package org.longhaul.experiments.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The arithmetic of the tables. Null stands for a figure that is not defined. */
public final class TableMath {
  /** The relative tolerance to which a plan is called optimal. */
  private static final double TOLERANCE = 1e-6;

  private TableMath() {}

  public static boolean reaches(@Nullable Double value, double target) {
    return value != null && value >= target - TOLERANCE * Math.max(1, Math.abs(target));
  }

  /** The defined values of a figure. */
  public static <T> List<Double> of(Collection<T> items, Function<T, @Nullable Double> figure) {
    return items.stream().map(figure).filter(Objects::nonNull).toList();
  }

  public static @Nullable Double mean(List<Double> values) {
    return values.isEmpty() ? null : values.stream().mapToDouble(x -> x).sum() / values.size();
  }

  public static <T> @Nullable Double mean(
      Collection<T> items, Function<T, @Nullable Double> figure) {
    return mean(of(items, figure));
  }

  public static <T> @Nullable Double max(
      Collection<T> items, Function<T, @Nullable Double> figure) {
    return max(of(items, figure));
  }

  public static @Nullable Double max(List<Double> values) {
    return values.isEmpty() ? null : Collections.max(values);
  }

  public static @Nullable Double min(List<Double> values) {
    return values.isEmpty() ? null : Collections.min(values);
  }

  public static <T> @Nullable Double median(
      Collection<T> items, Function<T, @Nullable Double> figure) {
    List<Double> sorted = of(items, figure).stream().sorted().toList();
    int count = sorted.size();
    return count == 0 ? null : (sorted.get((count - 1) / 2) + sorted.get(count / 2)) / 2;
  }

  /** The sample standard deviation over the size of the mean. */
  public static <T> @Nullable Double variation(
      Collection<T> items, Function<T, @Nullable Double> figure) {
    List<Double> values = of(items, figure);
    Double mean = mean(values);
    if (values.size() < 2 || mean == null || mean == 0) {
      return null;
    }
    double squares = values.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum();
    return Math.sqrt(squares / (values.size() - 1)) / Math.abs(mean);
  }

  /** The items by a key, in the natural order of the keys. */
  public static <T> Map<String, List<T>> split(Collection<T> items, Function<T, String> key) {
    Map<String, List<T>> parts = new TreeMap<>(NaturalOrder::compare);
    items.forEach(
        item -> parts.computeIfAbsent(key.apply(item), name -> new ArrayList<>()).add(item));
    return parts;
  }

  public static <T> String count(Collection<T> items, Predicate<T> test) {
    return String.valueOf(items.stream().filter(test).count());
  }

  /** How many of those that count pass a test, such as "3 of 4". Empty if none counts. */
  public static <T> String share(Collection<T> all, Predicate<T> counts, Predicate<T> test) {
    List<T> items = all.stream().filter(counts).toList();
    return items.isEmpty() ? "" : count(items, test) + " of " + items.size();
  }

  public static String number(@Nullable Double value) {
    if (value == null) {
      return "";
    }
    return value.isInfinite()
        ? "never"
        : BigDecimal.valueOf(value)
            .setScale(3, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }

  public static String percent(@Nullable Double fraction) {
    return fraction == null ? "" : String.format(Locale.ROOT, "%.3f", 100 * fraction);
  }
}
