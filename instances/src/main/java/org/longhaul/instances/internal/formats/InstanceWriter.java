package org.longhaul.instances.internal.formats;

import static org.longhaul.instances.internal.json.JsonOutput.putIf;

import java.time.ZoneId;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.RoadNetwork;

/** Writes an instance, leaving out the fields of vehicles and requests that have their defaults. */
public final class InstanceWriter {
  private InstanceWriter() {}

  public static String write(Instance instance) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("format", Formats.INSTANCE);
    fields.put("name", instance.name());
    if (instance.namesRules()) {
      fields.put("rules", instance.rules());
    }
    putIf(
        instance.objective() != Objective.PROFIT, fields, "objective", instance.objective().word());
    JsonOutput.putStart(fields, instance);
    DistanceUnit unit = instance.distanceUnit();
    putIf(unit != DistanceUnit.KM, fields, "distanceUnit", JsonOutput.word(unit));
    fields.put("horizon", instance.horizon());
    JsonOutput.putMeta(fields, "meta", instance.meta());
    ConditionsJson.write(instance, fields);
    fields.put("locations", lines(instance.locations(), InstanceWriter::location));
    fields.put("vehicles", lines(instance.vehicles(), InstanceWriter::vehicle));
    fields.put("requests", lines(instance.requests(), InstanceWriter::request));
    Instance listed =
        instance.chainsRoads() ? instance.toBuilder().chainRoads(false).build() : instance;
    Map<String, @Nullable Object> travel = new LinkedHashMap<>();
    putIf(instance.chainsRoads(), travel, "chain", true);
    travel.putAll(roads(listed, null));
    fields.put("travel", new JsonOutput.Lines(travel));
    Map<String, Object> profiles = new LinkedHashMap<>();
    instance
        .profiles()
        .forEach(profile -> profiles.put(profile, new JsonOutput.Lines(roads(listed, profile))));
    putIf(!profiles.isEmpty(), fields, "profiles", new JsonOutput.Lines(profiles));
    return JsonOutput.write(fields);
  }

  /**
   * Whether the short form {@code onBoard} stands for the request's pin, need and lack of a pickup.
   */
  public static boolean isOnBoard(Request request) {
    return request.vehicle() != null && request.required() && request.pickup() == null;
  }

  private static Map<String, Object> roads(Instance instance, @Nullable String profile) {
    int size = instance.locations().size();
    Map<String, Object> roads = new LinkedHashMap<>();
    roads.put("minutes", matrix(size, (from, to) -> instance.minutes(profile, from, to)));
    roads.put("km", matrix(size, (from, to) -> instance.km(profile, from, to)));
    return roads;
  }

  private static JsonOutput.Lines matrix(int size, RoadNetwork.Matrix cells) {
    List<List<Double>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int from = i;
      // A view, since millions of boxed cells would take several times the room of their text.
      rows.add(
          new AbstractList<>() {
            @Override
            public Double get(int to) {
              return cells.at(from, to);
            }

            @Override
            public int size() {
              return size;
            }
          });
    }
    return new JsonOutput.Lines(rows);
  }

  private static <T> JsonOutput.Lines lines(List<T> items, Function<T, Object> writer) {
    return new JsonOutput.Lines(items.stream().map(writer).toList());
  }

  private static Object location(Location location) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", location.id());
    putIf(location.lat() != null, fields, "lat", location.lat());
    putIf(location.lon() != null, fields, "lon", location.lon());
    ZoneId zone = location.timeZone();
    if (zone != null) {
      fields.put("timeZone", Zones.name(zone));
    }
    JsonOutput.putMeta(fields, "meta", location.meta());
    return fields;
  }

  private static Object vehicle(Vehicle vehicle) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", vehicle.id());
    fields.put("start", vehicle.start());
    putIf(vehicle.end() != null, fields, "end", vehicle.end());
    boolean limited = vehicle.availableFrom() > 0 || Double.isFinite(vehicle.availableUntil());
    putIf(limited, fields, "available", List.of(vehicle.availableFrom(), vehicle.availableUntil()));
    putIf(!vehicle.capacity().isEmpty(), fields, "capacity", vehicle.capacity());
    putIf(vehicle.costPerKm() != 1, fields, "costPerKm", vehicle.costPerKm());
    putIf(vehicle.costPerHour() != 0, fields, "costPerHour", vehicle.costPerHour());
    putIf(vehicle.fixedCost() != 0, fields, "fixedCost", vehicle.fixedCost());
    putIf(!vehicle.skills().isEmpty(), fields, "skills", vehicle.skills());
    putIf(vehicle.profile() != null, fields, "profile", vehicle.profile());
    putIf(vehicle.costPerRouteHour() != 0, fields, "costPerRouteHour", vehicle.costPerRouteHour());
    putIf(Double.isFinite(vehicle.maxDuration()), fields, "maxDuration", vehicle.maxDuration());
    putIf(vehicle.rules() != null, fields, "rules", vehicle.rules());
    putIf(vehicle.crew() != 1, fields, "crew", vehicle.crew());
    Driver driver = vehicle.driver();
    if (driver != null) {
      fields.put("driver", DriverFields.write(driver));
    }
    JsonOutput.putMeta(fields, "meta", vehicle.meta());
    return fields;
  }

  private static Object request(Request request) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", request.id());
    putIf(request.revenue() != 0, fields, "revenue", request.revenue());
    putIf(request.priority() != 0, fields, "priority", request.priority());
    boolean onBoard = isOnBoard(request);
    putIf(request.required() && !onBoard, fields, "required", true);
    putIf(request.vehicle() != null, fields, onBoard ? "onBoard" : "vehicle", request.vehicle());
    putIf(!request.load().isEmpty(), fields, "load", request.load());
    putIf(!request.skills().isEmpty(), fields, "skills", request.skills());
    putStop(fields, "pickup", request.pickup());
    putStop(fields, "delivery", request.delivery());
    JsonOutput.putMeta(fields, "meta", request.meta());
    return fields;
  }

  private static void putStop(
      Map<String, @Nullable Object> request, String key, @Nullable Stop stop) {
    if (stop == null) {
      return;
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("location", stop.location());
    putIf(
        !stop.windows().isEmpty(),
        fields,
        "windows",
        stop.windows().stream().map(window -> List.of(window.open(), window.close())).toList());
    putIf(stop.service() != 0, fields, "service", stop.service());
    putIf(stop.setup() != 0, fields, "setup", stop.setup());
    Map<String, Object> handling = new LinkedHashMap<>();
    stop.handling()
        .forEach(
            (profile, own) ->
                handling.put(
                    profile, new TreeMap<>(Map.of("service", own.service(), "cost", own.cost()))));
    putIf(!handling.isEmpty(), fields, "handling", handling);
    request.put(key, fields);
  }
}
