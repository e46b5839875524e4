package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.LazyLaw;
import org.longhaul.master.internal.Verdict;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.ShortestPaths;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.eu.quick.QuickRules;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.Refuter;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.timing.ShortestDuration;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.SharedWork;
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
      search(context, rules, globalBounds, new ColumnPool(1000)).run(Deadline.never(), true);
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
          SubsetRelaxation.of(problem, FleetLaw.alike(rules), new Closures(), Deadline.never());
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
  void wagesArePricedToTheOptimumWhereATimelineCanBeMoved() {
    List<String> names =
        List.of("eu-basic", "none", "us-2013", "us-2020", "eu-flexible", "eu-full", "ca-south");
    List<Set<Technique>> offs =
        List.of(
            Set.of(),
            Set.of(Technique.COMPLETION_BOUNDS),
            Set.of(Technique.CORE_PRICING),
            Set.of(Technique.ENUMERATION),
            Set.of(Technique.DUTY_PACE, Technique.CORE_PRICING));
    int mattered = 0;
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      RuleSet rules = RuleSets.named(names.get(seed % names.size())).completeRelaxation();
      Problem problem = withWages(RandomProblems.problem(seed, 4), 0.05 * (1 + seed % 4));
      ShortestDuration shortest = new ShortestDuration(rules.clocks(1));
      ToDoubleFunction<Tour> idle =
          tour ->
              problem.kindOf(tour.group()).idleCost()
                  * (shortest.ticks(problem, tour.group(), tour.stops(), Problem.NEVER)
                      - problem.busy(tour.group(), tour.stops()));
      double optimum = BruteForce.optimum(problem, rules.clocks(1), idle);
      mattered += optimum < BruteForce.optimum(problem, rules.clocks(1)) ? 1 : 0;
      RouteCheck check = new RouteCheck(problem, rules.clocks(1));
      Set<Technique> on = EnumSet.allOf(Technique.class);
      on.removeAll(offs.get(seed % offs.size()));
      Context context =
          context(
              problem,
              new Incumbent(problem, tour -> check.legal(tour.group(), tour.stops()), idle),
              on);
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      search(context, rules, globalBounds, new ColumnPool(1000)).run(Deadline.never(), true);
      String where = "seed " + seed + " under " + rules.name();
      // A label may take the first part of a split break before its route starts, and for free.
      if (Capped.of(RuleSets.named(names.get(seed % names.size())), 1000).complete()) {
        assertProved(context, globalBounds, optimum, where);
      } else if (optimum > Double.NEGATIVE_INFINITY) {
        assertThat(globalBounds.snapshot().bound())
            .as(where)
            .isGreaterThanOrEqualTo(optimum - 1e-4);
      }
    }
    assertThat(mattered).isGreaterThan(SEEDS / 2);
  }

  private static Problem withWages(Problem problem, double rate) {
    Problem.Kind[] kinds =
        Arrays.stream(problem.kinds())
            .map(
                k ->
                    new Problem.Kind(
                        k.travel(),
                        k.km(),
                        k.costPerKm(),
                        k.service(),
                        k.setup(),
                        k.handling(),
                        rate,
                        k.capacity(),
                        k.carries(),
                        k.end(),
                        k.until()))
            .toArray(Problem.Kind[]::new);
    return problem.with(problem.revenue(), problem.required(), kinds, problem.groups());
  }

  /** Pricing knows no rules at all, so that every one must come from forbidden paths. */
  @Test
  void forbiddenPathsAloneReachTheOptimumUnderAnyLaw() {
    long forbidden = 0;
    int seeds = Math.max(SEEDS, 2 * RuleSets.names().size());
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet rules = rules(seed);
      Problem problem = RandomProblems.problem(seed, 5);
      Set<Technique> on = EnumSet.complementOf(EnumSet.of(Technique.DEPOT_PRICING));
      on.remove(
          List.of(Technique.DEPOT_PRICING, Technique.CORE_PRICING, Technique.ENUMERATION)
              .get(seed % 3));
      Context context = context(problem, rules, on);
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      Refuter refuter = new Refuter(problem, FleetLaw.alike(rules), List.of(FleetLaw.alike(rules)));
      LazyLaw lazy =
          new LazyLaw(
              context,
              tour ->
                  Optional.ofNullable(refuter.refute(tour))
                      .<Verdict>map(Verdict.Illegal::new)
                      .orElse(new Verdict.AtMost(tour.profit())));
      new ExactSearch(
              new ExactSearch.Shared(
                  context,
                  SolveOptions.defaults(),
                  globalBounds,
                  new ColumnPool(1000),
                  Extensions.NONE,
                  lazy,
                  null,
                  new BitSet(),
                  new SharedWork()),
              FleetLaw.alike(RuleSets.named("none")),
              null)
          .run(Deadline.never(), true);
      assertProved(
          context, globalBounds, BruteForce.optimum(problem, rules.clocks(1)), "seed " + seed);
      forbidden += context.statistics().forbiddenPaths.sum();
    }
    assertThat(forbidden).isGreaterThan(seeds);
  }

  /** The loose labels know no rules at all, or those of the first relaxation. */
  @Test
  void looseLabelsAndStrictColumnsKeepTheOptimumUnderAnyLaw() {
    List<Set<Technique>> offs =
        List.of(
            Set.of(Technique.CORE_PRICING),
            Set.of(Technique.CORE_PRICING, Technique.ENUMERATION),
            Set.of(Technique.CORE_PRICING, Technique.COMPLETION_BOUNDS),
            Set.of(Technique.LOOSE_LABELS),
            Set.of());
    int seeds = Math.max(2 * SEEDS, 2 * RuleSets.names().size());
    for (int seed = 0; seed < seeds; seed++) {
      RuleSet law = RuleSets.named(seed % 4 == 1 ? "eu-full" : "eu-weeks");
      RuleSet rules = seed % 2 == 0 ? rules(seed / 2) : law.completeRelaxation();
      RuleSet loose =
          seed % 2 == 0
              ? RuleSets.named("none")
              : PartRules.on(law, Rung.COARSE, 1).completeRelaxation();
      Problem problem = RandomProblems.problem(seed, 5);
      Set<Technique> on = EnumSet.complementOf(EnumSet.of(Technique.DEPOT_PRICING));
      on.removeAll(offs.get(seed % offs.size()));
      Context context = context(problem, rules, on);
      GlobalBounds globalBounds = new GlobalBounds(context, 0);
      BitSet kinds = new BitSet();
      kinds.set(0, problem.kinds().length);
      FleetLaw strict = FleetLaw.alike(seed % 2 == 0 ? rules : QuickRules.of(law));

      new ExactSearch(
              new ExactSearch.Shared(
                  context,
                  SolveOptions.defaults(),
                  globalBounds,
                  new ColumnPool(1000),
                  Extensions.NONE,
                  null,
                  strict,
                  kinds,
                  new SharedWork()),
              FleetLaw.alike(rules),
              FleetLaw.alike(loose))
          .run(Deadline.never(), true);

      assertProved(
          context, globalBounds, BruteForce.optimum(problem, rules.clocks(1)), "seed " + seed);
    }
  }

  static ExactSearch search(
      Context context, RuleSet rules, GlobalBounds globalBounds, ColumnPool pool) {
    return new ExactSearch(
        new ExactSearch.Shared(
            context,
            SolveOptions.defaults(),
            globalBounds,
            pool,
            Extensions.NONE,
            null,
            null,
            new BitSet(),
            new SharedWork()),
        FleetLaw.alike(rules),
        null);
  }

  private static void assertProves(
      Problem problem, RuleSet rules, Set<Technique> techniques, double optimum, int seed) {
    Context context = context(problem, rules, techniques);
    GlobalBounds globalBounds = new GlobalBounds(context, 0);
    search(context, rules, globalBounds, new ColumnPool(1000)).run(Deadline.never(), true);
    String where = "seed " + seed + " with " + techniques;
    assertProved(context, globalBounds, optimum, where);
  }

  private static void assertProved(
      Context context, GlobalBounds globalBounds, double optimum, String where) {
    assertThat(context.incumbent().profit()).as(where).isCloseTo(optimum, within(1e-4));
    assertThat(globalBounds.status()).as(where).isIn(Plan.Status.OPTIMAL, Plan.Status.INFEASIBLE);
  }

  /** Each set in turn, and then eu-basic, which has both paces, for half as many seeds. */
  static RuleSet rules(int seed) {
    List<String> names = RuleSets.names();
    int turn = seed % (names.size() * 3 / 2);
    return RuleSets.named(turn < names.size() ? names.get(turn) : "eu-basic").completeRelaxation();
  }

  static Context context(Problem problem, RuleSet rules, Set<Technique> techniques) {
    RouteCheck check = new RouteCheck(problem, rules.clocks(1));
    return context(
        problem,
        new Incumbent(problem, tour -> check.legal(tour.group(), tour.stops())),
        techniques);
  }

  private static Context context(Problem problem, Incumbent incumbent, Set<Technique> techniques) {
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
