package org.longhaul.pricing.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/**
 * The closures of a kind's matrices, by Floyd and Warshall. A way by other stops can be shorter
 * than the direct road, so only these bound what lies between two places of a route.
 */
public final class ShortestPaths {
  private ShortestPaths() {}

  /** The least driving between places, laid out like the matrix; null if the deadline passes. */
  public static int @Nullable [] travel(Problem problem, Problem.Kind kind, Deadline deadline) {
    int places = problem.places();
    int[] least = kind.travel().clone();
    for (int via = 0; via < places; via++) {
      if (deadline.passed()) {
        return null;
      }
      int onward = via * places;
      for (int row = 0; row < least.length; row += places) {
        int first = least[row + via];
        for (int to = 0; to < places; to++) {
          least[row + to] = Math.min(least[row + to], first + least[onward + to]);
        }
      }
    }
    return least;
  }

  /** The least km between places, laid out like the matrix; null if the deadline passes. */
  public static double @Nullable [] km(Problem problem, Problem.Kind kind, Deadline deadline) {
    int places = problem.places();
    double[] least = kind.km().clone();
    for (int via = 0; via < places; via++) {
      if (deadline.passed()) {
        return null;
      }
      int onward = via * places;
      for (int row = 0; row < least.length; row += places) {
        double first = least[row + via];
        for (int to = 0; to < places; to++) {
          double km = first + least[onward + to];
          if (km < least[row + to]) {
            least[row + to] = km;
          }
        }
      }
    }
    return least;
  }
}
