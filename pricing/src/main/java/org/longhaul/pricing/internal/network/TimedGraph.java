package org.longhaul.pricing.internal.network;

import static org.longhaul.model.internal.Problem.NEVER;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.BestFirst;
import org.longhaul.pricing.internal.DeadlineCheck;

/**
 * A load network unrolled over surrogate time, so that a sum over all its routes takes one sweep. A
 * <em>move</em> is an arc from one node, and a <em>vertex</em> stands for a node's arrivals within
 * one step of time, at the earliest of them. Far moves are left out, so no bound rests on it.
 */
final class TimedGraph {
  /** The move of an edge that only waits for the next step. */
  static final int WAIT = 0;

  /** An arc is taken from so many of the nearest nodes, and from the starts. */
  private static final int NEAREST = 40;

  /** A node with more moves than this shares its waits among them. */
  private static final int FEW_MOVES = 8;

  /** No move takes less than a step over this. */
  private static final int LEAST_MOVE = 16;

  private static final int MOST_STEPS = 2048;
  private static final int UNNUMBERED = -1;

  final VehicleFamily family;

  /** By node: its moves, as a range that ends where the next one's begins. */
  final int[] firstMove;

  // By move.
  final IntArrayList moveArc = IntArrayList.of(-1);
  final IntArrayList moveStop = IntArrayList.of(-1);
  final DoubleArrayList moveCost = DoubleArrayList.of(0);
  final IntArrayList moveWork = IntArrayList.of(0);

  /** By move: the growth of surrogate time on its road, and the latest departure. */
  private final IntArrayList moveGrowth = IntArrayList.of(0);

  final IntArrayList moveLatest = IntArrayList.of(0);

  /** By vertex, in order of time: its edges, as a range that ends where the next one's begins. */
  final IntArrayList firstEdge = new IntArrayList();

  /** By vertex: the place from which the route may end; {@link Problem#NOWHERE} if it may not. */
  final IntArrayList endsFrom = new IntArrayList();

  // By edge.
  final IntArrayList edgeMove = new IntArrayList();
  final IntArrayList edgeTarget = new IntArrayList();

  /** By position in {@link VehicleFamily#groups}. */
  final int[] startVertex;

  final LoadNetwork network;

  /**
   * Takes the shortest steps with which it has about so many edges. Null if the deadline passes.
   */
  static @Nullable TimedGraph of(LoadNetwork network, long edges, Deadline deadline) {
    TimedGraph graph = new TimedGraph(network);
    long step = Math.max(graph.addMoves() / edges, network.family.paced.lastEnd() / MOST_STEPS) + 1;
    return graph.new Unrolling((int) Math.min(NEVER / 4, step)).run(deadline) ? graph : null;
  }

  private TimedGraph(LoadNetwork network) {
    this.network = network;
    family = network.family;
    firstMove = new int[network.nodes() + 1];
    startVertex = new int[family.groups.length];
  }

  int vertices() {
    return endsFrom.size();
  }

  /** Returns the time for which they are open, in all. */
  private long addMoves() {
    long span = 0;
    BitSet starts = new BitSet();
    Arrays.stream(network.startNode).forEach(starts::set);
    for (int set = 0; set + 1 < network.firstNode.length; set++) {
      int firstArc = network.firstArc[set];
      double[] dearest = new double[network.firstArc[set + 1] - firstArc];
      int own = set;
      Arrays.setAll(dearest, i -> dearestWay(own, firstArc + i));
      for (int node = network.firstNode[set]; node < network.firstNode[set + 1]; node++) {
        firstMove[node] = moveStop.size();
        for (int arc = firstArc; arc < firstArc + dearest.length; arc++) {
          double cost = family.pacedCostInto[road(node, arc)];
          int stop = network.arcStop[arc];
          int end =
              cost <= dearest[arc - firstArc] || starts.get(node)
                  ? end(node, arc, network.nodeEarliest[node])
                  : NEVER;
          if (end < NEVER) {
            moveArc.add(arc);
            moveStop.add(stop);
            moveCost.add(cost + family.pacedCost(stop));
            moveWork.add(family.work(network.nodePlace[node], stop));
            int growth = family.paced.into[road(node, arc)];
            int latest =
                Math.min(network.arcLatest[arc] + family.paced.credit, family.paced.lastEnd());
            moveGrowth.add(growth);
            moveLatest.add(family.paced.latestStart(stop, latest) - growth);
            span +=
                Math.min(
                    family.paced.openSpan(stop),
                    (long) Math.min(network.arcLatest[arc], family.paced.lastEnd())
                        + family.paced.credit
                        - end);
          }
        }
      }
    }
    firstMove[network.nodes()] = moveStop.size();
    return span;
  }

