package org.longhaul.heuristics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.lp.internal.HighsProgram;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.testing.BruteForce;
import org.longhaul.pricing.testing.RandomProblems;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;

class AlnsTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 100 : 25);
  private static final FleetLaw DRIVERS = FleetLaw.alike(RuleSets.named("eu-basic"));

  private record Run(Alns alns, Incumbent incumbent, ColumnPool pool) {}

  @ParameterizedTest
  @EnumSource
  void meetsOnlyLegalRoutesAndMostlyReachesTheOptimum(Recipe recipe) {
    int reached = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.problem(seed, 5);
      Run run = run(problem, new Alns.Settings(recipe, List.of(), 1, seed, 500, List.of()));
      RouteCheck check = new RouteCheck(problem, DRIVERS);
      assertThat(run.pool().tours()).allMatch(tour -> check.legal(tour.group(), tour.stops()));
      double optimum = BruteForce.optimum(problem, DRIVERS.clocks(0, 1));
      assertThat(run.incumbent().profit()).isLessThanOrEqualTo(optimum + 1e-6);
      reached += run.incumbent().profit() >= optimum - 1e-6 ? 1 : 0;
    }
    assertThat(100.0 * reached / SEEDS).isGreaterThanOrEqualTo(recipe == Recipe.DEFAULT ? 92 : 80);
  }

  @ParameterizedTest
  @EnumSource
  void aSeedRepeatsItsRunOnSeveralThreads(Recipe recipe) {
    for (int seed = 0; seed < Math.max(1, SEEDS / 20); seed++) {
      Problem problem = RandomProblems.problem(seed, 30);
      Alns.Settings settings = new Alns.Settings(recipe, List.of(), 3, seed, 1600, List.of());
      Run first = run(problem, settings);
      Run second = run(problem, settings);
      assertThat(second.alns().best()).isNotEmpty().isEqualTo(first.alns().best());
      assertThat(second.pool().tours()).isEqualTo(first.pool().tours());
    }
  }

  @Test
  void drawsAUsersOperatorAndCountsEveryStep() {
    class FirstRoute implements Operator.Removal {
      @Override
      public String name() {
        return "first route";
      }

      @Override
      public void remove(Draft plan, int count, RandomGenerator random) {
        plan.clear(0);
      }
    }

    Alns.Settings settings =
        new Alns.Settings(Recipe.DEFAULT, List.of(FirstRoute::new), 2, 1, 1000, List.of());
    List<OperatorUse> uses = run(RandomProblems.problem(3, 10), settings).alns().statistics();
    assertThat(uses.stream().filter(OperatorUse::removal).mapToLong(OperatorUse::calls).sum())
        .isEqualTo(2 * 1000);
    assertThat(uses)
        .anyMatch(use -> use.name().equals("first route") && use.calls() > 0)
        .allMatch(use -> use.weights().size() == 1000 / Roulette.SEGMENT);
  }

  @Test
  void aRouteThatTheIncumbentRefusesIsInNoBestPlan() {
    int lost = 0;
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = RandomProblems.problem(seed, 8);
      Alns.Settings settings =
          new Alns.Settings(Recipe.DEFAULT, List.of(), 1, seed, 300, List.of());
      List<Tour> favourite = run(problem, settings).incumbent().tours();
      if (!favourite.isEmpty()) {
        Run run = run(problem, settings, tour -> !tour.equals(favourite.get(0)));
        assertThat(run.alns().best()).as("seed %d", seed).doesNotContain(favourite.get(0));
        lost++;
      }
    }
    assertThat(lost).isGreaterThan(3);
  }

  private static Run run(Problem problem, Alns.Settings settings) {
    return run(problem, settings, tour -> true);
  }

  private static Run run(Problem problem, Alns.Settings settings, Predicate<Tour> legal) {
    Incumbent incumbent = new Incumbent(problem, legal);
    Context context = new Context(problem, incumbent, HighsProgram::new);
    ColumnPool pool = new ColumnPool(100_000);
    Alns alns = new Alns(context, problem, List.of(DRIVERS), settings, pool, null);
    alns.run(settings::threads, Deadline.never());
    return new Run(alns, incumbent, pool);
  }
}
