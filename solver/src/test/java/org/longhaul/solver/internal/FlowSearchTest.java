package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.solver.internal.TechniquesTest.context;
import static org.longhaul.solver.internal.TechniquesTest.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.master.internal.CapacityBound;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.OptimisticFleet;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.SharedWork;
import org.longhaul.search.internal.Technique;

/** The flow bound and its plan, against every route. */
class FlowSearchTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 84 : 16);

  @Test
  void noFlowBoundCutsOffTheOptimumUnderAnyLaw() {
    int lowered = 0;
    int seeds = Math.max(SEEDS, 2 * RuleSets.names().size());
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet rules = rules(seed);
      FleetLaw fleetLaw = FleetLaw.alike(rules);
      Problem problem = RandomProblems.problem(seed, 5);
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      Context context = context(problem, rules, Technique.ALL);
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      new FlowSearch(context, fleetLaw, globalBounds, new SharedWork())
          .run(null, fleetLaw, Deadline.never());
      double shares = CapacityBound.of(problem, fleetLaw, Deadline.never());
      assertThat(Math.min(shares, Double.MAX_VALUE))
          .as("seed " + seed)
          .isGreaterThanOrEqualTo(optimum - 1e-4);
      if (optimum > Double.NEGATIVE_INFINITY) {
        Double bound = globalBounds.snapshot().bound();
        assertThat(bound).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-4);
        lowered += bound < shares - 1 ? 1 : 0;
      }
    }
    assertThat(lowered).isGreaterThan(seeds / 3);
  }

  /** So little work is allowed that its price, and the refund of cheaper trucks, count. */
  @Test
  void norDoesOneOnAnOptimisticFleetWithLittleWork() {
    int merged = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      RuleSet rules =
          new EuSet(new EuLimits(660, 540, 780, 45, 270, 360, 700, 500 + 100 * (seed % 5)))
              .named("brief");
      FleetLaw fleetLaw = FleetLaw.alike(rules);
      Problem problem = RandomProblems.problem(seed, 5);
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      OptimisticFleet fleet = OptimisticFleet.of(problem, fleetLaw, 3);
      merged += fleet.problem().kinds().length < problem.kinds().length ? 1 : 0;
      if (optimum > Double.NEGATIVE_INFINITY) {
        Context context = context(problem, rules, Technique.ALL);
        GlobalBounds globalBounds = new GlobalBounds(context, 0);
        new FlowSearch(context, fleetLaw, globalBounds, new SharedWork())
            .run(null, fleetLaw, Deadline.never());
        assertThat(globalBounds.snapshot().bound())
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(optimum - 1e-4);
        assertThat(CapacityBound.of(problem, fleetLaw, Deadline.never()))
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(optimum - 1e-4);
      }
    }
    assertThat(merged).isPositive();
  }

  /** More trucks than sizes merge, so a route may end where another truck belongs. */
  @Test
  void norDoesOneOnTrucksThatAllDiffer() {
    int tight = 0;
    int planned = 0;
    int seeds = 4 * SEEDS;
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet rules =
          seed % 2 == 0
              ? rules(seed / 2)
              : new EuSet(new EuLimits(660, 540, 780, 45, 270, 360, 700, 900)).named("brief");
      FleetLaw fleetLaw = FleetLaw.alike(rules);
      Problem problem = withOwnTrucks(RandomProblems.problem(seed, 5), new Random(seed));
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      if (optimum > 0) {
        Context context = context(problem, rules, Technique.ALL);
        GlobalBounds globalBounds = new GlobalBounds(context, 0);
        new FlowSearch(context, fleetLaw, globalBounds, new SharedWork())
            .run(null, fleetLaw, Deadline.never());
        Double bound = globalBounds.snapshot().bound();
        double profit = context.incumbent().profit();
        assertThat(bound).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-4);
        assertThat(profit).as("seed " + seed).isLessThanOrEqualTo(optimum + 1e-4);
        tight += bound < 1.05 * optimum ? 1 : 0;
        planned += profit > 0.8 * optimum ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(seeds / 8);
    assertThat(planned).isGreaterThan(seeds / 4);
  }

  @Test
  void thePlanFromTheDualsKeepsARequiredRequestThatEarnsNothing() {
    RuleSet rules = RuleSets.named("eu-basic");
    FleetLaw fleetLaw = FleetLaw.alike(rules);
    int possible = 0;
    int gained = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Problem drawn = withOwnTrucks(RandomProblems.problem(seed, 5), new Random(seed));
      double[] revenue = drawn.revenue().clone();
      boolean[] required = new boolean[revenue.length];
      revenue[0] = 0;
      required[0] = true;
      Problem problem = drawn.with(revenue, required, drawn.kinds(), drawn.groups());
      Context context = context(problem, rules, Technique.ALL);
      BruteForce.tours(problem, rules.clocks(1)).stream()
          .filter(tour -> Arrays.stream(tour.stops()).allMatch(stop -> Problem.request(stop) == 0))
          .forEach(tour -> context.incumbent().offer(List.of(tour)));
      double alone = context.incumbent().profit();
      if (context.incumbent().exists()
          && BruteForce.optimum(problem, rules.clocks(1)) > alone + 1) {
        new FlowSearch(context, fleetLaw, new GlobalBounds(context, 0), new SharedWork())
            .run(null, fleetLaw, Deadline.never());
        possible++;
        gained += context.incumbent().profit() > alone ? 1 : 0;
      }
    }
    assertThat(gained).isGreaterThan(possible * 2 / 3);
  }

  /** Trucks on the first kind's roads, each with its own start, end, capacity and perhaps cost. */
  private static Problem withOwnTrucks(Problem problem, Random random) {
    Problem.Kind base = problem.kinds()[0];
    Problem.Kind[] kinds = new Problem.Kind[2 + random.nextInt(7)];
    Problem.Group[] groups = new Problem.Group[kinds.length];
    int sizes = random.nextBoolean() ? 1 : 8;
    int costs = random.nextBoolean() ? 1 : 3;
    for (int k = 0; k < kinds.length; k++) {
      int more = random.nextInt(sizes);
      kinds[k] =
          new Problem.Kind(
              base.travel(),
              base.km(),
              base.costPerKm() + 0.1 * random.nextInt(costs),
              base.service(),
              base.handling(),
              0,
              Arrays.stream(base.capacity()).map(capacity -> capacity + more).toArray(),
              base.carries(),
              random.nextInt(Problem.NOWHERE, problem.places()),
              base.until());
      int start = random.nextInt(problem.places());
      groups[k] = new Problem.Group(k, start, random.nextInt(300), 50, new int[] {k});
    }
    return problem.with(problem.revenue(), problem.required(), kinds, groups);
  }
}
