package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * Ryan and Foster's branching: two requests share a route, or they do not. If no pair is split, the
 * routes in use are disjoint or serve the same requests, and assigning those sets to groups is a
 * transport problem, whose basic solutions are whole.
 */
record RequestPair(int first, int second) {
  /** The pair that is most evenly served together and apart; null if none is served both ways. */
  static @Nullable RequestPair mostSplit(Problem problem, Fractions solution) {
    double[] served = new double[problem.requests()];
    Long2DoubleLinkedOpenHashMap together = new Long2DoubleLinkedOpenHashMap();
    for (Fractions.Share share : solution.shares()) {
      int[] requests =
          Arrays.stream(share.tour().stops())
              .filter(problem::isFirst)
              .map(Problem::request)
              .sorted()
              .toArray();
      for (int i = 0; i < requests.length; i++) {
        served[requests[i]] += share.value();
        for (int j = 0; j < i; j++) {
          together.addTo((long) requests[j] << 32 | requests[i], share.value());
        }
      }
    }
    RequestPair chosen = null;
    double widest = 0;
    for (Long2DoubleMap.Entry entry : together.long2DoubleEntrySet()) {
      int first = (int) (entry.getLongKey() >> 32);
      int second = (int) entry.getLongKey();
      double both = entry.getDoubleValue();
      double split = Math.min(both, (served[first] + served[second]) / 2 - both);
      double score = split * Math.sqrt(weight(problem, first) * weight(problem, second));
      if (split > Fractions.WHOLE && score > widest) {
        widest = score;
        chosen = new RequestPair(first, second);
      }
    }
    return chosen;
  }

  /** Deciding on a large request moves the bound more. */
  private static double weight(Problem problem, int request) {
    return Math.sqrt(Math.abs(problem.revenue()[request]) + 1e-30);
  }

  /** How many of the two requests the route serves. */
  int servedBy(Problem problem, Tour tour) {
    int one = problem.firstStop(first);
    int other = problem.firstStop(second);
    int count = 0;
    for (int stop : tour.stops()) {
      count += stop == one || stop == other ? 1 : 0;
    }
    return count;
  }
}
