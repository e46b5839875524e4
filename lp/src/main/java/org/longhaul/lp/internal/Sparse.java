package org.longhaul.lp.internal;

import java.util.List;
import java.util.function.Function;

/** Rows or columns, packed one after another as a back end takes them. */
final class Sparse {
  final int[] starts;
  final int[] indices;
  final double[] entries;

  /** Packs the vectors, whose indices must be below {@code limit}. */
  <T> Sparse(
      List<T> vectors, Function<T, int[]> indicesOf, Function<T, double[]> entriesOf, int limit) {
    int size = vectors.stream().mapToInt(vector -> indicesOf.apply(vector).length).sum();
    starts = new int[vectors.size()];
    indices = new int[size];
    entries = new double[size];
    int vector = 0;
    int next = 0;
    for (T each : vectors) {
      int[] where = indicesOf.apply(each);
      double[] what = entriesOf.apply(each);
      if (where.length != what.length) {
        throw new IllegalArgumentException(where.length + " indices, " + what.length + " entries");
      }
      starts[vector++] = next;
      for (int i = 0; i < where.length; i++) {
        if (where[i] < 0 || where[i] >= limit) {
          throw new IllegalArgumentException("index " + where[i] + " is not below " + limit);
        }
        indices[next] = where[i];
        entries[next++] = what[i];
      }
    }
  }
}
