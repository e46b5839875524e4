package org.longhaul.pricing.internal.paper;

import java.util.Arrays;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Restrictions;

/** The undominated labels of a pass, one array for each resource. A label is an index. */
final class PaperLabels {
  static final int NONE = -1;

  private static final int FIRST_CAPACITY = 64;

  int[] parent = {};
  int[] group = {};
  double[] reducedProfit = {};
  int[] states = {};

  /** The last stop, or {@link Restrictions#DEPOT} at the start. */
  int[] stop = {};

  /** The next label in the same bucket. */
  int[] sibling = {};

  /** Requests that the route has taken on, or that its group must not serve. */
  long[] barred = {};

  /** The barred requests, and those that it is too late for. */
  long[] unreachable = {};

  /** Requests that are picked up and still to be delivered. */
  long[] open = {};

  /** By dimension, the load that is picked up and stays on board to the end. */
  double[] kept = {};

  /** By dimension, the most on board so far. A load from the start adds to this. */
  double[] peak = {};

  private final PaperPass pass;
  private final Problem problem;
  private final int width;
  private final int words;
  private final int dimensions;
  private int size;

  PaperLabels(PaperPass pass) {
    this.pass = pass;
    problem = pass.problem();
    width = pass.clocks().width();
    words = pass.words();
    dimensions = problem.dimensions();
  }

  int size() {
    return size;
  }

  long bytes() {
    return size * (24L + 4L * width + 24L * words + 16L * dimensions);
  }

  int time(int label) {
    return states[label * width];
  }

  int place(int label) {
    return stop[label] == Restrictions.DEPOT
        ? problem.groups()[group[label]].start()
        : problem.place()[stop[label]];
  }

  /** Adds the empty route of a group. All starts come before any other label. */
  int start(int ofGroup) {
    int label = allocate();
    parent[label] = NONE;
    stop[label] = Restrictions.DEPOT;
    group[label] = ofGroup;
    reducedProfit[label] = -pass.prices().charge()[ofGroup];
    pass.clocks().start(states, label * width, problem.groups()[ofGroup].from());
    for (int request = 0; request < problem.requests(); request++) {
      if (!pass.offers(request) || !pass.restrictions().allowsRequest(ofGroup, request)) {
        Bits.add(barred, label * words, request);
        Bits.add(unreachable, label * words, request);
      }
    }
    return label;
  }

  /** Turns a candidate into a label, all but its peak load. */
  int add(LabelQueue candidates, int slot) {
    int label = allocate();
    int from = candidates.parent[slot];
    parent[label] = from;
    stop[label] = candidates.stop[slot];
    group[label] = group[from];
    reducedProfit[label] = candidates.reducedProfit[slot];
    System.arraycopy(candidates.states, slot * width, states, label * width, width);
    for (int word = 0; word < words; word++) {
      barred[label * words + word] = barred[from * words + word];
      unreachable[label * words + word] = unreachable[from * words + word];
      open[label * words + word] = open[from * words + word];
    }
    int request = Problem.request(stop[label]);
    Bits.add(barred, label * words, request);
    Bits.add(unreachable, label * words, request);
    if (!Problem.isPickup(stop[label])) {
      Bits.remove(open, label * words, request);
    } else if (problem.paired(request)) {
      Bits.add(open, label * words, request);
    }
    return label;
  }

  /** Marks the requests whose latest time lies before the label's. */
  void markUnreachable(int label, int[] latest) {
    int time = time(label);
    for (int word = 0; word < words; word++) {
      long late = 0;
      for (long left = reachable(label, word); left != 0; left &= left - 1) {
        int bit = Long.numberOfTrailingZeros(left);
        late |= latest[word << 6 | bit] < time ? 1L << bit : 0;
      }
      unreachable[label * words + word] |= late;
    }
  }

  /** One word of the set of requests that the label may still take on. */
  long reachable(int label, int word) {
    int beyond = Math.max(0, 64 * (word + 1) - problem.requests());
    return ~unreachable[label * words + word] & -1L >>> beyond;
  }

  void removeLast() {
    size--;
  }

  int[] stops(int label) {
    int count = 0;
    for (int at = label; parent[at] != NONE; at = parent[at]) {
      count++;
    }
    int[] stops = new int[count];
    for (int at = label; parent[at] != NONE; at = parent[at]) {
      stops[--count] = stop[at];
    }
    return stops;
  }

  private int allocate() {
    if (size == parent.length) {
      int capacity = Math.max(FIRST_CAPACITY, 2 * size);
      parent = Arrays.copyOf(parent, capacity);
      stop = Arrays.copyOf(stop, capacity);
      group = Arrays.copyOf(group, capacity);
      sibling = Arrays.copyOf(sibling, capacity);
      reducedProfit = Arrays.copyOf(reducedProfit, capacity);
      states = Arrays.copyOf(states, capacity * width);
      barred = Arrays.copyOf(barred, capacity * words);
      unreachable = Arrays.copyOf(unreachable, capacity * words);
      open = Arrays.copyOf(open, capacity * words);
      kept = Arrays.copyOf(kept, capacity * dimensions);
      peak = Arrays.copyOf(peak, capacity * dimensions);
    }
    return size++;
  }
}
