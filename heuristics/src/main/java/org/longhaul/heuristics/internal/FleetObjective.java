package org.longhaul.heuristics.internal;

import java.util.Arrays;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.model.internal.Problem;

/**
 * How much the number of vehicles matters.
 *
 * @param charge what every vehicle costs, where all requests are required and that outweighs the
 *     roads; otherwise 0
 * @param least no plan that serves all requests has fewer vehicles
 */
record FleetObjective(double charge, int least) {
  /** A fixed cost outweighs the roads from so many times the dearest one. */
  private static final double DOMINANT = 2;

  static FleetObjective of(Problem problem, ProblemFacts facts) {
    double fixed =
        Arrays.stream(problem.groups()).mapToDouble(Problem.Group::fixedCost).min().orElse(0);
    boolean dominant = problem.vehiclePenalty() > 0 || fixed >= DOMINANT * facts.dearestRoad();
    return new FleetObjective(
        dominant && facts.allRequired() ? fixed : 0,
        Math.max(byLoads(problem), facts.pins.vehicles()));
  }

  boolean comesFirst() {
    return charge > 0;
  }

  /** Lone deliveries are all on board at the start, and lone pickups at the end. */
  private static int byLoads(Problem problem) {
    double least = 1;
    for (int d = 0; d < problem.dimensions(); d++) {
      double[] bySide = new double[2];
      for (int request = 0; request < problem.requests(); request++) {
        if (!problem.paired(request)) {
          bySide[problem.firstStop(request) % 2] +=
              problem.load()[request * problem.dimensions() + d];
        }
      }
      double largest = Double.MIN_NORMAL;
      for (Problem.Kind kind : problem.kinds()) {
        largest = Math.max(largest, kind.capacity()[d]);
      }
      least = Math.max(least, Math.max(bySide[0], bySide[1]) / largest);
    }
    return (int) Math.ceil(least - 1e-9);
  }
}
