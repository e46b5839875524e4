package org.longhaul.conformance.internal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.RuleSet;

/** Makes trips, puts every check to each, and shrinks the first to fail. */
public final class Examination {
  private static final int USUAL_GRID = 15;
  private static final int MOST_STATES = 60;

  /** A check's smallest failing trip. */
  private record Failure(Check check, Trip trip, Fault fault, String about) {
    String describe() {
      return fault.describe(trip, about);
    }
  }

  private final int grid;
  private final int budget;
  private final Map<Check, Failure> failures = new EnumMap<>(Check.class);
  private int timed;
  private int missed;
  private int late;
  private int shortened;
  int routes;
  int searched;
  int unfinished;

  /** The vehicles whose legal past the clocks could not follow. */
  int refused;

  Examination(int grid, int budget) {
    this.grid = grid;
    this.budget = budget;
  }

  /** The largest divisor of 15 minutes that also divides the pauses and the first drive. */
  public static int gridFor(RuleSet rules) {
    Clocks clocks = rules.clocks(1);
    int[] rested = new int[clocks.width()];
    clocks.start(rested, 0, 0);
    BigInteger grid = BigInteger.valueOf(USUAL_GRID);
    for (Pause pause : clocks.pauses()) {
      // One tick stands for a pause whose length depends on the state.
      grid = pause.length() == 1 ? grid : grid.gcd(BigInteger.valueOf(pause.length()));
    }
    int drive = clocks.drivable(rested, 0);
    return (drive < Leg.NEVER ? grid.gcd(BigInteger.valueOf(drive)) : grid).intValue();
  }

  /** Examines so many more routes. */
  void run(Setting setting, int count, long seed) {
    Subject subject;
    try {
      subject = new Subject(setting);
    } catch (InputException refusal) {
      if (setting.about().isEmpty()) {
        throw refusal;
      }
      refused++;
      return;
    }
    Trips trips = new Trips(setting.rules(), setting.from(), grid, seed);
    for (int route = 0; route < count; route++, routes++) {
      Trip trip =
          switch (route % 8) {
            case 0 -> trips.blind(true);
            case 1 -> trips.aroundTimeline(true);
            case 2 -> trips.blind(false);
            case 3, 4 -> trips.justOverLimit();
            default -> trips.aroundTimeline(false);
          };
      examine(
          new TripTrial(subject, trips.weekly ? affordable(subject, trip) : trip), route % 8 < 2);
    }
  }

  /** The trip up to the first stop at which the clocks keep too many states to go on quickly. */
  private Trip affordable(Subject subject, Trip trip) {
    ClockStates labeling = subject.complete;
    List<Leg> legs = trip.legs(1);
    try {
      List<int[]> states = List.of(labeling.rested(trip));
      for (int part = 0, stop = 0; part < trip.parts().size() - 1; part++) {
        if (trip.parts().get(part).isStop()) {
          states = labeling.extend(states, legs.get(stop++));
          if (states.size() > MOST_STATES) {
            shortened++;
            return new Trip(trip.start(), trip.parts().subList(0, part + 1));
          }
        }
      }
    } catch (RuntimeException thrown) {
      // The checks will meet it again, and report it.
    }
    return trip;
  }

  private void examine(TripTrial trial, boolean brief) {
    for (Check check : Check.values()) {
      put(check, trial);
    }
    if (passed()) {
      boolean beaten =
          trial.legalTimelines().stream().anyMatch(log -> TripTrial.end(log) < trial.finish());
      timed += trial.finish() < Leg.NEVER ? 1 : 0;
      missed += beaten && trial.finish() == Leg.NEVER ? 1 : 0;
      late += beaten && trial.finish() < Leg.NEVER ? 1 : 0;
    }
    if (brief && !failures.containsKey(Check.EARLIEST)) {
      search(trial.subject, trial.trip);
    }
  }

  private void search(Subject subject, Trip trip) {
    int finish = subject.complete.finish(trip);
    BruteForce search = new BruteForce(subject.rules, grid, budget, trip, finish);
    Trip better = search.find();
    if (better != null) {
      put(Check.EARLIEST, new TripTrial(subject, better));
    }
    searched += search.audited() ? 1 : 0;
    unfinished += better == null && search.ranOut() ? 1 : 0;
  }

  private void put(Check check, TripTrial trial) {
    if (!failures.containsKey(check) && check.on(trial) != null) {
      Subject subject = trial.subject;
      Trip small =
          Shrinker.shrink(
              trial.trip,
              subject.setting.from(),
              grid,
              trip -> check.on(new TripTrial(subject, trip)) != null);
      Fault fault = check.on(new TripTrial(subject, small));
      Fault unsteady = new Fault("A fault came and went: the rule set keeps state between calls.");
      failures.put(
          check,
          new Failure(check, small, fault == null ? unsteady : fault, subject.setting.about()));
    }
  }

  boolean passed() {
    return failures.isEmpty();
  }

  /** For each check that failed, its smallest route and what is wrong. */
  Map<String, String> failures() {
    Map<String, String> texts = new LinkedHashMap<>();
    failures.forEach((check, failure) -> texts.put(check.label, failure.describe()));
    return texts;
  }

  /** How many routes were timed, and how often clocks that are not complete fell short. */
  String coverage() {
    return timed
        + " routes have a legal timing"
        + (shortened == 0 ? "" : "; " + shortened + " were cut short for their many states")
        + (missed + late == 0
            ? ""
            : "; the clocks miss " + missed + " more, and finish " + late + " later than need be");
  }

  /** The failure with the fewest stops. There must be one. */
  String smallestFailure() {
    Failure smallest =
        Collections.min(
            failures.values(),
            Comparator.comparing((Failure failure) -> failure.trip.stops().size())
                .thenComparing(failure -> failure.fault.timeline().isEmpty()));
    return smallest.check.label + ": " + smallest.describe();
  }
}
