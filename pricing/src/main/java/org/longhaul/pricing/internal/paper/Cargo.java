package org.longhaul.pricing.internal.paper;

import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;

/**
 * The load resources of labels. A request without a pickup has been on board all the way, so it
 * must fit on top of the peak. Any other must fit on top of what is on board now.
 */
final class Cargo {
  private final Problem problem;
  private final PaperLabels labels;
  private final int dimensions;
  private final double[] load;
  private final double[] capacity;
  private final double[] onBoard;
  private final boolean peakMatters;
  private final boolean keptMatters;

  Cargo(PaperPass pass, PaperLabels labels) {
    this.labels = labels;
    problem = pass.problem();
    dimensions = problem.dimensions();
    load = problem.load();
    capacity = pass.kind().capacity();
    onBoard = new double[dimensions];
    peakMatters = someRequestLacks(0);
    keptMatters = someRequestLacks(1);
  }

  private boolean someRequestLacks(int side) {
    return IntStream.range(0, problem.requests())
        .anyMatch(request -> problem.place()[2 * request + side] == Problem.NOWHERE);
  }

  /** Sets the resources of a new label with these open requests, and makes it the current one. */
  void board(int label, int[] open, int count) {
    int stop = labels.stop[label];
    int request = Problem.request(stop);
    int from = labels.parent[label];
    for (int d = 0; d < dimensions; d++) {
      double added = problem.paired(request) ? 0 : load[request * dimensions + d];
      double kept = labels.kept[from * dimensions + d] + (Problem.isPickup(stop) ? added : 0);
      double peak = labels.peak[from * dimensions + d] + (Problem.isPickup(stop) ? 0 : added);
      double now = kept;
      for (int i = 0; i < count; i++) {
        now += load[open[i] * dimensions + d];
      }
      onBoard[d] = now;
      labels.kept[label * dimensions + d] = kept;
      labels.peak[label * dimensions + d] = Math.max(peak, now);
    }
  }

  /** Whether the current label has room for the request that begins at the stop. */
  boolean fits(int label, int stop) {
    for (int d = 0; d < dimensions; d++) {
      double base = Problem.isPickup(stop) ? onBoard[d] : labels.peak[label * dimensions + d];
      if (base + load[Problem.request(stop) * dimensions + d] > capacity[d]) {
        return false;
      }
    }
    return true;
  }

  /** Whether all that fits the second label fits the first, which has no other open requests. */
  boolean dominates(int first, int second) {
    return (!keptMatters || noMore(labels.kept, first, second))
        && (!peakMatters || noMore(labels.peak, first, second));
  }

  private boolean noMore(double[] loads, int first, int second) {
    for (int d = 0; d < dimensions; d++) {
      if (loads[first * dimensions + d] > loads[second * dimensions + d]
          && capacity[d] < Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }
}
