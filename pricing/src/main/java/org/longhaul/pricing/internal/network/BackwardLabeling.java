package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.DeadlineCheck;
import org.longhaul.pricing.internal.SurrogateTime;
import org.longhaul.pricing.internal.TimeBuckets;

/**
 * Computes {@link CompletionBounds} by labeling from late to early on a relaxation: {@link
 * SurrogateTime} replaces the driver's clocks, and a request may be served again. In that order, a
 * label is dominated by any at its node that has as much reduced profit.
 */
final class BackwardLabeling {
  /** Times are rounded up to at most this many steps. */
  private static final int STEPS = 1 << 11;

  /** More labels than this for each node mean cycles that take no time. */
  private static final long LABELS_PER_NODE = 2000;

  /** Room for so many spares a large pass the copying of its lists. */
  private static final long USUAL_LABELS_PER_NODE = 4;

  private static final int BYTES_PER_LABEL = 80;
  private static final int NO_ORIGIN = -1;

  private final PricedNetwork priced;
  private final LoadNetwork network;
  private final VehicleFamily family;
  private final double[] prizes;
  private final double costWeight;
  private final double workPrice;
  private final double[] costs;
  private final double ceiling;
  private final int lastEnd;
  private final int shift;
  private final TimeBuckets pending;
  private final NodeTable table;

  // The settled labels.
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList times = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  /** With a price on each tick of driving and service, on top of its cost. */
  BackwardLabeling(PricedNetwork priced, double workPrice) {
    this.priced = priced;
    this.workPrice = workPrice;
    network = priced.network();
    family = network.family;
    costWeight = priced.prices().costWeight();
    prizes =
        IntStream.range(0, priced.prizes().length)
            .mapToDouble(
                stop ->
                    priced.prizes()[stop]
                        - costWeight * family.pacedCost(stop)
                        - workPrice * family.kind.service()[stop])
            .toArray();
    int places = family.problem.places();
    costs = workPrice == 0 ? family.pacedCostInto : new double[places * places];
    if (workPrice > 0) {
      Arrays.setAll(
          costs,
          road ->
              family.pacedCostInto[road]
                  + workPrice / costWeight * family.travel(road % places, road / places));
    }
    ceiling = family.ceiling(priced.prizes(), priced.prices());
    lastEnd = family.paced.lastEnd();
    shift = 32 - Integer.numberOfLeadingZeros(lastEnd / STEPS);
    pending = new TimeBuckets((lastEnd >> shift) + 1);
    table = new NodeTable(network);
  }

  /** Returns null if the deadline passes, and the trivial bound if there are too many labels. */
  @Nullable CompletionBounds run(long memoryBytes, Deadline deadline) {
    long most = Math.min(LABELS_PER_NODE * network.nodes(), memoryBytes / BYTES_PER_LABEL);
    most = Math.min(most, Integer.MAX_VALUE / 8);
    int expected = (int) Math.min(most, USUAL_LABELS_PER_NODE * network.nodes());
    nodes.ensureCapacity(expected);
    times.ensureCapacity(expected);
    values.ensureCapacity(expected);
    for (int node = 0; node < network.firstNode[1]; node++) {
      int place = network.nodePlace[node];
      int departure = Math.min(lastEnd, family.paced.lastDirectDeparture(place));
      if (departure >= 0) {
        pending.push(
            departure >> shift,
            node,
            NO_ORIGIN,
            -costWeight * family.pacedCostToEnd(place)
                - workPrice * family.travel(place, family.kind.end())
                - priced.toll(place));
      }
    }
    DeadlineCheck lookout = new DeadlineCheck(deadline);
    for (int step = lastEnd >> shift; step >= 0; step--) {
      for (int node = pending.pop(step); node >= 0; node = pending.pop(step)) {
        if (pending.value() > table.settled(node)) {
          settle(node, ((step + 1) << shift) - 1, pending.value());
          if (nodes.size() + pending.capacity() / 4 > most + 1024) {
            return CompletionBounds.trivial(ceiling);
          }
          if (lookout.isLate()) {
            return null;
          }
        }
      }
    }
    return CompletionBounds.of(network.nodes(), nodes, times, values);
  }

  private void settle(int node, int time, double value) {
    nodes.add(node);
    times.add(time);
    values.add(value);
    table.setSettled(node, value);
    int roads = table.place(node) * family.problem.places();
    for (int in = table.firstIn(node), last = table.firstIn(node + 1); in < last; in++) {
      int stop = network.ins[in * LoadNetwork.IN];
      int start = family.paced.latestStart(stop, time);
      if (start >= 0) {
        pushAll(in, roads, start, Math.min(ceiling, value + prizes[stop]));
      }
    }
  }

  /** Extends an arc back to every node that it leaves from. */
  private void pushAll(int in, int roads, int start, double reducedProfit) {
    int[] travel = family.paced.into;
    double[] cost = costs;
    int end = network.ins[in * LoadNetwork.IN + 2];
    for (int node = network.ins[in * LoadNetwork.IN + 1]; node < end; node++) {
      int road = roads + table.place(node);
      double value = reducedProfit - costWeight * cost[road];
      int departure = start - travel[road];
      int step = departure >> shift;
      if (value <= table.settled(node)
          || departure < table.earliest(node)
          || (value <= table.pushed(node) && step <= table.pushedStep(node))) {
        continue;
      }
      if (value > table.pushed(node)) {
        table.setPushed(node, value, step);
      }
      pending.push(step, node, NO_ORIGIN, value);
    }
  }
}
