package org.longhaul.heuristics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.timing.ShortestDuration;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;

/** Fewest vehicles and paid idle time, against brute force. */
class FleetAndDurationTest {
  private static final int SEEDS = Integer.getInteger("seeds", 15);
  private static final List<String> RULES = List.of("none", "eu-basic", "us-2009");
  private static final double PENALTY = 100_000;

  @Test
  void findsTheFewestVehiclesAndThenTheLeastCost() {
    assertMostlyOptimal(PENALTY, 0, 5);
  }

  @Test
  void findsTheFewestVehiclesAndThenTheLeastDuration() {
    assertMostlyOptimal(PENALTY, 0.5, 4);
  }

  @Test
  void weighsIdleTimeAgainstRevenue() {
    assertMostlyOptimal(0, 0.5, 4);
  }

  @Test
  void refusesNoLegalRouteWhereTheWeekIsNearlyFull() {
    FleetLaw fleetLaw = FleetLaw.alike(RuleSets.named("us-2009"));
    Clocks clocks = fleetLaw.clocks(0, 1);
    int week = clocks.mostWorkEndingInDriving();
    for (int end : new int[] {0, 1, Problem.NOWHERE}) {
      for (int service = week - 130; service <= week + 10; service += 10) {
        Problem.Kind kind =
            new Problem.Kind(
                new int[] {0, 60, 60, 0},
                new double[4],
                1,
                new int[] {0, service},
                new double[1],
                0,
                new double[0],
                new boolean[] {true},
                end,
                3 * week);
        Problem problem =
            new Problem(
                1,
                2,
                0,
                new double[1],
                new boolean[] {true},
                new double[0],
                new int[] {Problem.NOWHERE, 1},
                new int[][] {{}, {0, week}},
                new Problem.Kind[] {kind},
                new Problem.Group[] {new Problem.Group(0, 0, 0, 0, new int[] {0})},
                0);
        RouteCache cache = new RouteCache(problem, fleetLaw, null);
        assertThat(cache.cheapestLegal(cache.empty(0), 0).exists())
            .isEqualTo(new RouteCheck(problem, clocks).legal(0, new int[] {1}))
            .isEqualTo(end != 0 || service + 120 <= week);
      }
    }
  }

  private static void assertMostlyOptimal(double penalty, double idleCost, int requests) {
    int solvable = 0;
    int reached = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = changed(RandomProblems.problem(seed, requests), penalty, idleCost);
      FleetLaw fleetLaw = FleetLaw.alike(RuleSets.named(RULES.get(seed % RULES.size())));
      Clocks clocks = fleetLaw.clocks(0, 1);
      ShortestDuration shortest = new ShortestDuration(clocks);
      ToDoubleFunction<Tour> idle =
          tour ->
              idleCost == 0
                  ? 0
                  : idleCost
                      * (shortest.ticks(problem, tour.group(), tour.stops(), Problem.NEVER)
                          - problem.busy(tour.group(), tour.stops()));
      double optimum = BruteForce.optimum(problem, clocks, idle);
      if (optimum == Double.NEGATIVE_INFINITY) {
        continue;
      }
      Incumbent incumbent = new Incumbent(problem, tour -> true, idle);
      ColumnPool pool = new ColumnPool(10_000);
      Alns.Settings settings =
          new Alns.Settings(Recipe.DEFAULT, List.of(), 1, seed, 500, List.of());
      new Alns(
              new Context(problem, incumbent, HighsProgram::new),
              problem,
              List.of(fleetLaw),
              settings,
              pool,
              null)
          .run(() -> 1, Deadline.never());
      RouteCheck check = new RouteCheck(problem, clocks);
      for (Tour tour : pool.tours()) {
        assertThat(check.legal(tour.group(), tour.stops())).isTrue();
        assertThat(tour.profit())
            .isCloseTo(
                problem.tour(tour.group(), tour.stops()).profit() - idle.applyAsDouble(tour),
                within(1e-6));
      }
      assertThat(incumbent.profit()).isLessThanOrEqualTo(optimum + 1e-6);
      solvable++;
      reached += incumbent.profit() >= optimum - 1e-6 ? 1 : 0;
    }
    assertThat(solvable).isGreaterThan(SEEDS / 2);
    assertThat(reached).isGreaterThanOrEqualTo(solvable - SEEDS / 15);
  }

  /** With a penalty, all requests are required and earn nothing. Each group has three vehicles. */
  private static Problem changed(Problem given, double penalty, double idleCost) {
    boolean[] required = given.required().clone();
    if (penalty > 0) {
      Arrays.fill(required, true);
    }
    Problem.Kind[] kinds =
        Arrays.stream(given.kinds())
            .map(
                kind ->
                    new Problem.Kind(
                        kind.travel(),
                        kind.km(),
                        kind.costPerKm(),
                        kind.service(),
                        kind.handling(),
                        idleCost,
                        kind.capacity(),
                        kind.carries(),
                        kind.end(),
                        kind.until()))
            .toArray(Problem.Kind[]::new);
    Problem.Group[] groups = given.groups().clone();
    Arrays.setAll(
        groups,
        g ->
            new Problem.Group(
                groups[g].kind(),
                groups[g].start(),
                groups[g].from(),
                groups[g].fixedCost() + penalty,
                IntStream.range(3 * g, 3 * g + 3).toArray()));
    return new Problem(
        1,
        given.places(),
        given.dimensions(),
        penalty > 0 ? new double[given.requests()] : given.revenue(),
        required,
        given.load(),
        given.place(),
        given.windows(),
        kinds,
        groups,
        penalty);
  }
}
