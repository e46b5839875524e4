package org.longhaul.heuristics.internal.tabu;

import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.internal.routes.Stops;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/** Finds a request's best place in a route. Bounds that take constant time rule out most places. */
final class Inserter {
  /** A route's new stops and their score. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Insertion(int[] stops, RouteScore score) {}

  private final TabuData data;
  private final Problem problem;
  private final Evaluator evaluator;
  private final ViolationWeights penalties;
  private final Deadline deadline;
  private int scheduled;
  private boolean stopped;

  // The search in hand.
  private @Nullable Insertion best;
  private double limit;

  Inserter(TabuData data, Evaluator evaluator, ViolationWeights penalties, Deadline deadline) {
    this.data = data;
    this.evaluator = evaluator;
    this.penalties = penalties;
    this.deadline = deadline;
    problem = data.problem;
  }

  /** No place for the request gives the route a lower cost or violation than this. */
  RouteScore bound(TabuRoute route, int request) {
    RouteScore bound = route.bounds[request];
    if (bound == null) {
      bound = leastScore(route, request);
      route.bounds[request] = bound;
    }
    return bound;
  }

  private RouteScore leastScore(TabuRoute route, int request) {
    TabuVehicle truck = route.truck;
    int stop = problem.firstStop(request);
    boolean paired = problem.paired(request);
    int in = problem.place()[stop];
    int out = paired ? problem.place()[stop + 1] : in;
    double cost = Double.POSITIVE_INFINITY;
    double pickupCost = Double.POSITIVE_INFINITY;
    long ticks = Problem.NEVER;
    long pickupTicks = Problem.NEVER;
    for (int gap = 0; gap <= route.stops.length; gap++) {
      cost = Math.min(cost, detourCost(route, gap, in, out));
      ticks = Math.min(ticks, detourTicks(route, gap, in, out));
      if (paired) {
        cost = Math.min(cost, pickupCost + detourCost(route, gap, out, out));
        ticks = Math.min(ticks, pickupTicks + detourTicks(route, gap, out, out));
        pickupCost = Math.min(pickupCost, detourCost(route, gap, in, in));
        pickupTicks = Math.min(pickupTicks, detourTicks(route, gap, in, in));
      }
    }
    double overload = 0;
    for (int dimension = 0; dimension < route.peak.length; dimension++) {
      double beside =
          paired ? 0 : Problem.isPickup(stop) ? route.last[dimension] : route.first[dimension];
      double peak =
          Math.max(
              route.peak[dimension],
              beside + problem.load()[request * route.peak.length + dimension]);
      overload += Math.max(0, peak - truck.kind.capacity()[dimension]) * data.perLoad[dimension];
    }
    return new RouteScore(
        baseCost(route, request) + cost, overload, overwork(route, request, ticks), 0);
  }

  private static double baseCost(TabuRoute route, int request) {
    return (route.isEmpty() ? route.truck.fixedCost : route.plainCost)
        + route.truck.kind.handling()[request];
  }

  /** A bound on the overwork once the request adds so much driving. */
  private double overwork(TabuRoute route, int request, long ticks) {
    TabuVehicle truck = route.truck;
    int stop = problem.firstStop(request);
    int lastStop = problem.paired(request) ? stop + 1 : stop;
    int end = truck.kind.end();
    boolean mayFollowAllDriving =
        truck.ticks(problem.place()[lastStop], end) == 0
            || truck.ticks(route.places[route.stops.length], end) == 0;
    long service = truck.freeAfterDriving && mayFollowAllDriving ? 0 : truck.kind.service()[stop];
    return (double) Math.max(0, route.work + ticks + service - truck.mostWork);
  }

  /** What it adds to cross a gap by way of two places, which may be one. */
  private static double detourCost(TabuRoute route, int gap, int in, int out) {
    TabuVehicle truck = route.truck;
    int from = route.places[gap];
    int to = route.places[gap + 1];
    return truck.cost(from, in)
        + (in == out ? 0 : truck.cost(in, out))
        + truck.cost(out, to)
        - (route.isEmpty() ? 0 : truck.cost(from, to));
  }

  private static long detourTicks(TabuRoute route, int gap, int in, int out) {
    TabuVehicle truck = route.truck;
    int from = route.places[gap];
    int to = route.places[gap + 1];
    return (long) truck.ticks(from, in)
        + (in == out ? 0 : truck.ticks(in, out))
        + truck.ticks(out, to)
        - (route.isEmpty() ? 0 : truck.ticks(from, to));
  }

  /** The insertion with the least penalised cost, or null if none stays below the given one. */
  @Nullable Insertion best(TabuRoute route, int request, double below) {
    best = null;
    limit = below;
    double overload = bound(route, request).overload();
    double base = baseCost(route, request);
    int stop = problem.firstStop(request);
    int in = problem.place()[stop];
    for (int gap = 0; gap <= route.stops.length && !stopped; gap++) {
      if (problem.paired(request)) {
        tryDeliveries(route, request, gap, overload);
        continue;
      }
      double cost = base + detourCost(route, gap, in, in);
      if (penalties.of(cost, overload, 0, 0) < limit
          && penalties.of(
                  cost,
                  overload,
                  overwork(route, request, detourTicks(route, gap, in, in)),
                  late(route, gap, stop, true))
              < limit) {
        consider(route, request, gap, gap);
      }
    }
    return best;
  }

  private void tryDeliveries(TabuRoute route, int request, int gap, double overload) {
    int pickup = Problem.pickup(request);
    int in = problem.place()[pickup];
    int out = problem.place()[pickup + 1];
    double late = late(route, gap, pickup, false);
    if (penalties.of(bound(route, request).cost(), overload, 0, late) >= limit) {
      return;
    }
    double base = baseCost(route, request);
    double apart = base + detourCost(route, gap, in, in);
    for (int second = gap; second <= route.stops.length && !stopped; second++) {
      double cost =
          second == gap
              ? base + detourCost(route, gap, in, out)
              : apart + detourCost(route, second, out, out);
      if (penalties.of(cost, overload, 0, late) < limit) {
        consider(route, request, gap, second);
      }
    }
  }

  /**
   * A bound on the lateness up to a stop in this gap, and if the route goes on as it was, beyond.
   */
  private double late(TabuRoute route, int gap, int stop, boolean beyond) {
    TabuVehicle truck = route.truck;
    int place = problem.place()[stop];
    int[] windows = problem.windows()[stop];
    long start =
        Math.max(windows[0], (long) route.earliest[gap] + truck.ticks(route.places[gap], place));
    long next = start + truck.kind.service()[stop] + truck.ticks(place, route.places[gap + 1]);
    return (double)
        (route.lateBefore[gap]
            + Math.max(0, start - windows[windows.length - 1])
            + (beyond ? Math.max(0, next - route.latest[gap]) : 0));
  }

  private void consider(TabuRoute route, int request, int first, int second) {
    int[] stops = Stops.with(problem, route.stops, request, first, second);
    RouteScore score = evaluator.score(route, stops, penalties, limit);
    double value = penalties.of(score);
    if (value < limit) {
      limit = value;
      best = new Insertion(stops, score);
    }
    stopped = ++scheduled % 64 == 0 && deadline.passed();
  }

  /** Whether the deadline has cut a search short. */
  boolean stopped() {
    return stopped;
  }
}
