package org.longhaul.heuristics.internal.routes;

import static org.longhaul.model.internal.Problem.NEVER;
import static org.longhaul.model.internal.Problem.NOWHERE;

import org.longhaul.model.internal.Problem;

/**
 * Finds the cheapest place for a request in a route that passes the quick tests of capacity,
 * windows and total work. Each stop is first tried alone in each gap, in constant time. Only a pair
 * of gaps that would be the cheapest so far is then tested together.
 *
 * <p>Where a detour is faster than the direct road, this may overlook a legal place.
 */
final class PlacementScan implements InsertionPositions {
  private static final double UNFIT = Double.POSITIVE_INFINITY;

  private final Problem problem;
  private final Estimates estimates;
  private final int places;
  private final int dimensions;

  // By gap, for the delivery alone: its km, its work, and the least km from here to a full truck.
  private double[] dropKm = new double[64];
  private long[] dropWork = new long[64];
  private double[] leastDropKm = new double[64];
  private boolean[] room = new boolean[64];

  // The scan at hand.
  private int[] rows = {};
  private int[] stops = {};
  private int[] travel = {};
  private int[] service = {};
  private int[] setup = {};
  private double[] km = {};
  private double costPerKm;
  private double baseCost;
  private long spareWork;

  /** The set-ups that the request may spare the route, which may run so much earlier. */
  private int spared;

  private int firstGap;
  private int lastGap;
  private int lastPickupGap;
  private Placement after = Placement.START;
  private double bestCost;
  private int bestFirst;
  private int bestSecond;

  // What the last calls of reach and leave found.
  private int end;
  private int pacedEnd;
  private long work;

  PlacementScan(Problem problem, Estimates estimates) {
    this.problem = problem;
    this.estimates = estimates;
    places = problem.places();
    dimensions = problem.dimensions();
  }

  /** A bound on the cost of all places, from km and capacity alone. It is far cheaper to find. */
  @Override
  public Placement estimate(WorkingRoute route, int request) {
    if (!problem.paired(request)) {
      return next(route, request, Placement.START);
    }
    if (!open(route, request)) {
      return Placement.NONE;
    }
    double[] capacity = problem.kindOf(route.tour.group()).capacity();
    int origin = problem.place()[Problem.pickup(request)];
    int destination = problem.place()[Problem.delivery(request)];
    double between = km[origin * places + destination];
    double least = UNFIT;
    double leastPickup = UNFIT;
    for (int gap = firstGap; gap <= lastGap; gap++) {
      if (fits(route, gap, request, capacity)) {
        int from = get(gap, WorkingRoute.PLACE) * places;
        double road = roadKm(gap);
        double there = km[from + origin];
        double viaPickup = there + between;
        double viaRoute = leastPickup + km[from + destination];
        double detour = (viaPickup < viaRoute ? viaPickup : viaRoute) + kmOnward(destination, gap);
        least = detour - road < least ? detour - road : least;
        detour = there + kmOnward(origin, gap) - road;
        leastPickup = detour < leastPickup && gap <= lastPickupGap ? detour : leastPickup;
      } else {
        leastPickup = UNFIT;
      }
    }
    return least < UNFIT ? Placement.atLeast(baseCost + costPerKm * least) : Placement.NONE;
  }

  @Override
  public Placement next(WorkingRoute route, int request, Placement previous) {
    if (!open(route, request)) {
      return Placement.NONE;
    }
    after = previous.isEstimate() ? Placement.START : previous;
    bestCost = UNFIT;
    double[] capacity = problem.kindOf(route.tour.group()).capacity();
    if (problem.paired(request)) {
      scanPairs(route, request, capacity);
    } else {
      scanSingles(route, request, capacity);
    }
    return bestCost < UNFIT
        ? new Placement(bestCost, bestFirst, bestSecond, false)
        : Placement.NONE;
  }

