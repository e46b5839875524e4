package org.longhaul.pricing.internal.depot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;

/** Labels from both ends until the two frontiers meet, and joins the halves. */
final class BidirectionalLabeling {
  /** A route of the relaxation. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Route(int[] customers, double reducedProfit) {}

  final PricedGraph priced;
  final OneWayLabeling forward;
  final OneWayLabeling backward;
  private final double floor;
  private final int mostLabels;
  private final Deadline deadline;
  private int @Nullable [] runaway;
  private int steps;

  /**
   * Prepares a search for the routes whose reduced profit is above the floor.
   *
   * @param guide a completed search at the same prices, on a relaxation that is no tighter
   */
  BidirectionalLabeling(
      PricedGraph priced,
      double floor,
      @Nullable BidirectionalLabeling guide,
      int mostLabels,
      Deadline deadline) {
    this.priced = priced;
    this.floor = floor;
    this.mostLabels = mostLabels;
    this.deadline = deadline;
    forward =
        new OneWayLabeling(priced, priced.forward, floor, guide == null ? null : guide.backward);
    backward =
        new OneWayLabeling(priced, priced.backward, floor, guide == null ? null : guide.forward);
  }

  /** Advances the side with fewer labels until they meet; false if it gave out. */
  boolean meet(boolean bothWays) {
    while (forward.frontier() + backward.frontier() <= 0) {
      if (!step(bothWays && backward.trail.size() < forward.trail.size() ? backward : forward)) {
        return false;
      }
    }
    return true;
  }

  /**
   * After {@link #meet}, takes each side to the far end, bounded by the other; false if it gave
   * out.
   */
  boolean complete() {
    return finish(backward, forward) && finish(forward, backward);
  }

  /** The cycling path on which the search gave out, if that was the cause. */
  int @Nullable [] runaway() {
    return runaway;
  }

  private boolean finish(OneWayLabeling side, OneWayLabeling opposite) {
    side.boundBy(opposite);
    while (side.frontier() < Double.POSITIVE_INFINITY) {
      if (!step(side)) {
        return false;
      }
    }
    return true;
  }

  private boolean step(OneWayLabeling side) {
    side.step();
    runaway = side.runaway();
    return runaway == null && side.labels() < mostLabels && !isLate();
  }

  private boolean isLate() {
    return (steps++ & 255) == 0 && deadline.passed();
  }

  /**
   * After {@link #meet}: some of the best routes, with the very best first; null if time ran out.
   */
  @Nullable List<Route> best(int most) {
    Heap kept = new Heap();
    DepotLabel from = new DepotLabel(priced);
    double least = floor;
    for (int id = 0; id < forward.trail.size(); id++) {
      if (isLate()) {
        return null;
      }
      forward.read(id, from);
      for (int to : priced.forward.next[from.vertex]) {
        double time = priced.forward.direction.next(from.vertex, from.time, to);
        // A route is joined on the arc that crosses the frontier.
        if (time < Double.POSITIVE_INFINITY
            && (to == priced.graph.depot || time >= forward.frontier())) {
          double reducedProfit = priced.reducedProfitUpTo(priced.forward, from, to);
          reducedProfit += backward.bucket(to).join(from, time, least - reducedProfit, false);
          if (reducedProfit > least) {
            kept.push(reducedProfit, 0, (long) id << 32 | backward.bucket(to).partner());
            if (kept.size() > most) {
              kept.pop();
              least = kept.top();
            }
          }
        }
      }
    }
    Route[] routes = new Route[kept.size()];
    for (int rank = routes.length - 1; rank >= 0; rank--) {
      double reducedProfit = kept.top();
      long pair = kept.pop();
      IntArrayList customers = new IntArrayList(forward.trail.path((int) (pair >> 32)));
      customers.addElements(customers.size(), backward.trail.back((int) pair));
      routes[rank] = new Route(customers.toIntArray(), reducedProfit);
    }
    return List.of(routes);
  }

  /** After {@link #complete}: closes for good the arcs that are in no route above the floor. */
  void closeIdleArcs() {
    Graph graph = priced.graph;
    boolean[] used = new boolean[graph.open.length];
    DepotLabel from = new DepotLabel(priced);
    for (int id = 0; id < forward.trail.size(); id++) {
      if (isLate()) {
        return;
      }
      forward.read(id, from);
      for (int to : priced.forward.next[from.vertex]) {
        int arc = from.vertex * graph.vertices + to;
        if (!used[arc]) {
          double time = priced.forward.direction.next(from.vertex, from.time, to);
          used[arc] =
              backward
                      .bucket(to)
                      .join(
                          from,
                          time,
                          floor - priced.reducedProfitUpTo(priced.forward, from, to),
                          true)
                  > Double.NEGATIVE_INFINITY;
        }
      }
    }
    System.arraycopy(used, 0, graph.open, 0, used.length);
  }
}
