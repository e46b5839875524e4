package org.longhaul.branching.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.CapacityBound;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.ColumnGeneration.Pricing;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.internal.paper.PaperPricer;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.Clocks;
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

/** Branch-and-price alone, with no heuristic to hide its faults, against brute force. */
class TreeSearchTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 250 : 56);
  private static final long MEMORY = 1 << 28;

  private static final Map<Integer, Double> OPTIMA = new HashMap<>();

  enum Setup {
    PAPER,
    NETWORK,
    NETWORK_WITH_ENUMERATION
  }

  @ParameterizedTest
  @EnumSource
  void findsTheOptimumAndNoBoundCutsItOff(Setup setup) {
    int branched = 0;
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String name = RuleSets.names().get(seed % RuleSets.names().size());
      RuleSet rules = RuleSets.named(name).completeRelaxation();
      Problem problem = crowded(RandomProblems.problem(seed, 4 + seed % 3), seed);
      Clocks clocks = rules.clocks(problem.ticksPerMinute());
      double optimum = OPTIMA.computeIfAbsent(seed, s -> BruteForce.optimum(problem, clocks));
      List<Double> bounds = new ArrayList<>();
      Context context =
          context(
              problem,
              clocks,
              seed / RuleSets.names().size() % 2 == 0
                  ? Technique.ALL
                  : EnumSet.complementOf(EnumSet.of(Technique.STRONG_BRANCHING, Technique.DIVING)));
      solve(setup, context, rules, new Random(seed), bounds);

      double profit = context.incumbent().profit();
      assertThat(profit).as("seed " + seed).isCloseTo(optimum, within(1e-4));
      assertThat(context.settles(bounds.get(bounds.size() - 1))).as("seed " + seed).isTrue();
      assertThat(bounds).as("seed " + seed).allMatch(bound -> bound >= optimum - 1e-4);
      assertThat(CapacityBound.of(problem, FleetLaw.alike(rules), Deadline.never()))
          .isGreaterThanOrEqualTo(optimum - 1e-4);
      branched += context.statistics().nodes.sum() > 1 ? 1 : 0;
      infeasible += context.incumbent().exists() ? 0 : 1;
    }
    assertThat(infeasible).isPositive();
    assertThat(setup == Setup.NETWORK_WITH_ENUMERATION || branched >= Math.max(1, SEEDS / 50))
        .isTrue();
  }

  /** With every plan refused, the first whole solution holds the bound. */
  @Test
  void aTreeThatSeeksOnlyItsBoundReachesItInFewerNodesAndIsLoggedApart() {
    Problem problem = DepotProblems.crowded(1, 6);
    FleetLaw fleetLaw = FleetLaw.alike(RuleSets.named("none"));
    Pricing pricing = new Pricing(fleetLaw, List.of(), new PaperPricer(problem, fleetLaw, MEMORY));
    TreeLog log = new TreeLog();
    List<Long> nodes = new ArrayList<>();
    for (boolean boundOnly : List.of(false, true)) {
      Context context =
          new Context(problem, new Incumbent(problem, tour -> false), HighsProgram::new);
      List<Double> bounds = new ArrayList<>();
      try (ColumnGeneration columns = new ColumnGeneration(context, pricing, new ColumnPool(100))) {
        TreeSearch tree =
            new TreeSearch(
                context,
                columns,
                new Brancher(context, columns, List.of(Branching.ARC, Branching.SERVED), null),
                bounds::add);
        tree.logTo(log);
        if (boundOnly) {
          tree.seekBoundOnly();
        }
        tree.run(Long.MAX_VALUE, Deadline.never());
      }
      assertThat(bounds.get(bounds.size() - 1))
          .isCloseTo(BruteForce.optimum(problem, fleetLaw.clocks(0, 1)), within(1e-4));
      nodes.add(context.statistics().nodes.sum());
    }
    assertThat(nodes.get(1)).isLessThan(nodes.get(0));
    int secondRoot = nodes.get(0).intValue();
    assertThat(log.entries().get(secondRoot).parent()).isEqualTo(-1);
    assertThat(log.entries().get(secondRoot + 1).parent()).isEqualTo(secondRoot);
  }

  /** In two problems of three, trucks are spare and dear, so that the relaxation splits them. */
  private static Problem crowded(Problem p, int seed) {
    if (seed % 3 == 1) {
      return p;
    }
    double fixed = seed % 4 == 0 ? 10_000 : 400;
    Problem.Group[] groups = p.groups().clone();
    for (int g = 0; g < groups.length; g++) {
      Problem.Group group = groups[g];
      int[] vehicles = {2 * g, 2 * g + 1};
      groups[g] = new Problem.Group(group.kind(), group.start(), group.from(), fixed, vehicles);
    }
    double[] revenue = Arrays.stream(p.revenue()).map(r -> r + 1.5 * fixed).toArray();
    return p.with(revenue, p.required(), p.kinds(), groups);
  }

  private static Context context(Problem problem, Clocks clocks, Set<Technique> techniques) {
    RouteCheck check = new RouteCheck(problem, clocks);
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

  private static void solve(
      Setup setup, Context context, RuleSet rules, Random random, List<Double> bounds) {
    Problem problem = context.problem();
    NetworkPricer network =
        NetworkPricer.build(
            problem, FleetLaw.alike(rules), Technique.ALL, MEMORY, 1e9, Deadline.never());
    Pricing pricing =
        setup == Setup.PAPER
            ? new Pricing(
                FleetLaw.alike(rules),
                List.of(),
                new PaperPricer(problem, FleetLaw.alike(rules), MEMORY))
            : new Pricing(
                FleetLaw.alike(rules),
                List.of(network.reduced()),
                setup == Setup.NETWORK ? network::price : network);
    ColumnPool pool = new ColumnPool(1000);
    List<Branching> order = new ArrayList<>(List.of(Branching.values()));
    Collections.shuffle(order, random);
    try (ColumnGeneration columns = new ColumnGeneration(context, pricing, pool)) {

      new TreeSearch(context, columns, new Brancher(context, columns, order, null), bounds::add)
          .run(Long.MAX_VALUE, Deadline.never());
    }
  }
}
