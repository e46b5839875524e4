package org.longhaul.pricing.internal.network;

import static org.longhaul.pricing.internal.network.BackwardLabels.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.DeadlineCheck;
import org.longhaul.pricing.internal.Prices;

/**
 * Computes {@link CompletionBounds} by labeling from late to early on a relaxation: {@link
 * SurrogateTime} replaces the driver's clocks, and a request may be served again once it has left
 * the {@link NgNeighbourhoods}.
 */
final class BackwardLabeling {
  /** Times are rounded up to at most this many steps. */
  private static final int STEPS = 1 << 11;

  /** More labels than this for each node mean cycles that take no time. */
  private static final long LABELS_PER_NODE = 2000;

  private static final int BYTES_PER_LABEL = 120;
  private static final int BYTES_PER_WORD = 32;

  /** So many of a group's best relaxed routes are kept for the ng-neighbourhoods to learn from. */
  private static final int LESSONS = 4;

  private final LoadNetwork network;
  private final VehicleFamily family;
  private final Problem problem;
  private final NgNeighbourhoods neighbourhoods;
  private final double[] prizes;
  private final Prices prices;

  private final double ceiling;
  private final int lastEnd;
  private final int shift;
  private final TimeBuckets pending;
  private final BackwardLabels labels;
  private final long[] alive;

  /** What is remembered before the service at hand, and then at a node before that. */
  private final long[] served;

  private final long[] mask;

  /**
   * The origins of pending labels, in pairs: a stop, and the label at which it arrives. The label
   * is complemented if nothing is remembered, which spares a look at it.
   */
  private final IntArrayList services = new IntArrayList();

  private final NodeTable table;

  /** Whether {@link #served} is not empty. */
  private boolean remembers;

  BackwardLabeling(PricedNetwork priced, NgNeighbourhoods neighbourhoods) {
    this.network = priced.network();
    this.family = network.family;
    this.problem = family.problem;
    this.neighbourhoods = neighbourhoods;
    this.prices = priced.prices();
    this.prizes = priced.prizes();
    ceiling = Arrays.stream(prizes).filter(prize -> prize > 0).sum();
    lastEnd = family.paced.lastEnd();
    shift = 32 - Integer.numberOfLeadingZeros(lastEnd / STEPS);
    pending = new TimeBuckets((lastEnd >> shift) + 1);
    alive = Arrays.copyOf(neighbourhoods.remembered().toLongArray(), neighbourhoods.words);
    served = new long[neighbourhoods.words];
    mask = new long[neighbourhoods.words];
    table = new NodeTable(network);
    labels = new BackwardLabels(network.nodes(), table, alive);
  }

  /** Returns null if the deadline passes, and the trivial bound if there are too many labels. */
  @Nullable CompletionBounds run(long memoryBytes, Deadline deadline) {
    long each = BYTES_PER_LABEL + (long) BYTES_PER_WORD * neighbourhoods.words;
    long most = Math.min(LABELS_PER_NODE * network.nodes(), memoryBytes / each);
    most = Math.min(most, Integer.MAX_VALUE / (4L * neighbourhoods.words + 4));
    for (int node = 0; node < network.firstNode[1]; node++) {
      int place = network.nodePlace[node];
      int departure = Math.min(lastEnd, family.paced.lastDirectDeparture(place));
      if (departure >= 0) {
        pending.push(
            departure >> shift, node, NONE, -prices.costWeight() * family.costToEnd(place));
      }
    }
    DeadlineCheck lookout = new DeadlineCheck(deadline);
    int dying = family.byEarliestDone.length - 1;
    for (int step = lastEnd >> shift; step >= 0; step--) {
      int time = ((step + 1) << shift) - 1;
      for (; dying >= 0 && family.earliestDone[family.byEarliestDone[dying]] > time; dying--) {
        alive[family.byEarliestDone[dying] >> 6] &= ~(1L << family.byEarliestDone[dying]);
      }
      for (int node = pending.pop(step); node >= 0; node = pending.pop(step)) {
        if (pending.value() > table.free(node) && settle(node, time)) {
          if (labels.size + pending.capacity() / 4 + services.size() / 8 > most + 1024) {
            return CompletionBounds.trivial(ceiling);
          }
          if (lookout.isLate()) {
            return null;
          }
        }
      }
    }
    return CompletionBounds.of(labels, network.nodes(), neighbourhoods.words, bestRoutes());
  }

