package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;

/**
 * Computes {@link Completions} by labeling from late to early on a relaxation: the paced gauge
 * replaces the driver's clocks, and a request may be served again. Labels arrive in order of time,
 * so dominance is one comparison with the node's best value.
 */
final class BackwardPass {
  /** Times are rounded up to at most this many steps. */
  private static final int STEPS = 1 << 14;

  /** More labels than this for each node mean cycles that take no time. */
  private static final long LABELS_PER_NODE = 2000;

  private static final int BYTES_PER_LABEL = 40;

  private final Network network;
  private final Fleet fleet;
  private final double[] prizes;
  private final double costWeight;
  private final double ceiling;
  private final int lastEnd;
  private final int shift;
  private final TimeBuckets pending;

  /** By node: the best settled value. */
  private final double[] settled;

  /** By node: the best value pushed, and its step. It dominates most later pushes. */
  private final double[] pushed;

  private final int[] pushedStep;

  private final IntArrayList labelNode = new IntArrayList();
  private final IntArrayList labelTime = new IntArrayList();
  private final DoubleArrayList labelValue = new DoubleArrayList();

  BackwardPass(Network network, double[] prizes, double costWeight) {
    this.network = network;
    this.fleet = network.fleet;
    this.prizes = prizes;
    this.costWeight = costWeight;
    ceiling = Arrays.stream(prizes).filter(prize -> prize > 0).sum();
    lastEnd = fleet.paced.lastEnd();
    shift = 32 - Integer.numberOfLeadingZeros(lastEnd / STEPS);
    pending = new TimeBuckets((lastEnd >> shift) + 1);
    settled = new double[network.nodes()];
    Arrays.fill(settled, Double.NEGATIVE_INFINITY);
    pushed = settled.clone();
    pushedStep = new int[network.nodes()];
  }

  /** Returns null if the deadline passes, and the trivial bound if there are too many labels. */
  @Nullable Completions run(long memoryBytes, Deadline deadline) {
    long most = Math.min(LABELS_PER_NODE * network.nodes(), memoryBytes / BYTES_PER_LABEL);
    most = Math.min(most, Integer.MAX_VALUE / 4);
    for (int node = 0; node < network.firstNode[1]; node++) {
      int place = network.nodePlace[node];
      int departure = Math.min(lastEnd, fleet.paced.lastDirectDeparture(place));
      if (departure >= 0) {
        pending.push(departure >> shift, node, -costWeight * fleet.costToEnd(place));
      }
    }
    for (int step = lastEnd >> shift; step >= 0; step--) {
      int time = ((step + 1) << shift) - 1;
      for (int node = pending.pop(step); node >= 0; node = pending.pop(step)) {
        if (pending.value() > settled[node]) {
          settle(node, time, pending.value());
          if (labelNode.size() + pending.capacity() / 3 > most + 1024) {
            return Completions.trivial(ceiling);
          }
          if (labelNode.size() % 4096 == 0 && deadline.passed()) {
            return null;
          }
        }
      }
    }
    return sortByNode();
  }

  private void settle(int node, int time, double value) {
    settled[node] = value;
    labelNode.add(node);
    labelTime.add(time);
    labelValue.add(value);
    int roads = network.nodePlace[node] * fleet.problem.places();
    for (int in = network.firstIn[node]; in < network.firstIn[node + 1]; in++) {
      int stop = network.inStop[in];
      int start = fleet.paced.latestStart(stop, time);
      if (start >= 0) {
        pushAll(network.inSet[in], roads, start, Math.min(ceiling, value + prizes[stop]));
      }
    }
  }

  /** Extends a service that starts at {@code start} back to every node of the set before it. */
  private void pushAll(int set, int roads, int start, double gain) {
    int[] travel = fleet.paced.into;
    double[] cost = fleet.costInto;
    for (int node = network.firstNode[set], end = network.firstNode[set + 1]; node < end; node++) {
      int road = roads + network.nodePlace[node];
      double value = gain - costWeight * cost[road];
      if (value <= settled[node]) {
        continue;
      }
      int departure = start - travel[road];
      if (departure < network.nodeEarliest[node]) {
        continue;
      }
      int step = departure >> shift;
      if (value > pushed[node]) {
        pushed[node] = value;
        pushedStep[node] = step;
      } else if (step <= pushedStep[node]) {
        continue;
      }
      pending.push(step, node, value);
    }
  }

  private Completions sortByNode() {
    int count = labelNode.size();
    int[] first = Network.ranges(labelNode.elements(), count, network.nodes());
    int[] next = first.clone();
    int[] times = new int[count];
    double[] values = new double[count];
    for (int label = 0; label < count; label++) {
      int at = next[labelNode.getInt(label)]++;
      times[at] = labelTime.getInt(label);
      values[at] = labelValue.getDouble(label);
    }
    return new Completions(first, times, values, ceiling);
  }
}
