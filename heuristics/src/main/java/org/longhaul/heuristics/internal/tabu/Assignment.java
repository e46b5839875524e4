package org.longhaul.heuristics.internal.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** A solution, feasible or not: a route in each slot of the fleet, and the requests left out. */
final class Assignment {
  final TabuRoute[] routes;

  /** The slot of the requests that no vehicle serves. It follows the fleet's. */
  final int pool;

  private final TabuData data;
  private final Problem problem;
  private final int[] slotOf;
  private int vehicles;

  /** Starts with every request left out. */
  Assignment(TabuData data, Evaluator evaluator) {
    this.data = data;
    problem = data.problem;
    List<TabuRoute> empty = new ArrayList<>();
    for (TabuVehicle truck : data.trucks) {
      int slots = Math.min(problem.groups()[truck.group].size(), problem.requests());
      empty.addAll(Collections.nCopies(slots, evaluator.route(truck, new int[0])));
    }
    routes = empty.toArray(TabuRoute[]::new);
    pool = routes.length;
    slotOf = new int[problem.requests()];
    Arrays.fill(slotOf, pool);
  }

  int slotOf(int request) {
    return slotOf[request];
  }

  int vehicles() {
    return vehicles;
  }

  void set(int slot, TabuRoute route) {
    for (int stop : routes[slot].stops) {
      if (slotOf[Problem.request(stop)] == slot) {
        slotOf[Problem.request(stop)] = pool;
      }
    }
    for (int stop : route.stops) {
      slotOf[Problem.request(stop)] = slot;
    }
    vehicles += (route.isEmpty() ? 0 : 1) - (routes[slot].isEmpty() ? 0 : 1);
    routes[slot] = route;
  }

  /** Goes back to an earlier copy of {@link #routes}. */
  void restore(TabuRoute[] saved) {
    for (int slot = 0; slot < pool; slot++) {
      set(slot, saved[slot]);
    }
  }

  /** The slots in use and, if another vehicle may be used, the first empty one of each group. */
  int[] targets(int mostVehicles) {
    int[] targets = new int[pool];
    int size = 0;
    int opened = -1;
    for (int slot = 0; slot < pool; slot++) {
      if (!routes[slot].isEmpty()) {
        targets[size++] = slot;
      } else if (vehicles < mostVehicles && routes[slot].truck.group != opened) {
        opened = routes[slot].truck.group;
        targets[size++] = slot;
      }
    }
    return Arrays.copyOf(targets, size);
  }

  /** The sum over the routes. Its cost includes the revenue that is missed. */
  RouteScore total() {
    double cost = 0;
    double overload = 0;
    double overwork = 0;
    double late = 0;
    for (TabuRoute route : routes) {
      cost += route.score.cost();
      overload += route.score.overload();
      overwork += route.score.overwork();
      late += route.score.late();
    }
    for (int request : data.requests) {
      cost += slotOf[request] == pool ? problem.revenue()[request] : 0;
    }
    return new RouteScore(cost, overload, overwork, late);
  }

  boolean servesRequired() {
    for (int request = 0; request < slotOf.length; request++) {
      if (slotOf[request] == pool && problem.required()[request]) {
        return false;
      }
    }
    return true;
  }

  List<Tour> tours() {
    return Arrays.stream(routes)
        .filter(route -> !route.isEmpty())
        .map(route -> problem.tour(route.truck.group, route.stops))
        .toList();
  }
}
