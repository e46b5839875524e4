package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.WorkingSolution;

/** Removes most of the requests nearest to one in space and time, so that they can swap routes. */
public final class NeighbourRemoval implements Operator.Removal {
  private static final double SKIP = 0.25;

  private final BitSet chosen = new BitSet();

  @Override
  public String name() {
    return "Neighbours";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    chosen.clear();
    int left = count;
    for (int request : solution.facts().neighbours(random.nextInt(solution.facts().requests()))) {
      if (left > 0 && solution.vehicleOf(request) >= 0 && random.nextDouble() >= SKIP) {
        chosen.set(request);
        left--;
      }
    }
    solution.removeAll(chosen);
  }
}
