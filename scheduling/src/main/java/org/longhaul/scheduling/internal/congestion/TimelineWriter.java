package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Visit;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** Writes timings as activities, and has them audited. */
final class TimelineWriter {
  /** Times this near to each other, or to a tick, differ only by rounding. */
  private static final double NOISE = 1e-8;

  private TimelineWriter() {}

  static List<Activity> of(RouteSteps route, double[] starts, DepartureLabel.@Nullable Halt last) {
    Activity.Type[] pauses = new Activity.Type[starts.length];
    Arrays.fill(pauses, Activity.Type.WAIT);
    for (DepartureLabel.Halt halt = last; halt != null; halt = halt.earlier()) {
      pauses[halt.step()] = halt.type();
    }
    List<Activity> timeline = new ArrayList<>();
    double time = tidy(route, starts[0]);
    for (int k = 0; k < starts.length; k++) {
      RouteSteps.Step step = route.steps.get(k);
      double start = starts[k] > time + 10 * NOISE ? tidy(route, starts[k]) : time;
      if (start > time) {
        timeline.add(Activity.of(pauses[k], time, start));
      }
      Visit visit = step.visit();
      double end =
          visit == null ? route.traffic.arrival(start, step.minutes()) : start + step.minutes();
      time = max(start, tidy(route, end));
      if (visit == null) {
        int previous = timeline.size() - 1;
        boolean joins = previous >= 0 && timeline.get(previous).type() == Activity.Type.DRIVE;
        double begin = joins ? timeline.remove(previous).start() : start;
        timeline.add(Activity.of(Activity.Type.DRIVE, begin, time));
      } else {
        Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
        timeline.add(Activity.service(type, visit.request(), step.to(), start, time));
      }
    }
    return timeline;
  }

  static boolean legal(List<Activity> timeline, FixedRoute route, RuleSet rules) {
    return rules.audit(TimelineAudit.log(timeline, route.atStops())).isEmpty();
  }

  private static double tidy(RouteSteps route, double time) {
    double tick = Math.rint(time * route.fixed.ticksPerMinute()) / route.fixed.ticksPerMinute();
    return Math.abs(tick - time) < NOISE / 10 ? tick : time;
  }
}
