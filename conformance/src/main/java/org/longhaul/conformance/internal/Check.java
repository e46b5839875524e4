package org.longhaul.conformance.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the kit asks of a rule set on every route. */
enum Check {
  TIMETABLE("timetable", "every timetable from the clocks passes the auditor"),
  EARLIEST("earliest", "the auditor accepts no timing that the clocks miss"),
  DOMINANCE("dominance", "a dominated state never does better"),
  EXTEND("extend", "extend agrees with the steps"),
  SCALE("scale", "a finer tick gives the same answers"),
  LEAST_ELAPSED("leastElapsed", "no legal timeline is faster"),
  PACE("pace", "no legal timeline has less time off"),
  DEBT("debt", "every state pays what it owes"),
  MOST_WORK("mostWork", "no legal timeline has more work"),
  MONOTONE("monotone", "if claimed, less work stays legal"),
  SHIFTABLE("shiftable", "if claimed, the time of day and week does not matter"),
  RELAXATIONS("relaxations", "they allow every legal timeline");

  final String label;
  final String meaning;

  Check(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** What is wrong on this route, or null. An exception from the rule set is a fault too. */
  @Nullable Fault on(RouteTrial trial) {
    try {
      return switch (this) {
        case TIMETABLE -> TimingChecks.timetable(trial);
        case EARLIEST -> TimingChecks.earliest(trial);
        case DOMINANCE -> DominanceCheck.check(trial);
        case EXTEND -> TimingChecks.extend(trial);
        case SCALE -> TimingChecks.scale(trial);
        case LEAST_ELAPSED -> BoundChecks.test(trial, BoundChecks::leastElapsed);
        case PACE -> BoundChecks.test(trial, BoundChecks::pace);
        case DEBT -> BoundChecks.debt(trial);
        case MOST_WORK -> BoundChecks.test(trial, BoundChecks::mostWork);
        case MONOTONE -> BoundChecks.monotone(trial);
        case SHIFTABLE -> ShiftCheck.check(trial);
        case RELAXATIONS -> BoundChecks.relaxations(trial);
      };
    } catch (RuntimeException thrown) {
      String place =
          Stream.of(thrown.getStackTrace()).findFirst().map(top -> " at " + top).orElse("");
      return new Fault("The check ended with " + thrown + place + ".");
    }
  }
}
