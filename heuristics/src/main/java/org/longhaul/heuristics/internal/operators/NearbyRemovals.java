package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.paper.NamedRemoval;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/** The removals of the default recipe. Each works outwards from a random request. */
public final class NearbyRemovals {
  public static final List<Operator> ALL =
      List.of(
          new NamedRemoval("Strings", NearbyRemovals::strings),
          new NamedRemoval("Neighbours", NearbyRemovals::neighbours),
          new NamedRemoval("Hauls", NearbyRemovals::hauls));

  private static final int LONGEST_STRING = 12;
  private static final double SKIPPED_NEIGHBOURS = 0.25;

  private NearbyRemovals() {}

  /**
   * Removes a string of consecutive stops from each of a few routes that pass near one request,
   * after Christiaens and Vanden Berghe (2020). That frees time and room in one piece.
   */
  private static void strings(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    BitSet chosen = new BitSet();
    BitSet ruined = new BitSet();
    int longest = 1 + random.nextInt(Math.min(count + 2, longest(solution)));
    for (int request : nearAny(solution, random)) {
      int vehicle = solution.vehicleOf(request);
      if (vehicle >= 0 && !ruined.get(vehicle)) {
        ruined.set(vehicle);
        WorkingRoute route = solution.routes[vehicle];
        int at = route.positionOf(solution.facts().present(2 * request + random.nextInt(2))) - 1;
        int length = Math.min(route.stops.length, 1 + random.nextInt(longest + 1));
        int from = Math.max(0, Math.min(at - random.nextInt(length), route.stops.length - length));
        for (int k = from; k < from + length; k++) {
          chosen.set(Problem.request(route.stops[k]));
        }
        if (chosen.cardinality() >= count) {
          break;
        }
      }
    }
    solution.removeAll(chosen);
  }

  /** Long routes lose long strings, or their order would never change. */
  private static int longest(WorkingSolution solution) {
    return Math.max(
        LONGEST_STRING,
        Math.min(3 * LONGEST_STRING, solution.servedCount() / Math.max(1, solution.used())));
  }

  /**
   * Removes most of the requests nearest to one in space and time, so that they can swap routes.
   */
  private static void neighbours(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    BitSet chosen = new BitSet();
    int left = count;
    for (int request : nearAny(solution, random)) {
      if (left > 0
          && solution.vehicleOf(request) >= 0
          && random.nextDouble() >= SKIPPED_NEIGHBOURS) {
        chosen.set(request);
        left--;
      }
    }
    solution.removeAll(chosen);
  }

  /**
   * Removes whole hauls near one request: the stops between two moments when a truck is empty.
   * Loads that share a haul hold each other in place, so only this moves them together.
   */
  private static void hauls(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    BitSet chosen = new BitSet();
    for (int request : nearAny(solution, random)) {
      if (solution.vehicleOf(request) >= 0 && chosen.cardinality() < count) {
        mark(
            solution.routes[solution.vehicleOf(request)],
            solution.facts().present(2 * request),
            chosen);
      }
    }
    solution.removeAll(chosen);
  }

  private static void mark(WorkingRoute route, int stop, BitSet requests) {
    int position = route.positionOf(stop);
    while (route.get(position - 1, WorkingRoute.ABOARD) > 0) {
      position--;
    }
    do {
      requests.set(Problem.request(route.stops[position - 1]));
    } while (route.get(position++, WorkingRoute.ABOARD) > 0);
  }

  private static int[] nearAny(WorkingSolution solution, RandomGenerator random) {
    return solution.facts().neighbours(random.nextInt(solution.facts().requests()));
  }
}
