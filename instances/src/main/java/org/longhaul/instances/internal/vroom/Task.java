package org.longhaul.instances.internal.vroom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.instances.internal.json.Node;

/**
 * A job of a VROOM input, or a step of a shipment.
 *
 * @param windows none if it is always open
 */
record Task(
    Node node, String id, int place, List<VroomWindow> windows, Seconds setup, Seconds service) {
  /** A time that may depend on the type of the vehicle. */
  record Seconds(double usual, Map<String, Double> byType) {
    static Seconds read(Node task, String key) {
      Map<String, Double> byType = new HashMap<>();
      task.ifPresent(
          key + "_per_type",
          all ->
              all.keys().stream()
                  .filter(all::has)
                  .forEach(type -> byType.put(type, Keys.amount(all.get(type), 0))));
      return new Seconds(Keys.amount(task.get(key), 0), byType);
    }

    double of(String type) {
      return byType.getOrDefault(type, usual);
    }

    double longest() {
      return byType.values().stream().reduce(usual, Math::max);
    }
  }

  static Task read(Node node, VroomLocations places) {
    String id = node.get("id").id();
    Integer place = places.read(node, "location");
    if (place == null) {
      throw node.fault("it has neither a location nor a location_index.");
    }
    return new Task(
        node, id, place, windows(node), Seconds.read(node, "setup"), Seconds.read(node, "service"));
  }

  boolean isOpenAt(double second) {
    return windows.isEmpty() || windows.stream().anyMatch(window -> window.covers(second));
  }

  private static List<VroomWindow> windows(Node task) {
    List<Node> windows = task.items("time_windows");
    if (task.has("time_windows")
        && (windows.isEmpty() || windows.stream().anyMatch(w -> !(w.value() instanceof List<?>)))) {
      throw task.get("time_windows")
          .expected(
              "a list of windows such as [[28800, 36000]], or leave the key out for any time");
    }
    return windows.stream().map(VroomWindow::read).toList();
  }
}
