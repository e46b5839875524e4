package org.longhaul.pricing.internal;

import java.util.Arrays;

/** A heap of labels, the most promising first. */
public final class BestFirst {
  private double[] promises = new double[256];
  private int[] labels = new int[256];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  /** The promise of the first label; minus infinity if there is none. */
  public double top() {
    return size == 0 ? Double.NEGATIVE_INFINITY : promises[0];
  }

  public void push(int label, double promise) {
    if (size == labels.length) {
      promises = Arrays.copyOf(promises, 2 * size);
      labels = Arrays.copyOf(labels, 2 * size);
    }
    int at = size++;
    while (at > 0 && promises[(at - 1) >> 1] < promise) {
      at = fill(at, (at - 1) >> 1);
    }
    promises[at] = promise;
    labels[at] = label;
  }

  public int pop() {
    int first = labels[0];
    double promise = promises[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && promises[child + 1] > promises[child]) {
        child++;
      }
      if (promises[child] <= promise) {
        break;
      }
      at = fill(at, child);
    }
    fill(at, size);
    return first;
  }

  private int fill(int hole, int from) {
    promises[hole] = promises[from];
    labels[hole] = labels[from];
    return from;
  }
}
