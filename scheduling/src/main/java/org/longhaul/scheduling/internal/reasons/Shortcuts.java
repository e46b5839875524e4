package org.longhaul.scheduling.internal.reasons;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.longhaul.model.internal.Problem;

/**
 * Lower bounds on the driving between places, by way of any others. They are shortest paths, found
 * on demand, until a fixed amount of work is spent; after that the bound is 0.
 */
final class Shortcuts {
  private static final long CELL_BUDGET = 40_000_000;

  private final int[] travel;
  private final int places;
  private final Map<Integer, int[]> outward = new HashMap<>();
  private final Map<Integer, int[]> inward = new HashMap<>();
  private final int[] unknown;
  private long cellsRead;

  Shortcuts(int[] travel, int places) {
    this.travel = travel;
    this.places = places;
    this.unknown = new int[places];
  }

  /** By destination; {@link Problem#NEVER} where no roads lead. */
  int[] from(int place) {
    return outward.computeIfAbsent(place, source -> dijkstra(source, places, 1));
  }

  /** By origin. */
  int[] to(int place) {
    return inward.computeIfAbsent(place, source -> dijkstra(source, 1, places));
  }

  private int[] dijkstra(int source, int settledStride, int otherStride) {
    if (cellsRead >= CELL_BUDGET) {
      return unknown;
    }
    int[] least = new int[places];
    Arrays.fill(least, Problem.NEVER);
    least[source] = 0;
    boolean[] settled = new boolean[places];
    for (int at = source; at >= 0; ) {
      settled[at] = true;
      cellsRead += places;
      int nearest = -1;
      int nearestTime = Problem.NEVER;
      for (int other = 0; other < places; other++) {
        if (!settled[other]) {
          int via = least[at] + travel[at * settledStride + other * otherStride];
          least[other] = Math.min(least[other], via);
          if (least[other] < nearestTime) {
            nearest = other;
            nearestTime = least[other];
          }
        }
      }
      at = nearest;
    }
    return least;
  }
}
