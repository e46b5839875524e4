package org.longhaul.heuristics.internal;

import static org.longhaul.model.internal.Problem.NEVER;
import static org.longhaul.model.internal.Problem.NOWHERE;

import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;

/**
 * Finds the cheapest place for a request in a trip that passes the tests of capacity, windows and
 * total work, each in constant time.
 */
final class PlacementScan {
  private final Problem problem;
  private final Estimates estimates;
  private final int places;
  private final int mostWork;

  // The scan at hand.
  private int[] travel = {};
  private double[] km = {};
  private double costPerKm;
  private double baseCost;
  private long spareWork;
  private Placement after = Placement.START;
  private double bestCost;
  private int bestFirst;
  private int bestSecond;

  PlacementScan(Problem problem, Clocks clocks, Estimates estimates) {
    this.problem = problem;
    this.estimates = estimates;
    places = problem.places();
    mostWork = clocks.mostWork();
  }

  /** The first place that comes after the given one. */
  Placement next(Trip trip, int request, Placement previous) {
    Problem.Kind kind = problem.kindOf(trip.tour.group());
    if (!kind.carries()[request]) {
      return Placement.NONE;
    }
    travel = kind.travel();
    km = kind.km();
    costPerKm = kind.costPerKm();
    baseCost = trip.stops.length == 0 ? problem.groups()[trip.tour.group()].fixedCost() : 0;
    spareWork = mostWork - trip.work;
    after = previous;
    bestCost = Double.POSITIVE_INFINITY;
    if (problem.paired(request)) {
      scanPairs(trip, request, kind);
    } else {
      scanSingles(trip, request, kind);
    }
    return bestCost < Double.POSITIVE_INFINITY
        ? new Placement(bestCost, bestFirst, bestSecond, false)
        : Placement.NONE;
  }

  private void scanSingles(Trip trip, int request, Problem.Kind kind) {
    int stop = problem.firstStop(request);
    int last = trip.stops.length;
    // A pickup stays on board to the end, and a delivery has been on board from the start.
    for (int step = 0; step <= last; step++) {
      int k = Problem.isPickup(stop) ? last - step : step;
      if (!fits(trip, k, request, kind)) {
        return;
      }
      int place = trip.get(k, Trip.PLACE);
      double saved = -roadKm(trip, k);
      int end = trip.get(k, Trip.END);
      offer(trip, k, k, stop, place, end, trip.get(k, Trip.PACED_END), saved, -roadWork(trip, k));
    }
  }

  private void scanPairs(Trip trip, int request, Problem.Kind kind) {
    int pickup = Problem.pickup(request);
    int delivery = Problem.delivery(request);
    int origin = problem.place()[pickup];
    int[] windows = problem.windows()[pickup];
    int last = trip.stops.length;
    for (int i = 0; i <= last && windows.length > 0; i++) {
      if (trip.get(i, Trip.END) > windows[windows.length - 1]) {
        return;
      }
      if (trip.get(i + 1, Trip.LATEST) < windows[0] || !fits(trip, i, request, kind)) {
        continue;
      }
      int road = trip.get(i, Trip.PLACE) * places + origin;
      int end = estimates.end(pickup, trip.get(i, Trip.END) + estimates.elapsed(travel[road]), 0);
      int paced = trip.get(i, Trip.PACED_END) + estimates.paced(travel[road]);
      paced = estimates.end(pickup, paced, estimates.credit);
      if (end < NEVER && paced < NEVER) {
        double detour = km[road] - roadKm(trip, i);
        long work = (long) travel[road] + problem.service()[pickup] - roadWork(trip, i);
        offer(trip, i, i, delivery, origin, end, paced, detour, work);
        if (i < last) {
          road = origin * places + trip.get(i + 1, Trip.PLACE);
          carry(trip, i, request, kind, end, paced, detour + km[road], work + travel[road]);
        }
      }
    }
  }

  /** Follows the route after a pickup, and tries the delivery after each stop. */
  private void carry(
      Trip trip,
      int first,
      int request,
      Problem.Kind kind,
      int pickedUp,
      int pacedPickedUp,
      double detour,
      long work) {
    // The delivery's detour is negative only where the triangle inequality fails, and then by little.
    if (work > spareWork || baseCost + costPerKm * detour > bestCost) {
      return;
    }
    int place = problem.place()[Problem.pickup(request)];
    int end = pickedUp;
    int paced = pacedPickedUp;
    for (int j = first + 1; j <= trip.stops.length; j++) {
      int stop = trip.stops[j - 1];
      int drive = travel[place * places + trip.get(j, Trip.PLACE)];
      end += estimates.elapsed(drive);
      paced += estimates.paced(drive);
      if (end > trip.get(j, Trip.LATEST)
          || paced > trip.get(j, Trip.PACED_LATEST)
          || !fits(trip, j, request, kind)) {
        return;
      }
      end = Math.max(estimates.end(stop, end, 0), trip.get(j, Trip.END));
      paced = Math.max(estimates.end(stop, paced, estimates.credit), trip.get(j, Trip.PACED_END));
      place = trip.get(j, Trip.PLACE);
      double others = detour - roadKm(trip, j);
      int delivery = Problem.delivery(request);
      offer(trip, first, j, delivery, place, end, paced, others, work - roadWork(trip, j));
    }
  }

  /** Weighs serving a request's last stop from a place, and going on to the position after. */
  private void offer(
      Trip trip,
      int first,
      int second,
      int stop,
      int place,
      int end,
      int paced,
      double otherKm,
      long otherWork) {
    int in = place * places + problem.place()[stop];
    int next = trip.get(second + 1, Trip.PLACE);
    int out = problem.place()[stop] * places + next;
    double cost = baseCost + costPerKm * (otherKm + km[in] + (next == NOWHERE ? 0 : km[out]));
    boolean cheaper = cost < bestCost || (cost == bestCost && first < bestFirst);
    if (!cheaper || !after.precedes(cost, first, second)) {
      return;
    }
    int onward = next == NOWHERE ? 0 : travel[out];
    if (otherWork + travel[in] + problem.service()[stop] + onward <= spareWork
        && estimates.end(stop, end + estimates.elapsed(travel[in]), 0) + estimates.elapsed(onward)
            <= trip.get(second + 1, Trip.LATEST)
        && estimates.end(stop, paced + estimates.paced(travel[in]), estimates.credit)
                + estimates.paced(onward)
            <= trip.get(second + 1, Trip.PACED_LATEST)) {
      bestCost = cost;
      bestFirst = first;
      bestSecond = second;
    }
  }

  private boolean fits(Trip trip, int position, int request, Problem.Kind kind) {
    int dimensions = problem.dimensions();
    for (int d = 0; d < dimensions; d++) {
      double load = trip.loads[position * dimensions + d] + problem.load()[request * dimensions + d];
      if (load > kind.capacity()[d]) {
        return false;
      }
    }
    return true;
  }

  /** The km that the trip drives from a position to the next. An empty one drives none. */
  private double roadKm(Trip trip, int position) {
    int road = road(trip, position);
    return road < 0 ? 0 : km[road];
  }

  private int roadWork(Trip trip, int position) {
    int road = road(trip, position);
    return road < 0 ? 0 : travel[road];
  }

  private int road(Trip trip, int position) {
    int next = trip.get(position + 1, Trip.PLACE);
    boolean driven = next != NOWHERE && trip.stops.length > 0;
    return driven ? trip.get(position, Trip.PLACE) * places + next : -1;
  }
}
