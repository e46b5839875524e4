package org.longhaul.pricing.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/**
 * The closures of a kind's matrices, by Floyd and Warshall. A way by other stops can be shorter
 * than the direct road, so only these bound what lies between two places of a route. Each row is an
 * array of its own, as only then does the JVM use vector instructions.
 */
public final class ShortestPaths {
  private ShortestPaths() {}

  /** The least driving between places, laid out like the matrix; null if the deadline passes. */
  public static int @Nullable [] travel(Problem problem, Problem.Kind kind, Deadline deadline) {
    int places = problem.places();
    int[][] rows = new int[places][];
    Arrays.setAll(
        rows, from -> Arrays.copyOfRange(kind.travel(), from * places, (from + 1) * places));
    for (int via = 0; via < places; via++) {
      if (deadline.passed()) {
        return null;
      }
      for (int[] row : rows) {
        shorten(row, row[via], rows[via]);
      }
    }
    return Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
  }

  /** The least km between places, laid out like the matrix; null if the deadline passes. */
  public static double @Nullable [] km(Problem problem, Problem.Kind kind, Deadline deadline) {
    int places = problem.places();
    double[][] rows = new double[places][];
    Arrays.setAll(rows, from -> Arrays.copyOfRange(kind.km(), from * places, (from + 1) * places));
    for (int via = 0; via < places; via++) {
      if (deadline.passed()) {
        return null;
      }
      for (double[] row : rows) {
        shorten(row, row[via], rows[via]);
      }
    }
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  private static void shorten(int[] row, int first, int[] onward) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(row[to], first + onward[to]);
    }
  }

  private static void shorten(double[] row, double first, double[] onward) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.min(row[to], first + onward[to]);
    }
  }
}
