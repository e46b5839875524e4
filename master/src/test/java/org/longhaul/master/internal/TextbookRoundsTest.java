package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.pricing.testing.ThreeLoads.route;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.Program;
import org.longhaul.lp.Solution;
import org.longhaul.master.internal.ColumnGeneration.Pricing;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Tolerances;

/**
 * Column generation on {@link ThreeLoads} with no LP solver and no labeling: the duals and the
 * routes of each round are worked out here on paper.
 */
class TextbookRoundsTest {
  private final Problem three = ThreeLoads.problem();
  private final List<Tour> pairs =
      List.of(route(three, 0, 1), route(three, 1, 2), route(three, 2, 0));
  private final List<Double> bounds = new ArrayList<>();
  private final List<Double> prizes = new ArrayList<>();
  private final double unit = new Tolerances(three).unit();

  /** The empty master earns 0 at duals of 0. Four artificial variables come before the routes. */
  private final Solution empty = Solution.linear(0, new double[4], new double[5]);

  /** Half of each pair earns 45, and each request's dual is 15. */
  private final Solution halves =
      Solution.linear(
          45 / unit,
          new double[] {0, 0, 0, 0, 0.5, 0.5, 0.5},
          new double[] {15 / unit, 15 / unit, 15 / unit, 0, 0});

  @Test
  void theLagrangianBoundFallsToTheValueOfTheMaster() {
    NodeSolution end =
        solve(List.of(empty, halves), List.of(priced(pairs, 30), priced(List.of(), 0)));

    // A request's prize is its revenue of 20 less its dual.
    assertThat(prizes).containsExactly(20.0, 5.0);
    // First 0 + 3 trucks × 30, then 3 requests × 15 + 3 trucks × 0.
    assertThat(bounds).containsExactly(90.0, 45.0);
    assertThat(end).isInstanceOf(NodeSolution.Solved.class);
    assertThat(end.bound()).isEqualTo(45);
  }

  @Test
  void pricingThatStopsEarlyLeavesTheLastBoundAndNotTheMastersValue() {
    List<Priced> passes = List.of(priced(pairs, 30), priced(List.of(), Double.POSITIVE_INFINITY));

    assertThat(solve(List.of(empty, halves), passes)).isEqualTo(new NodeSolution.Stopped(90));
  }

  @Test
  void aLinearProgramThatFailsProvesNothingMore() {
    List<Solution> runs = List.of(empty, Solution.none(Solution.Outcome.FAILED));

    assertThat(solve(runs, List.of(priced(pairs, 30)))).isEqualTo(new NodeSolution.Stopped(90));
  }

  private static Priced priced(List<Tour> routes, double bound) {
    return new Priced(routes, new double[] {bound}, 0);
  }

  private NodeSolution solve(List<Solution> runs, List<Priced> passes) {
    Iterator<Solution> run = runs.iterator();
    Iterator<Priced> pass = passes.iterator();
    Program scripted =
        (Program)
            Proxy.newProxyInstance(
                Program.class.getClassLoader(),
                new Class<?>[] {Program.class},
                (proxy, method, arguments) -> method.getName().equals("solve") ? run.next() : null);
    Pricer pricer =
        (prices, node, deadline) -> {
          prizes.add(prices.prize()[0]);
          return pass.next();
        };
    Context context = new Context(three, new Incumbent(three, tour -> false), () -> scripted);
    Pricing pricing = new Pricing(FleetLaw.alike(RuleSets.named("none")), List.of(), pricer);
    try (ColumnGeneration columns = new ColumnGeneration(context, pricing, new ColumnPool(10))) {
      return columns.solve(new Restrictions(three, List.of()), bounds::add, Deadline.never());
    }
  }
}
