package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The settled labels of a backward pass. They arrive from late to early, so a label is dominated by
 * any at its node that has as much reduced profit and remembers no more.
 */
final class BackwardLabels {
  static final int NONE = -1;

  int size;
  int[] nodes = new int[1024];
  int[] times = new int[1024];
  double[] values = new double[1024];
  long[] masks;

  /** By label: its first stop, and the label at which that arrives. */
  private int[] stops = new int[1024];

  private int[] parents = new int[1024];

  /** By node, then by label: the undominated labels that remember something, best first. */
  private final int[] head;

  private int[] next = new int[1024];
  private final int words;
  private final NodeTable table;

  /** The requests that can have been served by now. No others need to be remembered. */
  private final long[] alive;

  BackwardLabels(int nodeCount, NodeTable table, long[] alive) {
    this.table = table;
    this.alive = alive;
    words = alive.length;
    masks = new long[1024 * words];

    head = new int[nodeCount];
    Arrays.fill(head, NONE);
  }

  /** Whether a label that remembers something dominates this value and mask. */
  boolean dominated(int node, double value, long[] mask) {
    for (int label = head[node]; label != NONE && values[label] >= value; label = next[label]) {
      if (within(masks, label * words, mask, 0)) {
        return true;
      }
    }
    return false;
  }

  int add(int node, int time, double value, long[] mask, int stop, int parent) {
    if (size == nodes.length) {
      grow();
    }
    int label = size++;
    nodes[label] = node;
    times[label] = time;
    values[label] = value;
    stops[label] = stop;
    parents[label] = parent;
    long any = 0;
    for (int w = 0; w < words; w++) {
      masks[label * words + w] = mask[w];
      any |= mask[w];
    }
    if (any == 0) {
      table.setFree(node, value);
    } else {
      link(node, label);
    }
    return label;
  }

  /** The stops of the completion that a label stands for. */
  int[] path(int label) {
    IntArrayList path = new IntArrayList();
    for (int at = label; parents[at] != NONE; at = parents[at]) {
      path.add(stops[at]);
    }
    return path.toIntArray();
  }

  private void link(int node, int label) {
    int before = NONE;
    int after = head[node];
    while (after != NONE && values[after] > values[label]) {
      before = after;
      after = next[after];
    }
    if (before == NONE) {
      head[node] = label;
    } else {
      next[before] = label;
    }
    int last = label;
    for (; after != NONE && values[after] > table.free(node); after = next[after]) {
      if (!within(masks, label * words, masks, after * words)) {
        next[last] = after;
        last = after;
      }
    }
    next[last] = NONE;
  }

  private boolean within(long[] some, int at, long[] all, int allAt) {
    for (int w = 0; w < words; w++) {
      if ((some[at + w] & alive[w] & ~all[allAt + w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    int capacity = size + size / 2;
    nodes = Arrays.copyOf(nodes, capacity);
    times = Arrays.copyOf(times, capacity);
    values = Arrays.copyOf(values, capacity);
    masks = Arrays.copyOf(masks, capacity * words);
    stops = Arrays.copyOf(stops, capacity);
    parents = Arrays.copyOf(parents, capacity);
    next = Arrays.copyOf(next, capacity);
  }
}
