package org.longhaul.scheduling.internal.complete;

import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.longhaul.model.Activity;
import org.longhaul.model.Visit;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.scheduling.internal.complete.TickLabel.Trail;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Writes out the timelines of a label. */
final class Timelines {
  private final double minute;

  /** Time off of so many minutes is shown as a rest. */
  private final int rest;

  Timelines(VehicleRules subject) {
    minute = subject.scale().ticksPerMinute();
    Rest daily = subject.law().dailyRest();
    rest = daily == null ? NEVER : daily.shortest();
  }

  /** The one that finishes earliest, with all its work as late as that allows. */
  List<Activity> latest(TickLabel label) {
    return of(label, Trail::until);
  }

  /** The one with all its work as early as it was booked. It may break a limit on elapsed time. */
  List<Activity> earliest(TickLabel label) {
    return of(label, Trail::end);
  }

  private List<Activity> of(TickLabel label, ToIntFunction<Trail> latestEnd) {
    Deque<Activity> activities = new ArrayDeque<>();
    int time = label.time();
    boolean paused = false;
    for (Trail step = label.trail; step != null; step = step.before()) {
      int end = min(time, latestEnd.applyAsInt(step));
      time = end - step.ticks();
      paused |= step.duty() == Duty.OFF;
      if (step.served() != null || (step.duty() == Duty.DRIVE && end > time)) {
        prepend(activities, work(step, time / minute, end / minute), paused);
        paused = false;
      }
    }
    return List.copyOf(activities);
  }

  private static Activity work(Trail step, double start, double end) {
    FixedRoute.Stage stage = step.served();
    Visit visit = stage == null ? null : stage.visit();
    if (stage == null || visit == null) {
      return Activity.of(Activity.Type.DRIVE, start, end);
    }
    Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
    return Activity.service(type, visit.request(), stage.to(), start, end);
  }

  /** With the time off up to the next work, or joined to the drive that follows. */
  private void prepend(Deque<Activity> activities, Activity work, boolean paused) {
    Activity next = activities.peek();
    if (next != null && next.start() > work.end()) {
      Activity.Type off = paused ? Activity.Type.BREAK : Activity.Type.WAIT;
      boolean rests = next.start() - work.end() >= rest;
      activities.push(Activity.of(rests ? Activity.Type.REST : off, work.end(), next.start()));
    } else if (next != null && next.type() == Activity.Type.DRIVE && next.type() == work.type()) {
      activities.push(Activity.of(work.type(), work.start(), activities.pop().end()));
      return;
    }
    activities.push(work);
  }
}
