package org.longhaul.instances.internal.formats;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.instances.internal.vroom.VroomReader;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.Handling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Limits;

/**
 * Checks the keys and types of an instance file. The values are checked by {@link
 * Instance.Builder}.
 */
public final class InstanceReader {
  private static final List<String> TOP =
      List.of(
          "$schema",
          "format",
          "name",
          "rules",
          "objective",
          "start",
          "timeZone",
          "distanceUnit",
          "horizon",
          "locations",
          "travel",
          "profiles",
          "parking",
          "idling",
          "speeds",
          "vehicles",
          "requests",
          "meta");
  private static final List<String> LOCATION = List.of("id", "lat", "lon", "timeZone", "meta");
  private static final List<String> TRAVEL = List.of("minutes", "km", "chain");
  private static final List<String> PROFILE = List.of("minutes", "km");
  private static final List<String> VEHICLE =
      List.of(
          "id",
          "start",
          "end",
          "available",
          "capacity",
          "costPerKm",
          "costPerHour",
          "fixedCost",
          "skills",
          "profile",
          "rules",
          "crew",
          "driver",
          "maxDuration",
          "costPerRouteHour",
          "meta");
  private static final List<String> REQUEST =
      List.of(
          "id",
          "revenue",
          "priority",
          "required",
          "load",
          "skills",
          "pickup",
          "delivery",
          "vehicle",
          "onBoard",
          "meta");
  private static final List<String> STOP =
      List.of("location", "windows", "service", "setup", "handling");
  private static final List<String> HANDLING = List.of("service", "cost");
  private static final Pattern PIN = Pattern.compile("requests\\[(\\d+)]\\.vehicle");

  private InstanceReader() {}

  /** Reads an instance in longhaul's or VROOM's format. The roads, if any, replace its own. */
  public static Instance read(Node root, String defaultName, @Nullable RoutingTable roads) {
    if (VroomReader.isOne(root)) {
      return VroomReader.read(root, defaultName, roads);
    }
    if (RoutingTable.isOne(root) && !root.has("requests")) {
      throw root.fault(
          "this is the answer of a routing engine, and an instance is needed here.\nGive its table with --travel.");
    }
    Formats.expect(Formats.INSTANCE, root);
    root.only(TOP);
    Instance.Builder instance = Instance.builder(defaultName).meta(root.meta());
    root.ifPresent("name", name -> instance.name(name.string()));
    root.ifPresent("rules", rules -> instance.rules(rules.string()));
    root.ifPresent("objective", objective -> instance.objective(PlanReader.objective(objective)));
    root.ifPresent("distanceUnit", unit -> instance.distanceUnit(distanceUnit(unit)));
    root.ifPresent("horizon", horizon -> instance.horizon(horizon.number()));
    if (root.has("start") || root.has("timeZone")) {
      root.faults().attempt(() -> instance.start(start(root)));
    }
    List<Location> locations =
        root.get("locations").list(InstanceReader::location, Location.of(""));
    Limits.require(locations.size(), Limits.LOCATIONS, "locations");
    instance.locations(locations);
    if (roads != null) {
      roads.apply(instance, locations, root.faults());
    } else {
      root.ifPresent("travel", travel -> travel(travel, instance, locations));
    }
    if (root.get("travel").has("chain")) {
      root.get("travel").ifPresent("chain", chain -> instance.chainRoads(chain.bool()));
    }
    root.ifPresent("profiles", profiles -> profiles(profiles, instance));
    ConditionsJson.read(root, instance);
    Stop nowhere = Stop.at("");
    instance
        .vehicles(
            root.get("vehicles").list(InstanceReader::vehicle, Vehicle.builder("", "").build()))
        .requests(
            root.get("requests")
                .list(InstanceReader::request, Request.builder("").pickup(nowhere).build()));
    try {
      return instance.build();
    } catch (InputException e) {
      throw root.faults().with(e, path -> asWritten(root, path));
    }
  }

