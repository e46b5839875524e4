package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.scheduling.internal.complete.TickLabel.Trail;
import org.longhaul.scheduling.internal.complete.WorkExtension.Task;

/** Labeling along a route, one tick of driving at a time, with every pause before each. */
final class TickSearch {
  private final StateLayout layout;
  private final Pass pass;
  private final PauseExtension pauses;
  private final WorkExtension work;
  private final Watch watch = new Watch();

  /** The labels after the work so far. */
  private List<TickLabel> labels;

  TickSearch(StateLayout layout, Pass pass, PauseExtension pauses, List<TickLabel> starts) {
    this.layout = layout;
    this.pass = pass;
    this.pauses = pauses;
    work = new WorkExtension(layout, pass);
    labels = starts;
  }

  /** Follows a driver's log, whose times are whole ticks. */
  void follow(List<Period> log) {
    for (Period period : log) {
      int start = layout.scale.tick(period.start());
      int end = layout.scale.tick(period.end());

      int time = start;
      do {
        int step =
            period.duty() == Duty.DRIVE
                ? min(end - time, layout.scale.ticksPerMinute())
                : end - start;
        advance(List.of(new Task(period.duty(), step, time, time, time + step, true)));
        time += step;
      } while (time < end);
    }
    labels.forEach(label -> label.trail = null);
  }

  /**
   * Drives a leg and serves its stop, if it has one. The leg's deadline leaves time for the rest of
   * the route.
   *
   * @param from when the vehicle may first work
   */
  void advance(Leg leg, int from, boolean serves) {
    int arrival = leg.lastStart();
    // A search that pauses only at whole minutes drives by the minute.
    int step = min(pass.stride(), layout.scale.ticksPerMinute());
    for (int left = leg.travel(); left > 0 && !labels.isEmpty(); left -= step) {
      int driven = leg.travel() - left;
      int ticks = min(step, left);
      if (driven % pass.stride() == 0) {
        partPauses(from, arrival - left);
      }
      // Strides count from both ends of the leg, and a short drive can make two pauses of one wait.
      drive(
          new Task(Duty.DRIVE, ticks, from, NEVER, arrival - left + ticks, false),
          driven % pass.stride() == 0
              || Math.floorMod(-left, pass.stride()) < step
              || driven == step
              || left <= step);
    }
    if (leg.travel() > 0) {
      partPauses(from, arrival);
    }
    if (serves) {
      List<Task> windows = new ArrayList<>();
      for (int window = 0; window < leg.windows(); window++) {
        int open = Math.max(from, leg.open(window));
        windows.add(
            new Task(
                Duty.WORK, leg.service(), open, leg.close(window), arrival + leg.service(), false));
      }
      advance(windows);
    }
  }

  /** Does one of the tasks, at once or after any pause. */
  private void advance(List<Task> choices) {
    LabelFront next = new LabelFront(watch);
    for (Task task : choices) {
      labels.forEach(label -> branch(label, task, next::offer));
    }
    labels = next.labels;
  }

  /**
   * A label that is not held up tries no pause here, unless {@code everywhere}. A lenient pass has
   * tried them already.
   */
  private void drive(Task tick, boolean everywhere) {
    LabelFront next = new LabelFront(watch);
    List<TickLabel> branching = new ArrayList<>();
    watch.count(labels.size());
    for (TickLabel label : labels) {
      // Driving on seldom lets one label of a front dominate another, so they are not compared.
      TickLabel on = label.paused ? null : work.first(label, tick);
      if (on != null) {
        next.labels.add(on);
      }
      if (on == null || everywhere || on.time() > label.time() + tick.ticks()) {
        branching.add(label);
      }
    }
    for (TickLabel label : branching) {
      work.extend(label, tick, label.paused ? 0 : 1, next::offer);
      if (!pass.lenient()) {
        afterPauses(label, tick, next::offer);
      }
    }
    labels = next.labels;
  }

  private void branch(TickLabel label, Task task, Consumer<TickLabel> next) {
    work.extend(label, task, 0, next);
    afterPauses(label, task, next);
  }

  private void afterPauses(TickLabel label, Task task, Consumer<TickLabel> next) {
    if (!label.paused) {
      pauses.after(
          label,
          min(task.close(), task.deadline() - task.ticks()),
          paused -> work.extend(paused, task, 0, next));
    }
  }

  /**
   * In a lenient pass, adds the labels that pause here, each time with a drive of no length to
   * follow.
   */
  private void partPauses(int from, int deadline) {
    if (!pass.lenient()) {
      return;
    }
    Task instant = new Task(Duty.DRIVE, 0, from, NEVER, deadline, false);
    LabelFront all = new LabelFront(watch);
    Deque<TickLabel> open = new ArrayDeque<>(labels);
    // A label that has paused cannot pause again, and so must not stand in for one that can.
    List<TickLabel> starts = labels.stream().filter(label -> label.paused).toList();
    labels.stream().filter(label -> !label.paused).forEach(all.labels::add);
    Consumer<TickLabel> keep =
        label -> {
          if (all.offer(label)) {
            open.add(label);
          }
        };
    while (!open.isEmpty()) {
      TickLabel label = open.remove();
      if (label.paused) {
        work.extend(label, instant, 0, keep);
      }
      if (!label.dominated) {
        afterPauses(label, instant, keep);
      }
    }
    labels = all.labels;
    labels.addAll(starts);
  }

  /**
   * A timeline that finishes earliest, with all its work as late as that allows; null if no label
   * is left. Its periods off are the pauses, and its gaps are waits.
   *
   * @param ends whether the last shift is over, and must have had its breaks
   */
  @Nullable List<Period> timeline(boolean ends) {
    TickLabel last =
        labels.stream()
            .filter(label -> !ends || layout.shift.mayEnd(label.state))
            .min(Comparator.comparingInt(TickLabel::time))
            .orElse(null);
    if (last == null) {
      return null;
    }
    Deque<Period> periods = new ArrayDeque<>();
    double scale = layout.scale.ticksPerMinute();
    int time = last.time();
    for (Trail step = last.trail; step != null; step = step.before()) {
      int end = min(time, step.until());
      time = end - step.ticks();
      Duty duty = step.duty();
      if (duty == Duty.WORK || (duty != null && end > time)) {
        periods.addFirst(new Period(duty, time / scale, end / scale));
      }
    }
    return periods.stream().dropWhile(period -> period.duty() == Duty.OFF).toList();
  }
}
