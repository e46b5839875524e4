package org.longhaul.pricing.internal.depot;

import java.util.Arrays;

/**
 * Stored labels. Those of one vertex arrive by rising time, and each notes the best reduced profit
 * up to it, so that a search through them stops as soon as no earlier one can matter.
 */
final class LabelBucket {

  private final PricedGraph priced;
  private final int stride;
  private final int dimensions;
  private int size;
  private int[] ids = new int[4];
  private double[] times = new double[4];
  private double[] reducedProfits = new double[4];
  private double[] bestSoFar = new double[4];
  private long[] bits;
  private double[] loads;
  private int partner;

  LabelBucket(PricedGraph priced) {
    this.priced = priced;
    stride = priced.words + priced.cutWords;
    dimensions = priced.dimensions;
    bits = new long[4 * stride];
    loads = new double[4 * dimensions];
  }

  int size() {
    return size;
  }

  int id(int slot) {
    return ids[slot];
  }

  double time(int slot) {
    return times[slot];
  }

  void add(DepotLabel label, int id) {
    if (size == ids.length) {
      int room = 2 * size;
      ids = Arrays.copyOf(ids, room);
      times = Arrays.copyOf(times, room);
      reducedProfits = Arrays.copyOf(reducedProfits, room);
      bestSoFar = Arrays.copyOf(bestSoFar, room);
      bits = Arrays.copyOf(bits, room * stride);
      loads = Arrays.copyOf(loads, room * dimensions);
    }
    ids[size] = id;
    times[size] = label.time;
    reducedProfits[size] = label.reducedProfit;
    bestSoFar[size] =
        size == 0 ? label.reducedProfit : Math.max(label.reducedProfit, bestSoFar[size - 1]);
    System.arraycopy(label.bits, 0, bits, size * stride, stride);
    System.arraycopy(label.load, 0, loads, size * dimensions, dimensions);
    size++;
  }

  void read(int slot, int vertex, DepotLabel out) {
    out.vertex = vertex;
    out.time = times[slot];
    out.reducedProfit = reducedProfits[slot];
    System.arraycopy(bits, slot * stride, out.bits, 0, stride);
    System.arraycopy(loads, slot * dimensions, out.load, 0, dimensions);
  }

  boolean hasSameCustomers(int slot, DepotLabel label) {
    return Arrays.equals(
        bits, slot * stride, slot * stride + priced.words, label.bits, 0, priced.words);
  }

  /**
   * Whether a label from the slot {@code first} on can go wherever the given, later one can, and
   * have as much reduced profit.
   *
   * @param needed the customers that the given label may still visit, where others may not
   */
  boolean dominates(DepotLabel label, long[] needed, int first) {
    double reducedProfit = label.reducedProfit;
    if (priced.effort == Effort.GREEDY) {
      return size > 0 && bestSoFar[size - 1] >= reducedProfit;
    }
    long head = needed[0];
    int rivals = priced.effort.rivals;
    int slot = size - 1;
    for (; slot >= first && bestSoFar[slot] >= reducedProfit; slot--) {
      if (reducedProfits[slot] >= reducedProfit
          && (--rivals == 0 || ((bits[slot * stride] & head) == 0 && beats(slot, label, needed)))) {
        priced.work += size - slot;
        return true;
      }
    }
    priced.work += size - slot;
    return false;
  }

  private boolean beats(int slot, DepotLabel label, long[] needed) {
    int at = slot * stride;
    for (int w = 1; w < needed.length; w++) {
      if ((bits[at + w] & needed[w]) != 0) {
        return false;
      }
    }
    for (int d = 0; d < dimensions; d++) {
      if (loads[slot * dimensions + d] > label.load[d]) {
        return false;
      }
    }
    double lead = reducedProfits[slot] - label.reducedProfit;
    for (int w = priced.words; w < stride && priced.effort == Effort.EXACT; w++) {
      lead = less(lead, bits[at + w] & ~label.bits[w], w);
      if (lead < 0) {
        return false;
      }
    }
    return true;
  }

  /** The lead less the penalties of one word of cuts, or some value below 0. */
  private double less(double lead, long cuts, int word) {
    double[] amount = priced.cutDuals.amount();
    int base = 64 * (word - priced.words);
    double left = lead;
    for (long rest = cuts; rest != 0 && left >= 0; rest &= rest - 1) {
      left -= amount[base + Long.numberOfTrailingZeros(rest)];
    }
    return left;
  }

  /**
   * The most that a label here adds to one of the other direction, if that is above {@code least};
   * else minus infinity.
   *
   * @param other stands one arc away
   * @param time when it would start here
   * @param any whether the first value above {@code least} will do
   */
  double join(DepotLabel other, double time, double least, boolean any) {
    double best = least;
    partner = -1;
    if (size == 0 || bestSoFar[size - 1] <= least) {
      return Double.NEGATIVE_INFINITY;
    }
    int last = lastUpTo(-time);
    int slot = last;
    for (; slot >= 0 && bestSoFar[slot] > best; slot--) {
      if (reducedProfits[slot] > best && goesWith(slot, other)) {
        double lead = reducedProfits[slot] - best;
        double paid = 0;
        for (int w = priced.words; w < stride && paid < lead; w++) {
          paid += priced.cutDuals.sum(bits[slot * stride + w] & other.bits[w], w - priced.words);
        }
        if (paid < lead) {
          best = reducedProfits[slot] - paid;
          partner = ids[slot];
          if (any) {
            break;
          }
        }
      }
    }
    priced.work += 4 + last - slot;
    return partner < 0 ? Double.NEGATIVE_INFINITY : best;
  }

  /** The id of the label that the last join found. */
  int partner() {
    return partner;
  }

  private boolean goesWith(int slot, DepotLabel other) {
    for (int w = 0; w < priced.words; w++) {
      if ((bits[slot * stride + w] & other.bits[w]) != 0) {
        return false;
      }
    }
    for (int d = 0; d < dimensions; d++) {
      if (loads[slot * dimensions + d] + other.load[d] > priced.graph.kind.capacity()[d]) {
        return false;
      }
    }
    return true;
  }

  private int lastUpTo(double time) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
