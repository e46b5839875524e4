package org.longhaul.instances.internal.vroom;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Handling;
import org.longhaul.model.Stop;
import org.longhaul.model.internal.Numbers;

/** What VROOM's tasks take and cost, which may depend on the vehicle. */
final class TaskWork {
  /** How a vehicle works at a stop. The type is empty if no task has a time for it. */
  private record Manner(String type, double perHour) {}

  static final String FREE_SETUP =
      "at a place with several stops per_task_hour is charged for service only, and not for set-ups.";

  private static final Manner USUAL = new Manner("", 0);

  private final VroomLocations places;
  private final Keys keys;
  private final Set<String> special = new HashSet<>();
  private final List<String> types;
  private final Map<String, Manner> byProfile = new LinkedHashMap<>();
  private final boolean priced;

  TaskWork(List<VroomVehicle> trucks, List<Task> tasks, VroomLocations places, Keys keys) {
    this.places = places;
    this.keys = keys;
    types = trucks.stream().map(VroomVehicle::type).distinct().toList();
    for (Task task : tasks) {
      special.addAll(task.service().byType().keySet());
      if (setups(task).size() > 1 && !places.isShared(task.place())) {
        special.addAll(task.setup().byType().keySet());
      }
    }
    for (VroomVehicle truck : trucks) {
      String profile = profile(truck);
      if (profile != null) {
        byProfile.put(profile, manner(truck));
      }
    }
    priced = trucks.stream().anyMatch(truck -> truck.perTaskHour() > 0);
  }

  /** The name of the profile that a truck needs for its work; null if it works as usual. */
  @Nullable String profile(VroomVehicle truck) {
    Manner manner = manner(truck);
    return manner.equals(USUAL)
        ? null
        : truck.pace().name()
            + (manner.type().isEmpty() ? "" : ", type " + manner.type())
            + (manner.perHour() == 0 ? "" : ", " + Numbers.text(manner.perHour()) + " a task hour");
  }

  /**
   * Gives a stop its times. A stop's own set-up is the same for all vehicles, and free. Any other
   * is part of the service, which is exact where no stop before can be at the same place.
   */
  void time(Task task, Stop.Builder stop) {
    List<Double> setups = setups(task);
    boolean charged = priced && Collections.max(setups) > 0;
    boolean merged = (setups.size() > 1 || charged) && !places.isShared(task.place());
    stop.setup(merged ? 0 : Collections.min(setups) / 60)
        .service(seconds(task, USUAL, merged) / 60);
    byProfile.forEach(
        (profile, manner) -> {
          double seconds = seconds(task, manner, merged);
          stop.handling(profile, new Handling(seconds / 60, seconds * manner.perHour() / 3600));
        });
    if (!merged && setups.size() > 1) {
      keys.unmet(
          task.node().get("setup_per_type"),
          "at a place with several stops longhaul has one set-up for all vehicles, and takes the shortest.");
    }
    if (!merged && charged) {
      keys.unmet(
          task.node().get(task.node().has("setup") ? "setup" : "setup_per_type"), FREE_SETUP);
    }
  }

  private Manner manner(VroomVehicle truck) {
    return new Manner(special.contains(truck.type()) ? truck.type() : "", truck.perTaskHour());
  }

  private List<Double> setups(Task task) {
    return types.stream().map(task.setup()::of).distinct().toList();
  }

  private double seconds(Task task, Manner manner, boolean withSetup) {
    List<Double> setups = setups(task);
    double setup = setups.size() == 1 ? setups.get(0) : task.setup().of(manner.type());
    return task.service().of(manner.type()) + (withSetup ? setup : 0);
  }
}
