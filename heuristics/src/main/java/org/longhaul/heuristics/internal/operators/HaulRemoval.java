package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/**
 * Removes whole hauls near one request: the stops between two moments when a truck is empty. Loads
 * that share a haul hold each other in place, so only this moves them together.
 */
public final class HaulRemoval implements Operator.Removal {
  private final BitSet chosen = new BitSet();

  @Override
  public String name() {
    return "Hauls";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    chosen.clear();
    for (int request : solution.facts().neighbours(random.nextInt(solution.facts().requests()))) {
      if (solution.vehicleOf(request) >= 0 && chosen.cardinality() < count) {
        mark(
            solution.trips[solution.vehicleOf(request)],
            solution.facts().present(2 * request),
            chosen);
      }
    }
    solution.removeAll(chosen);
  }

  private static void mark(WorkingRoute trip, int stop, BitSet requests) {
    int position = trip.positionOf(stop);
    while (trip.get(position - 1, WorkingRoute.ABOARD) > 0) {
      position--;
    }
    do {
      requests.set(Problem.request(trip.stops[position - 1]));
    } while (trip.get(position++, WorkingRoute.ABOARD) > 0);
  }
}
