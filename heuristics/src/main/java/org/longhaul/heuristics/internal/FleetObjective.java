package org.longhaul.heuristics.internal;

import java.util.Arrays;
import org.longhaul.heuristics.internal.routes.PinnedRequests;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.model.internal.Problem;

/**
 * How much the number of vehicles matters.
 *
 * @param charge what every vehicle costs, where all requests are required and that outweighs the
 *     roads; otherwise 0
 * @param least no plan that serves all requests has fewer vehicles
 */
public record FleetObjective(double charge, int least) {
  /** A fixed cost outweighs the roads from so many times the dearest one. */
  private static final double DOMINANT = 2;

  static FleetObjective of(Problem problem, ProblemFacts facts) {
    double fixed =
        Arrays.stream(problem.groups()).mapToDouble(Problem.Group::fixedCost).min().orElse(0);
    boolean dominant = problem.vehiclePenalty() > 0 || fixed >= DOMINANT * facts.dearestRoad();
    return new FleetObjective(
        dominant && facts.allRequired() ? fixed : 0, fewestVehicles(problem, facts.pins));
  }

  boolean comesFirst() {
    return charge > 0;
  }

  /**
   * No plan has fewer vehicles than its pins bind, or than hold the required loads that ride at
   * once: lone deliveries are all on board at the start, and lone pickups at the end.
   */
  public static int fewestVehicles(Problem problem, PinnedRequests pins) {
    double least = Math.max(1, pins.vehicles());
    for (int d = 0; d < problem.dimensions(); d++) {
      double[] bySide = new double[2];
      for (int request = 0; request < problem.requests(); request++) {
        if (problem.required()[request] && !problem.paired(request)) {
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
