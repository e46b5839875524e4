package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.BestFirst;
import org.longhaul.pricing.internal.DeadlineCheck;

/**
 * Finds the arcs of the most promising routes, best first, on the relaxation of {@link
 * BackwardLabeling}.
 */
final class PromisingArcs {
  private static final int MOST_LABELS_PER_ARC = 200;

  private final PricedNetwork priced;
  private final LoadNetwork network;
  private final BestFirst open = new BestFirst();
  private final IntArrayList labelArc = new IntArrayList();
  private final IntArrayList labelTime = new IntArrayList();
  private final DoubleArrayList labelValue = new DoubleArrayList();

  /** By node, then by label: the settled labels as linked lists, numbered from 1. */
  private final int[] head;

  private final IntArrayList next = new IntArrayList();
  private final BitSet kept = new BitSet();

  private final double workPrice;

  /** The price of work is that of the completion bounds. */
  PromisingArcs(PricedNetwork priced, double workPrice) {
    this.workPrice = workPrice;
    this.priced = priced;
    this.network = priced.network();
    head = new int[network.nodes()];
  }

  /** Returns the best arcs, at most so many. */
  BitSet run(int mostArcs, long memoryBytes, Deadline deadline) {
    VehicleFamily family = network.family;
    for (int g = 0; g < family.groups.length; g++) {
      int from = family.problem.groups()[family.groups[g]].from();
      expand(network.startNode[g], from, -priced.prices().charge()[family.groups[g]]);
    }
    long mostLabels = Math.min((long) MOST_LABELS_PER_ARC * mostArcs, memoryBytes / 80);
    DeadlineCheck lookout = new DeadlineCheck(deadline);
    for (int marked = 0; !open.isEmpty(); ) {
      if (marked >= mostArcs || labelArc.size() > mostLabels || lookout.isLate()) {
        break;
      }
      int label = open.pop();
      int arc = labelArc.getInt(label);
      if (!kept.get(arc)) {
        kept.set(arc);
        marked++;
      }
      int node = network.arcTarget[arc];
      if (!dominated(node, labelTime.getInt(label), labelValue.getDouble(label))) {
        next.set(label, head[node]);
        head[node] = label + 1;
        expand(node, labelTime.getInt(label), labelValue.getDouble(label));
      }
    }
    return kept;
  }

  private void expand(int node, int time, double value) {
    int set = network.nodeSet[node];
    int place = network.nodePlace[node];
    for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
      int end = priced.pacedEnd(place, time, network.arcStop[arc]);
      if (end >= Problem.NEVER) {
        continue;
      }
      int target = network.arcTarget[arc];
      int stop = network.arcStop[arc];

      double reached =
          value + priced.reducedProfit(place, stop) - workPrice * network.family.work(place, stop);
      double promise = reached + priced.completions().after(target, end);
      if (promise > Double.NEGATIVE_INFINITY
          && !(kept.get(arc) && dominated(target, end, reached))) {
        open.push(labelArc.size(), promise);
        labelArc.add(arc);
        labelTime.add(end);
        labelValue.add(reached);
        next.add(0);
      }
    }
  }

  private boolean dominated(int node, int time, double value) {
    for (int other = head[node] - 1; other >= 0; other = next.getInt(other) - 1) {
      if (labelTime.getInt(other) <= time && labelValue.getDouble(other) >= value) {
        return true;
      }
    }
    return false;
  }
}
