package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * For each node and departure in surrogate time, an upper bound on the reduced profit of the rest
 * of a route.
 */
final class CompletionBounds {

  /** By node: its labels, from late to early, as a range of the other arrays. */
  private final int[] first;

  private final int[] times;

  /** They rise within a node. */
  private final double[] values;

  private final double ceiling;

  private CompletionBounds(int[] first, int count, double ceiling) {
    this.first = first;
    this.ceiling = ceiling;
    times = new int[count];
    values = new double[count];
  }

  /** Sorts the labels of a backward pass by their nodes. */
  static CompletionBounds of(
      int nodeCount, IntArrayList nodes, IntArrayList times, DoubleArrayList values) {
    int[] first = LoadNetwork.ranges(nodes.elements(), nodes.size(), nodeCount);
    CompletionBounds sorted = new CompletionBounds(first, nodes.size(), 0);
    int[] next = first.clone();
    for (int label = 0; label < nodes.size(); label++) {
      int at = next[nodes.getInt(label)]++;
      sorted.times[at] = times.getInt(label);
      sorted.values[at] = values.getDouble(label);
    }
    return sorted;
  }

  /** The bound that knows only the sum of all prizes. */
  static CompletionBounds trivial(double ceiling) {
    return new CompletionBounds(new int[0], 0, ceiling);
  }

  /** Minus infinity where no route goes on. */
  double after(int node, int departure) {
    if (first.length == 0) {
      return ceiling;
    }
    int end = end(node, departure);
    return end == first[node] ? Double.NEGATIVE_INFINITY : values[end - 1];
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
