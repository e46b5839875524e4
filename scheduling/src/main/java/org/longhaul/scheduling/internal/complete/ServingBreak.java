package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A break that is any so many ticks in a row without driving.
 *
 * @param at the entry for those so far, negated
 * @param counts the entries of the driving since it
 */
record ServingBreak(int at, int length, List<Integer> counts) {
  /** Counts a service or a pause. */
  void halt(int[] state, int ticks) {
    state[at] = max(-length, state[at] - ticks);
    if (lacking(state) == 0) {
      counts.forEach(count -> state[count] = 0);
    }
  }

  void drive(int[] state) {
    state[at] = 0;
  }

  int lacking(int[] state) {
    return length + state[at];
  }

  /**
   * The lengths of a pause that can matter before a task; null stands for one that is not known.
   */
  void lengths(int[] state, @Nullable Task task, int grain, IntConsumer lengths) {
    int lacking = lacking(state);
    if (lacking > 0) {
      lengths.accept(lacking);
    }
    if (task == null || !task.drives()) {
      int most = lacking - (task == null ? 0 : task.ticks());
      for (int ticks = most; ticks > 0; ticks -= grain) {
        lengths.accept(ticks);
      }
      if (most > 0) {
        lengths.accept(1);
      }
    }
  }
}
