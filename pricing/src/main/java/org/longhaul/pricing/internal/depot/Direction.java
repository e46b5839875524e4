package org.longhaul.pricing.internal.depot;

/**
 * The timing of a group's routes, read in one direction. Backwards, times are negated, so that both
 * directions prefer the smaller. A time is the start of a service.
 */
final class Direction {
  /** Each customer's span of time is cut into so many buckets. */
  private static final int BUCKETS = 32;

  final double start;

  /** At {@code from * vertices + to}: the time between the two starts; infinite for no road. */
  final double[] duration;

  private final int vertices;
  private final int words;
  private final double[][] windows;
  private final double[] bucketsPerTick;

  /** By customer and bucket: the customers that can no longer be reached. */
  private final long[] lost;

  /** The last vertex is the depot. Its window is that of a route's end. */
  Direction(double start, double[] duration, double[] shortest, double[][] windows) {
    this.start = start;
    this.duration = duration;
    this.windows = windows;
    vertices = windows.length;
    words = Graph.words(vertices - 1);
    bucketsPerTick = new double[vertices];
    lost = new long[vertices * BUCKETS * words];
    for (int from = 0; from < vertices - 1; from++) {
      if (windows[from].length > 0) {
        findLost(from, shortest);
      }
    }
  }

  private void findLost(int from, double[] shortest) {
    double width = Math.max(1e-9, close(from) - windows[from][0]) / (BUCKETS - 1);
    bucketsPerTick[from] = 1 / width;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      double time = windows[from][0] + bucket * width;
      for (int to = 0; to < vertices - 1; to++) {
        if (windows[to].length == 0
            || time + shortest[from * vertices + to] > close(to) + 1e-6 + 1e-12 * Math.abs(time)) {
          lost[(from * BUCKETS + bucket) * words + (to >> 6)] |= 1L << to;
        }
      }
    }
  }

  private double close(int vertex) {
    return windows[vertex][windows[vertex].length - 1];
  }

  /** The first start at one vertex after a start at the other; infinite if there is none. */
  double next(int from, double time, int to) {
    double arrival = time + duration[from * vertices + to];
    double[] open = windows[to];
    for (int w = 0; w < open.length; w += 2) {
      if (arrival <= open[w + 1]) {
        return arrival > open[w] ? arrival : open[w];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether any route could use the arc. */
  boolean connects(int from, int to) {
    return from != to
        && windows[from].length > 0
        && next(from, from == vertices - 1 ? start : windows[from][0], to)
            < Double.POSITIVE_INFINITY;
  }

  /** One word of the customers that no route reaches after a start at this one. */
  long lost(int customer, double time, int word) {
    int bucket =
        Math.min(BUCKETS - 1, (int) ((time - windows[customer][0]) * bucketsPerTick[customer]));
    return lost[(customer * BUCKETS + bucket) * words + word];
  }
}
