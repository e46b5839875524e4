package org.longhaul.conformance.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;

/** Moves timelines and routes in time, under clocks that claim that this changes nothing. */
final class ShiftCheck {
  /** In minutes: into other hours of the day, and other days of the week. */
  private static final int[] SHIFTS = {60, 345, 720, 1035, 3 * 1440 + 180, 5 * 1440 + 555};

  private ShiftCheck() {}

  static @Nullable Fault check(RouteTrial trial) {
    Fault fault = BoundChecks.test(trial, ShiftCheck::audited);
    return fault == null ? timed(trial) : fault;
  }

  private static @Nullable String audited(ClockStates labeling, List<Period> legal) {
    if (labeling.scale > 1
        || !labeling.clocks.shiftable()
        || !labeling.rules.audit(legal).isEmpty()) {
      return null;
    }
    for (int i = legal.size() % 2; i < SHIFTS.length; i += 2) {
      int shift = SHIFTS[i];
      List<Violation> violations =
          labeling.rules.audit(
              legal.stream()
                  .map(each -> new Period(each.duty(), each.start() + shift, each.end() + shift))
                  .toList());
      if (!violations.isEmpty()) {
        return "shiftable is true, but "
            + shift
            + " minutes later a legal timeline breaks "
            + violations.get(0);
      }
    }
    return null;
  }

  private static @Nullable Fault timed(RouteTrial trial) {
    ClockStates own = trial.subject.own;
    if (!own.clocks.shiftable()) {
      return null;
    }
    int shift = SHIFTS[trial.route.parts().size() % SHIFTS.length];
    int finish = own.finish(trial.route.later(shift));
    return finish == Math.min(Leg.NEVER, trial.finish() + shift)
        ? null
        : new Fault(
            String.format(
                "Under %s, shiftable is true, but the clocks give %s, and %s if the start and the"
                    + " windows are %s minutes later.",
                own, own.outcome(trial.finish()), own.outcome(finish), shift),
            trial.timetable());
  }
}
