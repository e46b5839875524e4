package org.longhaul.pricing.internal.paper;

import java.util.Arrays;

/**
 * Extensions that wait for their turn, the earliest first and among those the best. Most of them
 * turn out to be dominated, so they hold no sets, and their slots are reused.
 */
final class LabelQueue {
  private static final int FIRST_CAPACITY = 64;

  int[] parent = new int[FIRST_CAPACITY];
  int[] stop = new int[FIRST_CAPACITY];
  int[] bucket = new int[FIRST_CAPACITY];
  double[] reducedProfit = new double[FIRST_CAPACITY];
  int[] states;

  private final int width;

  /** A binary heap of {@code time << 32 | slot} up to {@code size}, then the free slots. */
  private long[] heap = new long[FIRST_CAPACITY];

  private int size;
  private int slots;

  LabelQueue(int width) {
    this.width = width;
    states = new int[FIRST_CAPACITY * width];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long bytes() {
    return slots * (28L + Integer.BYTES * (long) width);
  }

  void add(int fromLabel, int toStop, int toBucket, double extended, int[] state, int at) {
    int slot = size < slots ? (int) heap[size] : newSlot();
    parent[slot] = fromLabel;
    stop[slot] = toStop;
    bucket[slot] = toBucket;
    reducedProfit[slot] = extended;
    System.arraycopy(state, at, states, slot * width, width);
    long entry = (long) state[at] << 32 | slot;
    int hole = size++;
    while (hole > 0 && before(entry, heap[(hole - 1) / 2])) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = entry;
  }

  /** Removes the first candidate and returns its slot, which is good until the next add. */
  int poll() {
    long first = heap[0];
    long last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && before(heap[child + 1], heap[child]) ? 1 : 0;
      if (!before(heap[child], last)) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    heap[size] = first;
    return (int) first;
  }

  private boolean before(long one, long other) {
    return one >> 32 == other >> 32
        ? reducedProfit[(int) one] > reducedProfit[(int) other]
        : one < other;
  }

  private int newSlot() {
    if (slots == heap.length) {
      int capacity = 2 * slots;
      parent = Arrays.copyOf(parent, capacity);
      stop = Arrays.copyOf(stop, capacity);
      bucket = Arrays.copyOf(bucket, capacity);
      reducedProfit = Arrays.copyOf(reducedProfit, capacity);
      states = Arrays.copyOf(states, capacity * width);
      heap = Arrays.copyOf(heap, capacity);
    }
    return slots++;
  }
}
