package org.longhaul.report.internal;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.RuleSet;

/**
 * A plan as GeoJSON (RFC 7946): a line for each route, and a point for each stop. With parking,
 * idling or speeds, each pause has a point too. A weekly rest always has.
 */
public final class GeoJson {
  private final Instance instance;

  public GeoJson(Instance instance) {
    requireCoordinates(instance);
    this.instance = instance;
  }

  /**
   * Checks an instance.
   *
   * @throws InputException if a stop has no coordinates
   */
  public static void requireCoordinates(Instance instance) {
    for (Request request : instance.requests()) {
      for (Stop stop : Arrays.asList(request.pickup(), request.delivery())) {
        if (stop != null
            && instance.locations().get(instance.locationIndex(stop.location())).lat() == null) {
          throw new InputException(
              "GeoJSON needs coordinates, and the location "
                  + Names.quote(stop.location())
                  + " has none.\nGive it lat and lon.");
        }
      }
    }
  }

  /** Takes a legal, timed plan. */
  public String write(Plan plan, RuleSet rules) {
    List<Object> features = new ArrayList<>();
    for (Journey journey : Journey.of(instance, plan, rules)) {
      features.add(route(journey));
      int stops = 0;
      for (Position position : journey.positions()) {
        if (position.activity().type().isService()) {
          features.add(stop(journey, stops++));
        } else if (position.place() != Position.Place.NONE
            && (Position.matter(instance)
                || journey.weeklyRests().containsKey(position.activity()))) {
          List<Double> point = point(position);
          if (!point.isEmpty()) {
            features.add(feature("Point", point, pause(journey, position)));
          }
        }
      }
    }
    for (LeftOut left : LeftOut.of(instance, plan)) {
      Request request = left.request();
      Stop first = request.pickup() == null ? request.delivery() : request.pickup();
      if (first != null) {
        Map<String, Object> properties = object("kind", "unserved");
        properties.put("request", request.id());
        properties.put("location", first.location());
        properties.put("reason", left.reason());
        features.add(feature("Point", position(first.location()), properties));
      }
    }
    Map<String, Object> collection = object("type", "FeatureCollection");
    collection.put("features", new JsonOutput.Lines(features));
    return JsonOutput.write(collection);
  }

  private Object route(Journey journey) {
    List<List<Double>> line =
        new ArrayList<>(
            journey.path().stream().map(this::position).filter(point -> !point.isEmpty()).toList());
    if (line.size() == 1) {
      line.add(line.get(0));
    }
    Map<String, Object> properties = properties("route", journey);
    properties.put("km", journey.km());
    properties.put("minutes", journey.end() - journey.start());
    properties.put("start", moment(journey.atStart(), journey.start()));
    properties.put("end", moment(journey.atEnd(), journey.end()));
    addMiles(properties, journey.km());
    if (instance.idling() != null) {
      properties.put("idling", journey.bill().figures());
    }
    addTerms(properties, journey);
    return feature("LineString", line, properties);
  }

  private void addTerms(Map<String, Object> properties, Journey journey) {
    Vehicle vehicle = journey.vehicle();
    if (instance.vehicles().stream().anyMatch(Terms::special)) {
      properties.put("rules", journey.law().name());
      properties.put("crew", vehicle.crew());
    }
    if (Double.isFinite(vehicle.maxDuration())) {
      properties.put("maxDuration", vehicle.maxDuration());
    }
    if (Terms.paysHours(instance, vehicle)) {
      properties.put("routeHourCost", Terms.hoursCost(vehicle, journey.route()));
    }
    List<String> past = Terms.past(vehicle, journey.atStart());
    if (!past.isEmpty()) {
      properties.put("driver", String.join(" ", past));
    }
    if (!journey.conditions().isEmpty()) {
      properties.put("conditions", journey.conditionsInWords());
    }
    if (!journey.onBoard().isEmpty()) {
      properties.put("onBoard", journey.onBoard());
    }
  }

  private Object stop(Journey journey, int index) {
    Journey.Call call = journey.calls().get(index);
    Map<String, Object> properties = properties(JsonOutput.word(call.service().type()), journey);
    properties.put("stop", index + 1);
    properties.put("request", call.request().id());
    properties.put("location", call.stop().location());
    if (call.setup() > 0) {
      properties.put("setup", call.setup());
    }
    if (call.request().vehicle() != null) {
      properties.put("pin", Journey.pin(call.request()));
    }
    return feature(
        "Point", position(call.stop().location()), withTimes(properties, journey, call.position()));
  }

  private Map<String, Object> pause(Journey journey, Position position) {
    Map<String, Object> properties =
        properties(JsonOutput.word(position.activity().type()), journey);
    properties.put("place", position.place().words);
    properties.put("from", position.from());
    properties.put("to", position.to());
    properties.put("km", Math.rint(1e3 * position.km()) / 1e3);
    properties.put("onDuty", position.onDuty());
    addMiles(properties, position.km());
    String weekly = journey.weeklyRests().get(position.activity());
    if (weekly != null) {
      properties.put("countsAs", weekly);
    }
    String condition = journey.condition(position.activity());
    if (!condition.isEmpty()) {
      properties.put("condition", condition);
    }
    return withTimes(properties, journey, position);
  }

  /** They stand beside the km, which programs read. */
  private void addMiles(Map<String, Object> properties, double km) {
    Distances distances = Distances.of(instance);
    if (distances.converts()) {
      properties.put(distances.unit(), distances.rounded(km, 3));
    }
  }

  private static Map<String, Object> withTimes(
      Map<String, Object> properties, Journey journey, Position position) {
    Activity activity = position.activity();
    properties.put("start", moment(journey.times().atStart(activity), activity.start()));
    properties.put("end", moment(journey.times().atEnd(activity), activity.end()));
    Power power = position.power();
    if (power != null) {
      properties.put("power", power.word());
    }
    return properties;
  }

  /** At its share of the straight line of the leg. Empty where that lacks coordinates. */
  private List<Double> point(Position position) {
    List<Double> from = position(position.from());
    List<Double> to = position(position.to());
    double share = position.share();
    if (!position.onRoad()) {
      return share < 0.5 ? from : to;
    }
    return from.isEmpty() || to.isEmpty()
        ? List.of()
        : IntStream.range(0, 2)
            .mapToObj(i -> Math.rint(1e6 * (from.get(i) + share * (to.get(i) - from.get(i)))) / 1e6)
            .toList();
  }

  /** Empty where there are no coordinates. */
  private List<Double> position(String id) {
    Location location = instance.locations().get(instance.locationIndex(id));
    Double lat = location.lat();
    Double lon = location.lon();
    return lat == null || lon == null ? List.of() : List.of(lon, lat);
  }

  private static Object moment(Moments moments, double minute) {
    ZonedDateTime moment = moments.at(minute);
    return moment == null ? minute : Moments.iso(moment);
  }

  private static Object feature(String type, Object coordinates, Map<String, Object> properties) {
    Map<String, Object> geometry = object("type", type);
    geometry.put("coordinates", coordinates);
    Map<String, Object> feature = object("type", "Feature");
    feature.put("geometry", geometry);
    feature.put("properties", properties);
    return feature;
  }

  private static Map<String, Object> properties(String kind, Journey journey) {
    Map<String, Object> properties = object("kind", kind);
    properties.put("vehicle", journey.vehicle().id());
    return properties;
  }

  /** An object with its first entry. It keeps the order of those that follow. */
  private static Map<String, Object> object(String key, String value) {
    return new LinkedHashMap<>(Map.of(key, value));
  }
}
