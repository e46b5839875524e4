package org.longhaul.scheduling.internal.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.longhaul.model.internal.Watch;

/** The labels at one point of a route that no other dominates. */
final class LabelFront {
  final List<TickLabel> labels = new ArrayList<>();
  private final StateLayout layout;
  private final Predicate<TickLabel> viable;
  private final Watch watch;

  /** Where the label is that last dominated one. It is likely to dominate the next. */
  private int strongest;

  LabelFront(StateLayout layout, Predicate<TickLabel> viable, Watch watch) {
    this.viable = viable;
    this.layout = layout;
    this.watch = watch;
  }

  /** Returns whether it is kept. */
  boolean offer(TickLabel label) {
    if (!viable.test(label)) {
      watch.count(1);
      return false;
    }
    int size = labels.size();
    int tolerance = size / layout.pass.breadth() * layout.scale.ticksPerMinute();
    for (int tried = 0, i = strongest; tried < size; tried++, i++) {
      i = i < size ? i : 0;
      TickLabel other = labels.get(i);
      if (layout.dominates(other, label, tolerance)
          && (tolerance == 0
              || layout.dominates(other, label, 0)
              || !layout.dominates(label, other, 0))) {
        strongest = i;
        watch.count(tried + 1);
        return false;
      }
    }
    watch.count(2 * size + 1);
    labels.removeIf(other -> other.dominated = layout.dominates(label, other, 0));
    labels.add(label);

    return true;
  }
}
