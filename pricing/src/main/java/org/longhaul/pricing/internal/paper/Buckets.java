package org.longhaul.pricing.internal.paper;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * A trie with one bucket for each position and set of open requests. Its roots are the positions,
 * and a path from a root spells a set in rising order, so a set's subsets are found without a scan.
 */
final class Buckets {
  static final int NONE = -1;
  static final int UNKNOWN = Integer.MIN_VALUE;

  /** The best label of the bucket, from which its siblings follow in falling order. */
  int[] first = {};

  /** The latest time of a label here that can deliver its loads, or {@link #UNKNOWN}. */
  int[] latest = {};

  /** Bit {@code request % 64} of each child, which saves most look-ups that would fail. */
  private long[] childBits = {};

  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
  private int size;

  Buckets(int positions) {
    children.defaultReturnValue(NONE);
    for (int position = 0; position < positions; position++) {
      allocate();
    }
  }

  long bytes() {
    return 32L * size;
  }

  /** The bucket with one more open request, larger than the others, or {@link #NONE}. */
  int child(int bucket, int request) {
    return (childBits[bucket] & 1L << request) == 0 ? NONE : children.get(key(bucket, request));
  }

  /** The bucket of the open requests, which come in rising order. Makes it if it is new. */
  int of(int position, int[] open, int count) {
    int bucket = position;
    for (int i = 0; i < count; i++) {
      int child = child(bucket, open[i]);
      if (child == NONE) {
        child = allocate();
        children.put(key(bucket, open[i]), child);
        childBits[bucket] |= 1L << open[i];
      }
      bucket = child;
    }
    return bucket;
  }

  private static long key(int bucket, int request) {
    return (long) request << 32 | bucket;
  }

  private int allocate() {
    if (size == first.length) {
      int capacity = Math.max(64, 2 * size);
      first = Arrays.copyOf(first, capacity);
      latest = Arrays.copyOf(latest, capacity);
      childBits = Arrays.copyOf(childBits, capacity);
    }
    first[size] = PaperLabels.NONE;
    latest[size] = UNKNOWN;
    return size++;
  }
}
