package org.longhaul.conformance.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the kit asks of a rule set on every route. */
enum Check {
  TIMETABLE(
      "timetable",
      "every timetable from the clocks passes the auditor",
      "If the timeline is illegal, make the step that it breaks refuse it: drivable for a drive, serve for a service, or earliest in a Counter. If it is legal, correct the auditor."),
  EARLIEST(
      "earliest",
      "the auditor accepts no timing that the clocks miss",
      "If the timeline is illegal, correct the auditor. If not, add the kind of pause that it uses, loosen the step that refuses it, or return false from complete()."),
  DOMINANCE(
      "dominance",
      "a dominated state never does better",
      "Make dominates, or covers in a Counter, also compare the field in which the second state is better."),
  EXTEND(
      "extend",
      "extend agrees with the steps",
      "Remove the override of extend, or make it try every pause that the steps do and heed the leg's deadline."),
  SCALE(
      "scale",
      "a finer tick gives the same answers",
      "Multiply every limit and time of day by ticksPerMinute, and see that no product passes Leg.NEVER."),
  LEAST_ELAPSED(
      "leastElapsed",
      "no legal timeline is faster",
      "Lower leastElapsed, or remove the override: it must hold for a rested driver with every option."),
  PACE(
      "pace",
      "no legal timeline has less time off",
      "Lower the rate or raise the credit of pace or dutyPace, or remove the override."),
  DEBT(
      "debt",
      "every state pays what it owes",
      "Lower debt or dutyDebt for this state. It is always safe to return 0."),
  MOST_WORK(
      "mostWork",
      "no legal timeline has more work",
      "Raise mostWork. A limit that forbids only driving belongs in mostWorkEndingInDriving."),
  MONOTONE(
      "monotone",
      "if claimed, less work stays legal",
      "Return false from monotone(), or from complete() in a Part."),
  SHIFTABLE(
      "shiftable",
      "if claimed, the time of day and week does not matter",
      "Return false from shiftable()."),
  RELAXATIONS(
      "relaxations",
      "they allow every legal timeline",
      "Loosen what relaxation() or completeRelaxation() gives. In a Part, return false from complete().");

  final String label;
  final String meaning;

  /** What to change if it fails. */
  final String remedy;

  Check(String label, String meaning, String remedy) {
    this.label = label;
    this.meaning = meaning;
    this.remedy = remedy;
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
      String hint =
          thrown instanceof IndexOutOfBoundsException
              ? " Does width() count every int of the state?"
              : "";
      return new Fault("The check ended with " + thrown + place + "." + hint);
    }
  }
}
