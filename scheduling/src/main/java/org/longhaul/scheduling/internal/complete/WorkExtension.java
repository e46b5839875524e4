package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.scheduling.internal.complete.Pass.Booking;
import org.longhaul.scheduling.internal.complete.StateLayout.Ban;

/**
 * Extends a label by work. The nights that it must avoid, the days and weeks that it counts in and
 * the changes of speed cut a window into slots, and each slot gives a label.
 */
final class WorkExtension {
  /**
   * Some starts of a task.
   *
   * @param from the earliest
   * @param begin from when on the truck works for sure, until {@code end}, the earliest end
   * @param next where the following slot begins
   */
  private record Slot(int from, int begin, int end, int latestEnd, int next) {
    int ticks() {
      return end - begin;
    }
  }

  private final StateLayout layout;
  private final Pass pass;
  private final WorkCounts counts;
  private final Watch watch = new Watch();

  WorkExtension(StateLayout layout) {
    this.layout = layout;
    pass = layout.pass;
    counts = new WorkCounts(layout);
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
      TickLabel given, Task task, int skipped, int slots, Consumer<TickLabel> next) {
    TickLabel label = given;
    int until = latestEnd(label, task);
    int from = max(label.time(), task.open());
    for (int number = 0; number < slots && from <= min(task.close(), until); ) {
      watch.count(1);
      int end = from + layout.driveTimes.ticks(label.state, task, from);
      if (end > min(until, task.deadline())) {
        return;
      }
      int begin = from;
      int dusk = until;
      for (Nights nights : avoided(label.state, task)) {
        int night = nights.next(from);
        begin = end > nights.dusk(night) ? max(begin, nights.dawn(night)) : begin;
        dusk = min(dusk, nights.dusk(night));
      }
      if (begin > from) {
        from = begin;
        continue;
      }
      int ready = layout.meter.ready(label, task);
      if (from > ready) {
        label = first(label, task.waiting(from - ready, ready, ready));
        if (label == null) {
          return;
        }
        until = latestEnd(label, task);
        continue;
      }
      Slot slot = slot(label.state, task, from, end, dusk);
      int allowed = layout.timed.earliest(label.state, task, slot.begin, slot.ticks());
      if (allowed > slot.begin) {
        from = layout.driveTimes.varies() || slot.begin > from ? min(allowed, slot.next) : allowed;
        continue;
      }
      TickLabel done = number++ < skipped ? null : label.next();
      if (done != null && finish(done, task, slot)) {
        next.accept(done);
      }
      from = min(slot.next, layout.timed.sparing(label.state, task, slot.begin, slot.ticks()));
    }
  }

  /** The slot of a task that can be done between two times, and must be over by a third. */
  private Slot slot(int[] state, Task task, int from, int end, int until) {
    int boundary =
        task.takesTime()
            ? min(counts.nextPeriod(state, from), layout.driveTimes.holdsUntil(task, from))
            : NEVER;
    // Across a midnight or a change of speed, each start shares the work out in its own way.
    boolean straddles = end > boundary;
    int last = straddles ? from + pass.slack() : min(boundary, until) - (end - from);
    int next = max(from + 1, min(boundary, last + pass.grain() - pass.slack()));
    if (pass.slot() < NEVER && tellsStartsApart(state, task)) {
      next = min(next, from + pass.slot());
      last = pass.booking() == Booking.EARLIEST ? min(last, next - 1) : from;
    }
    last = min(last, straddles ? min(next - 1, task.close()) : task.close());
    int latestEnd = last + (straddles ? layout.driveTimes.ticks(state, task, last) : end - from);
    return new Slot(from, straddles ? min(last, end) : from, end, min(until, latestEnd), next);
  }

  /**
   * A longer rest moves the work that the timed parts see, and costs more where it is unplugged.
   */
  private boolean tellsStartsApart(int[] state, Task task) {
    return layout.timed.exist()
        ? pass.booking() == Booking.LITERAL || endsRest(state)
        : task.before() == Standing.UNPLUGGED && endsRest(state);
  }

  private boolean endsRest(int[] state) {
    for (Elapsed span : layout.spans) {
      if (!span.runs(state)) {
        return true;
      }
    }
    return false;
  }

  /** By the limits that no slot changes. Negative if they forbid the work. */
  private int latestEnd(TickLabel label, Task task) {
    int[] state = label.state;
    int until = layout.weeklyRests.lastWork(state, label.debts, pass.margin());
    for (Elapsed span : layout.spans) {
      if (limits(span, task)) {
        int most = layout.most(span, state);

        if (span.elapsed(state) + task.ticks() > most) {
          return -NEVER;
        }
        until = min(until, span.latest(state) + most);
      }
    }
    return until;
  }

  private static boolean holds(Elapsed span, Task task) {
    return span.rest() >= 0 || !task.logged();
  }

  private static boolean limits(Elapsed span, Task task) {
    return holds(span, task) && (task.drives() || span.forbidsService());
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

  /** Does the work in a slot, and returns whether the label is of any use. */
  private boolean finish(TickLabel label, Task task, Slot slot) {
    int[] state = label.state;
    int ticks = slot.ticks();
    boolean sure = slot.begin == slot.from;
    if (!counts.add(state, task, slot.begin, slot.end)
        || (task.takesTime() && !layout.shift.work(state, ticks))) {
      return false;
    }
    layout.timed.work(state, task, slot.begin, ticks);
    if (sure && task.served() == null) {
      layout.driveTimes.pass(state, task, slot.from, slot.end);
    } else {
      layout.driveTimes.roundDown(state);
    }
    int latestEnd = layout.meter.work(label, task, slot.from, ticks, slot.latestEnd, sure);
    state[StateLayout.TIME] = slot.end;
    label.off = 0;
    label.record(
        task.drives() || task.served() != null ? task.duty() : null,
        task.served(),
        ticks,
        latestEnd);
    // A shift that cannot pass the night limit has a twin that may work at night.
    int lacking = layout.shift.avoided(state) == null ? 0 : layout.shift.lacksForLongShift(state);
    for (Elapsed span : layout.spans) {
      if (holds(span, task)) {
        span.pass(state, ticks, slot.end, min(latestEnd, task.deadline()));
        if ((limits(span, task) && span.elapsed(state) > layout.most(span, state))
            || (lacking > 0
                && layout.outlastsShift(span)
                && span.elapsed(state) + lacking > span.longDay())) {
          return false;
        }
      }
    }
    return true;
  }
}