  private static DistanceUnit distanceUnit(Node node) {
    return Arrays.stream(DistanceUnit.values())
        .filter(unit -> JsonOutput.word(unit).equals(node.value()))
        .findFirst()
        .orElseThrow(() -> node.expected("\"km\" or \"miles\""));
  }

  private static ZonedDateTime start(Node root) {
    Node zone = root.get("timeZone");
    ZoneId id = zone.present() ? Zones.named(zone.string(), zone::fault) : null;
    try {
      OffsetDateTime start = OffsetDateTime.parse(root.get("start").string());
      if (Math.abs(start.getYear()) <= 9999) {
        return id == null ? start.toZonedDateTime() : start.atZoneSameInstant(id);
      }
    } catch (DateTimeParseException ignored) {
      // Reported below.
    }
    throw root.get("start")
        .expected("a date and time with its offset, such as \"2027-03-22T00:00+01:00\"");
  }

  private static void travel(Node travel, Instance.Builder instance, List<Location> locations) {
    // Should the roads be faulty, the locations need no coordinates for all that.
    instance.travel(null, new double[0][]);
    if (RoutingTable.isOne(travel)) {
      RoutingTable.read(travel).apply(instance, locations, travel.faults());
    } else {
      instance.travel(matrix(travel.only(TRAVEL).get("minutes")), matrix(travel.get("km")));
    }
  }

  private static void profiles(Node all, Instance.Builder instance) {
    for (String name : all.keys()) {
      all.faults()
          .attempt(
              () -> {
                Node own = all.get(name).only(PROFILE);
                instance.profile(name, own.get("minutes").matrix(), own.get("km").matrix());
              });
    }
  }

  private static Location location(Node item) {
    Node node = item.named("location", "id").only(LOCATION);
    Location.Builder location = Location.builder(node.get("id").stringOrEmpty()).meta(node.meta());
    if (node.get("lat").present() || node.get("lon").present()) {
      location.coordinates(
          node.faults().attempt(node.get("lat")::number, 0.0),
          node.faults().attempt(node.get("lon")::number, 0.0));
    }
    node.ifPresent("timeZone", zone -> location.timeZone(Zones.named(zone.string(), zone::fault)));
    return location.build();
  }

  private static double @Nullable [][] matrix(Node node) {
    return node.present() ? node.matrix() : null;
  }

  private static Vehicle vehicle(Node item) {
    Node node = item.named("vehicle", "id").only(VEHICLE);
    Vehicle.Builder vehicle =
        Vehicle.builder(node.get("id").stringOrEmpty(), node.get("start").stringOrEmpty())
            .meta(node.meta());
    node.ifPresent("end", end -> vehicle.end(end.string()));
    node.ifPresent(
        "available",
        available -> {
          Window period = period(available, "[from, until], such as [0, 2880] or [480, null]");
          vehicle.available(period.open(), period.close());
        });
    node.ifPresent("capacity", capacity -> vehicle.capacity(amounts(capacity)));
    node.ifPresent("costPerKm", cost -> vehicle.costPerKm(cost.number()));
    node.ifPresent("costPerHour", cost -> vehicle.costPerHour(cost.number()));
    node.ifPresent("fixedCost", cost -> vehicle.fixedCost(cost.number()));
    node.ifPresent("skills", skills -> vehicle.skills(skills.list(Node::string)));
    node.ifPresent("profile", profile -> vehicle.profile(profile.string()));
    node.ifPresent("rules", rules -> vehicle.rules(rules.string()));
    node.ifPresent("crew", crew -> vehicle.crew(PlanReader.count(crew)));
    node.ifPresent("driver", driver -> vehicle.driver(DriverFields.read(driver)));
    node.ifPresent("maxDuration", cap -> vehicle.maxDuration(cap.number()));
    node.ifPresent("costPerRouteHour", cost -> vehicle.costPerRouteHour(cost.number()));
    return vehicle.build();
  }

