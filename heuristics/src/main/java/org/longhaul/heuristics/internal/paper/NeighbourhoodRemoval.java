package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/**
 * Node Neighborhood Removal: takes every request with a stop within a radius of a random request's
 * pickup.
 *
 * <p>Lindseth et al. give neither the radius nor its steps. Here it is the least that removes
 * {@code count} requests, so more go where several stops lie on its edge.
 */
public final class NeighbourhoodRemoval implements Operator.Removal {
  @Override
  public String name() {
    return "node-neighbourhood";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Facts facts = plan.facts();
    int[] served = plan.served();
    int centre = 2 * served[random.nextInt(served.length)];
    double[] km = new double[facts.requests()];
    for (int request : served) {
      km[request] = Math.min(facts.km(centre, 2 * request), facts.km(centre, 2 * request + 1));
    }
    List<Integer> outwards =
        Arrays.stream(served).boxed().sorted(Comparator.comparingDouble(r -> km[r])).toList();
    double radius = 0;
    int removed = 0;
    for (int request : outwards) {
      if (removed >= count && km[request] > radius) {
        return;
      }
      radius = km[request];
      removed += plan.remove(request) ? 1 : 0;
    }
  }
}
