package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Lookout;

/**
 * Finds the moves of the most promising routes, best first, on the relaxation of {@link
 * BackwardPass}.
 */
final class Sieve {
  private static final int MOST_LABELS_PER_MOVE = 200;

  private final Pass pass;
  private final Network network;
  private final BestFirst open = new BestFirst();
  private final IntArrayList labelMove = new IntArrayList();
  private final IntArrayList labelTime = new IntArrayList();
  private final DoubleArrayList labelValue = new DoubleArrayList();

  /** By node, then by label: the settled labels as linked lists, numbered from 1. */
  private final int[] head;

  private final IntArrayList next = new IntArrayList();
  private final BitSet kept = new BitSet();

  Sieve(Pass pass) {
    this.pass = pass;
    this.network = pass.network();
    head = new int[network.nodes()];
  }

  /** Returns the best moves, at most so many. */
  BitSet run(int mostMoves, long memoryBytes, Deadline deadline) {
    Fleet fleet = network.fleet;
    for (int g = 0; g < fleet.groups.length; g++) {
      int from = fleet.problem.groups()[fleet.groups[g]].from();
      expand(network.startNode[g], from, -pass.prices().charge()[fleet.groups[g]]);
    }
    long mostLabels = Math.min((long) MOST_LABELS_PER_MOVE * mostMoves, memoryBytes / 80);
    Lookout lookout = new Lookout(deadline);
    for (int marked = 0; !open.isEmpty(); ) {
      if (marked >= mostMoves || labelMove.size() > mostLabels || lookout.isLate()) {
        break;
      }
      int label = open.pop();
      int move = labelMove.getInt(label);
      if (!kept.get(move)) {
        kept.set(move);
        marked++;
      }
      int node = network.moveTarget[move];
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
    for (int move = network.firstMove[set]; move < network.firstMove[set + 1]; move++) {
      int end = pass.pacedEnd(place, time, network.moveStop[move]);
      if (end >= Problem.NEVER) {
        continue;
      }
      int target = network.moveTarget[move];
      double reached = value + pass.gain(place, network.moveStop[move]);
      double promise = reached + pass.completions().after(target, end);
      if (promise > Double.NEGATIVE_INFINITY
          && !(kept.get(move) && dominated(target, end, reached))) {
        open.push(labelMove.size(), promise);
        labelMove.add(move);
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
