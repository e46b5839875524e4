package org.longhaul.instances.internal;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;

/** Reads VROOM's input. docs/vroom.md says what each field becomes. */
final class VroomReader {
  private static final List<String> TOP =
      List.of("vehicles", "jobs", "shipments", "matrices", "matrix", "options");
  private static final List<String> VEHICLE =
      List.of(
          "id",
          "profile",
          "description",
          "start",
          "start_index",
          "end",
          "end_index",
          "capacity",
          "costs",
          "skills",
          "type",
          "time_window",
          "speed_factor");
  private static final List<String> VEHICLE_UNMET =
      List.of("breaks", "max_tasks", "max_travel_time", "max_distance", "steps");
  private static final List<String> STEP =
      List.of(
          "id",
          "description",
          "location",
          "location_index",
          "service",
          "setup",
          "service_per_type",
          "setup_per_type",
          "time_windows");
  private static final List<String> JOB =
      Stream.concat(STEP.stream(), Stream.of("delivery", "pickup", "amount", "skills", "priority"))
          .toList();
  private static final List<String> SHIPMENT =
      List.of("pickup", "delivery", "amount", "skills", "priority");

  /** Seconds between these are Unix times. Later ones stand for no end. */
  private static final double FIRST_EPOCH = 1e8;

  private static final double LAST_EPOCH = 4e9;
  private static final int DAY = 86_400;

  private final Node root;
  private final Instance.Builder instance;
  private final VroomPlaces places;
  private final VroomTasks work;
  private final int tasks;
  private final double origin;

  /** By key: the paths of the fields that cannot be honoured. */
  private final Map<String, List<String>> unmet = new LinkedHashMap<>();

  private final Map<String, String> sourcePaths = new HashMap<>();
  private double latest;
  private boolean setups;

  private VroomReader(Node root, String name) {
    this.root = root.only(TOP);
    instance = Instance.builder(name).rules("none");
    places = new VroomPlaces(root, instance);
    work = new VroomTasks(root.value());
    tasks = items("jobs").size() + 2 * items("shipments").size();
    double first = Math.min(earliest(root.value(), false), LAST_EPOCH);
    origin = first < LAST_EPOCH ? Math.floor(first / DAY) * DAY : 0;
  }

  static boolean isOne(Node root) {
    return !root.has("format")
        && !root.has("requests")
        && (root.has("jobs") || root.has("shipments"));
  }

  static Instance read(Node root, String name, @Nullable RoutingTable roads) {
    return new VroomReader(root, name).read(roads);
  }

  private Instance read(@Nullable RoutingTable roads) {
    List<Vehicle> vehicles = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (Node node : root.get("vehicles").items()) {
      add(vehicles, "vehicles", node, () -> vehicle(node));
    }
    items("jobs").forEach(node -> add(requests, "requests", node, () -> job(node)));
    items("shipments").forEach(node -> add(requests, "requests", node, () -> shipment(node)));
    root.ifPresent(
        "options",
        options -> {
          if (!Map.of().equals(options.value())) {
            instance.warning("options: these are for VROOM itself, and are ignored.");
          }
        });
    places.finish(roads);
    unmet.forEach(
        (key, paths) ->
            instance.warning(
                paths.get(0)
                    + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "")
                    + ": longhaul cannot honour "
                    + Names.quote(key)
                    + ", and plans without it."));
    if (setups && work.priced()) {
      instance.warning("per_task_hour is charged for service only, and not for set-ups.");
    }
    if (origin > 0) {
      instance.start(Instant.ofEpochSecond((long) origin).atZone(ZoneOffset.UTC));
    }
    instance.vehicles(vehicles).requests(requests).horizon(latest + Times.WEEK);
    try {
      Instance built = instance.build();
      root.faults().throwIfAny();
      return built;
    } catch (InputException e) {
      throw root.faults().with(e, this::sourcePath);
    }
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

  private List<Node> items(String key) {
    return root.has(key) ? root.get(key).items() : List.of();
  }

  private Vehicle vehicle(Node node) {
    keys(node, VEHICLE, VEHICLE_UNMET);
    String profile = places.noteVehicle(node, pace -> work.noteVehicle(node, pace));
    String start = places.id(node, "start");
    Vehicle.Builder vehicle =
        Vehicle.builder(id(node.get("id")), start == null ? places.anywhere() : start)
            .end(places.id(node, "end"))
            .profile(profile)
            .meta(meta(node, List.of("description", "type")))
            .capacity(amounts(node.get("capacity")))
            .skills(skills(node));
    node.ifPresent(
        "time_window",
        window -> {
          Window period = window(window);
          vehicle.available(period.open(), period.close());
        });
    vehicle.costPerKm(places.hasCosts() ? 1 : 0).costPerHour(places.hasCosts() ? 0 : 3600);
    node.ifPresent(
        "costs",
        costs -> {
          costs.only(List.of("fixed", "per_hour", "per_km", "per_task_hour"));
          costs.ifPresent("fixed", cost -> vehicle.fixedCost(cost.number()));
          if (!places.hasCosts()) {
            costs.ifPresent("per_hour", cost -> vehicle.costPerHour(cost.number()));
            costs.ifPresent("per_km", cost -> vehicle.costPerKm(places.perKm(cost)));
          } else {
            Map.of("per_hour", 3600.0, "per_km", 0.0).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(
                    usual ->
                        costs.ifPresent(
                            usual.getKey(),
                            cost -> {
                              if (cost.number() != usual.getValue()) {
                                instance.warning(
                                    cost.path()
                                        + " is ignored: the matrix of costs already says what each road costs.");
                              }
                            }));
          }
        });
    return vehicle.build();
  }

