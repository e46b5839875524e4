package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.FixedRoute.Stage;

/** Labeling along a route, with every pause before each piece of work. */
final class TickSearch {
  private final StateLayout layout;
  private final Pass pass;
  private final FixedRoute route;
  private final PauseExtension pauses;
  private final WorkExtension work;
  private final Watch watch = new Watch();

  /** The labels after the work so far. */
  private List<TickLabel> labels;

  /** When the vehicle may first work. */
  private int from;

  /** Whether a label that has done the work in hand may finish. */
  private Predicate<TickLabel> viable = label -> true;

  /** What it is to stand where the labels are. */
  private Standing here = Standing.FREE;

  TickSearch(StateLayout layout, FixedRoute route, PauseExtension pauses, List<TickLabel> starts) {
    this.layout = layout;
    this.route = route;
    this.pauses = pauses;
    pass = layout.pass;
    work = new WorkExtension(layout);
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
        advance(List.of(Task.ofLog(period.duty(), time, step)));
        time += step;
      } while (time < end);
    }
    labels.forEach(label -> label.trail = null);
  }

  /**
   * Drives and serves some stages from a time on, and returns the labels after the last. Each
   * deadline leaves time for the later ones.
   */
  List<TickLabel> run(List<Stage> stages, int start) {
    from = start;
    Outlook outlook = new Outlook(layout, stages);
    Standing atStop = route.atStops() ? layout.meter.off(false) : Standing.ON_DUTY;
    for (int i = 0; i < stages.size() && !labels.isEmpty(); i++) {
      int index = i;
      Stage stage = stages.get(i);
      Leg leg = stage.leg();
      IntConsumer leaves = left -> viable = label -> outlook.allows(label, index, left);
      if (leg.travel() > 0 && route.anywhere()) {
        driveInPieces(stage, leaves);
        here = atStop;
      } else if (leg.travel() > 0 || (layout.driveTimes.varies() && stage.minutes() > 0)) {
        driveFromPlaceToPlace(stage, leaves);
        here = atStop;
      }
      if (stage.visit() != null) {
        viable = label -> outlook.allowsAfter(label, index, leg.service());
        serve(stage);
        here = atStop;
      }
    }
    return labels;
  }

  /** A drive that leaves so many ticks of its stage's, at least. */
  private Task drive(Stage stage, int ticks, double nominal, int rest, IntConsumer leaves) {
    leaves.accept(rest);
    return new Task(
        Duty.DRIVE, ticks, nominal, from, NEVER, stage.leg().lastStart() - rest, false, here, null);
  }

  private void driveFromPlaceToPlace(Stage stage, IntConsumer leaves) {
    double minute = layout.scale.ticksPerMinute();
    int[] places = stage.places();
    int travel = stage.leg().travel();
    for (int i = 0, passed = 0; i <= places.length && !labels.isEmpty(); i++) {
      double start = i == 0 ? 0 : places[i - 1] / minute;
      double end = i == places.length ? stage.minutes() : places[i] / minute;
      // Under speeds, each tick of these is one that no truck can save.
      int reached = i == places.length ? travel : min(travel, layout.driveTimes.least(places[i]));
      int spared = layout.driveTimes.varies() ? 1 : 0;
      int ticks = max(0, reached - passed - spared);
      Task way = drive(stage, ticks, end - start, max(0, travel - reached - spared), leaves);
      if (pass.lenient() && i > 0) {
        pauseInInstants(way);
      }
      advance(List.of(way));
      passed = reached;
      here = i < places.length ? layout.meter.off(stage.electrified()[i]) : here;
    }
  }

  private void driveInPieces(Stage stage, IntConsumer leaves) {
    int travel = stage.leg().travel();
    // A search that pauses only at whole minutes drives by the minute.
    int step = min(pass.stride(), layout.scale.ticksPerMinute());
    for (int rest = travel; rest > 0 && !labels.isEmpty(); rest -= step) {
      int driven = travel - rest;
      int ticks = min(step, rest);
      Task piece = drive(stage, ticks, stage.minutes() * ticks / travel, rest - ticks, leaves);
      if (pass.lenient() && (step > 1 || layout.driveTimes.varies())) {
        driveOrSkip(piece);
        continue;
      }
      if (pass.lenient() && driven % pass.stride() == 0) {
        pauseInInstants(piece);
      }
      // Strides count from both ends of the leg, and a short drive can make two pauses of one wait.
      drive(
          piece,
          driven % pass.stride() == 0
              || Math.floorMod(-rest, pass.stride()) < step
              || driven == step
              || rest <= step);
    }
    if (pass.lenient()) {
      pauseInInstants(drive(stage, 0, 0, 0, leaves));
    }
  }

  private void serve(Stage stage) {
    Leg leg = stage.leg();
    List<Task> windows = new ArrayList<>();
    for (int window = 0; window < leg.windows(); window++) {
      windows.add(
          new Task(
              Duty.WORK,
              leg.service(),
              0,
              max(from, leg.open(window)),
              leg.close(window),
              leg.lastStart() + leg.service(),
              false,
              here,
              stage));
    }
    advance(windows);
  }

  /** Does one of the tasks, at once or after any pause. */
  private void advance(List<Task> choices) {
    LabelFront next = new LabelFront(layout, viable, watch);
    for (Task task : choices) {
      for (TickLabel label : labels) {
        work.extend(label, task, 0, next::offer);
        afterPauses(label, task, next::offer);
      }
    }
    labels = next.labels;
  }

  /**
   * A label that is not held up tries no pause here, unless {@code everywhere}. A lenient pass has
   * tried them already.
   */
  private void drive(Task piece, boolean everywhere) {
    LabelFront next = new LabelFront(layout, viable, watch);
    List<TickLabel> branching = new ArrayList<>();
    watch.count(labels.size());
    for (TickLabel label : labels) {
      // Driving on seldom lets one label of a front dominate another, so they are not compared.
      TickLabel on = label.paused ? null : work.first(label, piece);
      if (on != null && (!everywhere || viable.test(on))) {
        next.labels.add(on);
      }
      if (on == null || everywhere || isHeldUp(label, piece, on)) {
        branching.add(label);
      }
    }
    for (TickLabel label : branching) {
      work.extend(label, piece, label.paused ? 0 : 1, next::offer);
      if (!pass.lenient()) {
        afterPauses(label, piece, next::offer);
      }
    }
    labels = next.labels;
  }

  private boolean isHeldUp(TickLabel label, Task piece, TickLabel after) {
    return after.time() > label.time() + layout.driveTimes.ticks(label.state, piece, label.time());
  }

  /**
   * Drives a piece that a pause, or a wait for the next slot, may fall into. No timeline is worse
   * for time off in place of that piece, so those that have one skip it.
   */
  private void driveOrSkip(Task piece) {
    LabelFront skipping = new LabelFront(layout, viable, watch);
    Task instant = piece.instant();
    for (TickLabel label : labels) {
      work.extend(label, instant, label.paused ? 0 : 1, skipping::offer);
      afterPauses(label, instant, skipping::offer);
    }
    pauseOn(skipping, instant);
    drive(piece, true);
    LabelFront next = new LabelFront(layout, viable, watch);
    next.labels.addAll(labels);
    skipping.labels.forEach(next::offer);
    labels = next.labels;
  }

  private void afterPauses(TickLabel label, Task task, Consumer<TickLabel> next) {
    if (task.before() != Standing.ON_DUTY) {
      if (!label.paused) {
        pauses.between(label, task, paused -> work.extend(paused, task, 0, next));
      }
    } else if (layout.serving != null && task.drives() && layout.serving.lacking(label.state) > 0) {
      Task waiting = task.waiting(layout.serving.lacking(label.state), from, NEVER);
      work.extend(label, waiting, 0, waited -> work.extend(waited, task, 0, next));
    }
  }

  /** Adds the labels that pause before a task, each time with a drive of no length to follow. */
  private void pauseInInstants(Task task) {
    Task instant = task.instant();
    LabelFront all = new LabelFront(layout, viable, watch);
    // A label that has paused cannot pause again, and so must not stand in for one that can.
    List<TickLabel> starts = labels.stream().filter(label -> label.paused).toList();
    labels.stream().filter(label -> !label.paused).forEach(all.labels::add);
    starts.forEach(label -> work.extend(label, instant, 0, all::offer));
    pauseOn(all, instant);
    labels = all.labels;
    labels.addAll(starts);
  }

  /** Adds all that pauses make of a front's labels, each with the instant after it. */
  private void pauseOn(LabelFront front, Task instant) {
    Deque<TickLabel> open = new ArrayDeque<>(front.labels);
    while (!open.isEmpty()) {
      TickLabel label = open.remove();
      if (!label.dominated) {
        afterPauses(
            label,
            instant,
            paused -> {
              if (front.offer(paused)) {
                open.add(paused);
              }
            });
      }
    }
  }
}
