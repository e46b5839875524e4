package org.longhaul.instances.internal.vroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Names;

/** Reads VROOM's input. docs/guide/vroom.md says what each field becomes. */
public final class VroomReader {
  /** VROOM's default, which makes a cost of each second driven. */
  private static final double PER_HOUR = 3600;

  private static final int MOST_PRIORITY = 100;

  /** The largest of VROOM's numbers, which is its default for a limit. */
  private static final double NO_LIMIT = 0xffffffffL;

  private record Shipment(Node node, Task pickup, Task delivery) {}

  private final Node root;
  private final Instance.Builder instance;
  private final Keys keys = new Keys();
  private final List<VroomVehicle> trucks;
  private final List<Task> jobs;
  private final List<Shipment> shipments;
  private final List<Task> tasks = new ArrayList<>();
  private final Loads loads;
  private final VroomRoads network;
  private final TaskWork work;
  private final Clock clock;

  /** By path in the instance: that in the input. */
  private final Map<String, String> sourcePaths = new HashMap<>();

  private final Set<String> profilesLaid = new HashSet<>();

  private VroomReader(Node root, String name, @Nullable RoutingTable table) {
    this.root = root;
    instance = Instance.builder(name).rules("none").objective(Objective.COST);
    keys.check(root, Keys.TOP);
    VroomLocations places = new VroomLocations(VroomRoads.rows(root, table != null));
    trucks = root.get("vehicles").list(node -> VroomVehicle.read(node, places, keys));
    Map<String, Set<String>> ids = new HashMap<>();
    jobs =
        root.has("jobs") ? root.get("jobs").list(job -> task(job, "job", places, ids)) : List.of();
    shipments =
        root.has("shipments")
            ? root.get("shipments").list(node -> shipment(node, places, ids))
            : List.of();
    root.faults().throwIfAny();
    if (root.get("vehicles").items().isEmpty()) {
      throw root.get("vehicles").expected("at least one vehicle");
    }
    loads = new Loads(root.items("vehicles"), root.items("jobs"), root.items("shipments"), keys);
    boolean timed =
        trucks.stream()
                .anyMatch(
                    truck ->
                        truck.node().has("time_window")
                            || VroomVehicle.isSet(truck.node().get("breaks")))
            || tasks.stream().anyMatch(task -> !task.windows().isEmpty());
    network = new VroomRoads(root, trucks, places, table, timed, instance, keys);
    work = new TaskWork(trucks, tasks, places, keys);
    clock = new Clock(trucks, tasks, network::longestLeg);
  }

  public static boolean isOne(Node root) {
    return (root.has("jobs") || root.has("shipments"))
        && !root.has("requests")
        && !String.valueOf(root.get("format").value()).startsWith("longhaul");
  }

  /** The table, if there is one, replaces the input's durations and distances. */
  public static Instance read(Node root, String name, @Nullable RoutingTable table) {
    return new VroomReader(root, name, table).read();
  }

  /** The id of the request that a shipment becomes. */
  static String shipmentId(String pickup, String delivery) {
    return pickup + "-" + delivery;
  }

  private Instance read() {
    List<Vehicle> vehicles = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    network.lay(trucks.get(0).pace(), null);
    trucks.forEach(truck -> add(vehicles, "vehicles", truck.node(), () -> vehicle(truck)));
    jobs.forEach(job -> add(requests, "requests", job.node(), () -> request(job)));
    shipments.forEach(each -> add(requests, "requests", each.node(), () -> request(each)));
    clock.set(instance, keys);
    if (VroomVehicle.isSet(root.get("options"))) {
      keys.note(root.get("options"), "these are for VROOM itself, and are ignored.");
    }
    if (root.has("matrices") && root.has("matrix")) {
      keys.note(root.get("matrix"), "VROOM ignores it beside matrices, and so does longhaul.");
    }
    keys.report(instance);
    Faults faults = root.faults();
    try {
      Instance built = instance.vehicles(vehicles).requests(requests).build();
      faults.throwIfAny();
      return built;
    } catch (InputException e) {
      throw faults.with(e, this::sourcePath);
    }
  }

  /** Jobs, pickups and deliveries each have ids of their own. */
  private Task task(Node node, String kind, VroomLocations places, Map<String, Set<String>> ids) {
    keys.check(node, kind.equals("job") ? Keys.JOB : Keys.STEP);
    Task task = Task.read(node, places);
    if (!ids.computeIfAbsent(kind, key -> new HashSet<>()).add(task.id())) {
      throw node.get("id")
          .fault(
              Names.quote(task.id())
                  + " is also the id of an earlier "
                  + kind
                  + ".\nGive each "
                  + kind
                  + " an id of its own.");
    }
    tasks.add(task);
    return task;
  }

  private Shipment shipment(Node node, VroomLocations places, Map<String, Set<String>> ids) {
    keys.check(node, Keys.SHIPMENT);
    return new Shipment(
        node,
        task(node.get("pickup"), "pickup", places, ids),
        task(node.get("delivery"), "delivery", places, ids));
  }

