package org.longhaul.branching.internal;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * A question that divides the plans made of enumerated routes. Either two requests share a route,
 * or they do not (Ryan and Foster); or, if both are the same request, it is served or not.
 *
 * <p>If no pair is split, the routes in use are disjoint or serve the same requests, and assigning
 * those sets to groups is a transportation problem, whose basic solutions are integer.
 */
record RyanFosterDecision(int first, int second) {
  /** The questions that the solution answers both ways, the most even and weighty first. */
  static List<RyanFosterDecision> open(Problem problem, LpSolution solution) {
    double[] served = new double[problem.requests()];
    Long2DoubleLinkedOpenHashMap together = new Long2DoubleLinkedOpenHashMap();
    for (LpSolution.Share share : solution.shares()) {
      int[] requests =
          Arrays.stream(share.tour().stops())
              .filter(problem::isFirst)
              .map(Problem::request)
              .sorted()
              .toArray();
      for (int i = 0; i < requests.length; i++) {
        served[requests[i]] += share.value();
        for (int j = 0; j <= i; j++) {
          together.addTo((long) requests[j] << 32 | requests[i], share.value());
        }
      }
    }
    record Scored(RyanFosterDecision split, double score) {}
    List<Scored> open = new ArrayList<>();
    for (Long2DoubleMap.Entry entry : together.long2DoubleEntrySet()) {
      int first = (int) (entry.getLongKey() >> 32);
      int second = (int) entry.getLongKey();
      double both = entry.getDoubleValue();
      double other = first == second ? 1 - both : (served[first] + served[second]) / 2 - both;
      if (Math.min(both, other) > LpSolution.INTEGER) {
        double weight = Math.sqrt(weight(problem, first) * weight(problem, second));
        open.add(new Scored(new RyanFosterDecision(first, second), Math.min(both, other) * weight));
      }
    }
    open.sort(Comparator.comparingDouble(Scored::score).reversed());
    return open.stream().map(Scored::split).toList();
  }

  /** Deciding on a large request moves the bound more. */
  private static double weight(Problem problem, int request) {
    return Math.sqrt(Math.abs(problem.revenue()[request]) + 1e-30);
  }

  /** Whether the answer yes requires {@link #first} to be served. */
  boolean isService() {
    return first == second;
  }

  /** Whether the route agrees with an answer. */
  boolean allows(Problem problem, Tour tour, boolean yes) {
    int one = problem.firstStop(first);
    int other = problem.firstStop(second);
    int count = 0;
    for (int stop : tour.stops()) {
      count += stop == one || stop == other ? 1 : 0;
    }
    return isService() ? yes || count == 0 : count != (yes ? 1 : 2);
  }
}
