package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;

/** One route under the rule set, and what several checks need to know of it. */
final class RouteTrial {
  final Subject subject;
  final SampleRoute route;
  private @Nullable List<Period> timetable;
  private @Nullable List<List<Period>> legal;
  private int finish = -1;

  RouteTrial(Subject subject, SampleRoute route) {
    this.subject = subject;
    this.route = route;
  }

  /**
   * The earliest finish by the set's own clocks, in minutes; {@link Leg#NEVER} if there is none.
   */
  int finish() {
    if (finish < 0) {
      finish = subject.own.finish(route);
    }
    return finish;
  }

  /** The timetable from the set's own clocks; empty if there is none. */
  List<Period> timetable() {
    if (timetable == null) {
      timetable = Objects.requireNonNullElse(subject.own.timetable(route), List.of());
    }
    return timetable;
  }

  /** The route's own timeline and the timetable, as far as the auditor accepts them. */
  List<List<Period>> legalTimelines() {
    if (legal == null) {
      List<List<Period>> known = new ArrayList<>();
      known.add(Objects.requireNonNullElse(route.timeline(), List.of()));
      known.add(timetable());
      known.removeIf(log -> log.isEmpty() || !subject.rules.audit(log).isEmpty());
      legal = known;
    }
    return legal;
  }

  static double end(List<Period> timeline) {
    return timeline.get(timeline.size() - 1).end();
  }
}
