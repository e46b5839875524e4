package org.longhaul.pricing.internal.network;

import java.util.Arrays;

/** Pending (node, value) pairs by time step, in chunks that are reused as they empty. */
final class TimeBuckets {
  private static final int CHUNK = 16;
  private static final int NONE = -1;

  private final int[] top;
  private int[] below = new int[64];
  private int[] nodes = new int[64 * CHUNK];
  private double[] values = new double[64 * CHUNK];
  private int chunks;
  private int free = NONE;
  private double value;

  TimeBuckets(int steps) {
    top = new int[steps];
    Arrays.fill(top, NONE);
  }

  void push(int step, int node, double nodeValue) {
    int slot = top[step] + 1;
    if (slot % CHUNK == 0) {
      int chunk = newChunk();
      below[chunk] = top[step];
      slot = chunk * CHUNK;
    }
    top[step] = slot;
    nodes[slot] = node;
    values[slot] = nodeValue;
  }

  /** Takes a pair out, and returns its node, or a negative number if the step has none. */
  int pop(int step) {
    int slot = top[step];
    if (slot == NONE) {
      return NONE;
    }
    if (slot % CHUNK == 0) {
      int chunk = slot / CHUNK;
      top[step] = below[chunk];
      below[chunk] = free;
      free = chunk;
    } else {
      top[step] = slot - 1;
    }
    value = values[slot];
    return nodes[slot];
  }

  /** The value of the pair that was last taken out. */
  double value() {
    return value;
  }

  int capacity() {
    return nodes.length;
  }

  private int newChunk() {
    if (free != NONE) {
      int chunk = free;
      free = below[chunk];
      return chunk;
    }
    if (chunks == below.length) {
      below = Arrays.copyOf(below, 2 * chunks);
      nodes = Arrays.copyOf(nodes, 2 * chunks * CHUNK);
      values = Arrays.copyOf(values, 2 * chunks * CHUNK);
    }
    return chunks++;
  }
}
