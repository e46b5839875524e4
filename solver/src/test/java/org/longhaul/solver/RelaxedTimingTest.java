package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.testing.TimedInstances;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.routes.Timetable;

/** ALNS with idling and with speeds, against every stop order of two equal vehicles. */
class RelaxedTimingTest {
  private static final int SEEDS = 6;
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** What a vehicle weighs where vehicles come first. */
  private static final double VEHICLE = 1e5;

  private static SolveOptions.Builder alns() {
    return SolveOptions.builder().method(Method.ALNS).threads(1).iterations(300);
  }

  @Test
  void reachesTheOptimumWithIdling() {
    assertThat(optima(TimedInstances::idling)).isEqualTo(SEEDS);
  }

  @Test
  void reachesTheOptimumWithSpeeds() {
    assertThat(optima(TimedInstances::speeds)).isEqualTo(SEEDS);
  }

  private static int optima(IntFunction<Instance> instances) {
    int reached = 0;
    int solvable = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = instances.apply(seed);
      double optimum = optimum(instance);
      double found = score(instance, Solver.solve(instance, alns().build()));
      double paper = score(instance, Solver.solve(instance, alns().profile(Profile.PAPER).build()));
      assertThat(Math.max(found, paper)).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-4);
      reached += found >= optimum - 1e-4 ? 1 : 0;
      solvable += optimum > NONE ? 1 : 0;
    }
    assertThat(solvable).isGreaterThan(SEEDS / 2);
    return reached;
  }

  private static double score(Instance instance, Plan plan) {
    if (plan.profit() == null) {
      return NONE;
    }
    Audit audit = PlanChecker.check(instance, plan, RuleSets.named(instance.rules()));
    assertThat(audit.violations()).isEmpty();
    return score(instance, audit);
  }

  private static double score(Instance instance, Audit audit) {
    return audit.profit() - (instance.objective().vehiclesFirst() ? VEHICLE * audit.vehicles() : 0);
  }

  private static double optimum(Instance instance) {
    RuleSet rules = RuleSets.named(instance.rules());
    Problem problem = Compiled.of(instance).safe();
    Timetable timetable = new Timetable(instance, problem, rules);
    double[] best = new double[1 << problem.requests()];
    Arrays.fill(best, 1, best.length, NONE);
    List<int[]> orders = TimedInstances.orders(problem);
    orders.sort(Comparator.comparingDouble(stops -> problem.km(0, stops)));
    double shift = problem.vehiclePenalty() - (instance.objective().vehiclesFirst() ? VEHICLE : 0);
    for (int[] stops : orders) {
      int set = Arrays.stream(stops).reduce(0, (all, stop) -> all | (1 << Problem.request(stop)));
      // Timing is dear, and only adds to a tour's cost.
      boolean open = problem.tour(0, stops).profit() + shift > best[set];
      List<Activity> timeline = open ? timetable.planned(0, stops) : null;
      Route route =
          timeline == null ? null : Route.timed(instance.vehicles().get(0).id(), timeline);
      Audit audit =
          route == null
              ? null
              : PlanChecker.check(instance, Plan.builder().route(route).build(), rules);
      if (audit != null
          && audit.violations().stream().allMatch(fault -> fault.rule().equals("required"))) {
        best[set] = Math.max(best[set], score(instance, audit));
      }
    }
    int required = 0;
    for (int request = 0; request < problem.requests(); request++) {
      required |= problem.required()[request] ? 1 << request : 0;
    }
    double optimum = NONE;
    for (int one = 0; one < best.length; one++) {
      for (int other = 0; other < best.length; other++) {
        if ((one & other) == 0 && (required & ~(one | other)) == 0) {
          optimum = Math.max(optimum, best[one] + best[other]);
        }
      }
    }
    return optimum;
  }

  @Test
  void thePaperProfileHasItsTenOperatorsAndTakesTheStepsAskedFor() {
    List<OperatorUse> uses = new ArrayList<>();
    SolveOptions options =
        alns().profile(Profile.PAPER).iterations(900).operatorStatistics(uses::addAll).build();
    assertThat(Solver.solve(TimedInstances.idling(1), options).routes()).isNotEmpty();
    assertThat(uses).hasSize(10).allMatch(use -> use.calls() > 0);
    assertThat(uses.stream().filter(OperatorUse::removal)).hasSize(7);
    assertThat(uses.stream().filter(use -> !use.removal()).mapToLong(OperatorUse::calls).sum())
        .isEqualTo(900);
  }

  @Test
  void aSeedRepeatsItsMultiStart() {
    SolveOptions options = alns().threads(2).iterations(1000).build();
    Instance instance = TimedInstances.idling(2);
    assertThat(Solver.solve(instance, options).routes())
        .isNotEmpty()
        .isEqualTo(Solver.solve(instance, options).routes());
  }

  @Test
  void tabuSearchNamesWhatItCannotHonour() {
    SolveOptions tabu = alns().method(Method.TABU).build();
    assertThatThrownBy(() -> Solver.solve(TimedInstances.idling(0), tabu))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("idling and parking");
    assertThatThrownBy(() -> Solver.solve(TimedInstances.speeds(0), tabu))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("speeds");
  }

  @Test
  void aPriorityOutweighsTheDearestEquipment() {
    Idling dear = Idling.builder().options(Set.of(Power.APU)).apuPrice(1e12).build();
    Instance instance =
        Instance.builder()
            .rules("none")
            .idling(dear)
            .location(Location.of("A"))
            .travel(new double[][] {{0}}, new double[][] {{0}})
            .vehicle(Vehicle.builder("v1", "A").build())
            .request(
                Request.builder("r1")
                    .priority(1)
                    .delivery(Stop.builder("A").service(60).build())
                    .build())
            .build();
    assertThat(Solver.solve(instance, alns().build()).unserved()).isEmpty();
  }
}
