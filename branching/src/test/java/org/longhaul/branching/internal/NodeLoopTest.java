package org.longhaul.branching.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.ColumnGeneration.Pricing;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.depot.DepotPricer;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.DepotProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;

/** The work on one fractional node, with an enumeration that may end before it spans the gap. */
class NodeLoopTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 300 : 30);
  private static final RuleSet NONE = RuleSets.named("none");
  private static final Set<Technique> TECHNIQUES =
      EnumSet.complementOf(EnumSet.of(Technique.CUTS, Technique.DIVING));

  @ParameterizedTest
  @EnumSource
  void onlyTheSoleNodeFixesArcsAndNoBoundCutsOffAPlanAboveTheCutoff(NodeLoop.Role role) {
    int narrowed = 0;
    int enumerated = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = DepotProblems.crowded(seed, 7);
      double optimum = BruteForce.optimum(problem, NONE.clocks(1));
      Incumbent incumbent = new Incumbent(problem, tour -> true);
      incumbent.offer(
          IntStream.range(0, 7)
              .mapToObj(r -> problem.tour(0, new int[] {Problem.delivery(r)}))
              .toList());
      boolean partial = seed % 4 == 3;
      Context context =
          new Context(
              problem,
              new Tolerances(problem),
              incumbent,
              new Statistics(),
              HighsProgram::new,
              partial ? 0.02 : 0,
              TECHNIQUES);
      FleetLaw fleetLaw = FleetLaw.alike(NONE);
      DepotPricer pricer =
          DepotPricer.build(problem, fleetLaw, TECHNIQUES, 1 << 28, 1e9, Deadline.never());
      long arcs = pricer.size();
      ColumnPool pool = new ColumnPool(1000);
      Restrictions none = new Restrictions(problem, List.of());
      Pricing pricing = new Pricing(fleetLaw, List.of(), partial ? new Halfway(pricer) : pricer);
      try (ColumnGeneration columns = new ColumnGeneration(context, pricing, pool)) {
        Brancher brancher = new Brancher(context, columns, List.of(Branching.ARC), null);
        NodeLoop.Shared shared =
            new NodeLoop.Shared(context, columns, brancher, new EnumerationBudget());
        List<Double> bounds = new ArrayList<>();
        DoubleConsumer onAllPlans =
            bound -> bounds.add(Math.max(bound, columns.enumeration().cutoff()));
        NodeLoop.Result result =
            new NodeLoop(
                    shared,
                    none,
                    Double.POSITIVE_INFINITY,
                    () -> role,
                    onAllPlans,
                    Deadline.never())
                .process();
        enumerated += result.fate() == TreeLog.Fate.ENUMERATED ? 1 : 0;
        assertThat(bounds).as("seed " + seed).allMatch(bound -> bound >= optimum - 1e-4);
        assertThat(columns.enumeration().cutoff())
            .as("seed " + seed)
            .isLessThanOrEqualTo(incumbent.profit());
        assertThat(context.statistics().seconds()).doesNotContainKey("diving");
        if (pricer.size() < arcs) {
          assertThat(columns.enumeration().cutoff()).as("seed " + seed).isFinite();
          narrowed++;
        }
      }
    }
    assertThat(enumerated).isGreaterThan(SEEDS / 10);
    assertThat(narrowed > 0).isEqualTo(role == NodeLoop.Role.SOLE);
  }

  /** Enumerates only half of the gap. */
  private record Halfway(DepotPricer pricer) implements Pricer, RouteEnumerator {
    @Override
    public Priced price(Prices prices, Restrictions restrictions, Deadline deadline) {
      return pricer.price(prices, restrictions, deadline);
    }

    @Override
    public RouteEnumerator enumerator() {
      return this;
    }

    @Override
    public void fixArcs(Query query, Deadline deadline) {}

    @Override
    public Enumerated enumerate(Query query, Deadline deadline) {
      return pricer.enumerate(
          new Query(query.prices(), query.restrictions(), query.gap() / 2, query.labels()),
          deadline);
    }

    @Override
    public long takeLabels() {
      return pricer.takeLabels();
    }

    @Override
    public long size() {
      return pricer.size();
    }
  }
}
