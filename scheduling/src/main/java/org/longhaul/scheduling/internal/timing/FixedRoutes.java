package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Vehicle;

/** Adds the parking places to routes, and remembers those of recent roads. */
public final class FixedRoutes {
  private static final int MOST_ROADS = 200_000;

  private record Key(@Nullable String profile, String from, String to) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Road(double minutes, int[] places, boolean[] electrified) {}

  private final Instance instance;
  private final int ticksPerMinute;
  private final Map<Key, Road> roads = new HashMap<>();

  public FixedRoutes(Instance instance, int ticksPerMinute) {
    this.instance = instance;
    this.ticksPerMinute = ticksPerMinute;
  }

  public FixedRoute of(Vehicle vehicle, int from, List<Call> calls) {
    if (roads.size() > MOST_ROADS) {
      roads.clear();
    }
    List<FixedRoute.Stage> stages = new ArrayList<>(calls.size());
    for (Call call : calls) {
      Road road =
          roads.computeIfAbsent(new Key(vehicle.profile(), call.from(), call.to()), this::road);
      stages.add(
          new FixedRoute.Stage(
              call.leg(),
              road.minutes(),
              road.places(),
              road.electrified(),
              call.visit(),
              call.to()));
    }
    Parking parking = instance.parking();
    return new FixedRoute(
        ticksPerMinute, from, stages, parking == null, parking == null || parking.atStops());
  }

  private Road road(Key key) {
    int from = instance.locationIndex(key.from());
    int to = instance.locationIndex(key.to());
    double minutes = instance.minutes(key.profile(), from, to);
    double km = instance.km(key.profile(), from, to);
    Map<Integer, Boolean> found = new TreeMap<>();
    Parking parking = instance.parking();
    if (parking != null) {
      for (ParkingPlace place : parking.along(key.from(), key.to(), km)) {
        int ticks = (int) Math.rint(minutes * ticksPerMinute * place.km() / km);
        if (ticks > 0 && ticks + 1 <= minutes * ticksPerMinute) {
          found.merge(ticks, place.electrified(), Boolean::logicalOr);
        }
      }
    }
    boolean[] electrified = new boolean[found.size()];
    int place = 0;
    for (boolean plugs : found.values()) {
      electrified[place++] = plugs;
    }
    return new Road(
        minutes, found.keySet().stream().mapToInt(Integer::intValue).toArray(), electrified);
  }
}
