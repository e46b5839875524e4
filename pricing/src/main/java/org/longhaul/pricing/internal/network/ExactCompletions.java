package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.longhaul.pricing.internal.BestFirst;

/**
 * Completion bounds under the full driver rules, read off a finished exact search.
 *
 * <p>Every route above the search's floor follows its labels, stepping over to the dominating label
 * wherever one was dropped, and that step never lowers its reduced profit. So the best way from a
 * label to an end, with these steps not credited, bounds the completions of every label that it
 * dominates.
 */
final class ExactCompletions {
  private final LoadNetwork network;
  private final ForwardLabels labels;
  private final ForwardDominance dominance;
  private final double floor;

  /** By label: the greatest reduced profit of a whole route through it. */
  private final double[] through;

  /**
   * Takes over {@code ends}: by label, the reduced profit of ending its route there, or minus
   * infinity.
   */
  ExactCompletions(
      LoadNetwork network,
      ForwardLabels labels,
      ForwardDominance dominance,
      double[] ends,
      double floor) {
    this.network = network;
    this.labels = labels;
    this.dominance = dominance;
    this.through = ends;
    this.floor = floor;
    int[] firstDropped = new int[labels.size()];
    int[] nextDropped = new int[labels.size()];
    Arrays.fill(firstDropped, ForwardLabels.NONE);
    BestFirst open = new BestFirst();
    for (int label = 0; label < labels.size(); label++) {
      int dominator = labels.get(label, ForwardLabels.DOMINATOR);
      if (dominator != ForwardLabels.NONE) {
        nextDropped[label] = firstDropped[dominator];
        firstDropped[dominator] = label;
      }
      if (through[label] > floor) {
        open.push(label, through[label]);
      }
    }
    while (!open.isEmpty()) {
      double reducedProfit = open.top();
      int label = open.pop();
      if (reducedProfit == through[label]) {
        raise(labels.get(label, ForwardLabels.PARENT), reducedProfit, open);
        for (int other = firstDropped[label];
            other != ForwardLabels.NONE;
            other = nextDropped[other]) {
          raise(other, reducedProfit - labels.lead(label, labels, other), open);
        }
      }
    }
  }

  private void raise(int label, double reducedProfit, BestFirst open) {
    if (label != ForwardLabels.NONE && reducedProfit > floor && reducedProfit > through[label]) {
      through[label] = reducedProfit;
      open.push(label, reducedProfit);
    }
  }

  /** For a search under tighter rules, down to the same floor. */
  LooseRoutes looseRoutes() {
    return new LooseRoutes(labels, through, floor);
  }

  /**
   * By position in {@link VehicleFamily#groups} and first stop: no route that begins so has a
   * greater reduced profit.
   */
  double[][] byFirstStop() {
    int[] groups = network.family.groups;
    double[][] best = new double[groups.length][network.family.problem.place().length];
    for (double[] own : best) {
      Arrays.fill(own, floor);
    }
    for (int label = 0; label < through.length; label++) {
      int parent = labels.get(label, ForwardLabels.PARENT);
      if (parent != ForwardLabels.NONE
          && labels.get(parent, ForwardLabels.PARENT) == ForwardLabels.NONE) {
        double[] own = best[Arrays.binarySearch(groups, labels.get(label, ForwardLabels.GROUP))];
        int stop = labels.get(label, ForwardLabels.STOP);
        own[stop] = Math.max(own[stop], through[label]);
      }
    }
    return best;
  }

  /** The arcs of the routes above the floor. */
  BitSet usedArcs() {
    BitSet used = new BitSet();
    for (int label = 0; label < through.length; label++) {
      int parent = labels.get(label, ForwardLabels.PARENT);
      if (parent != ForwardLabels.NONE && through[label] > Double.NEGATIVE_INFINITY) {
        int set = network.nodeSet[labels.get(parent, ForwardLabels.NODE)];
        used.set(network.arc(set, labels.get(label, ForwardLabels.STOP)));
      }
    }
    return used;
  }

  /** Bounds the routes above the floor through a label of another search at the same prices. */
  double promise(ForwardLabels others, int other) {
    int label = dominance.dominator(others, other);
    if (label == ForwardLabels.NONE) {
      // Dominance need not be transitive as tested, so the label may still have a future.
      return Double.POSITIVE_INFINITY;
    }
    return through[label] - labels.lead(label, others, other);
  }
}
