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
    WorkingSolution sketch = (WorkingSolution) plan;
    chosen.clear();
    int left = count;
    for (int request : sketch.facts().neighbours(random.nextInt(sketch.facts().requests()))) {
      if (left > 0 && sketch.vehicleOf(request) >= 0 && random.nextDouble() >= SKIP) {
        chosen.set(request);
        left--;
      }
    }
    sketch.removeAll(chosen);
  }
}
