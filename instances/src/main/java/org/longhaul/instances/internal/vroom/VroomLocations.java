package org.longhaul.instances.internal.vroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;

/**
 * The locations of a VROOM input. A location's id is its index. Without indices, the coordinates
 * are numbered as they first appear.
 */
final class VroomLocations {
  private final Map<Location, Integer> numbers = new HashMap<>();
  private final Map<Integer, Location> located = new HashMap<>();
  private final Map<Integer, Integer> uses = new HashMap<>();

  private final Set<Integer> tasks = new HashSet<>();
  private final Set<Integer> ends = new HashSet<>();

  /** By index: the first field that names it. */
  private final TreeMap<Integer, Node> fields = new TreeMap<>();

  private final boolean matrices;
  private final int rows;
  private boolean indexed;

  /** The rows are those of the smallest matrix in use; null if there is none. */
  VroomLocations(@Nullable Integer rows) {
    matrices = rows != null;
    this.rows = rows == null ? Limits.LOCATIONS : rows;
  }

  /** The index of the location under a key or its {@code _index}; null if there is neither. */
  @Nullable Integer read(Node object, String key) {
    Node index = object.get(key + "_index");
    Node point = object.get(key);
    if (!index.present() && !point.present()) {
      return null;
    }
    int number =
        index.present()
            ? row(index)
            : numbers.computeIfAbsent(coordinates(point, ""), p -> numbers.size());
    indexed |= index.present();
    if (index.present() ? !numbers.isEmpty() : indexed || matrices) {
      throw object.fault(
          "some places have an index, or there is a matrix, and others have none.\nGive each a "
              + key
              + "_index.");
    }
    if (point.present()) {
      located.putIfAbsent(number, coordinates(point, Integer.toString(number)));
    }
    fields.putIfAbsent(number, index.present() ? index : point);
    // Nothing follows the end of a route, so no set-up is saved there.
    uses.merge(number, key.equals("end") ? 0 : 1, Integer::sum);
    if (!key.equals("start")) {
      (key.equals("end") ? ends : tasks).add(number);
    }
    return number;
  }

  boolean indexed() {
    return indexed;
  }

  /** The number of locations: the rows of the matrices, or else as many as the indices need. */
  int count() {
    if (matrices) {
      return rows;
    }
    return fields.isEmpty() ? 0 : fields.lastKey() + 1;
  }

  /** Whether a task there may follow another, or a vehicle's start, without a drive. */
  boolean isShared(int index) {
    return uses.getOrDefault(index, 0) > 1;
  }

  /** Whether a route may go from there to the same index. */
  boolean hasLoop(int index) {
    return tasks.contains(index) && (isShared(index) || ends.contains(index));
  }

  /** The indices that the input names. */
  Iterable<Integer> used() {
    return fields.keySet();
  }

  /** The field of a place in use that has no coordinates; null if all have them. */
  @Nullable Node unlocated() {
    return fields.entrySet().stream()
        .filter(entry -> !located.containsKey(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  List<Location> locations(int count) {
    Limits.require(count, Limits.LOCATIONS, "locations");
    List<Location> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(located.getOrDefault(i, Location.of(Integer.toString(i))));
    }
    return all;
  }

  private int row(Node index) {
    double given = index.number();
    if (given < 0 || given >= rows || given != Math.rint(given)) {
      throw index.expected("the number of a row of the matrix, from 0 to " + (rows - 1));
    }
    return (int) given;
  }

  private static Location coordinates(Node point, String id) {
    Location location = point.lonLat(id);
    List<Node> pair = point.items();
    if (Math.abs(pair.get(0).number()) > 180 || Math.abs(pair.get(1).number()) > 90) {
      throw point.fault(
          "these are not degrees on the earth.\nGive [lon, lat], the longitude first.");
    }
    return location;
  }
}
