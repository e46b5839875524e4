package org.longhaul.instances.internal.sheets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.longhaul.model.Location;

/** The ids of the locations, which a cell may spell in another letter case. */
final class Spellings {
  private final Set<String> ids = new HashSet<>();

  /** Empty where two ids differ only in case. */
  private final Map<String, String> byLowerCase = new HashMap<>();

  Spellings(List<Location> locations) {
    for (Location location : locations) {
      if (ids.add(location.id())) {
        byLowerCase.merge(lower(location.id()), location.id(), (one, other) -> "");
      }
    }
  }

  /** The id that the cell stands for, or the cell itself if there is none. */
  String id(String cell) {
    String id = ids.contains(cell) ? cell : byLowerCase.getOrDefault(lower(cell), "");
    return id.isEmpty() ? cell : id;
  }

  static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