  private Request job(Node node) {
    node.only(JOB);
    Map<String, Double> brought = amounts(node.get(node.has("delivery") ? "delivery" : "amount"));
    Map<String, Double> fetched = amounts(node.get("pickup"));
    boolean fetches = fetched.values().stream().anyMatch(amount -> amount != 0);
    if (fetches && brought.values().stream().anyMatch(amount -> amount != 0)) {
      throw node.get("pickup")
          .fault(
              "longhaul cannot honour a job with both a delivery and a pickup.\nMake two jobs of it.");
    }
    Request.Builder request =
        request(id(node.get("id")), node, 1).meta(meta(node, List.of("description")));
    return (fetches
            ? request.load(fetched).pickup(stop(node))
            : request.load(brought).delivery(stop(node)))
        .build();
  }

  private Request shipment(Node node) {
    node.only(SHIPMENT);
    Node pickup = node.get("pickup");
    Node delivery = node.get("delivery");
    pickup.only(STEP);
    delivery.only(STEP);
    Map<String, Object> notes = new LinkedHashMap<>();
    pickup.ifPresent("description", text -> notes.put("pickup", text.string()));
    delivery.ifPresent("description", text -> notes.put("delivery", text.string()));
    return request(id(pickup.get("id")) + "-" + id(delivery.get("id")), node, 2)
        .meta(notes.isEmpty() ? null : JsonOutput.line(notes))
        .load(amounts(node.get("amount")))
        .pickup(stop(pickup))
        .delivery(stop(delivery))
        .build();
  }

  /** VROOM ranks plans by their priorities, then by their tasks, and only then by cost. */
  private Request.Builder request(String id, Node node, int ownTasks) {
    Node given = node.get("priority");
    double priority = given.present() ? given.number() : 0;
    if (priority < 0 || priority > 100 || priority != Math.rint(priority)) {
      throw given.expected("a whole number from 0 to 100");
    }
    return Request.builder(id)
        .skills(skills(node))
        .priority(((int) priority) * (tasks + 1) + ownTasks);
  }

  private Stop stop(Node node) {
    String location = places.id(node, "location");
    if (location == null) {
      throw node.fault("it has neither a location nor a location_index.");
    }
    Stop.Builder stop = Stop.builder(location);
    work.time(
        node,
        stop,
        field ->
            unmet.computeIfAbsent("setup_per_type", key -> new ArrayList<>()).add(field.path()));
    setups |= stop.build().setup() > 0;
    node.ifPresent(
        "time_windows",
        windows -> stop.windows(windows.items().stream().map(this::window).toList()));
    return stop.build();
  }

  private Window window(Node node) {
    List<Node> ends = node.items();
    if (ends.size() != 2) {
      throw node.expected("[start, end] in seconds");
    }
    double open = Math.max(0, ends.get(0).number() - origin) / 60;
    double close = (ends.get(1).number() - origin) / 60;
    latest = Math.max(latest, close > Times.TWO_YEARS ? Math.min(open, Times.TWO_YEARS) : close);
    return new Window(open, close);
  }

  /** The first Unix time in any window. */
  private static double earliest(@Nullable Object value, boolean inWindow) {
    double first = Double.POSITIVE_INFINITY;
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        boolean window = String.valueOf(entry.getKey()).startsWith("time_window");
        first = Math.min(first, earliest(entry.getValue(), window));
      }
    } else if (value instanceof List<?> list) {
      // A window's end alone may be a large number that stands for no end.
      boolean pair = inWindow && !list.isEmpty() && list.get(0) instanceof Double;
      for (Object item : pair ? list.subList(0, 1) : list) {
        first = Math.min(first, earliest(item, inWindow));
      }
    } else if (inWindow && value instanceof Double seconds && seconds > FIRST_EPOCH) {
      first = seconds;
    }
    return first;
  }

  private void keys(Node node, List<String> honoured, List<String> others) {
    node.only(Stream.concat(honoured.stream(), others.stream()).toList());
    for (String key : others) {
      Object value = node.get(key).value();
      boolean idle =
          value == null
              || List.of().equals(value)
              || Map.of().equals(value)
              || (value.equals(0.0) && !key.startsWith("max"));
      if (!idle) {
        unmet.computeIfAbsent(key, k -> new ArrayList<>()).add(node.get(key).path());
      }
    }
  }

  private static String id(Node node) {
    return node.value() instanceof String text ? text : wholeText(node.number());
  }

  private static String wholeText(double number) {
    return number == Math.rint(number)
        ? new BigDecimal(number).toPlainString()
        : Numbers.text(number);
  }

  private static List<String> skills(Node node) {
    return node.has("skills")
        ? node.get("skills").items().stream().map(VroomReader::id).toList()
        : List.of();
  }

  private static Map<String, Double> amounts(Node node) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (Node amount : node.present() ? node.items() : List.<Node>of()) {
      amounts.put("amount " + (amounts.size() + 1), amount.number());
    }
    return amounts;
  }

  private static @Nullable String meta(Node node, List<String> keys) {
    Map<String, Object> notes = new LinkedHashMap<>();
    keys.forEach(key -> node.ifPresent(key, text -> notes.put(key, text.string())));
    return notes.isEmpty() ? null : JsonOutput.line(notes);
  }
}
