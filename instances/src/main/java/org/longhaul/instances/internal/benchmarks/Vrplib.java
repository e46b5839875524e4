package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.Rounding;
import org.longhaul.instances.internal.TwoWayLoads;
import org.longhaul.instances.internal.TwoWayLoads.Amounts;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;

/** Reads VRPLIB files, in the dialects of CVRPLIB, LKH-3 and PyVRP. An arc's length is its time. */
final class Vrplib {
  /** Minutes that may pass for each one worked, should the user add driver rules. */
  private static final double ELAPSED_PER_WORKED = 4;

  private final List<String> warnings = new ArrayList<>();
  private final VrplibType type;
  private final VrplibNodes nodes;
  private final VrplibArcs arcs;
  private final VrplibFleet fleet;

  /** The file's units of time in a minute: 1, unless its routes could outlast an instance. */
  private final double unit;

  private Vrplib(VrplibFile file, @Nullable Rounding chosen) {
    type = VrplibType.of(file.key("TYPE"));
    nodes = new VrplibNodes(file, type);
    arcs = VrplibArcs.read(file, type, nodes, chosen, warnings::add);
    fleet = new VrplibFleet(file, type, nodes, warnings::add);
    file.finish(warnings::add);
    double span = Math.max(lastOpening(), Math.min(closing(), lastOpening() + work()));
    unit = Math.pow(10, Math.max(0, Math.ceil(Math.log10(span / Times.TWO_YEARS))));
  }

  static Instance.Builder read(
      PublicSet set, Lines lines, String defaultName, @Nullable Rounding chosen) {
    VrplibFile file = new VrplibFile(lines);
    Line name = file.key("NAME");
    Vrplib reader = new Vrplib(file, chosen);
    return reader.fill(
        set.builder(name == null ? defaultName : name.text(), reader.arcs.rounding()));
  }

  private Instance.Builder fill(Instance.Builder instance) {
    List<Vehicle> vehicles = fleet.vehicles(unit);
    instance.vehicles(vehicles).requests(type.paired() ? pairs() : customers(vehicles));
    for (Site site : nodes.sites()) {
      instance.location(nodes.located() ? site.location() : Location.of(site.name()));
    }
    nodes.depots().forEach(i -> nodes.sites().get(i).checkAsDepot(instance));
    if (unit > 1 && nodes.timed()) {
      warnings.add(
          "the file's times are too large for minutes, so results show them divided by "
              + Numbers.text(unit)
              + ".");
    }
    warnings.forEach(instance::warning);
    double[][] minutes = RoutingTable.scaled(arcs.lengths(), length -> length / unit);
    if (type.deliveriesFirst()) {
      closeRoadsFromBackhauls(minutes);
    }
    double ample = (lastOpening() + ELAPSED_PER_WORKED * work()) / unit + Times.WEEK;
    return instance
        .travel(minutes, arcs.lengths())
        .horizon(
            closing() / unit <= Times.TWO_YEARS
                ? closing() / unit
                : Math.min(Math.ceil(ample), Times.TWO_YEARS));
  }

  private List<Request> pairs() {
    List<Request> requests = new ArrayList<>();
    nodes
        .pairs()
        .forEach(
            (pickup, delivery) ->
                requests.add(
                    request(pickup, delivery)
                        .load(PublicSet.LOAD, pickup.demand())
                        .pickup(stop(pickup))
                        .delivery(stop(delivery))
                        .build()));
    return requests;
  }

  private List<Request> customers(List<Vehicle> vehicles) {
    int dimensions = nodes.dimensions();
    Predicate<Amounts> isPickup = pickups(vehicles, dimensions);
    List<Request> requests = new ArrayList<>();
    for (int i : nodes.customers().toArray()) {
      Site site = nodes.sites().get(i);
      Amounts amounts = nodes.amounts(i);
      Request.Builder request = request(site);
      IntStream.range(0, dimensions)
          .forEach(d -> request.load(VrplibFleet.load(d), amounts.larger(d)));
      requests.add(
          (isPickup.test(amounts) ? request.pickup(stop(site)) : request.delivery(stop(site)))
              .build());
    }
    return requests;
  }

  private Predicate<Amounts> pickups(List<Vehicle> vehicles, int dimensions) {
    double[] room = new double[dimensions];
    Arrays.setAll(
        room,
        d ->
            vehicles.stream()
                .map(
                    vehicle ->
                        vehicle
                            .capacity()
                            .getOrDefault(VrplibFleet.load(d), Double.POSITIVE_INFINITY))
                .reduce(Double.POSITIVE_INFINITY, Math::min));
    Predicate<Amounts> exact =
        TwoWayLoads.pickups(
            nodes.customers().mapToObj(i -> nodes.amounts(i)).toList(),
            new double[dimensions],
            room);
    int[] twoWay = nodes.customers().filter(i -> nodes.amounts(i).twoWay()).toArray();
    if (exact == null) {
      throw nodes
          .line(twoWay[0])
          .fault(TwoWayLoads.REFUSAL + "\nMake two nodes of each such node.");
    }
    if (twoWay.length > 0) {
      warnings.add(
          "a node with both a delivery and a pickup is one stop with the larger amount. Here that allows the same routes.");
    }
    return exact;
  }

  /** It has the id of its first site, and is required unless it has a prize. */
  private Request.Builder request(Site... sites) {
    Request.Builder request = Request.builder(sites[0].name());
    double prize = 0;
    for (Site site : sites) {
      prize += nodes.prize(site.id() - nodes.sites().get(0).id());
      fleet.skillsFor(site.name()).forEach(request::skill);
    }
    return request.revenue(prize).required(prize == 0);
  }

  private Stop stop(Site site) {
    Stop.Builder stop = Stop.builder(site.name()).service(site.service() / unit);
    return (nodes.timed() ? stop.window(site.ready() / unit, site.due() / unit) : stop).build();
  }

  private void closeRoadsFromBackhauls(double[][] minutes) {
    int[] linehauls = nodes.customers().filter(i -> nodes.amounts(i).brings()).toArray();
    for (int backhaul : nodes.customers().filter(i -> nodes.amounts(i).fetches()).toArray()) {
      nodes.depots().forEach(depot -> minutes[depot][backhaul] = Double.POSITIVE_INFINITY);
      Arrays.stream(linehauls)
          .forEach(linehaul -> minutes[backhaul][linehaul] = Double.POSITIVE_INFINITY);
    }
  }

  private double lastOpening() {
    return nodes.sites().stream().mapToDouble(Site::ready).max().orElse(0);
  }

  /** When the last depot closes. */
  private double closing() {
    return nodes.depots().stream().mapToDouble(i -> nodes.sites().get(i).due()).max().orElse(0);
  }

  /** No route drives and serves for longer. */
  private double work() {
    return IntStream.range(0, nodes.sites().size())
        .mapToDouble(
            i -> nodes.sites().get(i).service() + Arrays.stream(arcs.lengths()[i]).max().orElse(0))
        .sum();
  }
}
