package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;

/**
 * Ranks the load sets of a network by what their loads gain from riding together. That is their
 * prizes, less the cost of collecting and then delivering them all. Before and after the whole set
 * is on board, a load is taken to share the truck as its prize expects it to.
 */
final class GoodSets {
  private final LoadNetwork network;
  private final Problem problem;
  private final double[] prizes;

  // By node: the least cost of getting there from an empty truck, and of emptying it again.
  private final double[] collecting;
  private final double[] delivering;

  // By set: its loads, their prizes, the share of a road's cost that those pay for, and the gain.
  private final int[] sizes;
  private final double[] totals;
  private final double[] shares;
  private final double[] gains;

  /** The prizes are by request. A set's number must be above those of its subsets. */
  GoodSets(LoadNetwork network, double[] prizes) {
    this.network = network;
    this.prizes = prizes;
    problem = network.family.problem;
    collecting = new double[network.nodes()];
    Arrays.fill(collecting, network.firstNode[1], collecting.length, Double.POSITIVE_INFINITY);
    delivering = collecting.clone();
    sizes = new int[network.firstNode.length - 1];
    totals = new double[sizes.length];
    shares = new double[sizes.length];
    gains = new double[sizes.length];
    for (int set = 0; set < sizes.length; set++) {
      gains[set] = totals[set] - leave(set);
    }
  }

  /** The arcs among the single loads, each request's best sets, and their subsets. */
  BitSet arcs(int setsPerRequest) {
    int[] order = IntStream.range(0, sizes.length).toArray();
    IntArrays.quickSort(order, (a, b) -> Double.compare(gains[b], gains[a]));
    int[] chosen = new int[problem.requests()];
    BitSet kept = new BitSet();
    for (int set : order) {
      boolean wanted = sizes[set] <= 1;
      for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
        wanted |= unloads(arc) && chosen[Problem.request(network.arcStop[arc])]++ < setsPerRequest;
      }
      if (wanted) {
        keep(set, kept);
      }
    }
    BitSet arcs = new BitSet();
    for (int set = kept.nextSetBit(0); set >= 0; set = kept.nextSetBit(set + 1)) {
      for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
        arcs.set(arc, kept.get(network.nodeSet[network.arcTarget[arc]]));
      }
    }
    return arcs;
  }

  private void keep(int set, BitSet kept) {
    if (!kept.get(set)) {
      kept.set(set);
      for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
        if (unloads(arc)) {
          keep(network.nodeSet[network.arcTarget[arc]], kept);
        }
      }
    }
  }

  private boolean unloads(int arc) {
    return !problem.isFirst(network.arcStop[arc]);
  }

  /** Follows the arcs out of a set, and returns the least cost of a ride with all its loads. */
  private double leave(int set) {
    double least = Double.POSITIVE_INFINITY;
    double share = Math.min(1, shares[set]);
    for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
      int stop = network.arcStop[arc];
      int target = network.arcTarget[arc];
      if (!problem.paired(Problem.request(stop))) {
        continue;
      }
      for (int node = network.firstNode[set]; node < network.firstNode[set + 1]; node++) {
        double cost = cost(network.nodePlace[node], stop);
        if (Problem.isPickup(stop)) {
          collecting[target] = Math.min(collecting[target], collecting[node] + share * cost);
        } else {
          delivering[node] = Math.min(delivering[node], share * cost + delivering[target]);
          least = Math.min(least, collecting[node] + cost + delivering[target]);
        }
      }
      if (Problem.isPickup(stop)) {
        int larger = network.nodeSet[target];
        double prize = prizes[Problem.request(stop)];
        sizes[larger] = sizes[set] + 1;
        totals[larger] = totals[set] + prize;
        shares[larger] =
            shares[set] + (prize > 0 ? prize / cost(problem.place()[stop], stop + 1) : 0);
      }
    }
    return least;
  }

  private double cost(int from, int stop) {
    return network.family.costInto[problem.place()[stop] * problem.places() + from];
  }
}
