package org.longhaul.heuristics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.Roulette.Outcome;
import org.longhaul.heuristics.internal.operators.IdlingOperators;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * One thread's run of Koç, Jabali and Laporte's Algorithms 1 and 2, with their Table 2. It anneals
 * on the cost of the roads, within capacity and the weekly limit alone, and now and then has a plan
 * timed. The thread keeps the best plan that is legal, and the legal routes.
 */
final class Matheuristic {
  /** Koç et al.'s αβ + γ. */
  static final int STEPS = 10_000;

  private static final int TIMING_PERIOD = 200;
  private static final double START_TEMPERATURE = 100;
  private static final double COOLING = 0.999;
  private static final double LEAST_REMOVED = 0.1;
  private static final double MOST_REMOVED = 0.3;

  /** Algorithm 1 would never end where windows are tight. After so many draws it heeds them. */
  private static final int BLIND_DRAWS = 20;

  final Roulettes roulettes;

  private final AlnsThread thread;
  private final WorkingSolution blind;
  private final double wage;
  private final RandomGenerator random;
  private final Operator.Insertion construction = IdlingOperators.noisyInsertion();
  private long iterations;
  private List<Tour> promising = List.of();
  private double promisingValue;

  /**
   * Prepares the runs.
   *
   * @param wage what the problem charges for a tick of work, which is no cost of the roads
   */
  Matheuristic(AlnsThread thread, double wage, List<Operator> operators) {
    this.thread = thread;
    this.wage = wage;
    random = thread.random;
    WorkingSolution timed = thread.solution;
    FleetLaw none = FleetLaw.alike(RuleSets.named("none"));
    blind =
        new WorkingSolution(new RouteCache(withoutWindows(timed.cache), none, null), timed.facts());
    roulettes = new Roulettes(operators, Roulette.Scoring::idling);
  }

  /** Without waits and pauses a route's time is its work, so the weekly limit can be its end. */
  private static Problem withoutWindows(RouteCache cache) {
    Problem problem = cache.problem;
    int[][] windows = new int[problem.windows().length][];
    Arrays.setAll(
        windows,
        stop ->
            problem.windows()[stop].length == 0 ? new int[0] : new int[] {0, Problem.NEVER - 1});
    Problem.Kind[] kinds = problem.kinds().clone();
    Problem.Group[] groups = problem.groups().clone();
    for (int g = 0; g < groups.length; g++) {
      Problem.Group group = groups[g];
      groups[g] =
          new Problem.Group(group.kind(), group.start(), 0, group.fixedCost(), group.vehicles());
      kinds[group.kind()] =
          Recombination.idleFree(
              problem.kindOf(g),
              Math.min(Problem.NEVER - 1, cache.tools(cache.empty(g)).estimates.mostWork(g)));
    }
    return new Problem(
        problem.ticksPerMinute(),
        problem.places(),
        problem.dimensions(),
        problem.revenue(),
        problem.required(),
        problem.load(),
        problem.place(),
        windows,
        kinds,
        groups,
        problem.vehiclePenalty());
  }

  /** The multi-start scheme in so many steps, or Koç et al.'s number. */
  void run(List<Tour> start, long steps, Deadline deadline) {
    blind.stopAt(deadline);
    thread.visit(start);
    long left = steps == Long.MAX_VALUE ? STEPS : steps;
    long starts = Math.max(1, Math.min(MultiStart.STARTS, left / (4 * MultiStart.STEPS)));
    // A run that is to repeat must not depend on timing.
    Deadline starting =
        steps == Long.MAX_VALUE ? deadline.within(deadline.secondsLeft() / 2) : deadline;
    for (int i = 0; i < starts && (i == 0 || !starting.passed()); i++) {
      long own = Math.min(left, MultiStart.STEPS);
      anneal(initial(deadline), own, deadline);
      left -= own;
    }
    anneal(thread.best(), left, deadline);
    thread.publish();
  }

  /** Algorithm 1. */
  private List<Tour> initial(Deadline deadline) {
    for (int draw = 0; draw < BLIND_DRAWS && !deadline.passed(); draw++) {
      blind.load(List.of());
      construction.insert(blind, random);
      if (blind.missing() == 0 && thread.allows(blind.tours())) {
        thread.visit(blind.tours());
        return blind.tours();
      }
    }
    return thread.startFrom(List.of(), deadline);
  }

  /** Algorithm 2. A run's last step is timed too, since β is less than Δ. */
  private void anneal(List<Tour> initial, long steps, Deadline deadline) {
    roulettes.reset();
    double temperature =
        START_TEMPERATURE
            * Math.abs(thread.charged(initial).stream().mapToDouble(Tour::profit).sum());
    blind.load(initial);
    promising = initial;
    promisingValue = value();
    for (long step = 1; step <= steps && !deadline.passed(); step++) {
      step(temperature);
      if (step % TIMING_PERIOD == 0 || step == steps) {
        blind.load(promising);
        thread.visit(promising);
      }
      temperature *= COOLING;
      thread.context.statistics().iterations.increment();
      iterations++;
      roulettes.endStep(step, iterations);
    }
  }

  private void step(double temperature) {
    Roulette<Operator.Removal>.Slot removal = roulettes.removals.draw(random);
    Roulette<Operator.Insertion>.Slot insertion = roulettes.insertions.draw(random);
    double before = value();
    long start = System.nanoTime();
    if (blind.servedCount() > 0) {
      double share = random.nextDouble(LEAST_REMOVED, MOST_REMOVED);
      removal.operator.remove(
          blind, Math.max(1, (int) Math.round(share * blind.facts().requests())), random);
    }
    long removed = System.nanoTime();
    insertion.operator.insert(blind, random);
    long inserted = System.nanoTime();
    double after = value();
    double tolerance = thread.context.tolerances().tolerance();
    Outcome outcome = Outcome.FRUITLESS;
    if (after > promisingValue + tolerance) {
      promising = blind.tours();
      promisingValue = after;
      outcome = Outcome.BEST;
    }
    if (after - before >= temperature * Math.log(1 - random.nextDouble())) {
      blind.mark();
      roulettes.observe(blind);
      if (outcome != Outcome.BEST && Math.abs(after - before) > tolerance) {
        outcome = after > before ? Outcome.IMPROVING : Outcome.ACCEPTED;
      }
    } else {
      blind.revert();
    }
    removal.record(outcome, removed - start);
    insertion.record(outcome, inserted - removed);
  }

  /** The plan's score without the driver's wages. */
  private double value() {
    double value = blind.score();
    for (int vehicle : blind.choices()) {
      value += wage * blind.routes[vehicle].work;
    }
    return value;
  }
}