  /** Turns to a route, and finds the gaps that the request's windows allow. */
  private boolean open(WorkingRoute route, int request) {
    Problem.Kind kind = problem.kindOf(route.tour.group());
    spareWork = estimates.mostWork(route.tour.group()) - route.work;
    service = kind.service();
    int[] opens = problem.windows()[problem.firstStop(request)];
    int[] closes = problem.paired(request) ? problem.windows()[2 * request + 1] : opens;
    if (!kind.carries()[request]
        || service[2 * request] + service[2 * request + 1] > spareWork
        || opens.length == 0
        || closes.length == 0) {
      return false;
    }
    rows = route.rows;
    stops = route.stops;
    setup = kind.setup();
    spared = setup.length == 0 ? 0 : sparedAt(2 * request) + sparedAt(2 * request + 1);
    travel = kind.travel();
    km = kind.km();
    costPerKm = kind.costPerKm();
    baseCost =
        kind.handling()[request]
            + (stops.length == 0 ? problem.groups()[route.tour.group()].fixedCost() : 0);
    firstGap = 0;
    while (firstGap < stops.length && get(firstGap + 1, WorkingRoute.LATEST) + spared < opens[0]) {
      firstGap++;
    }
    lastGap = lastGapBy(stops.length, closes[closes.length - 1]);
    lastPickupGap = lastGapBy(lastGap, opens[opens.length - 1]);
    return lastPickupGap >= firstGap;
  }

  /** The longest set-up that the route pays at the place of a stop. */
  private int sparedAt(int stop) {
    int place = problem.place()[stop];
    int most = 0;
    for (int k = 1; k <= stops.length; k++) {
      if (get(k, WorkingRoute.PLACE) == place && get(k - 1, WorkingRoute.PLACE) != place) {
        most = Math.max(most, setup[stops[k - 1]]);
      }
    }
    return most;
  }

  private int lastGapBy(int from, int time) {
    int gap = from;
    while (gap >= firstGap && get(gap, WorkingRoute.END) - spared > time) {
      gap--;
    }
    return gap;
  }

  private void scanSingles(WorkingRoute route, int request, double[] capacity) {
    int stop = problem.firstStop(request);
    // A pickup stays on board to the end, and a delivery has been on board from the start.
    for (int step = 0; step <= stops.length; step++) {
      int gap = Problem.isPickup(stop) ? stops.length - step : step;
      if (!fits(route, gap, request, capacity)) {
        return;
      }
      double detour = alone(gap, stop);
      if (improves(detour, gap, gap)) {
        keep(detour, gap, gap);
      }
    }
  }

  private void scanPairs(WorkingRoute route, int request, double[] capacity) {
    int pickup = Problem.pickup(request);
    int first = firstGap;
    int last = lastGap;
    reserve(last + 2);
    leastDropKm[last + 1] = UNFIT;
    for (int gap = last; gap >= first; gap--) {
      room[gap] = fits(route, gap, request, capacity);
      dropKm[gap] = room[gap] && gap > first ? alone(gap, pickup + 1) : UNFIT;
      dropWork[gap] = work;
      double later = leastDropKm[gap + 1];
      leastDropKm[gap] = !room[gap] ? UNFIT : dropKm[gap] < later ? dropKm[gap] : later;
    }
    for (int gap = first; gap <= lastPickupGap; gap++) {
      if (room[gap]) {
        pickUp(gap, pickup);
      }
    }
  }

  /** Tries the pickup in a gap, with the delivery in the same gap and in each later one. */
  private void pickUp(int gap, int pickup) {
    int origin = problem.place()[pickup];
    int destination = problem.place()[pickup + 1];
    double there = km[get(gap, WorkingRoute.PLACE) * places + origin] - roadKm(gap);
    double direct = there + km[origin * places + destination] + kmOnward(destination, gap);
    double detour = there + kmOnward(origin, gap);
    boolean tryDirect = improves(direct, gap, gap);
    if (!(tryDirect || promising(detour + leastDropKm[gap + 1])) || !enter(gap, pickup)) {
      return;
    }
    int pickedUp = end;
    int pacedPickedUp = pacedEnd;
    long workThere = work;
    if (tryDirect && reach(origin, pickup + 1) && leave(destination, gap)) {
      keep(direct, gap, gap);
    }
    end = pickedUp;
    pacedEnd = pacedPickedUp;
    work = workThere;
    if (promising(detour + leastDropKm[gap + 1]) && leave(origin, gap)) {
      carry(gap, pickup, detour);
    }
  }

