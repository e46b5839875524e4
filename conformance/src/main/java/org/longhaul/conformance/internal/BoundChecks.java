package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pace;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Figures;

/** Holds what the solvers take on trust against timelines that the auditor accepts. */
final class BoundChecks {
  private static final double TOLERANCE = 1e-6;

  /** The drives, in minutes, by which a debt is called in. */
  private static final int PROBE_STEP = 30;

  private static final int LONGEST_PROBE = 720;
  private static final int PROBE_SHARES = 7;

  private BoundChecks() {}

  /** A claim of some clocks about a legal timeline. It returns what is wrong, or null. */
  interface Claim {
    @Nullable String refute(ClockStates labeling, List<Period> legal);
  }

  /** Tries a claim of all the set's clocks on all the timelines that are known to be legal. */
  static @Nullable Fault test(RouteTrial trial, Claim claim) {
    for (List<Period> legal : trial.legalTimelines()) {
      for (ClockStates labeling : trial.subject.all) {
        String wrong = claim.refute(labeling, legal);
        if (wrong != null) {
          return new Fault("Under " + labeling + ", " + wrong + ".", legal);
        }
      }
    }
    return null;
  }

  /** Some periods in a row, with their totals in ticks. */
  private record Stretch(double from, double to, int driving, int off) {
    @Override
    public String toString() {
      return "the legal timeline from " + Figures.text(from) + " to " + Figures.text(to);
    }
  }

