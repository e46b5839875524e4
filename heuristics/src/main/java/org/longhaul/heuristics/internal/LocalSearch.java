package org.longhaul.heuristics.internal;

import static org.longhaul.model.internal.Problem.NOWHERE;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.internal.routes.Estimates;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/** Improves the routes that a step has changed: drops what does not pay, and exchanges tails. */
final class LocalSearch {
  private final WorkingSolution solution;
  private final RouteCache cache;
  private final Problem problem;
  private final double tolerance;

  LocalSearch(WorkingSolution solution, double tolerance) {
    this.solution = solution;
    this.cache = solution.cache;
    this.problem = cache.problem;
    this.tolerance = tolerance;
  }

  /** Removes each request that costs more than it earns, and each route that does. */
  void dropLosses() {
    BitSet changed = solution.changed();
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      if (!isNew(v)) {
        continue;
      }
      for (int stop : solution.routes[v].stops) {
        int request = Problem.request(stop);
        if (problem.isFirst(stop) && solution.removalGain(request) > tolerance) {
          WorkingRoute before = solution.routes[v];
          // Its work may have filled time that is paid for anyway.
          if (solution.remove(request)
              && cache.chargesIdleTime
              && solution.profit(solution.routes[v]) < solution.profit(before)) {
            solution.set(v, before);
          }
        }
      }
      if (solution.routes[v].required == 0 && solution.profit(solution.routes[v]) < 0) {
        solution.clear(v);
      }
    }
  }

  /**
   * Swaps the tails of two routes on the same roads where both trucks are empty. That includes
   * swapping whole routes, joining two, and splitting one with an unused truck.
   */
  void exchangeTails() {
    BitSet changed = solution.changed();
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      boolean fresh = mayExchange(v);
      for (int i = 0; fresh && i < solution.choices().length; i++) {
        int other = solution.choices()[i];
        if (other != v && mayTrade(v, other) && exchange(v, other)) {
          fresh = mayExchange(v);
        }
      }
    }
  }

  private boolean mayExchange(int vehicle) {
    return isNew(vehicle)
        && (solution.routes[vehicle].stops.length > 0 || solution.used() < solution.mostVehicles());
  }

  private boolean isNew(int vehicle) {
    return !solution.routes[vehicle].tour.equals(solution.marked(vehicle).tour);
  }

  private boolean mayTrade(int one, int other) {
    if (kind(one) == kind(other) || !solution.facts().individual) {
      return kind(one) == kind(other);
    }
    Problem.Kind first = problem.kinds()[kind(one)];
    Problem.Kind second = problem.kinds()[kind(other)];
    return first.costPerKm() == second.costPerKm() && Arrays.equals(first.km(), second.km());
  }

  private int kind(int vehicle) {
    return problem.groups()[solution.facts().groupOf[vehicle]].kind();
  }

  private boolean exchange(int one, int other) {
    WorkingRoute a = solution.routes[one];
    WorkingRoute b = solution.routes[other];
    boolean mixed = kind(one) != kind(other);
    int keptOfA = mixed ? lastBarred(a, b) : 0;
    int keptOfB = mixed ? lastBarred(b, a) : 0;
    double homeOfA = mixed ? wayHome(a, b) - wayHome(a, a) : 0;
    double homeOfB = mixed ? wayHome(b, a) - wayHome(b, b) : 0;
    for (int i : a.empties) {
      if (i < keptOfA) {
        continue;
      }
      double present = link(a, i, a, i) - tolerance - (i < a.stops.length ? homeOfA : 0);
      for (int j : b.empties) {
        if (b.get(j, WorkingRoute.END) > latestAfter(a, i)) {
          break;
        }
        if (j >= keptOfB
            && a.get(i, WorkingRoute.END) <= latestAfter(b, j)
            && link(a, i, b, j) + link(b, j, a, i) + (j < b.stops.length ? homeOfB : 0)
                < present + link(b, j, b, j)
            && inTime(a, i, b, j)
            && inTime(b, j, a, i)) {
          WorkingRoute first = join(a, i, b, j);
          WorkingRoute second = first == null ? null : join(b, j, a, i);
          if (first != null
              && second != null
              && ((!cache.chargesIdleTime && !mixed)
                  || solution.profit(first) + solution.profit(second)
                      > solution.profit(a) + solution.profit(b))
              && cache.confirms(first)
              && cache.confirms(second)) {
            solution.set(one, first);
            solution.set(other, second);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The last position of a route whose stop the other's vehicle may not serve; 0 if none. */
  private int lastBarred(WorkingRoute route, WorkingRoute other) {
    boolean[] carries = problem.kindOf(other.tour.group()).carries();
    int position = route.stops.length;
    while (position > 0 && carries[Problem.request(route.stops[position - 1])]) {
      position--;
    }
    return position;
  }

  /** The cost from a route's last stop to the end of the other's vehicle. */
  private double wayHome(WorkingRoute route, WorkingRoute other) {
    Problem.Kind kind = problem.kindOf(other.tour.group());
    int last = route.get(route.stops.length, WorkingRoute.PLACE);
    return kind.end() == NOWHERE
        ? 0
        : kind.km()[last * problem.places() + kind.end()] * kind.costPerKm();
  }

  private int latestAfter(WorkingRoute route, int position) {
    if (position == route.stops.length) {
      return Problem.NEVER;
    }
    return route.get(position + 1, WorkingRoute.LATEST) + setup(route, position);
  }

  /** The set-up of the stop after a position, which another head may spare it. */
  private int setup(WorkingRoute route, int position) {
    int[] setup = problem.kindOf(route.tour.group()).setup();
    return setup.length == 0 ? 0 : setup[route.stops[position]];
  }

  /** The fixed cost and the cost of the road between a head and a tail; 0 if both are empty. */
  private double link(WorkingRoute head, int i, WorkingRoute tail, int j) {
    if (i == 0 && j == tail.stops.length) {
      return 0;
    }
    Problem.Kind kind = problem.kindOf(head.tour.group());
    int to = j == tail.stops.length ? kind.end() : tail.get(j + 1, WorkingRoute.PLACE);
    double km =
        to == NOWHERE ? 0 : kind.km()[head.get(i, WorkingRoute.PLACE) * problem.places() + to];
    return problem.groups()[head.tour.group()].fixedCost() + km * kind.costPerKm();
  }

  private boolean inTime(WorkingRoute head, int i, WorkingRoute tail, int j) {
    if (j == tail.stops.length) {
      return true;
    }
    int road =
        head.get(i, WorkingRoute.PLACE) * problem.places() + tail.get(j + 1, WorkingRoute.PLACE);
    int travel = problem.kindOf(head.tour.group()).travel()[road];
    Estimates estimates = cache.tools(head).estimates;
    return head.get(i, WorkingRoute.END) + estimates.elapsed(travel) <= latestAfter(tail, j)
        && head.get(i, WorkingRoute.PACED_END) + estimates.paced(travel)
            <= tail.get(j + 1, WorkingRoute.PACED_LATEST) + setup(tail, j);
  }

  private @Nullable WorkingRoute join(WorkingRoute head, int i, WorkingRoute tail, int j) {
    int[] stops = Arrays.copyOf(head.stops, i + tail.stops.length - j);
    System.arraycopy(tail.stops, j, stops, i, tail.stops.length - j);
    return cache.draft(head.tour.group(), stops);
  }
}
