package org.longhaul.pricing.internal;

import java.util.Arrays;

/** Pending (item, origin, value) entries by time step, in chunks that are reused as they empty. */
public final class TimeBuckets {
  private static final int CHUNK = 16;
  private static final int NONE = -1;

  private final int[] top;
  private int[] below = new int[64];
  private int[] items = new int[64 * CHUNK];
  private int[] origins = new int[64 * CHUNK];
  private double[] values = new double[64 * CHUNK];
  private int chunks;
  private int free = NONE;
  private int taken;

  public TimeBuckets(int steps) {
    top = new int[steps];
    Arrays.fill(top, NONE);
  }

  public void push(int step, int item, int origin, double worth) {
    int slot = top[step] + 1;
    if (slot % CHUNK == 0) {
      int chunk = newChunk();
      below[chunk] = top[step];
      slot = chunk * CHUNK;
    }
    top[step] = slot;
    items[slot] = item;
    origins[slot] = origin;
    values[slot] = worth;
  }

  /** Takes an entry out, and returns its item, or a negative number if the step has none. */
  public int pop(int step) {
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
    taken = slot;
    return items[slot];
  }

  /** The value of the entry that was last taken out. */
  public double value() {
    return values[taken];
  }

  /** Its origin. Both hold until the next push. */
  public int origin() {
    return origins[taken];
  }

  public int capacity() {
    return items.length;
  }

  private int newChunk() {
    if (free != NONE) {
      int chunk = free;
      free = below[chunk];
      return chunk;
    }
    if (chunks == below.length) {
      below = Arrays.copyOf(below, 2 * chunks);
      items = Arrays.copyOf(items, 2 * chunks * CHUNK);
      origins = Arrays.copyOf(origins, 2 * chunks * CHUNK);
      values = Arrays.copyOf(values, 2 * chunks * CHUNK);
    }
    return chunks++;
  }
}
