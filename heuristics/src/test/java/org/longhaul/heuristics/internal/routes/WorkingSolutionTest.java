package org.longhaul.heuristics.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.Beam;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.BareTimelines;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/** Every cached or incremental answer against the plain computation, along random changes. */
class WorkingSolutionTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 400 : 84);

  /** A beam may miss a legal place, so the filters of its law are also tried on the relaxation. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void filtersAndCachesAgreeWithTryingEveryPlace(boolean relaxed) {
    int inserted = 0;
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 8);
      RuleSet rules = RuleSets.named(RuleSets.names().get(seed % RuleSets.names().size()));
      FleetLaw fleetLaw = FleetLaw.alike(relaxed ? rules.completeRelaxation() : rules);
      Clocks clocks = fleetLaw.clocks(0, 1);
      BiPredicate<Integer, int[]> check = legality(problem, clocks);
      ProblemFacts facts = new ProblemFacts(problem, fleetLaw, null);
      WorkingSolution solution =
          new WorkingSolution(new RouteCache(problem, fleetLaw, null), facts);
      boolean exact = clocks.monotone() && Beam.of(clocks).equals(Beam.NONE) && isMetric(problem);
      Random random = new Random(seed);
      for (int step = 0; step < 60; step++) {
        int request = random.nextInt(problem.requests());
        int vehicle = random.nextInt(facts.vehicles());
        double before = solution.score();
        if (solution.vehicleOf(request) >= 0) {
          double gain = solution.removalGain(request);
          boolean removed = solution.remove(request);
          refused += removed ? 0 : 1;
          assertThat(solution.score() - before).isCloseTo(removed ? gain : 0, within(1e-6));
        } else {
          double best = bestGain(problem, check, solution.routes[vehicle].tour, request);
          best += problem.required()[request] ? facts.requiredBonus : 0;
          double gain = solution.insertionGain(request, vehicle);
          assertThat(gain).as("seed " + seed).isLessThanOrEqualTo(best + 1e-6);
          assertThat(!exact || gain >= best - 1e-6).as("seed " + seed).isTrue();
          boolean done = solution.insert(request, vehicle);
          inserted += done ? 1 : 0;
          assertThat(solution.score() - before).isCloseTo(done ? gain : 0, within(1e-6));
        }
        assertThat(solution.tours()).allMatch(tour -> check.test(tour.group(), tour.stops()));
        assertThat(solution.served().length + solution.unserved().length)
            .isEqualTo(problem.requests());
      }
    }
    assertThat(inserted).isGreaterThan(5 * SEEDS / 2);
    assertThat(refused).as("removals that would make a route illegal").isPositive();
  }

  /**
   * What a beam keeps depends on the deadlines, so for such clocks a timetable decides, as in a
   * solve.
   */
  private static BiPredicate<Integer, int[]> legality(Problem problem, Clocks clocks) {
    if (Beam.of(clocks).equals(Beam.NONE)) {
      return new RouteCheck(problem, clocks)::legal;
    }
    RouteCheck lawless = new RouteCheck(problem, RuleSets.named("none").clocks(1));
    return (group, stops) ->
        lawless.legal(group, stops)
            && (stops.length == 0
                || BareTimelines.earliest(
                        clocks,
                        1,
                        problem.groups()[group].from(),
                        ShortestDuration.legs(problem, group, stops))
                    != null);
  }

  private static double bestGain(
      Problem problem, BiPredicate<Integer, int[]> check, Tour tour, int request) {
    double best = Double.NEGATIVE_INFINITY;
    int length = tour.stops().length;
    for (int i = 0; i <= length; i++) {
      for (int j = i; j <= (problem.paired(request) ? length : i); j++) {
        List<Integer> order = new ArrayList<>(Arrays.stream(tour.stops()).boxed().toList());
        if (problem.paired(request)) {
          order.add(j, Problem.delivery(request));
        }
        order.add(i, problem.firstStop(request));
        int[] stops = order.stream().mapToInt(stop -> stop).toArray();
        if (check.test(tour.group(), stops)) {
          best = Math.max(best, problem.tour(tour.group(), stops).profit() - tour.profit());
        }
      }
    }
    return best;
  }

  /** Whether no detour is faster than a direct road. */
  private static boolean isMetric(Problem problem) {
    int n = problem.places();
    for (Problem.Kind kind : problem.kinds()) {
      for (int road = 0; road < n * n; road++) {
        for (int via = 0; via < n; via++) {
          int[] travel = kind.travel();
          if (travel[road / n * n + via] + travel[via * n + road % n] < travel[road]) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
