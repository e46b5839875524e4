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

/** Makes routes, puts every check to each, and shrinks the first to fail. */
public final class Examination {
  private static final int USUAL_GRID = 15;
  private static final int MOST_STATES = 60;

  /** A check's smallest failing route. */
  private record Failure(Check check, SampleRoute route, Fault fault, String about) {
    String describe() {
      return fault.describe(route, about) + "\n\nWhat to change: " + check.remedy;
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
    SampleRoutes samples = new SampleRoutes(setting.rules(), setting.from(), grid, seed);
    for (int i = 0; i < count; i++, routes++) {
      SampleRoute route =
          switch (i % 8) {
            case 0 -> samples.blind(true);
            case 1 -> samples.aroundTimeline(true);
            case 2 -> samples.blind(false);
            case 3, 4 -> samples.justOverLimit();
            default -> samples.aroundTimeline(false);
          };
      examine(
          new RouteTrial(subject, samples.weekly ? affordable(subject, route) : route), i % 8 < 2);
    }
  }

  /** The route up to the first stop at which the clocks keep too many states to go on quickly. */
  private SampleRoute affordable(Subject subject, SampleRoute route) {
    ClockStates labeling = subject.complete;
    List<Leg> legs = route.legs(1);
    try {
      List<int[]> states = List.of(labeling.rested(route));
      for (int part = 0, stop = 0; part < route.parts().size() - 1; part++) {
        if (route.parts().get(part).isStop()) {
          states = labeling.extend(states, legs.get(stop++));
          if (states.size() > MOST_STATES) {
            shortened++;
            return new SampleRoute(route.start(), route.parts().subList(0, part + 1));
          }
        }
      }
    } catch (RuntimeException thrown) {
      // The checks will meet it again, and report it.
    }
    return route;
  }

  private void examine(RouteTrial trial, boolean brief) {
    for (Check check : Check.values()) {
      put(check, trial);
    }
    if (passed()) {
      boolean beaten =
          trial.legalTimelines().stream().anyMatch(log -> RouteTrial.end(log) < trial.finish());
      timed += trial.finish() < Leg.NEVER ? 1 : 0;
      missed += beaten && trial.finish() == Leg.NEVER ? 1 : 0;
      late += beaten && trial.finish() < Leg.NEVER ? 1 : 0;
    }
    if (brief && !failures.containsKey(Check.EARLIEST)) {
      search(trial.subject, trial.route);
    }
  }

  private void search(Subject subject, SampleRoute route) {
    int finish = subject.complete.finish(route);
    BruteForce search = new BruteForce(subject.rules, grid, budget, route, finish);
    SampleRoute better = search.find();
    if (better != null) {
      put(Check.EARLIEST, new RouteTrial(subject, better));
    }
    searched += search.audited() ? 1 : 0;
    unfinished += better == null && search.ranOut() ? 1 : 0;
  }

  private void put(Check check, RouteTrial trial) {
    if (!failures.containsKey(check) && check.on(trial) != null) {
      Subject subject = trial.subject;
      SampleRoute small =
          Shrinker.shrink(
              trial.route,
              subject.setting.from(),
              grid,
              route -> check.on(new RouteTrial(subject, route)) != null);
      Fault fault = check.on(new RouteTrial(subject, small));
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
            Comparator.comparing((Failure failure) -> failure.route.stops().size())
                .thenComparing(failure -> failure.fault.timeline().isEmpty()));
    return smallest.check.label + ": " + smallest.describe();
  }
}
