package org.longhaul.pricing.internal.depot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.search.internal.Technique;

/**
 * What exact labels keep track of. Each customer remembers some others, and a route may return to a
 * customer once it has passed one that forgets it (ng-routes). Loads are ignored at first. Both are
 * tightened by the illegal routes that turn up.
 */
final class NgRelaxation {
  /** Each customer starts by remembering so many of the nearest. */
  private static final int NEIGHBOURS = 8;

  /** At {@code customer * words}: those that it remembers. */
  final long[] memory;

  private final Graph graph;
  private boolean weighs;

  NgRelaxation(Graph graph, Set<Technique> techniques) {
    this.graph = graph;
    memory = new long[graph.vertices * graph.words];
    if (!techniques.contains(Technique.STATE_RELAXATION)) {
      Arrays.fill(memory, -1);
      weighs = true;
    }
    for (int customer = 0; customer < graph.depot; customer++) {
      remember(customer, customer);
      if (techniques.contains(Technique.NG_ROUTES)) {
        rememberNearest(customer);
      }
    }
  }

  private void rememberNearest(int customer) {
    int n = graph.vertices;
    IntStream.range(0, graph.depot)
        .filter(other -> graph.open[customer * n + other] && graph.open[other * n + customer])
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                other -> graph.cost[customer * n + other] + graph.cost[other * n + customer]))
        .limit(NEIGHBOURS)
        .forEach(other -> remember(customer, other));
  }

  /** Whether labels heed the capacity. */
  boolean weighs() {
    return weighs;
  }

  /** Whether the customers are all different, and fit. */
  boolean isLegal(int[] customers) {
    BitSet seen = new BitSet();
    Arrays.stream(customers).forEach(seen::set);
    return seen.cardinality() == customers.length && graph.fits(customers);
  }

  /** Rules out the route's cycles, or else its overload. Returns whether anything changed. */
  boolean forbid(int[] customers) {
    int[] last = new int[graph.depot];
    Arrays.fill(last, -1);
    boolean cyclic = false;
    boolean changed = false;
    for (int at = 0; at < customers.length; at++) {
      int customer = customers[at];
      if (last[customer] >= 0) {
        cyclic = true;
        for (int between = last[customer] + 1; between < at; between++) {
          changed |= remember(customers[between], customer);
        }
      }
      last[customer] = at;
    }
    if (!cyclic && !weighs && !graph.fits(customers)) {
      weighs = true;
      changed = true;
    }
    return changed;
  }

  private boolean remember(int customer, int other) {
    int word = customer * graph.words + (other >> 6);
    long before = memory[word];
    memory[word] |= 1L << other;
    return memory[word] != before;
  }
}
