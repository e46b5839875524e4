package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.scheduling.internal.complete.StateLayout.Count;
import org.longhaul.scheduling.internal.complete.StateLayout.Reset;
import org.longhaul.scheduling.internal.complete.StateLayout.Total;

/** Adds work to the counts since a rest and to the totals of days and weeks. */
final class WorkCounts {
  private final StateLayout layout;

  WorkCounts(StateLayout layout) {
    this.layout = layout;
  }

  /** When the next day or week begins that some count tells from that of a time. */
  int nextPeriod(int[] state, int time) {
    int next = layout.byWeek ? layout.weeks.start(layout.weeks.of(time) + 1) : NEVER;
    for (Total total : layout.totals) {
      next = min(next, total.calendar().start(total.calendar().of(time, state[total.at()]) + 1));
    }
    return next;
  }

  /** Counts a task between two times, and returns whether the limits allow it. */
  boolean add(int[] state, Task task, int start, int end) {
    int from = start;
    do {
      int until = min(end, nextPeriod(state, from));
      if (task.takesTime()) {
        moveTo(state, from);
      }
      if (!addWithinPeriods(state, task, until - from)) {
        return false;
      }
      from = until;
    } while (from < end);
    if (layout.serving != null && task.drives()) {
      layout.serving.drive(state);
    } else if (layout.serving != null) {
      layout.serving.halt(state, max(task.ticks(), end - start));
    }
    return true;
  }

  private boolean addWithinPeriods(int[] state, Task task, int ticks) {
    for (Count count : layout.counts) {
      state[count.at()] += counts(count.limit(), task) ? ticks : 0;
      if (limits(count.limit(), task) && state[count.at()] > most(state, count)) {
        return false;
      }
    }
    for (Total total : layout.totals) {
      for (int back = 0; back < total.periods(); back++) {
        state[total.since(back)] += counts(total.limit(), task) ? ticks : 0;
      }
      if (limits(total.limit(), task) && state[total.since(total.periods() - 1)] > total.most()) {
        return false;
      }
    }
    return true;
  }

  private static boolean counts(Limit limit, Task task) {
    return task.drives() || limit.count() == Limit.Count.WORK;
  }

  private static boolean limits(Limit limit, Task task) {
    return task.drives() || (task.ticks() > 0 && limit.forbidsService());
  }

  /** The limit of a count. It uses up an extension if the count needs one. */
  static int most(int[] state, Count count) {
    Budget budget = count.budget();
    if (budget != null
        && state[count.at()] > count.most()
        && state[count.extended()] == 0
        && state[count.extensions()] < budget.times()) {
      state[count.extended()] = -1;
      state[count.extensions()]++;
    }
    return state[count.extended()] < 0 ? count.extendedMost() : count.most();
  }

  private void moveTo(int[] state, int time) {
    for (Total total : layout.totals) {
      total.moveTo(state, time);
    }
    if (!layout.byWeek || layout.weeks.of(time) == state[StateLayout.WEEK]) {
      return;
    }
    state[StateLayout.WEEK] = layout.weeks.of(time);
    for (Count count : layout.counts) {
      Budget budget = count.budget();
      if (budget != null && budget.weekly()) {
        state[count.extensions()] = 0;
      }
    }
    for (Reset reset : layout.resets) {
      if (reset.reducesEachWeek()) {
        state[reset.reductions()] = 0;
      }
    }
  }
}
