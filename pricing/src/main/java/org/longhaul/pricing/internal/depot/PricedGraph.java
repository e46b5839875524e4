package org.longhaul.pricing.internal.depot;

import java.util.Arrays;
import java.util.List;
import org.longhaul.pricing.internal.CutDuals;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRows;

/** One group's arcs at given prices, and the rule by which a label is extended. */
final class PricedGraph {
  /** A heuristic pass keeps so many of the best arcs out of each customer, and as many into it. */
  private static final int SPARSE_ARCS = 7;

  final Graph graph;
  final Effort effort;
  final int words;
  final int cutWords;
  final int dimensions;
  final CutDuals cutDuals;
  final long[] memory;
  final Side forward;
  final Side backward;

  /** Extensions and comparisons so far, weighted by what they take. */
  long work;

  private final double[] prize;

  /** The arcs as one direction sees them. */
  static final class Side {
    final Direction direction;
    final double startValue;

    /** By vertex: where a label can go. */
    final int[][] next;

    /** At {@code from * vertices + to}, without prizes; minus infinity for a closed arc. */
    final double[] reducedProfit;

    Side(Direction direction, double startValue, double[] reducedProfit, int vertices) {
      this.direction = direction;
      this.startValue = startValue;
      this.reducedProfit = reducedProfit;
      next = new int[vertices][];
      int[] heads = new int[vertices];
      for (int from = 0; from < vertices; from++) {
        int count = 0;
        for (int to = 0; to < vertices; to++) {
          if (reducedProfit[from * vertices + to] > Double.NEGATIVE_INFINITY) {
            heads[count++] = to;
          }
        }
        next[from] = Arrays.copyOf(heads, count);
      }
    }
  }

  PricedGraph(
      Graph graph,
      NgRelaxation relaxation,
      Effort effort,
      Prices prices,
      Restrictions restrictions) {
    this.graph = graph;
    this.effort = effort;
    words = graph.words;
    memory = relaxation.memory;
    CutDuals given = prices.cutDuals();
    cutDuals = given != null ? given : CutDuals.of(graph.problem, List.of(), new double[0]);
    cutWords = cutDuals.rows().words();
    dimensions = effort != Effort.EXACT || relaxation.weighs() ? graph.problem.dimensions() : 0;
    int n = graph.vertices;
    prize = new double[n];
    Arrays.setAll(prize, v -> v == graph.depot ? 0 : prices.prize(graph.kind, v));
    double[] reducedProfit = arcReducedProfits(prices, restrictions);
    if (effort == Effort.GREEDY || effort == Effort.SPARSE) {
      thinOut(reducedProfit);
    }
    double[] reversed = new double[reducedProfit.length];
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        reversed[to * n + from] = reducedProfit[from * n + to];
      }
    }
    forward = new Side(graph.forward, -prices.charge()[graph.group], reducedProfit, n);
    backward = new Side(graph.backward, 0, reversed, n);
    work = reducedProfit.length;
  }

  private double[] arcReducedProfits(Prices prices, Restrictions restrictions) {
    int n = graph.vertices;
    double[] reducedProfit = new double[n * n];
    boolean[] allowed = new boolean[n];
    for (int v = 0; v < n; v++) {
      allowed[v] = v == graph.depot || restrictions.allowsRequest(graph.group, v);
    }
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        int arc = from * n + to;
        boolean open =
            graph.open[arc]
                && allowed[from]
                && allowed[to]
                && (!restrictions.hasArcs()
                    || restrictions.allowsArc(graph.stop(from), graph.stop(to)));
        reducedProfit[arc] =
            open ? -prices.costWeight() * graph.cost[arc] : Double.NEGATIVE_INFINITY;
      }
    }
    for (CutDuals.ArcDual arcDual : cutDuals.arcDuals()) {
      int[] inside = arcDual.row().requests().stream().toArray();
      for (int from : inside) {
        for (int to : inside) {
          reducedProfit[from * n + to] -= arcDual.amount();
        }
      }
    }
    return reducedProfit;
  }

  private void thinOut(double[] reducedProfit) {
    int n = graph.vertices;
    int customers = graph.depot;
    if (customers <= SPARSE_ARCS) {
      return;
    }
    double[] leastOut = new double[customers];
    double[] leastIn = new double[customers];
    double[] out = new double[customers];
    double[] in = new double[customers];
    for (int v = 0; v < customers; v++) {
      for (int other = 0; other < customers; other++) {
        out[other] = reducedProfit[v * n + other] + prize[other];
        in[other] = reducedProfit[other * n + v] + prize[other];
      }
      Arrays.sort(out);
      Arrays.sort(in);
      leastOut[v] = out[customers - SPARSE_ARCS];
      leastIn[v] = in[customers - SPARSE_ARCS];
    }
    for (int from = 0; from < customers; from++) {
      for (int to = 0; to < customers; to++) {
        double arc = reducedProfit[from * n + to];
        if (arc + prize[to] < leastOut[from] && arc + prize[from] < leastIn[to]) {
          reducedProfit[from * n + to] = Double.NEGATIVE_INFINITY;
        }
      }
    }
  }

  /** The label at the depot. */
  DepotLabel root(Side side) {
    DepotLabel root = new DepotLabel(this);
    root.vertex = graph.depot;
    root.time = side.direction.start;
    root.reducedProfit = side.startValue;
    return root;
  }

  /** The label's reduced profit with the arc to a vertex, and without that vertex's prize. */
  double reducedProfitUpTo(Side side, DepotLabel from, int to) {
    return from.reducedProfit + side.reducedProfit[from.vertex * graph.vertices + to];
  }

  /** Writes the label one vertex further on; false if it cannot go there. */
  boolean extend(Side side, DepotLabel from, int to, DepotLabel out) {
    work += 4;
    boolean home = to == graph.depot;
    if (!home && (from.bits[to >> 6] & 1L << to) != 0) {
      return false;
    }
    out.time = side.direction.next(from.vertex, from.time, to);
    if (out.time == Double.POSITIVE_INFINITY) {
      return false;
    }
    out.vertex = to;
    out.reducedProfit = reducedProfitUpTo(side, from, to) + prize[to];
    if (home) {
      return true;
    }
    for (int d = 0; d < dimensions; d++) {
      out.load[d] = from.load[d] + graph.load(to, d);
      if (out.load[d] > graph.kind.capacity()[d]) {
        return false;
      }
    }
    for (int w = 0; w < words; w++) {
      out.bits[w] = effort == Effort.EXACT ? from.bits[w] & memory[to * words + w] : from.bits[w];
    }
    out.bits[to >> 6] |= 1L << to;
    SubsetRows rows = cutDuals.rows();
    for (int w = 0; w < cutWords; w++) {
      long state = from.bits[words + w];
      out.reducedProfit -= cutDuals.sum(rows.filled(state, to, w), w);
      out.bits[words + w] = rows.next(state, to, w);
    }
    return true;
  }
}
