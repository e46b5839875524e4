package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.longhaul.instances.internal.benchmarks.VrplibFile.Section;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Limits;

/** The vehicles of a VRPLIB file. A key gives a value to all of them, and a section one to each. */
final class VrplibFleet {
  /** Ropke and Cordeau's, whose objective the files of pickups and deliveries have. */
  private static final double PAIRED_FIXED_COST = 10_000;

  private final VrplibFile file;
  private final VrplibNodes nodes;
  private final int count;
  private final List<Vehicle.Builder> vehicles = new ArrayList<>();
  private final double[] longest;
  private final int[] depots;
  private final boolean restricted;

  VrplibFleet(VrplibFile file, VrplibType type, VrplibNodes nodes, Consumer<String> warn) {
    this.file = file;
    this.nodes = nodes;
    count = count(type);
    depots = readDepots(warn);
    for (int v = 0; v < count; v++) {
      String depot = nodes.sites().get(depots[v]).name();
      vehicles.add(
          Vehicle.builder("v" + (v + 1), depot)
              .end(type.open() ? null : depot)
              .fixedCost(type.paired() ? PAIRED_FIXED_COST : 0));
    }
    readCapacities();
    set("VEHICLES_FIXED_COST", Vehicle.Builder::fixedCost);
    set("VEHICLES_UNIT_DISTANCE_COST", Vehicle.Builder::costPerKm);
    longest = new double[count];
    Arrays.fill(longest, Double.POSITIVE_INFINITY);
    limit("VEHICLES_MAX_DURATION");
    // Where nobody waits, a route lasts for its length and its services. DISTANCE counts both.
    double leaving =
        Arrays.stream(depots).mapToDouble(i -> nodes.sites().get(i).ready()).min().orElse(0);
    List<Site> customers = nodes.customers().mapToObj(nodes.sites()::get).toList();
    boolean prompt = customers.stream().allMatch(site -> site.ready() <= leaving);
    limitLength("DISTANCE", prompt, warn);
    limitLength(
        "VEHICLES_MAX_DISTANCE",
        prompt && customers.stream().allMatch(site -> site.service() == 0),
        warn);
    List<Line> allowed = values("VEHICLES_ALLOWED_CLIENTS");
    restricted = !allowed.isEmpty();
    for (int v = 0; v < allowed.size(); v++) {
      for (double id : allowed.get(v).numbers()) {
        vehicles.get(v).skill(skill(nodes.sites().get(nodes.index(allowed.get(v), id)).name()));
      }
    }
  }

  /** The name of a load dimension. */
  static String load(int dimension) {
    return PublicSet.LOAD + (dimension == 0 ? "" : " " + (dimension + 1));
  }

  /** What a vehicle needs to visit a node; nothing where all may visit all. */
  List<String> skillsFor(String node) {
    return restricted ? List.of(skill(node)) : List.of();
  }

  /** The vehicles, with times of so many of the file's units to the minute. */
  List<Vehicle> vehicles(double unit) {
    return IntStream.range(0, count)
        .mapToObj(
            v -> {
              Site depot = nodes.sites().get(depots[v]);
              return vehicles
                  .get(v)
                  .available(depot.ready() / unit, depot.due() / unit)
                  .maxDuration(longest[v] / unit)
                  .build();
            })
        .toList();
  }

  private static String skill(String node) {
    return "client-" + node;
  }

  /** Without a word on it, the fleet is unlimited. */
  private int count(VrplibType type) {
    Line given = file.key("VEHICLES");
    if (given != null) {
      return given.whole(given.numbers("VEHICLES")[0], "VEHICLES", 0, Limits.ITEMS);
    }
    int customers = (int) nodes.customers().count();
    return file.rowsOf("CAPACITY_SECTION|VEHICLES_\\w+")
        .orElse(type.tour() ? 1 : type.paired() ? customers / 2 : customers);
  }

  private int[] readDepots(Consumer<String> warn) {
    List<Line> given = values("VEHICLES_DEPOT");
    int[] own = new int[count];
    Arrays.fill(own, nodes.depots().get(0));
    for (int v = 0; v < given.size(); v++) {
      Line line = given.get(v);
      own[v] = nodes.index(line, line.numbers("the depot")[0]);
      if (!nodes.depots().contains(own[v])) {
        throw line.fault("node " + line.text() + " is not in the DEPOT_SECTION.");
      }
    }
    if (given.isEmpty() && nodes.depots().size() > 1) {
      warn.accept(
          "all vehicles stand at the first depot, as in PyVRP. A VEHICLES_DEPOT_SECTION puts them at others.");
    }
    return own;
  }

  private void readCapacities() {
    List<Line> capacities = values("CAPACITY");
    for (int v = 0; v < capacities.size(); v++) {
      Line line = capacities.get(v);
      int dimensions = Math.max(1, nodes.dimensions());
      double[] limits =
          line.numbers(String.join(", ", Collections.nCopies(dimensions, "CAPACITY")));
      for (int d = 0; d < dimensions; d++) {
        vehicles.get(v).capacity(load(d), line.amount(limits[d], "CAPACITY"));
      }
    }
  }

  private void limit(String name) {
    double[] limits = amounts(name);
    IntStream.range(0, limits.length).forEach(v -> longest[v] = Math.min(longest[v], limits[v]));
  }

  /** Where what it limits is not the route's duration, it must be too large to bind. */
  private void limitLength(String name, boolean isDuration, Consumer<String> warn) {
    List<Line> lines = values(name);
    for (int v = 0; v < lines.size(); v++) {
      Line line = lines.get(v);
      double limit = line.amount(line.numbers(name)[0], name);
      Site depot = nodes.sites().get(depots[v]);
      if (limit == 0 && name.equals("DISTANCE")) {
        if (v == 0) {
          warn.accept("line " + line.number() + ": a DISTANCE of 0 is taken for no limit.");
        }
      } else if (isDuration) {
        longest[v] = Math.min(longest[v], limit);
      } else if (limit < Math.min(longest[v], depot.due() - depot.ready())) {
        throw VrplibFile.cannotHonour(line, name);
      }
    }
  }

  private void set(String name, ObjDoubleConsumer<Vehicle.Builder> setter) {
    double[] amounts = amounts(name);
    IntStream.range(0, amounts.length).forEach(v -> setter.accept(vehicles.get(v), amounts[v]));
  }

  private double[] amounts(String name) {
    return values(name).stream()
        .mapToDouble(line -> line.amount(line.numbers(name)[0], name))
        .toArray();
  }

  /** Each vehicle's value of a key or of its section; none if the file has neither. */
  private List<Line> values(String name) {
    Section section = file.section(name + "_SECTION");
    if (section != null) {
      return section.byId(1, count, "VEHICLES").stream()
          .map(
              row ->
                  new Line(
                      row.number(), String.join(" ", row.fields().subList(1, row.fields().size()))))
          .toList();
    }
    Line common = file.key(name);
    return common == null ? List.of() : Collections.nCopies(count, common);
  }
}
