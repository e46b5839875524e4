package org.longhaul.experiments.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes of profit and bound in one run. Reports may come from any thread. */
final class Trace {
  private final List<RunResult.Point> points = new ArrayList<>();
  private RunResult.Point last = new RunResult.Point(0, null, null, null);

  synchronized void add(
      double seconds, @Nullable Double profit, @Nullable Double bound, @Nullable Integer vehicles) {
    if (!Objects.equals(profit, last.profit())
        || !Objects.equals(bound, last.bound())
        || !Objects.equals(vehicles, last.vehicles())) {
      last = new RunResult.Point(Math.round(seconds * 1000) / 1000.0, profit, bound, vehicles);
      points.add(last);
    }
  }

  synchronized List<RunResult.Point> points() {
    return List.copyOf(points);
  }
}
