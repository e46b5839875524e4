package org.longhaul.pricing.internal.network;

/**
 * For each node and departure on the paced gauge, an upper bound on what the rest of a route gains.
 */
final class Completions {
  private final int[] first;
  private final int[] times;
  private final double[] values;
  private final double ceiling;

  /** Each node's range holds falling times with rising values. */
  Completions(int[] first, int[] times, double[] values, double ceiling) {
    this.first = first;
    this.times = times;
    this.values = values;
    this.ceiling = ceiling;
  }

  /** The bound that knows only the sum of all prizes. */
  static Completions trivial(double ceiling) {
    return new Completions(new int[0], new int[0], new double[0], ceiling);
  }

  /** Minus infinity where no route goes on. */
  double after(int node, int departure) {
    if (first.length == 0) {
      return ceiling;
    }
    int from = first[node];
    int low = from;
    int high = first[node + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] >= departure) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == from ? Double.NEGATIVE_INFINITY : values[low - 1];
  }

  int labels() {
    return times.length;
  }
}
