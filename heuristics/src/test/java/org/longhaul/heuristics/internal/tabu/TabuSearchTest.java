package org.longhaul.heuristics.internal.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Statistics;

class TabuSearchTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 70 : 14);
  static final List<String> RULES =
      List.of(
          "none", "eu-basic", "eu-flexible", "us-2009", "us-2009-sleeper", "us-2013", "us-2020");

  private static RuleSet rules(int seed) {
    return RuleSets.named(RULES.get(seed % RULES.size()));
  }

  private static Incumbent search(
      Problem problem,
      RuleSet rules,
      int threads,
      long iterations,
      List<Tour> start,
      double enough) {
    RouteCheck check = new RouteCheck(problem, rules.clocks(1));
    Incumbent incumbent =
        new Incumbent(
            problem,
            tour -> {
              assertThat(check.legal(tour.group(), tour.stops())).as("%s", tour).isTrue();
              return true;
            });
    new TabuSearch(
            problem,
            FleetLaw.alike(rules),
            new TabuSearch.Settings(Scheduling::suiting, threads, 1, iterations, start))
        .run(incumbent, new Statistics(), Deadline.never().or(() -> incumbent.profit() > enough));
    return incumbent;
  }

  @Test
  void findsTheOptimaOfSmallProblemsAndOffersOnlyLegalRoutes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 4);
      double optimum = BruteForce.optimum(problem, rules(seed).clocks(1));
      assertThat(search(problem, rules(seed), 1, 3000, List.of(), optimum - 1e-6).profit())
          .as("seed %d", seed)
          .isCloseTo(optimum, within(1e-6));
    }
  }

  @Test
  void repeatsOnSeveralThreadsAndNeverLosesItsStart() {
    Problem problem = RandomProblems.problem(3, 20);
    Incumbent first = search(problem, rules(3), 2, 200, List.of(), Double.MAX_VALUE);
    assertThat(first.tours()).isNotEmpty();
    assertThat(search(problem, rules(3), 2, 200, List.of(), Double.MAX_VALUE).tours())
        .isEqualTo(first.tours());

    assertThat(
            search(problem, rules(3), 1, Long.MAX_VALUE, first.tours(), -Double.MAX_VALUE).profit())
        .isGreaterThanOrEqualTo(first.profit() - 1e-6);
  }

  /** The bounds, the shortened walks and the memory of routes, against scheduling from scratch. */
  @Test
  void insertionFindsTheBestOfAllPlaces() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 7);
      Clocks clocks = rules(seed).clocks(1);
      TabuData data = new TabuData(problem, FleetLaw.alike(rules(seed)));
      List<List<LegScheduler>> schedulers =
          Collections.nCopies(
              problem.kinds().length, Scheduling.suiting(rules(seed)).schedulers(problem, clocks));
      Evaluator evaluator = new Evaluator(data, schedulers, 64);
      ViolationWeights penalties = new ViolationWeights(1, data.leg, data.stake);
      penalties.relax();
      Inserter inserter = new Inserter(data, evaluator, penalties, Deadline.never());
      TabuRoute route = evaluator.route(data.trucks[0], new int[0]);
      for (int request : data.requests) {
        double least = leastOfAllPlaces(data, schedulers, penalties, route, request);
        assertThat(penalties.of(inserter.bound(route, request)))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(least + 1e-6);
        assertThat(inserter.best(route, request, least - 1e-3)).as("seed %d", seed).isNull();
        Inserter.Insertion best = inserter.best(route, request, Double.POSITIVE_INFINITY);
        assertThat(penalties.of(best.score())).as("seed %d", seed).isCloseTo(least, within(1e-6));
        route = evaluator.route(route.truck, best.stops());
      }
    }
  }

  private static double leastOfAllPlaces(
      TabuData data,
      List<List<LegScheduler>> schedulers,
      ViolationWeights penalties,
      TabuRoute route,
      int request) {
    double least = Double.POSITIVE_INFINITY;
    boolean paired = data.problem.paired(request);
    for (int gap = 0; gap <= route.stops.length; gap++) {
      int[] half = inserted(route.stops, gap, data.problem.firstStop(request));
      for (int second = gap + 1; second <= (paired ? half.length : gap + 1); second++) {
        int[] stops = paired ? inserted(half, second, Problem.delivery(request)) : half;
        least =
            Math.min(
                least,
                penalties.of(new Evaluator(data, schedulers, 1).route(route.truck, stops).score));
      }
    }
    return least;
  }

  private static int[] inserted(int[] stops, int gap, int stop) {
    IntArrayList longer = new IntArrayList(stops);
    longer.add(gap, stop);
    return longer.toIntArray();
  }
}
