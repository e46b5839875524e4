package org.longhaul.scheduling.internal.complete;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.internal.Watch;

/** The labels at one point of a route that no other dominates. */
final class LabelFront {
  final List<TickLabel> labels = new ArrayList<>();
  private final StateLayout layout;
  private final Watch watch;

  /** Where the label is that last dominated one. It is likely to dominate the next. */
  private int strongest;

  LabelFront(StateLayout layout, Watch watch) {
    this.layout = layout;
    this.watch = watch;
  }

  /** Returns whether it is kept. */
  boolean offer(TickLabel label) {
    int size = labels.size();
    for (int tried = 0, i = strongest; tried < size; tried++, i++) {
      i = i < size ? i : 0;
      if (layout.dominates(labels.get(i), label)) {
        strongest = i;
        watch.count(tried + 1);
        return false;
      }
    }
    watch.count(2 * size + 1);
    labels.removeIf(other -> other.dominated = layout.dominates(label, other));
    labels.add(label);
    return true;
  }
}
