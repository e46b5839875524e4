package org.longhaul.heuristics.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.Recipe;
import org.longhaul.heuristics.internal.operators.IdlingOperators;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.testing.TimedInstances;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.Timetable;

class QuickTimingTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private record Setup(Problem problem, Clocks clocks, Timetables timetables) {
    static Setup of(int seed) {
      Instance instance =
          seed % 2 == 0 ? TimedInstances.idling(seed / 2) : TimedInstances.speeds(seed / 2);
      Problem problem = Compiled.of(instance).safe();
      Timetables timetables =
          new Timetables(instance, FleetLaw.alike(RuleSets.named(instance.rules())));
      return new Setup(
          problem, timetables.fleetLaw().clocks(0, problem.ticksPerMinute()), timetables);
    }
  }

  @Test
  void refutesNoLegalOrderAndNeverChargesTooMuch() {
    int refuted = 0;
    int charged = 0;
    for (int seed = 0; seed < 16; seed++) {
      Setup setup = Setup.of(seed);
      Problem problem = setup.problem();
      Timetable timetable = setup.timetables().open(problem);
      QuickTiming timing =
          new QuickTiming(
              problem,
              setup.clocks(),
              new Estimates(problem, setup.clocks(), null),
              setup.timetables(),
              timetable);
      for (int[] stops : TimedInstances.orders(problem)) {
        double waiting = timing.waitingCost(0, stops);
        if (waiting > 0) {
          assertThat(timetable.surcharge(0, stops, ANY))
              .as("seed %d", seed)
              .isGreaterThanOrEqualTo(waiting - 1e-6);
          refuted += waiting == ANY ? 1 : 0;
          charged += waiting < ANY ? 1 : 0;
        }
      }
    }
    assertThat(refuted).isGreaterThan(100);
    assertThat(charged).isGreaterThan(20);
  }

  @Test
  void operatorsLeaveOnlyRoutesThatTheTimetableAllows() {
    int routes = 0;
    for (int seed = 0; seed < 10; seed++) {
      Setup setup = Setup.of(seed);
      Problem problem = setup.problem();
      Timetable timetable = setup.timetables().open(problem);
      WorkingSolution solution =
          new WorkingSolution(
              new RouteCache(problem, setup.timetables().fleetLaw(), setup.timetables()),
              new ProblemFacts(problem, setup.timetables().fleetLaw(), setup.timetables()));
      List<Operator> operators = new ArrayList<>(IdlingOperators.all());
      operators.addAll(Recipe.DEFAULT.operators());
      operators.addAll(Recipe.PAPER.operators());
      SplittableRandom random = new SplittableRandom(seed);
      for (int step = 0; step < 100; step++) {
        Operator operator = operators.get(random.nextInt(operators.size()));
        if (operator instanceof Operator.Insertion insertion) {
          insertion.insert(solution, random);
          solution.mark();
        } else if (solution.servedCount() > 0) {
          ((Operator.Removal) operator).remove(solution, 1 + random.nextInt(3), random);
        }
        assertThat(solution.tours())
            .as(operator.name())
            .allMatch(tour -> timetable.allows(tour.group(), tour.stops()));
        routes += solution.used();
      }
    }
    assertThat(routes).isGreaterThan(500);
  }
}
