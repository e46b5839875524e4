package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Completion bounds under the full driver rules, read off a finished exact search.
 *
 * <p>Every route above the search's floor follows its labels, stepping over to the dominating label
 * wherever one was dropped, and that step never lowers its gain. So the best way from a label to an
 * end, with these steps not credited, bounds the completions of every label that it dominates.
 */
final class Outlook {
  private final Network network;
  private final Labels labels;
  private final Dominance dominance;

  /** By label: the greatest gain of a whole route through it. */
  private final double[] through;

  /** Takes over {@code ends}: by label, the gain of ending its route there, or minus infinity. */
  Outlook(Network network, Labels labels, Dominance dominance, double[] ends, double floor) {
    this.network = network;
    this.labels = labels;
    this.dominance = dominance;
    this.through = ends;
    int[] firstDropped = new int[labels.size()];
    int[] nextDropped = new int[labels.size()];
    Arrays.fill(firstDropped, Labels.NONE);
    BestFirst open = new BestFirst();
    for (int label = 0; label < labels.size(); label++) {
      int dominator = labels.get(label, Labels.DOMINATOR);
      if (dominator != Labels.NONE) {
        nextDropped[label] = firstDropped[dominator];
        firstDropped[dominator] = label;
      }
      if (through[label] > floor) {
        open.push(label, through[label]);
      }
    }
    while (!open.isEmpty()) {
      double gain = open.top();
      int label = open.pop();
      if (gain == through[label]) {
        raise(labels.get(label, Labels.PARENT), gain, floor, open);
        for (int other = firstDropped[label]; other != Labels.NONE; other = nextDropped[other]) {
          raise(other, gain - labels.lead(label, labels, other), floor, open);
        }
      }
    }
  }

  private void raise(int label, double gain, double floor, BestFirst open) {
    if (label != Labels.NONE && gain > floor && gain > through[label]) {
      through[label] = gain;
      open.push(label, gain);
    }
  }

  /** The moves of the routes above the floor. */
  BitSet usedMoves() {
    BitSet used = new BitSet();
    for (int label = 0; label < through.length; label++) {
      int parent = labels.get(label, Labels.PARENT);
      if (parent != Labels.NONE && through[label] > Double.NEGATIVE_INFINITY) {
        int set = network.nodeSet[labels.get(parent, Labels.NODE)];
        used.set(network.move(set, labels.get(label, Labels.STOP)));
      }
    }
    return used;
  }

  /** Bounds the routes above the floor through a label of another search at the same prices. */
  double promise(Labels others, int other) {
    int label = dominance.dominator(others, other);
    if (label == Labels.NONE) {
      // Dominance need not be transitive as tested, so the label may still have a future.
      return Double.POSITIVE_INFINITY;
    }
    return through[label] - labels.lead(label, others, other);
  }
}