  private <T> void add(List<T> list, String name, Node node, Supplier<T> reader) {
    root.faults()
        .attempt(
            () -> {
              list.add(reader.get());
              sourcePaths.put(name + "[" + (list.size() - 1) + "]", node.path());
            });
  }

  private String sourcePath(String path) {
    return sourcePaths.getOrDefault(path.substring(0, path.indexOf(']') + 1), path);
  }

  private Vehicle vehicle(VroomVehicle truck) {
    Node node = truck.node();
    Integer start = truck.start();
    Integer end = truck.end();
    Window hours = clock.window(truck.hours());
    noteLimits(truck, hours);
    Node perHour = node.find("costs", "per_hour");
    Node perKm = node.find("costs", "per_km");
    Vehicle.Builder vehicle =
        Vehicle.builder(node.get("id").id(), start == null ? VroomRoads.ANYWHERE : start.toString())
            .end(end == null ? null : end.toString())
            .available(hours.open(), hours.close())
            .profile(profile(truck))
            .meta(meta(List.of("description", "type"), node::get))
            .capacity(loads.capacity(node))
            .skills(skills(node))
            .fixedCost(Keys.amount(node.find("costs", "fixed"), 0));
    if (!network.hasCosts(truck)) {
      return vehicle
          .costPerHour(Keys.amount(perHour, PER_HOUR))
          .costPerKm(Keys.amount(perKm, 0))
          .build();
    }
    warnIfSet(perHour, PER_HOUR);
    warnIfSet(perKm, 0);
    return vehicle.costPerHour(0).costPerKm(1).build();
  }

  /**
   * A limit that no route can reach is met. A route has a road to each task, and one to its end.
   */
  private void noteLimits(VroomVehicle truck, Window hours) {
    Node node = truck.node();
    if (node.has("max_travel_time")) {
      double longest =
          tasks.stream().mapToDouble(task -> network.longestLeg(task.place())).max().orElse(0);
      double most = Math.min((tasks.size() + 1) * longest, 60 * (hours.close() - hours.open()));
      if (Keys.amount(node.get("max_travel_time"), 0) < most) {
        keys.unmetLimit(node, "max_travel_time");
      }
    }
    double metres = Keys.amount(node.get("max_distance"), NO_LIMIT);
    if (metres < NO_LIMIT && metres < (tasks.size() + 1) * network.longestRoad(truck)) {
      keys.unmetLimit(node, "max_distance");
    }
  }

  private void warnIfSet(Node cost, double usual) {
    if (Keys.amount(cost, usual) != usual) {
      instance.warning(
          cost.path() + " is ignored: the matrix of costs already says what each road costs.");
    }
  }

  /** The first vehicle's roads are the common ones. A vehicle with others needs a profile. */
  private @Nullable String profile(VroomVehicle truck) {
    String forWork = work.profile(truck);
    if (truck.pace().equals(trucks.get(0).pace())) {
      return forWork;
    }
    String name = forWork == null ? truck.pace().name() : forWork;
    if (profilesLaid.add(name)) {
      network.lay(truck.pace(), name);
    }
    return name;
  }

  private Request request(Task job) {
    Node node = job.node();
    Request.Builder request =
        request(job.id(), node, 1)
            .meta(meta(List.of("description"), node::get))
            .load(loads.ofJob(node));
    return (loads.isPickup(node) ? request.pickup(stop(job)) : request.delivery(stop(job))).build();
  }

  private Request request(Shipment shipment) {
    Node node = shipment.node();
    return request(shipmentId(shipment.pickup().id(), shipment.delivery().id()), node, 2)
        .meta(meta(List.of("pickup", "delivery"), key -> node.find(key, "description")))
        .load(loads.ofShipment(node))
        .pickup(stop(shipment.pickup()))
        .delivery(stop(shipment.delivery()))
        .build();
  }

  /** VROOM ranks plans by the priorities of their tasks, then by their tasks, and then by cost. */
  private Request.Builder request(String id, Node node, int ownTasks) {
    Node given = node.get("priority");
    double priority = given.present() ? given.number() : 0;
    if (priority < 0 || priority > MOST_PRIORITY || priority != Math.rint(priority)) {
      throw given.expected("a whole number from 0 to " + MOST_PRIORITY);
    }
    return Request.builder(id)
        .skills(skills(node))
        .priority(ownTasks * (((int) priority) * (tasks.size() + 1) + 1));
  }

  private Stop stop(Task task) {
    Stop.Builder stop = Stop.builder(Integer.toString(task.place()));
    work.time(task, stop);
    if (!task.windows().isEmpty()) {
      stop.windows(task.windows().stream().map(clock::window).toList());
    }
    return stop.build();
  }

  private static List<String> skills(Node node) {
    return node.items("skills").stream().map(Node::id).toList();
  }

  private static @Nullable String meta(List<String> names, Function<String, Node> field) {
    Map<String, Object> notes = new LinkedHashMap<>();
    for (String name : names) {
      if (field.apply(name).present()) {
        notes.put(name, field.apply(name).string());
      }
    }
    return notes.isEmpty() ? null : JsonOutput.line(notes);
  }
}
