package org.longhaul.instances.internal.vroom;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.instances.internal.Node;
import org.longhaul.instances.internal.TwoWayLoads;
import org.longhaul.instances.internal.TwoWayLoads.Amounts;

/** The capacities and the amounts of a VROOM input. */
final class Loads {
  private final int capacities;
  private final int size;
  private final Predicate<Amounts> pickups;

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
      if (!Truck.isSet(vehicle.get("capacity"))) {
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
    return capacities == 0 ? Map.of() : named(read(vehicle.get("capacity")));
  }

  Map<String, Double> ofShipment(Node shipment) {
    return Truck.isSet(shipment.get("amount")) ? named(read(shipment.get("amount"))) : Map.of();
  }

  Map<String, Double> ofJob(Node job) {
    return Truck.isSet(brought(job)) || Truck.isSet(job.get("pickup"))
        ? named(IntStream.range(0, size).mapToDouble(amounts(job)::larger).toArray())
        : Map.of();
  }

  boolean isPickup(Node job) {
    return pickups.test(amounts(job));
  }

  private Amounts amounts(Node job) {
    return new Amounts(read(brought(job)), read(job.get("pickup")));
  }

  /** The older {@code amount} is a delivery, but only on its own. */
  private static Node brought(Node job) {
    return job.get(job.has("delivery") || job.has("pickup") ? "delivery" : "amount");
  }

  private double[] read(Node field) {
    if (!Truck.isSet(field)) {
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
