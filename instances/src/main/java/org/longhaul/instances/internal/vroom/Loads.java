package org.longhaul.instances.internal.vroom;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.instances.internal.TwoWayLoads;
import org.longhaul.instances.internal.TwoWayLoads.Amounts;
import org.longhaul.instances.internal.json.Node;

/** The capacities and the amounts of a VROOM input. */
final class Loads {
  /** The load dimension that counts the jobs of a route. */
  private static final String TASKS = "tasks";

  private final int capacities;
  private final int size;
  private final Predicate<Amounts> pickups;
  private final boolean countsTasks;

  Loads(List<Node> vehicles, List<Node> jobs, List<Node> shipments, Keys keys) {
    capacities =
        vehicles.stream().mapToInt(vehicle -> vehicle.items("capacity").size()).max().orElse(0);
    size =
        capacities > 0
            ? capacities
            : Stream.concat(
                    jobs.stream().flatMap(job -> Stream.of(brought(job), job.get("pickup"))),
                    shipments.stream().map(shipment -> shipment.get("amount")))
                .mapToInt(field -> field.present() ? field.items().size() : 0)
                .max()
                .orElse(0);
    double[] room = new double[size];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    for (Node vehicle : capacities > 0 ? vehicles : List.<Node>of()) {
      if (!VroomVehicle.isSet(vehicle.get("capacity"))) {
        throw vehicle.fault(
            "it has no capacity, and other vehicles have one.\nGive every vehicle its capacity.");
      }
      double[] capacity = read(vehicle.get("capacity"));
      Arrays.setAll(room, d -> Math.min(room[d], capacity[d]));
    }
    double[] passing = new double[size];
    for (Node shipment : shipments) {
      double[] amount = read(shipment.get("amount"));
      Arrays.setAll(passing, d -> passing[d] + amount[d]);
    }
    Predicate<Amounts> exact =
        TwoWayLoads.pickups(jobs.stream().map(this::amounts).toList(), passing, room);
    List<Node> twoWay = jobs.stream().filter(job -> amounts(job).twoWay()).toList();
    if (exact == null) {
      throw twoWay
          .get(0)
          .fault(
              TwoWayLoads.REFUSAL
                  + "\nMake two jobs of each such job, which two vehicles may then serve.");
    }
    pickups = exact;
    countsTasks = countsTasks(vehicles, jobs, shipments, keys);
    twoWay.forEach(
        job ->
            keys.note(
                job,
                "a job with both a delivery and a pickup is one stop with the larger amount. Here that allows the same routes, but results show that load."));
    jobs.stream()
        .filter(job -> job.has("amount") && (job.has("delivery") || job.has("pickup")))
        .forEach(
            job ->
                keys.note(
                    job.get("amount"),
                    "VROOM ignores it beside a delivery or a pickup, and so does longhaul."));
  }

  Map<String, Double> capacity(Node vehicle) {
    Map<String, Double> capacity =
        named(capacities == 0 ? new double[0] : read(vehicle.get("capacity")));
    if (countsTasks && vehicle.has("max_tasks")) {
      capacity.put(TASKS, mostTasks(vehicle));
    }
    return capacity;
  }

  Map<String, Double> ofShipment(Node shipment) {
    return VroomVehicle.isSet(shipment.get("amount"))
        ? named(read(shipment.get("amount")))
        : Map.of();
  }

  Map<String, Double> ofJob(Node job) {
    int dimensions =
        VroomVehicle.isSet(brought(job)) || VroomVehicle.isSet(job.get("pickup")) ? size : 0;
    Map<String, Double> load =
        named(IntStream.range(0, dimensions).mapToDouble(amounts(job)::larger).toArray());
    if (countsTasks) {
      load.put(TASKS, 1.0);
    }
    return load;
  }

  boolean isPickup(Node job) {
    return pickups.test(amounts(job));
  }

  /**
   * Whether a load must and can stand for {@code max_tasks}. It can where all of a route's loads
   * are on board at once: at its start, or at its end.
   */
  private boolean countsTasks(
      List<Node> vehicles, List<Node> jobs, List<Node> shipments, Keys keys) {
    int tasks = jobs.size() + 2 * shipments.size();
    List<Node> limited = vehicles.stream().filter(vehicle -> mostTasks(vehicle) < tasks).toList();
    if (shipments.isEmpty() && jobs.stream().map(this::isPickup).distinct().count() <= 1) {
      return !limited.isEmpty();
    }
    limited.forEach(vehicle -> keys.unmetLimit(vehicle, "max_tasks"));
    return false;
  }

  private static double mostTasks(Node vehicle) {
    return Keys.amount(vehicle.get("max_tasks"), Double.POSITIVE_INFINITY);
  }

  private Amounts amounts(Node job) {
    return new Amounts(read(brought(job)), read(job.get("pickup")));
  }

  /** The older {@code amount} is a delivery, but only on its own. */
  private static Node brought(Node job) {
    return job.get(job.has("delivery") || job.has("pickup") ? "delivery" : "amount");
  }

  private double[] read(Node field) {
    if (!VroomVehicle.isSet(field)) {
      return new double[size];
    }
    List<Node> items = field.items();
    if (items.size() != size) {
      throw field.expected(
          "a list of " + size + ": all capacities and amounts have the same length");
    }
    for (Node item : items) {
      if (!item.present()) {
        throw item.expected("a number");
      }
    }
    return items.stream().mapToDouble(item -> Keys.amount(item, 0)).toArray();
  }

  private static Map<String, Double> named(double[] amounts) {
    Map<String, Double> named = new LinkedHashMap<>();
    Arrays.stream(amounts).forEach(amount -> named.put("amount " + (named.size() + 1), amount));
    return named;
  }
}
