package org.longhaul.pricing.internal.depot;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/**
 * Enumerates elementary routes by falling reduced profit. Labels wait by their reduced profit plus
 * their best completion, and one gives way only to another with the same customers that is no later
 * and costs no more.
 */
final class DepotEnumeration {
  private final PricedGraph priced;
  private final OneWayLabeling completions;
  private final double floor;
  private final Trail trail = new Trail();
  private final LabelBucket store;
  private final Heap waiting = new Heap();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final BitSet beaten = new BitSet();

  /** By hash of vertex and customers: the newest label. The root stands for none. */
  private final Long2IntOpenHashMap newest = new Long2IntOpenHashMap();

  /** By label: the one before it with the same hash. */
  private final IntArrayList older = new IntArrayList();

  /** The completions are the backward labels of a completed search with the same floor. */
  DepotEnumeration(PricedGraph priced, OneWayLabeling completions, double floor) {
    this.priced = priced;
    this.completions = completions;
    this.floor = floor;
    store = new LabelBucket(priced);
  }

  /** Adds routes to the list, and returns a bound on the reduced profit of the others. */
  double run(int mostLabels, List<Tour> found, Deadline deadline) {
    Graph graph = priced.graph;
    DepotLabel from = priced.root(priced.forward);
    DepotLabel to = new DepotLabel(priced);
    keep(-1, from, 0, 0, Double.POSITIVE_INFINITY);
    for (int steps = 0; waiting.size() > 0; steps++) {
      if (trail.size() > mostLabels || ((steps & 255) == 0 && deadline.passed())) {
        return -waiting.top();
      }
      int id = (int) waiting.pop();
      if (id > 0 && trail.vertex(id) == graph.depot) {
        found.add(graph.tour(trail.path(trail.parent(id))));
      } else if (!beaten.get(id)) {
        store.read(id, trail.vertex(id), from);
        expand(id, from, to);
      }
    }
    return floor;
  }

  private void expand(int id, DepotLabel from, DepotLabel to) {
    for (int vertex : priced.forward.next[from.vertex]) {
      if (priced.extend(priced.forward, from, vertex, to)) {
        double reducedProfit = priced.reducedProfitUpTo(priced.forward, from, vertex);
        double promise =
            reducedProfit
                + completions.bucket(vertex).join(from, to.time, floor - reducedProfit, false);
        if (promise > floor) {
          offer(
              id,
              to,
              costs.getDouble(id) + priced.graph.cost[from.vertex * priced.graph.vertices + vertex],
              promise);
        }
      }
    }
  }

  private void offer(int parent, DepotLabel label, double cost, double promise) {
    if (label.vertex == priced.graph.depot) {
      keep(parent, label, cost, 0, promise);
      return;
    }
    long hash = label.vertex;
    for (int w = 0; w < priced.words; w++) {
      hash = Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) ^ label.bits[w];
    }
    int first = newest.get(hash);
    for (int rival = first; rival > 0; rival = older.getInt(rival)) {
      if (trail.vertex(rival) == label.vertex && store.hasSameCustomers(rival, label)) {
        if (store.time(rival) <= label.time && costs.getDouble(rival) <= cost) {
          return;
        }
        if (label.time <= store.time(rival) && cost <= costs.getDouble(rival)) {
          beaten.set(rival);
        }
      }
    }
    newest.put(hash, trail.size());
    keep(parent, label, cost, first, promise);
  }

  private void keep(int parent, DepotLabel label, double cost, int sameHash, double promise) {
    int id = trail.add(parent, label.vertex);
    store.add(label, id);
    costs.add(cost);
    older.add(sameHash);
    waiting.push(-promise, label.time, id);
  }
}
