package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Problem;

/**
 * Removes a string of consecutive stops from each of a few routes that pass near one request, after
 * Christiaens and Vanden Berghe (2020). That frees time and room in one piece.
 */
public final class StringRemoval implements Operator.Removal {
  private static final int LONGEST = 12;

  private final BitSet chosen = new BitSet();
  private final BitSet ruined = new BitSet();

  @Override
  public String name() {
    return "Strings";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    chosen.clear();
    ruined.clear();
    int longest = 1 + random.nextInt(Math.min(count + 2, longest(solution)));
    for (int request : solution.facts().neighbours(random.nextInt(solution.facts().requests()))) {
      int vehicle = solution.vehicleOf(request);
      if (vehicle >= 0 && !ruined.get(vehicle)) {
        ruined.set(vehicle);
        WorkingRoute trip = solution.trips[vehicle];
        int at = trip.positionOf(solution.facts().present(2 * request + random.nextInt(2))) - 1;
        int length = Math.min(trip.stops.length, 1 + random.nextInt(longest + 1));
        int from = Math.max(0, Math.min(at - random.nextInt(length), trip.stops.length - length));
        for (int k = from; k < from + length; k++) {
          chosen.set(Problem.request(trip.stops[k]));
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
        LONGEST, Math.min(3 * LONGEST, solution.servedCount() / Math.max(1, solution.used())));
  }
}
