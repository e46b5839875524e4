package org.longhaul.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.branching.internal.RouteSelection;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.LazyLaw;
import org.longhaul.master.internal.Verdict;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.Stretch;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;
import org.longhaul.search.internal.Technique;
import org.longhaul.search.internal.Tolerances;

/**
 * One selection among enumerated routes, where half of all orders are illegal and a quarter cost
 * more.
 */
class ReordersTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 400 : 60);

  private static double surcharge(Tour tour) {
    Random random = new Random(31L * Arrays.hashCode(tour.stops()) + tour.group());
    random.nextInt();
    return List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0.0, random.nextDouble(40))
        .get(random.nextInt(4));
  }

  private static Verdict judge(Problem problem, Tour tour) {
    return Double.isInfinite(surcharge(tour))
        ? new Verdict.Illegal(new Stretch(tour.group(), tour.stops(), true, true))
        : new Verdict.AtMost(problem.tour(tour.group(), tour.stops()).profit() - surcharge(tour));
  }

  @Test
  void itProvesTheOptimumOfAllOrders() {
    RuleSet none = RuleSets.named("none");
    FleetLaw fleetLaw = FleetLaw.alike(none);
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 5);
      Context context =
          new Context(
              problem,
              new Tolerances(problem),
              new Incumbent(problem, tour -> surcharge(tour) == 0),
              new Statistics(),
              HighsProgram::new,
              0,
              Technique.ALL);
      NetworkPricer network =
          NetworkPricer.build(problem, fleetLaw, Technique.ALL, 1 << 28, 100, Deadline.never());
      LazyLaw lazy = new LazyLaw(context, tour -> judge(problem, tour));
      try (ColumnGeneration columns =
          new ColumnGeneration(
              context,
              ExactSearch.pricing(context, fleetLaw, network).with(lazy),
              new ColumnPool(1000))) {
        double[] charges =
            Arrays.stream(problem.groups()).mapToDouble(Problem.Group::fixedCost).toArray();
        RouteEnumerator.Query all =
            new RouteEnumerator.Query(
                new Prices(problem.revenue(), charges, 1, 1e-6),
                columns.restrictions(List.of()),
                1e6,
                1_000_000);
        List<Tour> tours = columns.enumeration().enumerate(all, Deadline.never()).tours();
        double bound =
            RouteSelection.solve(
                context,
                tours,
                all.restrictions(),
                columns.enumeration().reorders(all),
                Deadline.never());
        double optimum = BruteForce.optimum(problem, none.clocks(1), ReordersTest::surcharge);
        assertThat(Math.max(bound, context.incumbent().profit()))
            .as("seed %d", seed)
            .isCloseTo(optimum, within(1e-3));
      }
    }
  }
}
