package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.Trip;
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
    WorkingSolution sketch = (WorkingSolution) plan;
    chosen.clear();
    for (int request : sketch.facts().neighbours(random.nextInt(sketch.facts().requests()))) {
      if (sketch.vehicleOf(request) >= 0 && chosen.cardinality() < count) {
        mark(sketch.trips[sketch.vehicleOf(request)], sketch.facts().present(2 * request), chosen);
      }
    }
    sketch.removeAll(chosen);
  }

  private static void mark(Trip trip, int stop, BitSet requests) {
    int position = trip.positionOf(stop);
    while (trip.get(position - 1, Trip.ABOARD) > 0) {
      position--;
    }
    do {
      requests.set(Problem.request(trip.stops[position - 1]));
    } while (trip.get(position++, Trip.ABOARD) > 0);
  }
}
