package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * How a vertex came about: as a mix of two timings, or as a timing and the start of one more step.
 */
final class Origin {
  static final Origin NONE = new Origin(null, null, -1, 0);

  private final @Nullable Origin first;
  private final @Nullable Origin second;
  private final int step;

  /** The step's start, or in a mix the share of the second. */
  private final double value;

  private final int depth;

  private Origin(@Nullable Origin first, @Nullable Origin second, int step, double value) {
    this.first = first;
    this.second = second;
    this.step = step;
    this.value = value;
    this.depth = 1 + max(first == null ? 0 : first.depth, second == null ? 0 : second.depth);
  }

  Origin then(int next, double start) {
    return new Origin(this, null, next, start);
  }

  Origin mixed(Origin other, double share) {
    return equals(other) ? this : new Origin(this, other, -1, share);
  }

  /** The start of each step. */
  double[] starts(int steps) {
    double[] starts = new double[steps];
    IdentityHashMap<Origin, Double> weights = new IdentityHashMap<>();
    Queue<Origin> open = new PriorityQueue<>(Comparator.comparingInt(trace -> -trace.depth));
    weights.put(this, 1.0);
    open.add(this);
    while (!open.isEmpty()) {
      Origin trace = open.remove();
      double weight = Objects.requireNonNull(weights.remove(trace));
      double share = trace.second == null ? 0 : trace.value;
      if (trace.step >= 0) {
        starts[trace.step] += weight * trace.value;
      }
      for (int side = 0; side < 2; side++) {
        Origin source = side == 0 ? trace.first : trace.second;
        if (source != null) {
          if (!weights.containsKey(source)) {
            open.add(source);
          }
          weights.merge(source, weight * (side == 0 ? 1 - share : share), Double::sum);
        }
      }
    }
    return starts;
  }
}