  /** Settles the entry that was just taken out, unless it is dominated. */
  private boolean settle(int node, int time) {
    double value = pending.value();
    int service = pending.origin();
    int via = service == NONE ? NONE : services.getInt(service);
    int parent = service == NONE ? NONE : services.getInt(service + 1);
    remembers = false;
    if (parent >= 0) {
      remember(parent, via);
    } else if (service != NONE) {
      parent = ~parent;
    }
    if (!maskAt(node)) {
      Arrays.fill(mask, 0);
    } else if (labels.dominated(node, value, mask)) {
      return false;
    }
    int label = labels.add(node, time, value, mask, via, parent);
    int roads = table.place(node) * problem.places();
    for (int in = table.firstIn(node), last = table.firstIn(node + 1); in < last; in++) {
      int stop = network.ins[in * LoadNetwork.IN];
      int request = Problem.request(stop);
      int start = family.paced.latestStart(stop, time);
      if (start >= 0 && (labels.masks[label * mask.length + (request >> 6)] & 1L << request) == 0) {
        remember(label, stop);
        if (pushAll(in, roads, start, Math.min(ceiling, value + prizes[stop]))) {
          services.add(stop);
          services.add(remembers ? label : ~label);
        }
      }
    }
    return true;
  }

  /** Sets {@link #served} for a stop that arrives at a label. */
  private void remember(int label, int stop) {
    int keeps = neighbourhoods.atStop(stop);
    int request = Problem.request(stop);
    long any = 0;
    for (int w = 0; w < served.length; w++) {
      long own = w == request >> 6 && problem.isFirst(stop) ? 1L << request : 0;
      served[w] =
          ((labels.masks[label * served.length + w] & neighbourhoods.keeps[keeps + w]) | own)
              & alive[w];
      any |= served[w];
    }
    remembers = any != 0;
  }

  /** Returns whether anything still matters at a node, and if so sets {@link #mask} to that. */
  private boolean maskAt(int node) {
    if (!remembers) {
      return false;
    }
    int in = table.firstIn(node);
    int keeps =
        table.firstIn(node + 1) == in + 1
            ? neighbourhoods.atStop(network.ins[in * LoadNetwork.IN])
            : neighbourhoods.atPlace(table.place(node));
    long any = 0;
    for (int w = 0; w < mask.length; w++) {
      mask[w] = served[w] & neighbourhoods.keeps[keeps + w];
      any |= mask[w];
    }
    return any != 0;
  }

  /** Extends an arc back to every node that it leaves from; false if none has use for it. */
  private boolean pushAll(int in, int roads, int start, double reducedProfit) {
    int[] travel = family.paced.into;
    double[] cost = family.costInto;
    double costWeight = prices.costWeight();
    boolean any = false;
    int end = network.ins[in * LoadNetwork.IN + 2];
    for (int node = network.ins[in * LoadNetwork.IN + 1]; node < end; node++) {
      int road = roads + table.place(node);
      double value = reducedProfit - costWeight * cost[road];
      int departure = start - travel[road];
      int step = departure >> shift;
      if (value <= table.free(node)
          || departure < table.earliest(node)
          || (value <= table.pushed(node) && step <= table.pushedStep(node))) {
        continue;
      }
      if (maskAt(node)) {
        if (labels.dominated(node, value, mask)) {
          continue;
        }
      } else if (value > table.pushed(node)) {
        table.setPushed(node, value, step);
      }
      pending.push(step, node, services.size(), value);
      any = true;
    }
    return any;
  }

  /** The stops of each group's best relaxed routes, if their reduced profit is positive. */
  private List<int[]> bestRoutes() {
    int[] starts =
        IntStream.range(0, labels.size)
            .filter(l -> labels.nodes[l] < network.firstNode[1])
            .toArray();
    List<int[]> routes = new ArrayList<>();
    for (int g = 0; g < family.groups.length; g++) {
      int node = network.startNode[g];
      int group = family.groups[g];
      int from = problem.groups()[group].from();
      double least = prices.charge()[group] + prices.tolerance();
      Arrays.stream(starts)
          .filter(
              l -> labels.nodes[l] == node && labels.times[l] >= from && labels.values[l] > least)
          .boxed()
          .sorted(Comparator.comparingDouble(l -> -labels.values[l]))
          .limit(LESSONS)
          .forEach(label -> routes.add(labels.path(label)));
    }
    return routes;
  }
}
