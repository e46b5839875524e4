package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Puts one request at its cheapest legal place. Places are tried in order of cost across all
 * routes, so the driver rules are checked for few of them, and a timetable is asked about the
 * winner only.
 */
public final class Placer {
  private static final double VEHICLE_BLINK = 0.5;

  /** A request is left out after this many of its places have proved illegal. */
  private static final int MOST_TRIALS = 100;

  /** Where idle time costs, so many legal places are compared with it. */
  private static final int TIMED_PLACES = 5;

  // How often a timetable may refuse a request in one route, and an optional one in all.
  private static final int MOST_ROUTE_REFUSALS = 3;
  private static final int MOST_REFUSALS = 8;

  private final double blink;
  private final double noise;
  private Placement[] places = {};
  private int[] refusals = {};

  /** The index among the request's choices of the vehicle that was chosen last. */
  private int owner;

  /**
   * Sets how far it strays from the cheapest place.
   *
   * @param blink the share of the places that it overlooks
   * @param noise the largest random error in a place's cost, as a share of the dearest road
   */
  public Placer(double blink, double noise) {
    this.blink = blink;
    this.noise = noise;
  }

  /** Leaves the request out if no place is found below the cost. */
  public void place(
      WorkingSolution solution, int request, double mostCost, RandomGenerator random) {
    if (places.length == 0) {
      places = new Placement[solution.facts().vehicles()];
      refusals = new int[places.length];
    }
    int[] vehicles = solution.choicesFor(request);
    Arrays.fill(refusals, 0, vehicles.length, 0);
    int left = solution.facts().required(request) ? Integer.MAX_VALUE : MOST_REFUSALS;
    WorkingRoute chosen = choose(solution, vehicles, request, mostCost, blink, random);
    if (chosen == null && blink > 0 && solution.facts().pins.binds(request)) {
      // No other vehicle makes up for a place that was overlooked.
      chosen = choose(solution, vehicles, request, mostCost, 0, random);
    }
    while (chosen != null && !solution.cache.confirms(chosen)) {
      refusals[owner]++;
      chosen =
          --left > 0 && !solution.timeIsUp()
              ? choose(solution, vehicles, request, mostCost, blink, random)
              : null;
    }
    if (chosen != null) {
      solution.set(vehicles[owner], chosen);
    }
  }

  private @Nullable WorkingRoute choose(
      WorkingSolution solution,
      int[] vehicles,
      int request,
      double mostCost,
      double overlooked,
      RandomGenerator random) {
    RouteCache cache = solution.cache;
    for (int i = 0; i < vehicles.length; i++) {
      places[i] =
          refusals[i] < MOST_ROUTE_REFUSALS
              ? cache.cheapest(solution.routes[vehicles[i]], request)
              : Placement.NONE;
    }
    boolean required = solution.facts().required(request);
    int trials = required ? 50 * MOST_TRIALS : MOST_TRIALS;
    int wanted = cache.chargesIdleTime ? TIMED_PLACES : noise > 0 ? trials : 1;
    // A first plan must come soon, and the walk will mend it.
    wanted =
        cache.timesApart() && solution.hopeless == Double.NEGATIVE_INFINITY && noise == 0
            ? 1
            : wanted;
    double error = noise * solution.facts().dearestRoad();
    // A request can cost less than its roads and work, by as much as it fills idle time.
    double refund = error + (cache.chargesIdleTime ? mostIdleCost(solution) : 0);
    double least = mostCost;
    WorkingRoute chosen = null;
    while (wanted > 0 && trials > 0 && (trials % 64 != 0 || !solution.timeIsUp())) {
      int best = 0;
      for (int i = 1; i < vehicles.length; i++) {
        best = places[i].cost() < places[best].cost() ? i : best;
      }
      if (places[best].cost() - refund >= least) {
        break;
      }
      WorkingRoute route = solution.routes[vehicles[best]];
      trials -= places[best].isEstimate() ? 0 : 1;
      boolean blinks =
          !places[best].isEstimate()
              && random.nextDouble() < blinkRate(solution, route, request, overlooked);
      WorkingRoute longer = blinks ? null : cache.draftWith(route, request, places[best]);
      if (longer != null) {
        double cost = places[best].cost() + idleCost(solution, longer) - idleCost(solution, route);
        cost += error > 0 ? random.nextDouble(-error, error) : 0;
        wanted--;
        if (cost < least) {
          least = cost;
          chosen = longer;
          owner = best;
        } else if (cost == Double.POSITIVE_INFINITY && ++refusals[best] < MOST_ROUTE_REFUSALS) {
          wanted++;
        }
      }
      if (wanted > 0) {
        places[best] = cache.after(route, request, places[best]);
      }
    }
    return chosen;
  }

  /**
   * A request that opens a route chooses the vehicle for all that follow, so that choice varies.
   */
  private static double blinkRate(
      WorkingSolution solution, WorkingRoute route, int request, double usual) {
    if (!solution.facts().required(request) || route.stops.length > 0) {
      return usual;
    }
    int unused = solution.choices().length - solution.used();
    return unused == 1 || solution.facts().pins.binds(request)
        ? 0
        : solution.waived > 0 ? VEHICLE_BLINK : usual;
  }

  private static double mostIdleCost(WorkingSolution solution) {
    double most = 0;
    for (int vehicle : solution.choices()) {
      most = Math.max(most, idleCost(solution, solution.routes[vehicle]));
    }
    return most;
  }

  /** What a route costs beyond all that its places have charged. */
  private static double idleCost(WorkingSolution solution, WorkingRoute route) {
    return route.tour.profit() - route.waitingCost - solution.profit(route);
  }
}
