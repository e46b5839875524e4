package org.longhaul.instances.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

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
          "horizon",
          "locations",
          "travel",
          "vehicles",
          "requests",
          "meta");
  private static final List<String> LOCATION = List.of("id", "lat", "lon", "meta");
  private static final List<String> TRAVEL = List.of("minutes", "km");
  private static final List<String> VEHICLE =
      List.of(
          "id",
          "start",
          "end",
          "available",
          "capacity",
          "costPerKm",
          "fixedCost",
          "skills",
          "meta");
  private static final List<String> REQUEST =
      List.of("id", "revenue", "required", "load", "skills", "pickup", "delivery", "meta");
  private static final List<String> STOP = List.of("location", "windows", "service");

  private InstanceReader() {}

  public static Instance read(Node root, String defaultName) {
    Formats.expect(Formats.INSTANCE, root);
    root.only(TOP);
    Instance.Builder instance = Instance.builder(defaultName).meta(root.meta());
    root.ifPresent("name", name -> instance.name(name.string()));
    root.ifPresent("rules", rules -> instance.rules(rules.string()));
    root.ifPresent("horizon", horizon -> instance.horizon(horizon.number()));
    root.ifPresent(
        "travel",
        travel ->
            instance.travel(matrix(travel.only(TRAVEL).get("minutes")), matrix(travel.get("km"))));
    return instance
        .locations(root.get("locations").list(InstanceReader::location))
        .vehicles(root.get("vehicles").list(InstanceReader::vehicle))
        .requests(root.get("requests").list(InstanceReader::request))
        .build();
  }

  private static Location location(Node item) {
    Node node = item.named("location", "id").only(LOCATION);
    Location.Builder location = Location.builder(node.get("id").string()).meta(node.meta());
    if (node.get("lat").present() || node.get("lon").present()) {
      location.coordinates(node.get("lat").number(), node.get("lon").number());
    }
    return location.build();
  }

  private static double @Nullable [][] matrix(Node node) {
    return node.present() ? node.list(InstanceReader::row).toArray(double[][]::new) : null;
  }

  private static double[] row(Node node) {
    if (node.value() instanceof double[] row) {
      return row;
    }
    throw node.expected("a row: a list with one number for each location");
  }

  private static Vehicle vehicle(Node item) {
    Node node = item.named("vehicle", "id").only(VEHICLE);
    Vehicle.Builder vehicle =
        Vehicle.builder(node.get("id").string(), node.get("start").string()).meta(node.meta());
    node.ifPresent("end", end -> vehicle.end(end.string()));
    node.ifPresent(
        "available",
        available -> {
          Window period = period(available, "[from, until], such as [0, 2880] or [480, null]");
          vehicle.available(period.open(), period.close());
        });
    node.ifPresent("capacity", capacity -> vehicle.capacity(amounts(capacity)));
    node.ifPresent("costPerKm", cost -> vehicle.costPerKm(cost.number()));
    node.ifPresent("fixedCost", cost -> vehicle.fixedCost(cost.number()));
    node.ifPresent("skills", skills -> vehicle.skills(skills.list(Node::string)));
    return vehicle.build();
  }

  private static Request request(Node item) {
    Node node = item.named("request", "id").only(REQUEST);
    Request.Builder request = Request.builder(node.get("id").string()).meta(node.meta());
    node.ifPresent("revenue", revenue -> request.revenue(revenue.number()));
    node.ifPresent("required", required -> request.required(required.bool()));
    node.ifPresent("load", load -> request.load(amounts(load)));
    node.ifPresent("skills", skills -> request.skills(skills.list(Node::string)));
    node.ifPresent("pickup", stop -> request.pickup(stop(stop)));
    node.ifPresent("delivery", stop -> request.delivery(stop(stop)));
    return request.build();
  }

  private static Stop stop(Node node) {
    Stop.Builder stop = Stop.builder(node.only(STOP).get("location").string());
    node.ifPresent(
        "windows",
        windows ->
            stop.windows(
                windows.list(
                    window ->
                        period(
                            window,
                            "each window as [open, close] inside the list, such as [[0, 720]]"))));
    node.ifPresent("service", service -> stop.service(service.number()));
    return stop.build();
  }

  private static Window period(Node node, String form) {
    if (!(node.value() instanceof List<?> list) || list.size() != 2) {
      throw node.expected(form);
    }
    List<Node> ends = node.items();
    return new Window(
        minutes(ends.get(0)),
        ends.get(1).present() ? minutes(ends.get(1)) : Double.POSITIVE_INFINITY);
  }

  private static double minutes(Node node) {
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
    node.keys().forEach(dimension -> amounts.put(dimension, node.get(dimension).number()));
    return amounts;
  }
}
