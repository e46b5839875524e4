package org.longhaul.instances.internal.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.model.Location;

/** The ids of locations, vehicles or requests, which a cell may spell in another letter case. */
final class Spellings {
  /** By id: where it first comes. */
  final Map<String, Integer> numbers = new LinkedHashMap<>();

  /** Empty where two ids differ only in case. */
  private final Map<String, String> byLowerCase = new HashMap<>();

  Spellings(List<Location> locations) {
    this(locations.stream().map(Location::id));
  }

  Spellings(Stream<String> all) {
    int number = 0;
    for (String id : all.toList()) {
      if (numbers.putIfAbsent(id, number++) == null) {
        byLowerCase.merge(lower(id), id, (one, other) -> "");
      }
    }
  }

  boolean has(String id) {
    return numbers.containsKey(id);
  }

  /** The id that the cell stands for, or the cell itself if there is none. */
  String id(String cell) {
    String id = has(cell) ? cell : byLowerCase.getOrDefault(lower(cell), "");
    return id.isEmpty() ? cell : id;
  }

  static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
