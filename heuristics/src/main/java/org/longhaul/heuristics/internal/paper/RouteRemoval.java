package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/** Route Removal: empties one used vehicle, drawn evenly, whatever the count. */
public final class RouteRemoval implements Operator.Removal {
  @Override
  public String name() {
    return "route";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    int[] used = Arrays.stream(plan.served()).map(plan::vehicleOf).distinct().toArray();
    plan.clear(used[random.nextInt(used.length)]);
  }
}
