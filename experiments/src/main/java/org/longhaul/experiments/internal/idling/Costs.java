package org.longhaul.experiments.internal.idling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.scheduling.internal.audit.IdlingBill;

/**
 * All that legal timelines cost, whatever the instance's objective.
 *
 * @param route the vehicles' cost for the km
 * @param other their fixed costs, their cost for hours of driving and of the route, and the stops'
 *     own costs
 * @param minutes the durations of the routes
 */
public record Costs(IdlingBill bill, double route, double other, double minutes, int routes) {
  public static final Costs NOTHING = new Costs(IdlingBill.NOTHING, 0, 0, 0, 0);

  /** The sum over the routes that serve a request. */
  public static Costs of(Instance instance, List<Route> routes) {
    Map<String, Vehicle> vehicles = new HashMap<>();
    Map<String, Request> requests = new HashMap<>();
    instance.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    instance.requests().forEach(request -> requests.put(request.id(), request));
    return routes.stream()
        .filter(route -> !route.visits().isEmpty())
        .map(
            route ->
                of(
                    instance,
                    route,
                    Objects.requireNonNull(vehicles.get(route.vehicle())),
                    requests))
        .reduce(NOTHING, Costs::plus);
  }

  private static Costs of(
      Instance instance, Route route, Vehicle vehicle, Map<String, Request> requests) {
    double other = vehicle.fixedCost() + route.duration() / 60 * vehicle.costPerRouteHour();
    List<String> places = new ArrayList<>(List.of(vehicle.start()));
    for (Visit visit : route.visits()) {
      Request request = Objects.requireNonNull(requests.get(visit.request()));
      Stop stop = Objects.requireNonNull(visit.pickup() ? request.pickup() : request.delivery());
      places.add(stop.location());
      other += stop.cost(vehicle);
    }
    String end = vehicle.end();
    if (end != null) {
      places.add(end);
    }
    double km = 0;
    for (int i = 1; i < places.size(); i++) {
      int from = instance.locationIndex(places.get(i - 1));
      int to = instance.locationIndex(places.get(i));
      km += instance.km(vehicle.profile(), from, to);
      other += instance.minutes(vehicle.profile(), from, to) / 60 * vehicle.costPerHour();
    }
    return new Costs(
        IdlingBill.of(instance, route), km * vehicle.costPerKm(), other, route.duration(), 1);
  }

  public Costs plus(Costs that) {
    return new Costs(
        bill.plus(that.bill),
        route + that.route,
        other + that.other,
        minutes + that.minutes,
        routes + that.routes);
  }

  public double total() {
    return bill.total() + route + other;
  }

  /** The total without the equipment. */
  public double variable() {
    return total() - bill.epsEquipment() - bill.apuEquipment();
  }
}
