package org.longhaul.rules.internal.conformance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.RuleSet;

/** One run of the kit: makes trips, puts every check to each, and shrinks the first to fail. */
public final class Examination {
  private static final int USUAL_GRID = 15;

  /** A check's smallest failing trip. */
  private record Failure(Check check, Trip trip, Fault fault) {}

  private final Subject subject;
  private final int grid;
  private final int budget;
  private final long seed;
  private final Map<Check, Failure> failures = new EnumMap<>(Check.class);
  private int routes;
  private int timed;
  private int searched;
  private int unfinished;

  /** The budget is the most audits that the brute-force search may spend on one route. */
  public Examination(RuleSet rules, int grid, int budget, long seed) {
    this.subject = new Subject(rules);
    this.grid = grid;
    this.budget = budget;
    this.seed = seed;
  }

  /** The largest divisor of 15 minutes that also divides the pauses and the first drive. */
  public static int gridFor(RuleSet rules) {
    Clocks clocks = rules.clocks(1);
    int[] rested = new int[clocks.width()];
    clocks.start(rested, 0, 0);
    BigInteger grid = BigInteger.valueOf(USUAL_GRID);
    for (Pause pause : clocks.pauses()) {
      grid = grid.gcd(BigInteger.valueOf(pause.length()));
    }
    int drive = clocks.drivable(rested, 0);
    return (drive < Leg.NEVER ? grid.gcd(BigInteger.valueOf(drive)) : grid).intValue();
  }

  /** Examines so many routes. */
  public void run(int count) {
    Trips trips = new Trips(subject.rules, grid, seed);
    for (; routes < count; routes++) {
      switch (routes % 8) {
        case 0 -> examine(trips.blind(true), true);
        case 1 -> examine(trips.aroundTimeline(true), true);
        case 2 -> examine(trips.blind(false), false);
        case 3, 4 -> examine(trips.justOverLimit(), false);
        default -> examine(trips.aroundTimeline(false), false);
      }
    }
  }

  private void examine(Trip trip, boolean brief) {
    Trial trial = new Trial(subject, trip);
    for (Check check : Check.values()) {
      put(check, trial);
    }
    if (failures.isEmpty() && trial.finish() < Leg.NEVER) {
      timed++;
    }
    if (brief && !failures.containsKey(Check.EARLIEST)) {
      search(trip);
    }
  }

  private void search(Trip trip) {
    int finish = subject.complete.finish(trip);
    BruteForce search = new BruteForce(subject.rules, grid, budget, trip, finish);
    Trip better = search.find();
    if (better != null) {
      put(Check.EARLIEST, new Trial(subject, better));
    }
    searched += search.audited() ? 1 : 0;
    unfinished += better == null && search.ranOut() ? 1 : 0;
  }

  private void put(Check check, Trial trial) {
    if (!failures.containsKey(check) && check.on(trial) != null) {
      Trip small =
          Shrinker.shrink(trial.trip, grid, trip -> check.on(new Trial(subject, trip)) != null);
      Fault fault = check.on(new Trial(subject, small));
      Fault unsteady = new Fault("A fault came and went: the rule set keeps state between calls.");
      failures.put(check, new Failure(check, small, fault == null ? unsteady : fault));
    }
  }

  /** The names of the checks. */
  public static List<String> checks() {
    return Stream.of(Check.values()).map(check -> check.label).toList();
  }

  /** For each check that failed, its smallest route and what is wrong. */
  public Map<String, String> failures() {
    Map<String, String> texts = new LinkedHashMap<>();
    failures.forEach(
        (check, failure) -> texts.put(check.label, failure.fault.describe(failure.trip)));
    return texts;
  }

  /** The routes on which the brute-force search had timings to try. */
  public int searched() {
    return searched;
  }

  /** Those of them on which it ran out of budget. */
  public int unfinished() {
    return unfinished;
  }

  /** The verdict of each check, what was covered, and the smallest failing route of all. */
  public String summary() {
    List<String> lines = new ArrayList<>();
    String verdict = failures.isEmpty() ? "passes" : "fails";
    lines.add(
        subject.rules.name()
            + " "
            + verdict
            + " on "
            + routes
            + " routes (seed "
            + seed
            + ", grid "
            + grid
            + " min)");
    lines.add("");
    for (Check check : Check.values()) {
      lines.add(
          String.format(
              "  %-6s  %-12s  %s",
              failures.containsKey(check) ? "FAILED" : "ok", check.label, check.meaning));
    }
    lines.add("");
    if (failures.isEmpty()) {
      lines.add(timed + " routes have a legal timing.");
    }
    lines.add(
        String.format(
            "Brute force searched %s short routes, and left %s of them unfinished after %s audits each.",
            searched, unfinished, budget));
    if (!subject.rules.complete()) {
      lines.add(
          "The set is not complete, so earliest and dominance were asked of "
              + subject.complete
              + ".");
    }
    failures.values().stream()
        .min(
            Comparator.comparing((Failure failure) -> failure.trip.stops().size())
                .thenComparing(failure -> failure.fault.timeline().isEmpty()))
        .ifPresent(
            failure ->
                lines.add(
                    "\n" + failure.check.label + ": " + failure.fault.describe(failure.trip)));
    return String.join("\n", lines);
  }
}
