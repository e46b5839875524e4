package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.longhaul.model.internal.Problem;

/** Copies of a stop order with a request more, or some less. */
public final class Stops {
  private Stops() {}

  /**
   * With a request's first stop after so many of the stops, and its delivery after {@code second}
   * of them. For a request with one stop the two numbers are equal.
   */
  public static int[] with(Problem problem, int[] stops, int request, int first, int second) {
    int added = problem.paired(request) ? 2 : 1;
    int[] longer = Arrays.copyOf(stops, stops.length + added);
    System.arraycopy(stops, first, longer, first + 1, second - first);
    System.arraycopy(stops, second, longer, second + added, stops.length - second);
    longer[first] = problem.firstStop(request);
    if (added == 2) {
      longer[second + 1] = Problem.delivery(request);
    }
    return longer;
  }

  public static int[] without(int[] stops, IntPredicate requests) {
    int[] kept = new int[stops.length];
    int size = 0;
    for (int stop : stops) {
      if (!requests.test(Problem.request(stop))) {
        kept[size++] = stop;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
