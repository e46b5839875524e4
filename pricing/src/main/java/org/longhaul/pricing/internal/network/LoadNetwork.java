package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import org.longhaul.model.internal.Problem;

/**
 * The states that a family's routes pass through. A <em>node</em> is a place with a set of loads on
 * board, and an <em>arc</em> is a stop that leads from every node of one set to one node. Set 0 is
 * the empty truck. Pairing, order and the capacity of paired loads need no further test.
 */
final class LoadNetwork {
  static final int IN = 3;

  final VehicleFamily family;

  /** By set: its nodes and its arcs, each as a range that ends where the next set's begins. */
  final int[] firstNode;

  final int[] firstArc;

  final int[] nodeSet;
  final int[] nodePlace;

  /** By node: the earliest departure in surrogate time. */
  final int[] nodeEarliest;

  /** By node: the arcs into it, as a range of {@link #ins}. */
  final int[] firstIn;

  /** {@link #IN} ints for each arc: its stop, and the range of the nodes that it leaves from. */
  final int[] ins;

  final int[] arcStop;
  final int[] arcTarget;

  /** By arc: the latest time at which its service may end. */
  final int[] arcLatest;

  /** By position in {@link VehicleFamily#groups}. */
  final int[] startNode;

  LoadNetwork(VehicleFamily family, int sets, ArcList arcs) {
    this.family = family;
    int count = arcs.size();
    firstNode = new int[sets + 1];
    startNode = new int[family.groups.length];
    int[] target = numberNodes(arcs);
    int nodes = firstNode[sets];
    nodeSet = new int[nodes];
    nodePlace = new int[nodes];
    nodeEarliest = new int[nodes];
    Arrays.fill(nodeEarliest, Problem.NEVER);
    for (int g = 0; g < startNode.length; g++) {
      Problem.Group group = family.problem.groups()[family.groups[g]];
      describe(startNode[g], 0, group.start(), group.from());
    }
    firstArc = ranges(arcs.source.elements(), count, sets);
    firstIn = ranges(target, count, nodes);
    arcStop = new int[count];
    arcTarget = new int[count];
    arcLatest = new int[count];
    ins = new int[count * IN];
    int[] nextArc = firstArc.clone();
    int[] nextIn = firstIn.clone();
    for (int m = 0; m < count; m++) {
      int stop = arcs.stop.getInt(m);
      int place = family.problem.place()[stop];
      describe(target[m], arcs.target.getInt(m), place, arcs.earliest.getInt(m));
      int arc = nextArc[arcs.source.getInt(m)]++;
      arcStop[arc] = stop;
      arcTarget[arc] = target[m];
      arcLatest[arc] = arcs.latest.getInt(m);
      int in = nextIn[target[m]]++;
      ins[in * IN] = stop;
      ins[in * IN + 1] = firstNode[arcs.source.getInt(m)];
      ins[in * IN + 2] = firstNode[arcs.source.getInt(m) + 1];
    }
  }

  private LoadNetwork(LoadNetwork shared, VehicleFamily member) {
    family = member;
    startNode =
        Arrays.stream(member.groups)
            .map(group -> shared.startNode[Arrays.binarySearch(shared.family.groups, group)])
            .toArray();
    firstNode = shared.firstNode;
    firstArc = shared.firstArc;
    nodeSet = shared.nodeSet;
    nodePlace = shared.nodePlace;
    nodeEarliest = shared.nodeEarliest;
    firstIn = shared.firstIn;
    ins = shared.ins;
    arcStop = shared.arcStop;
    arcTarget = shared.arcTarget;
    arcLatest = shared.arcLatest;
  }

  /** The same nodes and arcs for a {@link VehicleFamily#member} of its family. */
  LoadNetwork of(VehicleFamily member) {
    return new LoadNetwork(this, member);
  }

  int nodes() {
    return nodeSet.length;
  }

  int arcs() {
    return arcStop.length;
  }

  /** The arc that serves the stop from the set, or -1. */
  int arc(int set, int stop) {
    for (int arc = firstArc[set]; arc < firstArc[set + 1]; arc++) {
      if (arcStop[arc] == stop) {
        return arc;
      }
    }
    return -1;
  }

  /** All arcs among the load sets that the given arcs reach. */
  BitSet closure(BitSet given) {
    BitSet sets = new BitSet();
    given.stream().forEach(arc -> sets.set(nodeSet[arcTarget[arc]]));
    BitSet arcs = (BitSet) given.clone();
    for (int set = sets.nextSetBit(0); set >= 0; set = sets.nextSetBit(set + 1)) {
      for (int arc = firstArc[set]; arc < firstArc[set + 1]; arc++) {
        if (sets.get(nodeSet[arcTarget[arc]])) {
          arcs.set(arc);
        }
      }
    }
    return arcs;
  }

  /** The network of the given arcs alone. */
  LoadNetwork keep(BitSet kept) {
    int[] renumbered = new int[firstNode.length];
    Arrays.fill(renumbered, 1, renumbered.length, -1);
    int sets = 1;
    ArcList arcs = new ArcList(kept.cardinality());
    int source = 0;
    for (int arc = kept.nextSetBit(0); arc >= 0; arc = kept.nextSetBit(arc + 1)) {
      while (firstArc[source + 1] <= arc) {
        source++;
      }
      int node = arcTarget[arc];
      if (renumbered[source] < 0) {
        renumbered[source] = sets++;
      }
      if (renumbered[nodeSet[node]] < 0) {
        renumbered[nodeSet[node]] = sets++;
      }
      int target = renumbered[nodeSet[node]];
      arcs.add(renumbered[source], arcStop[arc], target, nodeEarliest[node], arcLatest[arc]);
    }
    return new LoadNetwork(family, sets, arcs);
  }

  private void describe(int node, int set, int place, int earliest) {
    nodeSet[node] = set;
    nodePlace[node] = place;
    nodeEarliest[node] = Math.min(nodeEarliest[node], earliest);
  }

  /** Gives each set's places consecutive node numbers, and returns each arc's target node. */
  private int[] numberNodes(ArcList arcs) {
    int sets = firstNode.length - 1;
    int[] first = ranges(arcs.target.elements(), arcs.size(), sets);
    int[] next = first.clone();
    int[] byTarget = new int[arcs.size()];
    for (int m = 0; m < byTarget.length; m++) {
      byTarget[next[arcs.target.getInt(m)]++] = m;
    }
    int[] nodeAt = new int[family.problem.places()];
    Arrays.fill(nodeAt, -1);
    int nodes = 0;
    for (int g = 0; g < startNode.length; g++) {
      int place = family.problem.groups()[family.groups[g]].start();
      if (nodeAt[place] < 0) {
        nodeAt[place] = nodes++;
      }
      startNode[g] = nodeAt[place];
    }
    int[] target = new int[arcs.size()];
    for (int set = 0; set < sets; set++) {
      for (int i = first[set]; i < first[set + 1]; i++) {
        int place = family.problem.place()[arcs.stop.getInt(byTarget[i])];
        if (nodeAt[place] < firstNode[set]) {
          nodeAt[place] = nodes++;
        }
        target[byTarget[i]] = nodeAt[place];
      }
      firstNode[set + 1] = nodes;
    }
    return target;
  }

  /** Where each key's range starts once the first {@code count} keys are sorted. */
  static int[] ranges(int[] keys, int count, int distinct) {
    int[] first = new int[distinct + 1];
    for (int i = 0; i < count; i++) {
      first[keys[i] + 1]++;
    }
    for (int key = 0; key < distinct; key++) {
      first[key + 1] += first[key];
    }
    return first;
  }
}