  /** Follows the route after a pickup for as long as a cheaper delivery lies ahead. */
  private void carry(int first, int pickup, double detour) {
    long added = work;
    int place = problem.place()[pickup];
    for (int gap = first + 1; promising(detour + leastDropKm[gap]); gap++) {
      if (!reach(place, stops[gap - 1])) {
        return;
      }
      place = get(gap, WorkingRoute.PLACE);
      int left = Math.max(end, get(gap, WorkingRoute.END) - spared);
      int pacedLeft = Math.max(pacedEnd, get(gap, WorkingRoute.PACED_END) - spared);
      end = left;
      pacedEnd = pacedLeft;
      if (added + dropWork[gap] <= spareWork && improves(detour + dropKm[gap], first, gap)) {
        work = added - roadWork(gap);
        if (reach(place, pickup + 1) && leave(problem.place()[pickup + 1], gap)) {
          keep(detour + dropKm[gap], first, gap);
        }
        end = left;
        pacedEnd = pacedLeft;
      }
    }
  }

  /** The km that a stop adds in a gap by itself, or {@link #UNFIT}. */
  private double alone(int gap, int stop) {
    int place = problem.place()[stop];
    if (!enter(gap, stop) || !leave(place, gap)) {
      return UNFIT;
    }
    return km[get(gap, WorkingRoute.PLACE) * places + place] + kmOnward(place, gap) - roadKm(gap);
  }

  /** Turns off the route in a gap, and serves a stop. */
  private boolean enter(int gap, int stop) {
    int sooner = spared == 0 || problem.isFirst(stop) ? 0 : spared;
    end = get(gap, WorkingRoute.END) - sooner;
    pacedEnd = get(gap, WorkingRoute.PACED_END) - sooner;
    work = -roadWork(gap);
    return reach(get(gap, WorkingRoute.PLACE), stop);
  }

  /** Drives on to a stop and serves it. Returns false if that is too late. */
  private boolean reach(int from, int stop) {
    int drive = travel[from * places + problem.place()[stop]];
    work += (long) drive + service[stop];
    int stay =
        service[stop] + (setup.length == 0 || from == problem.place()[stop] ? 0 : setup[stop]);
    end = estimates.end(stop, stay, end + estimates.elapsed(drive), 0);
    pacedEnd = estimates.end(stop, stay, pacedEnd + estimates.paced(drive), estimates.credit);
    return end < NEVER && pacedEnd < NEVER;
  }

  /** Whether there is time and work left to rejoin the route after a gap. */
  private boolean leave(int from, int gap) {
    int next = get(gap + 1, WorkingRoute.PLACE);
    int drive = next == NOWHERE ? 0 : travel[from * places + next];
    work += drive;
    return work <= spareWork
        && end + estimates.elapsed(drive) <= get(gap + 1, WorkingRoute.LATEST) + spared
        && pacedEnd + estimates.paced(drive) <= get(gap + 1, WorkingRoute.PACED_LATEST) + spared;
  }

  private boolean promising(double detour) {
    return baseCost + costPerKm * detour < bestCost;
  }

  private boolean improves(double detour, int first, int second) {
    double cost = baseCost + costPerKm * detour;
    return (cost < bestCost || (cost == bestCost && cost < UNFIT && first < bestFirst))
        && after.precedes(cost, first, second);
  }

  private void keep(double detour, int first, int second) {
    bestCost = baseCost + costPerKm * detour;
    bestFirst = first;
    bestSecond = second;
  }

  private boolean fits(WorkingRoute route, int gap, int request, double[] capacity) {
    double[] load = problem.load();
    for (int d = 0; d < dimensions; d++) {
      if (route.loads[gap * dimensions + d] + load[request * dimensions + d] > capacity[d]) {
        return false;
      }
    }
    return true;
  }

  private double kmOnward(int from, int gap) {
    int next = get(gap + 1, WorkingRoute.PLACE);
    return next == NOWHERE ? 0 : km[from * places + next];
  }

  /** The km that the route drives across a gap. An empty route drives none. */
  private double roadKm(int gap) {
    return stops.length == 0 ? 0 : kmOnward(get(gap, WorkingRoute.PLACE), gap);
  }

  private int roadWork(int gap) {
    int next = get(gap + 1, WorkingRoute.PLACE);
    return stops.length == 0 || next == NOWHERE
        ? 0
        : travel[get(gap, WorkingRoute.PLACE) * places + next];
  }

  private int get(int position, int field) {
    return rows[position * WorkingRoute.ROW + field];
  }

  private void reserve(int gaps) {
    if (room.length < gaps) {
      dropKm = new double[2 * gaps];
      dropWork = new long[2 * gaps];
      leastDropKm = new double[2 * gaps];
      room = new boolean[2 * gaps];
    }
  }
}
