package org.longhaul.master.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.longhaul.pricing.testing.ThreeLoads.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.master.internal.ColumnGeneration.Pricing;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.pricing.testing.Plans;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.pricing.testing.ThreeLoads;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Contradiction;
import org.longhaul.search.internal.Incumbent;

/** The loop with no labeling: its pricer looks at a list of all routes, and returns the best. */
class ColumnGenerationTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 600 : 40);
  private static final FleetLaw NO_RULES = FleetLaw.alike(RuleSets.named("none"));
  private static final double CLOSE = 1e-4;

  private final Problem three = ThreeLoads.problem();
  private final ColumnPool pool = new ColumnPool(100);
  private final List<Double> bounds = new ArrayList<>();

  @Test
  void noBoundCutsOffAPlanOfTheNodeWhereverPricingStops() {
    int stoppedWithBound = 0;
    int infeasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Problem problem = RandomProblems.problem(seed, 4);
      List<Decision> decisions = new ArrayList<>(RandomProblems.decisions(problem, random));
      decisions.add(new Decision.Vehicles(1 + random.nextInt(3), seed % 2 == 0));
      Restrictions node = new Restrictions(problem, decisions);
      List<Tour> tours = RestrictedMasterTest.tours(problem);
      double optimum = Plans.optimum(problem, tours, node);
      for (int passes : new int[] {1, 2, 4, Integer.MAX_VALUE}) {
        AtomicInteger left = new AtomicInteger(passes);
        Pricer pricer =
            (prices, restrictions, deadline) ->
                left.getAndDecrement() > 0
                    ? among(problem, tours).price(prices, restrictions, deadline)
                    : gaveUp(problem);
        // With no plan to be had, no bound settles the node early.
        Context context =
            new Context(problem, new Incumbent(problem, tour -> false), HighsProgram::new);
        Pricing pricing = new Pricing(NO_RULES, List.of(), pricer);
        bounds.clear();
        try (ColumnGeneration columns =
            new ColumnGeneration(context, pricing, new ColumnPool(100))) {
          NodeSolution end = columns.solve(node, bounds::add, Deadline.never());
          bounds.add(end.bound());
          assertThat(bounds).as("seed " + seed).allMatch(bound -> bound >= optimum - CLOSE);
          assertThat(end)
              .as("seed " + seed)
              .isNotInstanceOf(
                  left.get() < 0 ? NodeSolution.Solved.class : NodeSolution.Stopped.class);
          stoppedWithBound += left.get() < 0 && Double.isFinite(end.bound()) ? 1 : 0;
          infeasible += end.bound() == Double.NEGATIVE_INFINITY ? 1 : 0;
        }
      }
    }
    assertThat(stoppedWithBound).isGreaterThan(SEEDS / 2);
    assertThat(infeasible).isPositive();
  }

  @Test
  void theFirstPassCreditsEachTruckWithTheBestRouteAndTheLastProvesTheRelaxation() {
    NodeSolution end = solve(three, among(three, RestrictedMasterTest.tours(three)));
    assertThat(bounds.get(0)).isCloseTo(3 * 30, within(CLOSE));
    assertThat(end).isInstanceOf(NodeSolution.Solved.class);
    assertThat(end.bound()).isCloseTo(45, within(CLOSE));
  }

  @Test
  void aPricerThatGivesUpAtOnceProvesNothing() {
    assertThat(solve(three, (prices, node, deadline) -> gaveUp(three)))
        .isEqualTo(new NodeSolution.Stopped(Double.POSITIVE_INFINITY));
  }

  @Test
  void oneTruckCannotTakeThreeRequiredLoads() {
    Problem one = ThreeLoads.problem(20, 10, 1, true);
    assertThat(solve(one, among(one, RestrictedMasterTest.tours(one))))
        .isEqualTo(new NodeSolution.Settled(Double.NEGATIVE_INFINITY));
  }

  @Test
  void aRouteOfALooserSearchNeitherWeakensTheBoundNorAlarmsTheSelfCheck() {
    pool.addAll(List.of(route(three, 0, 1, 2)));
    assertThat(solve(three, among(three, RestrictedMasterTest.tours(three))).bound())
        .isCloseTo(45, within(CLOSE));
  }

  @Test
  void theSelfCheckRefutesABoundThatOverlooksAKnownRoute() {
    Pricer honest = among(three, RestrictedMasterTest.tours(three));
    Pricer forgetful =
        (prices, node, deadline) -> {
          Priced priced = honest.price(prices, node, deadline);
          return new Priced(priced.tours(), new double[] {priced.bound()[0] - 0.001}, 0);
        };
    assertRefuted(forgetful, "above pricing's bound");
  }

  @Test
  void theSelfCheckRefusesAWrongProfitAndAnIllegalRoute() {
    assertRefuted(
        among(three, List.of(new Tour(0, route(three, 0).stops(), 11))), "has the profit 10");
    assertRefuted(among(three, List.of(route(three, 0, 1, 2))), "is illegal");
  }

  @Test
  void theSelfCheckRefutesAListingThatLacksAKnownRoute() {
    pool.addAll(List.of(route(three, 0, 1)));
    SelfCheck check = new SelfCheck(RestrictedMasterTest.context(three), tour -> tour, pool::tours);
    Prices prices = new Prices(new double[] {5, 5, 5}, new double[] {10}, 1, 1e-6);
    RouteEnumerator.Query query =
        new RouteEnumerator.Query(prices, new Restrictions(three, List.of()), 3, 100);
    check.enumerated(query, new RouteEnumerator.Enumerated(List.of(route(three, 1, 0)), -3));
    assertThatThrownBy(() -> check.enumerated(query, new RouteEnumerator.Enumerated(List.of(), -3)))
        .isInstanceOf(Contradiction.class);
  }

  private void assertRefuted(Pricer pricer, String finding) {
    assertThatThrownBy(() -> solve(three, pricer))
        .isInstanceOf(Contradiction.class)
        .hasMessageContaining(finding);
  }

  private NodeSolution solve(Problem problem, Pricer pricer) {
    Pricing pricing = new Pricing(NO_RULES, List.of(), pricer);
    try (ColumnGeneration columns =
        new ColumnGeneration(RestrictedMasterTest.context(problem), pricing, pool)) {
      return columns.solve(new Restrictions(problem, List.of()), bounds::add, Deadline.never());
    }
  }

  private static Pricer among(Problem problem, List<Tour> tours) {
    return (prices, node, deadline) -> {
      List<Tour> allowed = tours.stream().filter(node::allows).toList();
      double[] bound = new double[problem.kinds().length];
      for (Tour tour : allowed) {
        int kind = problem.groups()[tour.group()].kind();
        bound[kind] = Math.max(bound[kind], prices.reducedProfit(problem, tour));
      }
      return new Priced(
          Tours.varied(problem, prices, allowed).stream().limit(1).toList(), bound, 0);
    };
  }

  private static Priced gaveUp(Problem problem) {
    double[] bound = new double[problem.kinds().length];
    Arrays.fill(bound, Double.POSITIVE_INFINITY);
    return new Priced(List.of(), bound, 0);
  }
}
