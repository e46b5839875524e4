package org.longhaul.pricing.internal.depot;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one direction. They are settled by rising time, so a settled one is never beaten.
 */
final class OneWayLabeling {
  /** A waiting label is its parent, its vertex, and the number of rivals that it has passed. */
  private static final int ID_BITS = 25;

  static final int MOST_LABELS = (1 << ID_BITS) - 1;
  static final int MOST_VERTICES = 1 << 13;

  final Trail trail = new Trail();

  private final PricedGraph priced;
  private final PricedGraph.Side side;
  private final double floor;
  private final LabelBucket[] buckets;
  private final Heap waiting = new Heap();
  private final IntArrayList slots = new IntArrayList();
  private final IntArrayList depths = new IntArrayList();
  private final DepotLabel parent;
  private final DepotLabel label;
  private final DepotLabel child;
  private final long[] needed;
  private @Nullable OneWayLabeling bounds;

  /** Whether labels wait that have not been held against the bounds. */
  private boolean unchecked;

  /**
   * Settles the root.
   *
   * @param floor only the routes with a greater reduced profit matter
   * @param bounds labels of the other direction that complete every such route
   */
  OneWayLabeling(
      PricedGraph priced, PricedGraph.Side side, double floor, @Nullable OneWayLabeling bounds) {
    this.priced = priced;
    this.side = side;
    this.floor = floor;
    this.bounds = bounds;
    buckets = new LabelBucket[priced.graph.vertices];
    Arrays.setAll(buckets, v -> new LabelBucket(priced));
    parent = new DepotLabel(priced);
    child = new DepotLabel(priced);
    needed = new long[priced.words];
    label = priced.root(side);
    settle(-1, 0);
  }

  /** All labels before this time are settled. */
  double frontier() {
    return waiting.top();
  }

  int labels() {
    return trail.size() + waiting.size();
  }

  LabelBucket bucket(int vertex) {
    return buckets[vertex];
  }

  void read(int id, DepotLabel out) {
    int vertex = trail.vertex(id);
    buckets[vertex].read(slots.getInt(id), vertex, out);
  }

  /** From now on, keeps only the labels that these complete. */
  void boundBy(OneWayLabeling opposite) {
    bounds = opposite;
    unchecked = true;
  }

  /**
   * The newest label's customers if they outnumber all there are, as on a cycle that takes no time.
   */
  int @Nullable [] runaway() {
    return depths.topInt() > priced.graph.depot ? trail.path(trail.size() - 1) : null;
  }

  /** Settles or drops the earliest waiting label. */
  void step() {
    long item = waiting.pop();
    priced.work += 16;
    int from = (int) (item & MOST_LABELS);
    int passed = (int) (item >> ID_BITS & MOST_LABELS);
    read(from, parent);
    priced.extend(side, parent, (int) (item >> (2 * ID_BITS)), label);
    if ((!unchecked || promises(parent, label)) && !isDominated(label, passed)) {
      settle(from, depths.getInt(from) + 1);
    }
  }

  private void settle(int from, int depth) {
    int id = trail.add(from, label.vertex);
    slots.add(buckets[label.vertex].size());
    depths.add(depth);
    buckets[label.vertex].add(label, id);
    for (int to : side.next[label.vertex]) {
      if (to != priced.graph.depot
          && priced.extend(side, label, to, child)
          && promises(label, child)
          && !isDominated(child, 0)) {
        waiting.push(
            child.time,
            -child.reducedProfit,
            (long) to << (2 * ID_BITS) | (long) buckets[to].size() << ID_BITS | id);
      }
    }
  }

  private boolean promises(DepotLabel from, DepotLabel to) {
    return bounds == null
        || bounds.buckets[to.vertex].join(
                from, to.time, floor - priced.reducedProfitUpTo(side, from, to.vertex), true)
            > Double.NEGATIVE_INFINITY;
  }

  private boolean isDominated(DepotLabel candidate, int first) {
    int vertex = candidate.vertex;
    for (int w = 0; w < needed.length; w++) {
      needed[w] =
          priced.memory[vertex * needed.length + w]
              & ~(candidate.bits[w] | side.direction.lost(vertex, candidate.time, w));
    }
    return buckets[vertex].dominates(candidate, needed, first);
  }
}
