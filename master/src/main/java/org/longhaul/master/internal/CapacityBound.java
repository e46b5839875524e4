package org.longhaul.master.internal;

import java.util.Arrays;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.ShortestPaths;

/**
 * A bound that needs no pricing. Split the cost of each km among the loads on board by their share
 * of one capacity: the shares never exceed 1, and a load travels at least its shortest path.
 */
public final class CapacityBound {
  private CapacityBound() {}

  /** The sum of the revenues that a plan could want. */
  public static double revenues(Problem problem) {
    return total(margins(problem, new double[problem.requests()]));
  }

  /** The bound, or {@link #revenues} if the deadline passes. */
  public static double of(Problem problem, Deadline deadline) {
    return total(margins(problem, deadline));
  }

  /** By request: its part of that bound. */
  static double[] margins(Problem problem, Deadline deadline) {
    double[] best = margins(problem, new double[problem.requests()]);
    double[][] costs = new double[problem.dimensions()][problem.requests()];
    for (double[] cost : costs) {
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
    }
    double[] direct = {};
    double[] shortest = {};
    for (Problem.Kind kind : problem.kinds()) {
      if (!Arrays.equals(kind.km(), direct)) {
        direct = kind.km();
        shortest = ShortestPaths.km(problem, kind, deadline);
      }
      if (shortest == null) {
        return best;
      }
      for (int request = 0; request < problem.requests(); request++) {
        for (int d = 0; d < costs.length && kind.carries()[request]; d++) {
          costs[d][request] =
              Math.min(costs[d][request], cost(problem, kind, shortest, request, d));
        }
      }
    }
    for (double[] cost : costs) {
      double[] margins = margins(problem, cost);
      best = total(margins) < total(best) ? margins : best;
    }
    return best;
  }

  private static double cost(
      Problem problem, Problem.Kind kind, double[] shortest, int request, int dimension) {
    double load = problem.load()[request * problem.dimensions() + dimension];
    if (!problem.paired(request) || load == 0) {
      return 0;
    }
    int from = problem.place()[Problem.pickup(request)];
    double km = shortest[from * problem.places() + problem.place()[Problem.delivery(request)]];
    return Double.isInfinite(km) ? km : km * kind.costPerKm() * load / kind.capacity()[dimension];
  }

  private static double[] margins(Problem problem, double[] cost) {
    double[] margins = new double[cost.length];
    for (int request = 0; request < cost.length; request++) {
      double margin = problem.revenue()[request] - cost[request];
      margins[request] = problem.required()[request] ? margin : Math.max(0, margin);
    }
    return margins;
  }

  private static double total(double[] margins) {
    return Arrays.stream(margins).sum();
  }
}
