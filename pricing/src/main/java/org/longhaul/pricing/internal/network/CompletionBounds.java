package org.longhaul.pricing.internal.network;

import java.util.List;

/**
 * For each node and departure in surrogate time, an upper bound on the reduced profit of the rest
 * of a route.
 */
final class CompletionBounds {

  /** By node: its labels, from late to early, as a range of the other arrays. */
  private final int[] first;

  private final int[] times;
  private final double[] values;

  /** The best value up to each label of a node. */
  private final double[] best;

  /** Requests that each label is sure to serve. */
  private final long[] masks;

  private final int words;
  private final List<int[]> routes;
  private final double ceiling;

  private CompletionBounds(int[] first, int count, int words, List<int[]> routes, double ceiling) {
    this.first = first;
    this.words = words;
    this.routes = routes;
    this.ceiling = ceiling;
    times = new int[count];
    values = new double[count];
    best = new double[count];
    masks = new long[count * words];
  }

  static CompletionBounds of(BackwardLabels labels, int nodes, int words, List<int[]> routes) {
    int[] first = LoadNetwork.ranges(labels.nodes, labels.size, nodes);
    CompletionBounds sorted = new CompletionBounds(first, labels.size, words, routes, 0);
    int[] next = first.clone();
    for (int label = 0; label < labels.size; label++) {
      int node = labels.nodes[label];
      int at = next[node]++;
      double value = labels.values[label];
      sorted.times[at] = labels.times[label];
      sorted.values[at] = value;
      sorted.best[at] = at == first[node] ? value : Math.max(value, sorted.best[at - 1]);
      for (int w = 0; w < words; w++) {
        sorted.masks[at * words + w] = labels.masks[label * words + w];
      }
    }
    return sorted;
  }

  /** The bound that knows only the sum of all prizes. */
  static CompletionBounds trivial(double ceiling) {
    return new CompletionBounds(new int[0], 0, 0, List.of(), ceiling);
  }

  boolean isTrivial() {
    return first.length == 0;
  }

  /** Minus infinity where no route goes on. */
  double after(int node, int departure) {
    if (isTrivial()) {
      return ceiling;
    }
    int end = end(node, departure);
    return end == first[node] ? Double.NEGATIVE_INFINITY : best[end - 1];
  }

  /**
   * The bound on completions that avoid the requests at {@code served[at]}, or {@code least} if
   * that is more.
   */
  double after(int node, int departure, long[] served, int at, double least) {
    if (isTrivial()) {
      return Math.max(least, ceiling);
    }
    double bound = least;
    for (int label = end(node, departure) - 1;
        label >= first[node] && best[label] > bound;
        label--) {
      if (values[label] > bound) {
        long clash = 0;
        for (int w = 0; w < words; w++) {
          clash |= masks[label * words + w] & served[at + w];
        }
        bound = clash == 0 ? values[label] : bound;
      }
    }
    return bound;
  }

  /** The stops of some of the best relaxed routes, which may repeat requests. */
  List<int[]> routes() {
    return routes;
  }

  int labels() {
    return times.length;
  }

  /** The end of the node's labels that leave no earlier than the departure. */
  private int end(int node, int departure) {
    int low = first[node];
    int high = first[node + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] >= departure) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
