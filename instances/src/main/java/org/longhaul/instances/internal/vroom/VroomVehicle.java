package org.longhaul.instances.internal.vroom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.internal.Numbers;

/** A vehicle of a VROOM input, as far as the rest of the input depends on it. */
record VroomVehicle(
    Node node,
    @Nullable Integer start,
    @Nullable Integer end,
    VroomWindow hours,
    Pace pace,
    String type,
    double perTaskHour) {
  private static final double FASTEST = 5;

  /** How a vehicle travels. */
  record Pace(String profile, double speed) {
    String name() {
      return speed == 1 ? profile : profile + " at speed " + Numbers.text(speed);
    }
  }

  static VroomVehicle read(Node node, VroomLocations places, Keys keys) {
    keys.check(node, Keys.VEHICLE);
    node.ifPresent("costs", costs -> keys.check(costs, Keys.COSTS));
    if (isSet(node.get("breaks"))) {
      keys.unmetLimit(node, "breaks");
    }
    if (isSet(node.get("steps"))) {
      keys.note(
          node.get("steps"),
          "steps bind no plan. To start from them as VROOM does, give this file to --start too.");
    }
    Integer start = places.read(node, "start");
    Integer end = places.read(node, "end");
    if (start == null && end == null) {
      throw node.fault(
          "it has neither a start nor an end.\nGive start, start_index, end or end_index.");
    }
    Node factor = node.get("speed_factor");
    double speed = factor.present() ? factor.number() : 1;
    if (speed <= 0 || speed > FASTEST) {
      throw factor.expected("a factor above 0 and at most 5");
    }
    return new VroomVehicle(
        node,
        start,
        end,
        VroomWindow.read(node.get("time_window")),
        new Pace(profile(node), speed),
        node.has("type") ? node.get("type").string() : "",
        Keys.amount(node.find("costs", "per_task_hour"), 0));
  }

  static String profile(Node vehicle) {
    return vehicle.find("profile").value() instanceof String name && !name.isEmpty() ? name : "car";
  }

  /** Whether a field holds more than an empty list or object. */
  static boolean isSet(Node field) {
    return field.present() && !List.of().equals(field.value()) && !Map.of().equals(field.value());
  }
}