  /** Every stretch that begins and ends with driving. With {@code duty}, service counts as such. */
  private static List<Stretch> stretches(List<Period> timeline, int scale, boolean duty) {
    Predicate<Period> counts =
        period -> duty ? period.duty() != Duty.OFF : period.duty() == Duty.DRIVE;
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first < timeline.size(); first++) {
      if (!counts.test(timeline.get(first))) {
        continue;
      }
      int driving = 0;
      int off = 0;
      for (Period period : timeline.subList(first, timeline.size())) {
        int ticks = (int) Math.round(period.minutes() * scale);
        off += period.duty() == Duty.OFF ? ticks : 0;
        if (counts.test(period)) {
          driving += ticks;
          stretches.add(new Stretch(timeline.get(first).start(), period.end(), driving, off));
        }
      }
    }
    return stretches;
  }

  static @Nullable String leastElapsed(ClockStates labeling, List<Period> legal) {
    Clocks clocks = labeling.clocks;
    for (Stretch stretch : stretches(legal, labeling.scale, false)) {
      int driving = stretch.driving;
      int least = clocks.leastElapsed(driving);
      if (least > driving + stretch.off) {
        return String.format(
            "leastElapsed says that %s of driving take %s, but %s takes %s without its service",
            labeling.minutes(driving),
            labeling.minutes(least),
            stretch,
            labeling.minutes(driving + stretch.off));
      }
      int next = clocks.leastElapsed(driving + 1);
      if (clocks.leastElapsed(Math.max(0, driving - 1)) > least
          || next < least
          || next > Leg.NEVER) {
        return "leastElapsed falls, or passes Leg.NEVER, near "
            + labeling.minutes(driving)
            + " of driving";
      }
    }
    return null;
  }

  static @Nullable String pace(ClockStates labeling, List<Period> legal) {
    String wrong = pace(labeling, legal, false);
    return wrong == null ? pace(labeling, legal, true) : wrong;
  }

  private static @Nullable String pace(ClockStates labeling, List<Period> legal, boolean duty) {
    Pace pace = duty ? labeling.clocks.dutyPace() : labeling.clocks.pace();
    if (!(pace.rate() >= 1) || pace.credit() < 0) {
      return pace + " needs a rate of at least 1 and a credit of at least 0";
    }
    for (Stretch stretch : stretches(legal, labeling.scale, duty)) {
      double owed = (pace.rate() - 1) * stretch.driving - pace.credit();
      if (stretch.off < owed - TOLERANCE * labeling.scale) {
        return String.format(
            "%s asks for %s off in %s of %s, but %s has %s",
            pace,
            labeling.minutes(owed),
            labeling.minutes(stretch.driving),
            duty ? "work" : "driving",
            stretch,
            labeling.minutes(stretch.off));
      }
    }
    return null;
  }

  static @Nullable String mostWork(ClockStates labeling, List<Period> legal) {
    double work =
        legal.stream()
            .filter(period -> period.duty() != Duty.OFF)
            .mapToDouble(Period::minutes)
            .sum();
    int most = labeling.clocks.mostWork();
    String name = "mostWork";
    List<Period> busy =
        legal.stream().filter(period -> period.duty() != Duty.OFF && period.minutes() > 0).toList();
    if (work * labeling.scale <= most
        && !busy.isEmpty()
        && busy.get(busy.size() - 1).duty() == Duty.DRIVE) {
      most = labeling.clocks.mostWorkEndingInDriving();
      name = "mostWorkEndingInDriving";
    }
    return work * labeling.scale <= most + TOLERANCE
        ? null
        : name
            + " is "
            + labeling.minutes(most)
            + ", but a legal timeline has "
            + Figures.text(work);
  }

  /**
   * This takes many audits, and those of a relaxation can be slow, so these get every fourth route.
   */
  static @Nullable Fault monotone(RouteTrial trial) {
    boolean all = trial.route.parts().size() % 4 == 0;
    return test(
        trial,
        (labeling, legal) ->
            all || labeling.equals(trial.subject.own) ? lightened(labeling, legal) : null);
  }

  /**
   * Turns periods of work, and halves of them, into time off: all of a short log, some of a long.
   */
  private static @Nullable String lightened(ClockStates labeling, List<Period> legal) {
    if (labeling.scale > 1
        || !labeling.clocks.monotone()
        || !labeling.rules.audit(legal).isEmpty()) {
      return null;
    }
    // An odd stride, as work and time off tend to alternate.
    int stride = 1 + 2 * (legal.size() * legal.size() / 150);
    for (int index = legal.size() - 1; index >= 0; index -= stride) {
      Period period = legal.get(index);
      for (List<Period> lighter : lighter(period)) {
        List<Period> changed = new ArrayList<>(legal);
        changed.remove(index);
        changed.addAll(index, lighter);
        List<Violation> violations = labeling.rules.audit(changed);
        if (!violations.isEmpty()) {
          Period off = lighter.get(lighter.get(0).duty() == Duty.OFF ? 0 : 1);
          return String.format(
              "monotone is true, but with time off from %s to %s a legal timeline breaks %s",
              Figures.text(off.start()), Figures.text(off.end()), violations.get(0));
        }
      }
    }
    return null;
  }

  private static List<List<Period>> lighter(Period period) {
    if (period.duty() == Duty.OFF) {
      return List.of();
    }
    double start = period.start();
    double end = period.end();
    List<Period> gone = List.of(new Period(Duty.OFF, start, end));
    if (period.minutes() < 2) {
      return List.of(gone);
    }
    double middle = Math.floor((start + end) / 2);
    return List.of(
        gone,
        List.of(new Period(Duty.OFF, start, middle), new Period(period.duty(), middle, end)),
        List.of(new Period(period.duty(), start, middle), new Period(Duty.OFF, middle, end)));
  }

  /** Drives on from the end of the route, and sees that each state pays what it is said to owe. */
  static @Nullable Fault debt(RouteTrial trial) {
    for (ClockStates labeling : trial.subject.all) {
      List<int[]> states =
          labeling.label(labeling.rested(trial.route), trial.route.legs(labeling.scale));
      for (int[] state : states.subList(0, Math.min(2, states.size()))) {
        for (boolean duty : new boolean[] {false, true}) {
          int debt = duty ? labeling.clocks.dutyDebt(state, 0) : labeling.clocks.debt(state, 0);
          String wrong = unpaid(labeling, state, debt, duty);
          if (wrong != null) {
            return new Fault(
                String.format(
                    "Under %s, the state %s after the last stop has a %s of %s, but %s.",
                    labeling,
                    Arrays.toString(state),
                    duty ? "dutyDebt" : "debt",
                    labeling.minutes(debt),
                    wrong),
                trial.timetable());
          }
        }
      }
    }
    return null;
  }

  private static @Nullable String unpaid(
      ClockStates labeling, int[] state, int debt, boolean duty) {
    Pace pace = duty ? labeling.clocks.dutyPace() : labeling.clocks.pace();
    if (debt < 0 || debt > pace.credit()) {
      return "it must lie between 0 and the credit, " + labeling.minutes(pace.credit());
    }
    List<Integer> drives = new ArrayList<>();
    drives.add(Math.min(LONGEST_PROBE * labeling.scale, labeling.clocks.drivable(state, 0)));
    // Each state gets its share of the probes.
    int first = PROBE_STEP * (1 + Math.floorMod(Arrays.hashCode(state), PROBE_SHARES));
    for (int minutes = first; minutes <= LONGEST_PROBE; minutes += PROBE_SHARES * PROBE_STEP) {
      drives.add(minutes * labeling.scale);
    }
    for (int drive : debt == 0 ? List.<Integer>of() : drives) {
      int service = duty ? drive / 3 : 0;
      Leg leg = new Leg().set(drive - service, new int[] {0, Leg.NEVER}, service, Leg.NEVER);
      int taken = labeling.finish(state, List.of(leg)) - state[0];
      double least = debt + pace.rate() * drive - pace.credit();
      if (taken < least - TOLERANCE * labeling.scale) {
        return String.format(
            "it works %s more in %s, where debt and pace ask for %s",
            labeling.minutes(drive), labeling.minutes(taken), labeling.minutes(least));
      }
    }
    return null;
  }

  static @Nullable Fault relaxations(RouteTrial trial) {
    RuleSet whole = trial.subject.rules.completeRelaxation();
    if (!whole.complete()) {
      return new Fault("completeRelaxation gives " + whole.name() + ", which is not complete.");
    }
    for (ClockStates relaxed : trial.subject.relaxations) {
      for (List<Period> legal : trial.legalTimelines()) {
        List<Violation> violations = relaxed.rules.audit(legal);
        if (!violations.isEmpty()) {
          return new Fault(
              "The relaxation " + relaxed + " refuses a legal timeline: " + violations.get(0) + ".",
              legal);
        }
      }
      Fault fault =
          relaxed.rules.complete()
              ? TimingChecks.beaten(trial, relaxed, relaxed.finish(trial.route))
              : null;
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }
}
