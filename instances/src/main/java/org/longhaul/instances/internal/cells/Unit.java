package org.longhaul.instances.internal.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A unit from the table of words.
 *
 * @param name its usual spelling
 * @param kind mass, volume, length, count, time or money
 * @param size in kg, m³, km, minutes or whole coins
 * @param american whether it shows that the file comes from where decimals have points
 */
public record Unit(String name, String kind, double size, boolean american) {
  private static final int REMEMBERED = 2000;
  private static final MathContext DIGITS = new MathContext(14);

  /** Each cell of a matrix asks for the same. */
  private static final Map<String, Optional<Unit>> FOUND = new ConcurrentHashMap<>();

  /** The first of these kinds that has the text as a unit. */
  public static @Nullable Unit of(String text, List<String> kinds) {
    String asked = kinds + text;
    Optional<Unit> unit = FOUND.get(asked);
    if (unit == null) {
      unit = Optional.ofNullable(find(Words.key(text), kinds));
      if (FOUND.size() < REMEMBERED) {
        FOUND.put(asked, unit);
      }
    }
    return unit.orElse(null);
  }

  private static @Nullable Unit find(String key, List<String> kinds) {
    for (String kind : kinds) {
      for (Words.Entry entry : Words.topic(kind)) {
        if (entry.says(key) || Words.key(entry.meaning()).equals(key)) {
          String[] facts = entry.holds().split(" ", -1);
          return new Unit(entry.meaning(), kind, Double.parseDouble(facts[0]), facts.length > 1);
        }
      }
    }
    return null;
  }

  /** A unit of any kind. */
  public static @Nullable Unit of(String text) {
    return of(text, List.of("money", "mass", "volume", "length", "time", "count"));
  }

  /** An amount in the base of its kind, without the noise that the multiplication leaves. */
  public double times(double amount) {
    return size == 1 ? amount : tidy(amount * size);
  }

  /** The nearest number of 14 digits, so that 1.1 t is 1100 kg. */
  public static double tidy(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
  }
}
