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

  /** The index among the sketch's choices of the vehicle that was chosen last. */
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
  public void place(WorkingSolution sketch, int request, double mostCost, RandomGenerator random) {
    if (places.length == 0) {
      places = new Placement[sketch.facts().vehicles()];
      refusals = new int[places.length];
    }
    int[] vehicles = sketch.choices();
    Arrays.fill(refusals, 0, vehicles.length, 0);
    int left = sketch.facts().required(request) ? Integer.MAX_VALUE : MOST_REFUSALS;
    Trip chosen = choose(sketch, request, mostCost, blink, random);
    if (chosen == null && blink > 0 && sketch.facts().pins.binds(request)) {
      // No other vehicle makes up for a place that was overlooked.
      chosen = choose(sketch, request, mostCost, 0, random);
    }
    while (chosen != null && !sketch.workshop.confirms(chosen)) {
      refusals[owner]++;
      chosen =
          --left > 0 && !sketch.timeIsUp()
              ? choose(sketch, request, mostCost, blink, random)
              : null;
    }
    if (chosen != null) {
      sketch.set(vehicles[owner], chosen);
    }
  }

  private @Nullable Trip choose(
      WorkingSolution sketch,
      int request,
      double mostCost,
      double overlooked,
      RandomGenerator random) {
    RouteCache workshop = sketch.workshop;
    int[] vehicles = sketch.choices();
    for (int i = 0; i < vehicles.length; i++) {
      places[i] =
          refusals[i] < MOST_ROUTE_REFUSALS
              ? workshop.cheapest(sketch.trips[vehicles[i]], request)
              : Placement.NONE;
    }
    boolean required = sketch.facts().required(request);
    int trials = required ? 50 * MOST_TRIALS : MOST_TRIALS;
    int wanted = workshop.chargesIdleTime ? TIMED_PLACES : noise > 0 ? trials : 1;
    // A first plan must come soon, and the walk will mend it.
    wanted =
        workshop.timesApart() && sketch.hopeless == Double.NEGATIVE_INFINITY && noise == 0
            ? 1
            : wanted;
    double error = noise * sketch.facts().dearestRoad();
    // A request can cost less than its roads and work, by as much as it fills idle time.
    double refund = error + (workshop.chargesIdleTime ? mostIdleCost(sketch) : 0);
    double least = mostCost;
    Trip chosen = null;
    while (wanted > 0 && trials > 0 && (trials % 64 != 0 || !sketch.timeIsUp())) {
      int best = 0;
      for (int i = 1; i < vehicles.length; i++) {
        best = places[i].cost() < places[best].cost() ? i : best;
      }
      if (places[best].cost() - refund >= least) {
        break;
      }
      Trip trip = sketch.trips[vehicles[best]];
      trials -= places[best].isEstimate() ? 0 : 1;
      boolean blinks =
          !places[best].isEstimate()
              && random.nextDouble() < blinkRate(sketch, trip, request, overlooked);
      Trip longer = blinks ? null : workshop.draftWith(trip, request, places[best]);
      if (longer != null) {
        double cost = places[best].cost() + idleCost(sketch, longer) - idleCost(sketch, trip);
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
        places[best] = workshop.after(trip, request, places[best]);
      }
    }
    return chosen;
  }

  /**
   * A request that opens a route chooses the vehicle for all that follow, so that choice varies.
   */
  private static double blinkRate(WorkingSolution sketch, Trip trip, int request, double usual) {
    if (!sketch.facts().required(request) || trip.stops.length > 0) {
      return usual;
    }
    int unused = sketch.choices().length - sketch.used();
    return unused == 1 || sketch.facts().pins.binds(request)
        ? 0
        : sketch.waived > 0 ? VEHICLE_BLINK : usual;
  }

  private static double mostIdleCost(WorkingSolution sketch) {
    double most = 0;
    for (int vehicle : sketch.choices()) {
      most = Math.max(most, idleCost(sketch, sketch.trips[vehicle]));
    }
    return most;
  }

  /** What a trip costs beyond all that its places have charged. */
  private static double idleCost(WorkingSolution sketch, Trip trip) {
    return trip.tour.profit() - trip.waitingCost - sketch.profit(trip);
  }
}
