package org.longhaul.scheduling.internal.reasons;

import static org.longhaul.rules.internal.Figures.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;

/** Says why no vehicle of a fleet may carry a request. */
final class Misfit {
  private Misfit() {}

  /** Call it only for a request that none may carry. */
  static String explain(Request request, List<Vehicle> fleet) {
    if (fleet.isEmpty()) {
      return "the instance has no vehicles";
    }
    String pinned = request.vehicle();
    if (pinned != null) {
      List<Vehicle> own = fleet.stream().filter(vehicle -> vehicle.id().equals(pinned)).toList();
      return amongAll(request, own) + " (it is pinned to " + pinned + ", so no other counts)";
    }
    return amongAll(request, fleet);
  }

  private static String amongAll(Request request, List<Vehicle> fleet) {
    TreeSet<String> skills = new TreeSet<>(request.skills());
    List<Vehicle> skilled = fleet.stream().filter(v -> v.skills().containsAll(skills)).toList();
    if (skilled.isEmpty()) {
      for (String skill : skills) {
        if (fleet.stream().noneMatch(vehicle -> vehicle.skills().contains(skill))) {
          return "no vehicle has the skill " + skill;
        }
      }
      return "no vehicle has all of the skills " + String.join(", ", skills);
    }
    String lead =
        skilled.size() == fleet.size()
            ? "no vehicle fits its "
            : "no vehicle with the skills " + String.join(", ", skills) + " fits its ";
    return lead + oversize(request, skilled);
  }

  private static String oversize(Request request, List<Vehicle> fleet) {
    TreeSet<String> tight = new TreeSet<>();
    for (Map.Entry<String, Double> load : new TreeMap<>(request.load()).entrySet()) {
      String dimension = load.getKey();
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (Vehicle vehicle : fleet) {
        double capacity = vehicle.capacity().getOrDefault(dimension, Double.POSITIVE_INFINITY);
        least = Math.min(least, capacity);
        most = Math.max(most, capacity);
      }
      if (load.getValue() > most) {
        return dimension + " of " + text(load.getValue()) + ": the largest takes " + text(most);
      }
      if (load.getValue() > least) {
        tight.add(dimension);
      }
    }
    return String.join(" and ", tight) + " at once";
  }
}
