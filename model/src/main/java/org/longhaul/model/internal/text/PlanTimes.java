package org.longhaul.model.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;

/** The local times along each route of a plan. */
public final class PlanTimes {
  private final RouteTimes home;
  private final Map<String, Request> requests = new HashMap<>();
  private final Map<String, RouteTimes> byVehicle = new HashMap<>();

  public PlanTimes(Instance instance, List<Route> routes) {
    Moments moments = Moments.of(instance);
    home = new RouteTimes(moments);
    if (!moments.marked()) {
      return;
    }
    instance.requests().forEach(request -> requests.put(request.id(), request));
    Map<String, Route> routed = new HashMap<>();
    routes.forEach(route -> routed.putIfAbsent(route.vehicle(), route));
    for (Vehicle vehicle : instance.vehicles()) {
      Route route = routed.get(vehicle.id());
      if (route != null) {
        byVehicle.put(
            vehicle.id(), new RouteTimes(instance, vehicle, route.activities(), this::stop));
      }
    }
  }

  /** The instance's own time for a vehicle that it lacks, or that has no route. */
  public RouteTimes of(String vehicle) {
    return byVehicle.getOrDefault(vehicle, home);
  }

  private @Nullable Stop stop(Visit visit) {
    Request request = requests.get(visit.request());
    return request == null ? null : visit.pickup() ? request.pickup() : request.delivery();
  }
}
