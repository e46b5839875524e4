package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.scheduling.internal.complete.StateLayout.Ban;
import org.longhaul.scheduling.internal.complete.StateLayout.Count;
import org.longhaul.scheduling.internal.complete.StateLayout.Total;

/**
 * Extends a label by work. The nights that it must avoid and the weeks that it counts in cut a
 * window into slots, and each slot gives a label.
 */
final class WorkExtension {
  /**
   * A service, or a tick of driving. A drive of no ticks stands for one that is ever so short.
   *
   * @param open the earliest start
   * @param close the latest start
   * @param deadline the latest end from which the route can be finished
   * @param logged whether it is the past's, and no part of the route
   */
  record Task(Duty duty, int ticks, int open, int close, int deadline, boolean logged) {
    boolean drives() {
      return duty == Duty.DRIVE;
    }

    boolean takesTime() {
      return ticks > 0 || drives();
    }
  }

  private final StateLayout layout;
  private final Pass pass;

  WorkExtension(StateLayout layout, Pass pass) {
    this.layout = layout;
    this.pass = pass;
  }

  /** The label of the first slot; null if there is none, or a limit forbids it. */
  @Nullable TickLabel first(TickLabel label, Task task) {
    List<TickLabel> found = new ArrayList<>(1);
    extend(label, task, 0, 1, found::add);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Gives the labels of all slots but the first so many. */
  void extend(TickLabel label, Task task, int skipped, Consumer<TickLabel> next) {
    extend(label, task, skipped, Integer.MAX_VALUE, next);
  }

  private void extend(
      TickLabel label, Task task, int skipped, int slots, Consumer<TickLabel> next) {
    int ticks = task.ticks;
    int until = latestEnd(label, task);
    int from = max(label.time(), task.open);
    for (int slot = 0; slot < slots && from <= min(until, task.deadline) - ticks; ) {
      int begin = from;
      int end = until;
      for (Nights nights : avoided(label.state, task)) {
        int night = nights.next(from);
        begin = from + ticks > nights.dusk(night) ? max(begin, nights.dawn(night)) : begin;
        end = min(end, nights.dusk(night));
      }
      if (begin > from) {
        from = begin;
        continue;
      }
      boolean byWeek = layout.byWeek && task.takesTime();
      int week = byWeek ? layout.weeks.of(from) : label.state[StateLayout.WEEK];
      int monday = byWeek ? layout.weeks.start(week + 1) : NEVER;
      // Across a Monday's midnight, each start shares the work out in its own way.
      boolean straddles = from + ticks > monday;
      end = min(end, straddles ? from + ticks : monday);
      TickLabel done = slot < skipped ? null : label.next();
      if (done != null
          && count(done.state, task, week, min(ticks, monday - from))
          && (!straddles || count(done.state, task, week + 1, from + ticks - monday))
          && finish(done, task, from + ticks, end)) {
        next.accept(done);
      }
      from = min(monday, straddles ? from + pass.stride() : end - ticks + 1);
      slot++;
    }
  }

  /** By the window, and by the limits that no slot changes. Negative if they forbid the work. */
  private int latestEnd(TickLabel label, Task task) {
    int[] state = label.state;
    int until =
        min(
            min(NEVER, task.close + task.ticks),
            layout.weeklyRests.lastWork(state, label.debts, pass.margin()));
    for (Elapsed span : layout.spans) {
      if (holds(span, task) && (task.drives() || span.forbidsService())) {
        int most = layout.most(span, state);
        if (span.elapsed(state) + task.ticks > most) {
          return -NEVER;
        }
        until = min(until, span.latest(state) + most);
      }
    }
    return until;
  }

  private static boolean holds(Elapsed span, Task task) {
    return span.rest() >= 0 || !task.logged;
  }

  private List<Nights> avoided(int[] state, Task task) {
    Nights ofShift = task.takesTime() ? layout.shift.avoided(state) : null;
    List<Nights> avoided = ofShift == null ? List.of() : List.of(ofShift);
    for (Ban ban : layout.bans) {
      if (task.takesTime() && (task.drives() || ban.forbidsService())) {
        avoided = new ArrayList<>(avoided);
        avoided.add(ban.nights());
      }
    }
    return avoided;
  }

  /** Counts so many ticks of the work in a week, and returns whether the limits allow them. */
  private boolean count(int[] state, Task task, int week, int ticks) {
    moveTo(state, week);
    for (Count count : layout.counts) {
      state[count.at()] += counts(count.limit(), task) ? ticks : 0;
      if (limits(count.limit(), task) && state[count.at()] > most(state, count)) {
        return false;
      }
    }
    for (Total total : layout.totals) {
      for (int back = 0; back < total.weeks(); back++) {
        state[total.at() + back] += counts(total.limit(), task) ? ticks : 0;
      }
      if (limits(total.limit(), task) && state[total.at() + total.weeks() - 1] > total.most()) {
        return false;
      }
    }
    return true;
  }

  private static boolean counts(Limit limit, Task task) {
    return task.drives() || limit.count() == Limit.Count.WORK;
  }

  private static boolean limits(Limit limit, Task task) {
    return task.drives() || (task.ticks > 0 && limit.forbidsService());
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

  private void moveTo(int[] state, int week) {
    int passed = week - state[StateLayout.WEEK];
    if (passed == 0) {
      return;
    }
    state[StateLayout.WEEK] = week;
    for (Total total : layout.totals) {
      for (int back = total.weeks() - 1; back >= 0; back--) {
        state[total.at() + back] = back < passed ? 0 : state[total.at() + back - passed];
      }
    }
    for (Count count : layout.counts) {
      Budget budget = count.budget();
      if (budget != null && budget.weekly()) {
        state[count.extensions()] = 0;
      }
    }
  }

  /** Lets the work end between two times, and returns whether the label is of any use. */
  private boolean finish(TickLabel label, Task task, int earliestEnd, int latestEnd) {
    int[] state = label.state;
    state[StateLayout.TIME] = earliestEnd;
    label.record(task.duty, task.ticks, latestEnd);
    if (task.takesTime() && !layout.shift.work(state, task.ticks)) {
      return false;
    }
    // A shift that cannot pass the night limit has a twin that may work at night.
    int lacking = layout.shift.avoided(state) == null ? 0 : layout.shift.lacksForLongShift(state);
    for (Elapsed span : layout.spans) {
      if (holds(span, task)) {
        span.pass(state, task.ticks, earliestEnd, min(latestEnd, task.deadline));
        if (lacking > 0
            && layout.outlastsShift(span)
            && span.elapsed(state) + lacking > span.longDay()) {
          return false;
        }
      }
    }
    return true;
  }
}
