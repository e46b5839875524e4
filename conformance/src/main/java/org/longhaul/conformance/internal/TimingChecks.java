package org.longhaul.conformance.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.conformance.internal.SampleRoute.Part;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.InternalClocks;

/** Holds the timings that the clocks find against the auditor, and against each other. */
final class TimingChecks {
  private TimingChecks() {}

  static @Nullable Fault timetable(RouteTrial trial) {
    return judge(trial, trial.subject.own, trial.timetable());
  }

  private static @Nullable Fault judge(
      RouteTrial trial, ClockStates labeling, List<Period> timetable) {
    if (timetable.isEmpty()) {
      return null;
    }
    String made = "The clocks of " + labeling + " made a timetable that ";
    List<Violation> violations = trial.subject.rules.audit(timetable);
    if (!violations.isEmpty()) {
      return new Fault(made + "the auditor refuses: " + violations.get(0) + ".", timetable);
    }
    return follows(timetable, trial.route)
        ? null
        : new Fault(made + "does not follow the route.", timetable);
  }

  private static boolean follows(List<Period> timetable, SampleRoute route) {
    List<Leg> legs = route.legs(1);
    List<Part> stops = route.stops();
    int next = 0;
    double driven = 0;
    double clock = Math.max(route.start(), timetable.get(0).start());
    for (Period period : timetable) {
      if (next == legs.size() || !same(period.start(), clock)) {
        return false;
      }
      clock = period.end();
      driven += period.duty() == Duty.DRIVE ? period.minutes() : 0;
      if (period.duty() == Duty.WORK) {
        if (!same(driven, legs.get(next).travel())
            || stops.get(next).windows().stream().noneMatch(span -> span.holds(period.start()))) {
          return false;
        }
        driven = 0;
        next++;
      }
    }
    return next == legs.size();
  }

  private static boolean same(double first, double second) {
    return Math.abs(first - second) < 1e-6;
  }

  static @Nullable Fault earliest(RouteTrial trial) {
    ClockStates complete = trial.subject.complete;
    int finish = trial.subject.rules.complete() ? trial.finish() : complete.finish(trial.route);
    return beaten(trial, complete, finish);
  }

  /** A fault if a timeline that is known to be legal ends before some clocks' earliest finish. */
  static @Nullable Fault beaten(RouteTrial trial, ClockStates labeling, int finish) {
    for (List<Period> legal : trial.legalTimelines()) {
      if (RouteTrial.end(legal) < finish) {
        return new Fault(
            String.format(
                "The clocks of %s give %s, but the auditor accepts a timeline that finishes at %s.",
                labeling, labeling.outcome(finish), Figures.text(RouteTrial.end(legal))),
            legal);
      }
    }
    return null;
  }

  /** Compares finishes and not states, for a tuned walk may know more than dominance does. */
  static @Nullable Fault extend(RouteTrial trial) {
    ClockStates own = trial.subject.own;
    // Which states a beam keeps depends on the order in which it meets them.
    InternalClocks clocks = InternalClocks.of(own.clocks);
    boolean restarts = !clocks.uncapped().equals(clocks);
    boolean thins = !clocks.beam().equals(Beam.NONE);
    if (thins || restarts) {
      boolean kept =
          trial.finish() == Leg.NEVER
              || (!trial.timetable().isEmpty()
                  && (thins || RouteTrial.end(trial.timetable()) <= trial.finish()));
      return kept
          ? null
          : new Fault(
              "No timetable has " + own.outcome(trial.finish()) + ", which extend gives.",
              trial.timetable());
    }
    List<int[]> tuned = List.of(own.rested(trial.route));
    List<int[]> stepped = tuned;
    List<Leg> legs = trial.route.legs(1);
    for (int stop = 0; stop < legs.size(); stop++) {
      tuned = own.extend(tuned, legs.get(stop));
      stepped = own.walk(stepped, legs.get(stop));
      if (ClockStates.earliest(tuned) != ClockStates.earliest(stepped)) {
        return new Fault(
            String.format(
                "At stop %s, extend gives %s and the steps give %s.",
                stop + 1,
                own.outcome(ClockStates.earliest(tuned)),
                own.outcome(ClockStates.earliest(stepped))),
            trial.timetable());
      }
    }
    return trial.finish() == Leg.NEVER ? null : deadlines(trial);
  }

  private static @Nullable Fault deadlines(RouteTrial trial) {
    ClockStates own = trial.subject.own;
    int finish = trial.finish();
    for (int deadline = Math.max(0, finish - 1); deadline <= finish; deadline++) {
      int found = own.finish(own.rested(trial.route), trial.route.legs(1, deadline));
      boolean wrong = deadline < finish ? found > deadline && found < Leg.NEVER : found != finish;
      if (wrong) {
        return new Fault(
            String.format(
                "With a deadline of %s extend gives %s, and with none %s.",
                deadline, own.outcome(found), own.outcome(finish)),
            trial.timetable());
      }
    }
    return null;
  }

  static @Nullable Fault scale(RouteTrial trial) {
    ClockStates fine = trial.subject.fine;
    int finish = fine.finish(trial.route);
    List<Period> timetable = Objects.requireNonNullElse(fine.timetable(trial.route), List.of());
    if (finish != Math.min(Leg.NEVER, (long) trial.finish() * fine.scale)) {
      return new Fault(
          String.format(
              "The clocks of %s give %s, and at one tick a minute %s.",
              fine, fine.outcome(finish), trial.subject.own.outcome(trial.finish())),
          timetable);
    }
    return timetable(trial) == null ? judge(trial, fine, timetable) : null;
  }
}
