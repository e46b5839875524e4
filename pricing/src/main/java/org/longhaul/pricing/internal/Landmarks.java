package org.longhaul.pricing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.model.internal.Deadline;

/**
 * Lower bounds on the km between places, in time linear in the matrix. By the triangle inequality
 * of shortest paths, no way from a to b is shorter than that from a landmark to b, less that to a
 * (Goldberg and Harrelson 2005). With every place a landmark, the bound is the shortest path.
 */
public final class Landmarks {
  /** So many places are landmarks, or more as long as that takes few steps. */
  private static final int FEWEST = 24;

  private static final long STEPS = 30_000_000;

  /** By landmark and place. */
  private final List<double[]> distances = new ArrayList<>();

  private Landmarks() {}

  /** Each landmark is the place furthest from the others. It takes fewer if the deadline passes. */
  public static Landmarks of(int places, double[] km, Deadline deadline) {
    Landmarks landmarks = new Landmarks();
    long count = Math.min(places, Math.max(FEWEST, STEPS / ((long) places * places)));
    double[] nearest = new double[places];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int next = 0; landmarks.distances.size() < count && !deadline.passed(); ) {
      double[] distance = from(next, places, km);
      landmarks.distances.add(distance);
      Arrays.setAll(nearest, place -> Math.min(nearest[place], distance[place]));
      nearest[next] = -1;
      for (int place = 0; place < places; place++) {
        next = nearest[place] > nearest[next] ? place : next;
      }
    }
    return landmarks;
  }

  /** No way between the places is shorter. Infinite only if there is none. */
  public double km(int from, int to) {
    double least = 0;
    for (double[] distance : distances) {
      least = distance[to] - distance[from] > least ? distance[to] - distance[from] : least;
    }
    return least;
  }

  /** Dijkstra's algorithm. */
  private static double[] from(int start, int places, double[] km) {
    double[] distance = new double[places];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[start] = 0;
    boolean[] done = new boolean[places];
    for (int at = start; at >= 0; ) {
      done[at] = true;
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int to = 0; to < places; to++) {
        double way = distance[at] + km[at * places + to];
        distance[to] = way < distance[to] ? way : distance[to];
        if (distance[to] < least && !done[to]) {
          least = distance[to];
          next = to;
        }
      }
      at = next;
    }
    return distance;
  }
}