  private double dearestWay(int set, int arc) {
    int first = network.firstNode[set];
    double[] costs = new double[network.firstNode[set + 1] - first];
    if (costs.length <= NEAREST) {
      return Double.POSITIVE_INFINITY;
    }
    Arrays.setAll(
        costs,
        i ->
            family.paced.into[road(first + i, arc)] >= NEVER
                ? Double.POSITIVE_INFINITY
                : family.pacedCostInto[road(first + i, arc)]);
    Arrays.sort(costs);
    return costs[NEAREST - 1];
  }

  private int road(int node, int arc) {
    return family.problem.place()[network.arcStop[arc]] * family.problem.places()
        + network.nodePlace[node];
  }

  /** The end of an arc's service in surrogate time; NEVER if it is too late. */
  private int end(int node, int arc, int departure) {
    int arrival = (int) Math.min(NEVER, (long) departure + family.paced.into[road(node, arc)]);
    int end = family.paced.earliestEnd(network.arcStop[arc], arrival);
    return end - family.paced.credit <= network.arcLatest[arc] && end <= family.paced.lastEnd()
        ? end
        : NEVER;
  }

  /**
   * Makes the vertices, the earliest first. Each is a draft until it is left, and gets its number.
   */
  private final class Unrolling {
    private final int step;

    private final BestFirst open = new BestFirst();
    private final Long2IntOpenHashMap drafts = new Long2IntOpenHashMap();

    // By draft.
    private final IntArrayList numbers = new IntArrayList();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList times = new IntArrayList();

    Unrolling(int step) {
      this.step = step;
    }

    boolean run(Deadline deadline) {
      Arrays.setAll(
          startVertex,
          g -> reach(network.startNode[g], family.problem.groups()[family.groups[g]].from()));
      DeadlineCheck lookout = new DeadlineCheck(deadline);
      while (!open.isEmpty()) {
        if (lookout.isLate()) {
          return false;
        }
        int draft = open.pop();
        if (numbers.getInt(draft) == UNNUMBERED) {
          numbers.set(draft, vertices());
          leave(nodes.getInt(draft), times.getInt(draft));
        }
      }
      firstEdge.add(edgeMove.size());
      Arrays.setAll(startVertex, g -> numbers.getInt(startVertex[g]));
      edgeTarget.replaceAll(numbers::getInt);
      return true;
    }

    private int reach(int node, int time) {
      long cell = (long) node << 32 | time / step;
      int draft = drafts.getOrDefault(cell, -1);
      if (draft < 0 || numbers.getInt(draft) != UNNUMBERED) {
        draft = nodes.size();
        drafts.put(cell, draft);
        nodes.add(node);
        times.add(Integer.MAX_VALUE);
        numbers.add(UNNUMBERED);
      }
      if (time < times.getInt(draft)) {
        times.set(draft, time);
        open.push(draft, -time);
      }
      return draft;
    }

    private void leave(int node, int now) {
      int place = network.nodePlace[node];
      int next = (now / step + 1) * step;
      boolean shares = firstMove[node + 1] - firstMove[node] > FEW_MOVES;
      boolean waits = false;
      firstEdge.add(edgeMove.size());
      for (int move = firstMove[node]; move < firstMove[node + 1]; move++) {
        int latest = moveLatest.getInt(move);
        if (now > latest) {
          continue;
        }
        int stop = moveStop.getInt(move);
        int growth = moveGrowth.getInt(move);
        int end = family.paced.earliestEnd(stop, now + growth);
        if (shares
            && next + step <= latest
            && end == family.paced.earliestEnd(stop, next + step + growth)) {
          waits = true;
        } else {
          int arc = moveArc.getInt(move);
          edgeMove.add(move);
          // A cycle that takes no time would never end.
          edgeTarget.add(reach(network.arcTarget[arc], Math.max(end, now + 1 + step / LEAST_MOVE)));
        }
      }
      if (waits) {
        edgeMove.add(WAIT);
        edgeTarget.add(reach(node, next));
      }
      boolean mayEnd = network.nodeSet[node] == 0 && now <= family.paced.lastDirectDeparture(place);
      endsFrom.add(mayEnd ? place : Problem.NOWHERE);
    }
  }
}