  private static Request request(Node item) {
    Node node = item.named("request", "id").only(REQUEST);
    Request.Builder request = Request.builder(node.get("id").stringOrEmpty()).meta(node.meta());
    node.ifPresent("revenue", revenue -> request.revenue(revenue.number()));
    node.ifPresent("priority", priority -> request.priority(PlanReader.count(priority)));
    node.ifPresent("required", required -> request.required(required.bool()));
    node.ifPresent("load", load -> request.load(amounts(load)));
    node.ifPresent("skills", skills -> request.skills(skills.list(Node::string)));
    node.ifPresent("pickup", stop -> request.pickup(stop(stop)));
    node.ifPresent("delivery", stop -> request.delivery(stop(stop)));
    node.ifPresent("vehicle", vehicle -> request.vehicle(vehicle.string()));
    node.ifPresent("onBoard", truck -> request.onBoard(onBoard(node, truck)));
    return request.build();
  }

  /** The vehicle that has a request on board, after reporting the fields that say otherwise. */
  private static String onBoard(Node request, Node truck) {
    if (!(truck.value() instanceof String id)) {
      throw truck.expected("the id of the vehicle that carries the load, such as \"v1\"");
    }
    if (request.has("pickup")) {
      request
          .get("pickup")
          .report(
              "a load on board has no pickup.\nRemove it, or write \"vehicle\" for \"onBoard\".");
    }
    if (request.has("vehicle") && !id.equals(request.get("vehicle").value())) {
      request.get("vehicle").report("onBoard names another vehicle.\nKeep one of them.");
    }
    if (request.get("required").value() instanceof Boolean required && !required) {
      request
          .get("required")
          .report(
              "a load on board must be delivered.\nRemove this, or write \"vehicle\" for \"onBoard\".");
    }
    return id;
  }

  /** A fault in a request's vehicle lies in {@code onBoard} where the file has that. */
  private static String asWritten(Node root, String path) {
    Matcher pin = PIN.matcher(path);
    return pin.matches()
            && root.get("requests").value() instanceof List<?> requests
            && requests.get(Integer.parseInt(pin.group(1))) instanceof Map<?, ?> request
            && request.get("onBoard") != null
        ? path.replace(".vehicle", ".onBoard")
        : path;
  }

  private static Stop stop(Node node) {
    Stop.Builder stop = Stop.builder(node.only(STOP).get("location").stringOrEmpty());
    node.ifPresent(
        "windows",
        windows ->
            stop.windows(
                windows.list(
                    window ->
                        period(
                            window,
                            "each window as [open, close] inside the list, such as [[0, 720]]"),
                    new Window(0, 0))));
    node.ifPresent("service", service -> stop.service(service.number()));
    node.ifPresent("setup", setup -> stop.setup(setup.number()));
    double usual = stop.build().service();
    node.ifPresent(
        "handling",
        all ->
            all.keys()
                .forEach(profile -> stop.handling(profile, handling(all.get(profile), usual))));
    return stop.build();
  }

  private static Handling handling(Node node, double usualService) {
    node.only(HANDLING);
    return new Handling(
        node.has("service") ? node.get("service").number() : usualService,
        node.has("cost") ? node.get("cost").number() : 0);
  }

  private static Window period(Node node, String form) {
    List<Node> ends = node.tuple(2, form);
    return new Window(
        minutes(ends.get(0)),
        ends.get(1).present() ? minutes(ends.get(1)) : Double.POSITIVE_INFINITY);
  }

  static double minutes(Node node) {
    if (node.value() instanceof String) {
      throw node.expected("a number of minutes from the start of the horizon, without quotes");
    }
    return node.number();
  }

  private static Map<String, Double> amounts(Node node) {
    if (!(node.value() instanceof Map<?, ?>)) {
      throw node.expected("named dimensions, such as {\"weight\": 12}");
    }
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (String dimension : node.keys()) {
      amounts.put(dimension, node.faults().attempt(node.get(dimension)::number, 0.0));
    }
    return amounts;
  }
}
