package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.CapacityBound;
import org.longhaul.master.internal.VolumeBound;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.ShortestPaths;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;
import org.longhaul.solver.SolveOptions;

/** Each technique, on and off, against brute force and with no heuristic to hide its faults. */
class TechniquesTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 84 : 16);

  @Test
  void theOptimumIsTheSameWithoutAnyOne() {
    int withTriangle = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RuleSet rules = rules(seed);
      Problem problem = RandomProblems.problem(seed, 5);
      withTriangle += obeysTriangleInequality(problem) ? 1 : 0;
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      assertProves(problem, rules, Technique.ALL, optimum, seed);
      for (Technique off : Technique.values()) {
        assertProves(problem, rules, EnumSet.complementOf(EnumSet.of(off)), optimum, seed);
      }
    }
    assertThat(withTriangle).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  @Test
  void soIsThatOfADepotProblem() {
    RuleSet rules = RuleSets.named("none");
    List<Set<Technique>> offs =
        List.of(
            Set.of(Technique.DEPOT_PRICING),
            Set.of(Technique.BIDIRECTIONAL),
            Set.of(Technique.CAPACITY_CUTS),
            Set.of(Technique.NG_ROUTES, Technique.CORE_PRICING),
            Set.of(Technique.STATE_RELAXATION),
            Set.of(Technique.COMPLETION_BOUNDS, Technique.CORE_PRICING),
            Set.of(Technique.ARC_FIXING),
            Set.of(Technique.ENUMERATION),
            Set.of(Technique.ENUMERATION, Technique.CUTS),
            Set.of(Technique.ENUMERATION, Technique.CUTS, Technique.STRONG_BRANCHING),
            Set.of(Technique.DIVING));
    for (int seed = 0; seed < Math.max(offs.size(), SEEDS / 2); seed++) {
      Problem problem =
          seed % 3 == 0 ? DepotProblems.problem(seed, 6) : DepotProblems.crowded(seed / 2, 8);
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      assertProves(problem, rules, Technique.ALL, optimum, seed);
      Set<Technique> on = EnumSet.allOf(Technique.class);
      on.removeAll(offs.get(seed % offs.size()));
      assertProves(problem, rules, on, optimum, seed);
    }
  }

  @Test
  void aBoxAroundAPoorPlanDoesNotHideTheOptimum() {
    RuleSet rules = RuleSets.named("none");
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Problem problem = DepotProblems.crowded(seed, 7);
      Context context = context(problem, rules, Technique.ALL);
      List<Tour> singles =
          IntStream.range(0, 7)
              .mapToObj(r -> problem.tour(0, new int[] {Problem.delivery(r)}))
              .toList();
      assertThat(context.incumbent().offer(singles)).isTrue();
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      new ExactSearch(
              context,
              FleetLaw.alike(rules),
              SolveOptions.defaults(),
              globalBounds,
              new ColumnPool(1000),
              Extensions.NONE)
          .run(Deadline.never(), true);
      assertThat(context.incumbent().profit())
          .as("seed " + seed)
          .isCloseTo(BruteForce.optimum(problem, rules.clocks(1)), within(1e-4));
      assertThat(globalBounds.status()).isEqualTo(Plan.Status.OPTIMAL);
    }
  }

  @Test
  void noSubsetBoundCutsOffTheOptimum() {
    int tight = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RuleSet rules = rules(seed);
      Problem problem = RandomProblems.problem(seed, 5);
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      SubsetRelaxation subsets =
          SubsetRelaxation.of(problem, FleetLaw.alike(rules), Deadline.never());
      BitSet tracked = BitSet.valueOf(new long[] {new Random(seed).nextInt(32)});
      double part =
          BruteForce.optimum(
              subsets.tracking(tracked), subsets.fleetLaw().clocks(0, problem.ticksPerMinute()));
      assertThat(part + subsets.granted(tracked))
          .as("seed " + seed)
          .isGreaterThanOrEqualTo(optimum - 1e-4);

      Context context = context(problem, rules, Technique.ALL);
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      new SubsetBound(context, subsets, seed, globalBounds, new ColumnPool(100), () -> 1L << 28)
          .run(Deadline.never());
      Double bound = globalBounds.snapshot().bound();
      if (optimum > Double.NEGATIVE_INFINITY) {
        assertThat(bound).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-4);
        tight += bound < optimum + 1 ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(SEEDS / 4);
  }

  @Test
  void noVolumeBoundCutsOffTheOptimumUnderAnyLaw() {
    int lowered = 0;
    int seeds = Math.max(SEEDS, 2 * RuleSets.names().size());
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet rules = rules(seed);
      Problem problem = RandomProblems.problem(seed, 5);
      double optimum = BruteForce.optimum(problem, rules.clocks(1));
      NetworkPricer network =
          NetworkPricer.build(
              problem, FleetLaw.alike(rules), Technique.ALL, 1L << 28, 60, Deadline.never());
      Context context = context(problem, rules, Technique.ALL);
      context.incumbent().offer(List.of());
      List<Double> bounds = new ArrayList<>();
      new VolumeBound(context, prices -> network.relax(prices, Deadline.never()), Deadline.never())
          .run(bounds::add, Deadline.never());
      assertThat(bounds)
          .as("seed " + seed)
          .isNotEmpty()
          .isSortedAccordingTo(Comparator.reverseOrder())
          .allMatch(bound -> bound >= optimum - 1e-4);
      lowered +=
          bounds.get(bounds.size() - 1) < CapacityBound.of(problem, Deadline.never()) - 1 ? 1 : 0;
    }
    assertThat(lowered).isGreaterThan(seeds / 3);
  }

  private static void assertProves(
      Problem problem, RuleSet rules, Set<Technique> techniques, double optimum, int seed) {
    Context context = context(problem, rules, techniques);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    new ExactSearch(
            context,
            FleetLaw.alike(rules),
            SolveOptions.defaults(),
            globalBounds,
            new ColumnPool(1000),
            Extensions.NONE)
        .run(Deadline.never(), true);
    String where = "seed " + seed + " with " + techniques;
    assertThat(context.incumbent().profit()).as(where).isCloseTo(optimum, within(1e-4));
    assertThat(globalBounds.status()).as(where).isIn(Plan.Status.OPTIMAL, Plan.Status.INFEASIBLE);
  }

  /** Each set in turn, and then eu-basic, which has both paces, for half as many seeds. */
  private static RuleSet rules(int seed) {
    List<String> names = RuleSets.names();
    int turn = seed % (names.size() * 3 / 2);
    return RuleSets.named(turn < names.size() ? names.get(turn) : "eu-basic").completeRelaxation();
  }

  static Context context(Problem problem, RuleSet rules, Set<Technique> techniques) {
    RouteCheck check = new RouteCheck(problem, rules.clocks(1));
    Incumbent incumbent = new Incumbent(problem, tour -> check.legal(tour.group(), tour.stops()));
    return new Context(
        problem,
        new Tolerances(problem),
        incumbent,
        new Statistics(),
        HighsProgram::new,
        0,
        techniques);
  }

  private static boolean obeysTriangleInequality(Problem problem) {
    return Arrays.stream(problem.kinds())
        .allMatch(
            kind ->
                Arrays.equals(
                    kind.travel(), ShortestPaths.travel(problem, kind, Deadline.never())));
  }
}
