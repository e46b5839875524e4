package org.longhaul.heuristics.internal.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

class SchedulersTest {
  /** One route of deliveries, with windows around a timing that is about as slow as the law. */
  private static Problem route(long seed, double idleCost) {
    SplittableRandom random = new SplittableRandom(seed);
    int requests = random.nextInt(2, 10);
    int places = requests + 1;
    int[] travel = new int[places * places];
    int[] place = new int[2 * requests];
    int[] service = new int[2 * requests];
    int[][] windows = new int[2 * requests][0];
    Arrays.fill(place, Problem.NOWHERE);
    int time = 0;
    for (int request = 0; request < requests; request++) {
      int stop = Problem.delivery(request);
      int drive = random.nextInt(8) == 0 ? 0 : random.nextInt(900);
      travel[request * places + request + 1] = drive;
      place[stop] = request + 1;
      service[stop] = random.nextInt(240);
      time += drive + random.nextInt(2 * drive + 200);
      int close = time + random.nextInt(300);
      windows[stop] =
          random.nextInt(3) > 0
              ? new int[] {time, close}
              : new int[] {time, close, close + 200, close + 300};
      time += service[stop];
    }
    boolean[] all = new boolean[requests];
    Arrays.fill(all, true);
    Problem.Kind kind =
        new Problem.Kind(
            travel,
            new double[places * places],
            1,
            service,
            new double[requests],
            idleCost,
            new double[0],
            all,
            random.nextBoolean() ? 0 : Problem.NOWHERE,
            Problem.NEVER - 1);
    Problem.Group[] groups = {new Problem.Group(0, 0, 0, 0, new int[] {0})};
    return new Problem(
        1,
        places,
        0,
        new double[requests],
        all,
        new double[0],
        place,
        windows,
        new Problem.Kind[] {kind},
        groups,
        0);
  }

  private static int[] stops(Problem problem) {
    return IntStream.range(0, problem.requests()).map(Problem::delivery).toArray();
  }

  private static RouteScore score(Problem problem, RuleSet rules, Scheduling scheduling) {
    TabuData data = new TabuData(problem, FleetLaw.alike(rules));
    return new Evaluator(data, List.of(scheduling.schedulers(problem, rules.clocks(1))), 1)
        .route(data.trucks[0], stops(problem))
        .score;
  }

  @Test
  void eachAcceptsOnlyLegalRoutesAndMoreThanTheOneBefore() {
    Clocks whole = RuleSets.named("us-2009").clocks(1);
    Clocks split = RuleSets.named("us-2009-sleeper").clocks(1);
    int[] accepted = new int[Scheduling.values().length];
    for (long seed = 0; seed < 1500; seed++) {
      Problem problem = route(seed, 0);
      boolean weakerAccepts = false;
      for (Scheduling scheduling : Scheduling.values()) {
        boolean accepts = score(problem, RuleSets.named("us-2009-sleeper"), scheduling).feasible();
        Clocks law =
            scheduling == Scheduling.BASIC || scheduling == Scheduling.RESTS ? whole : split;
        boolean legal = new RouteCheck(problem, law).legal(0, stops(problem));
        assertThat(legal || !accepts).as("%s, seed %d", scheduling, seed).isTrue();
        assertThat(accepts || !weakerAccepts).as("%s, seed %d", scheduling, seed).isTrue();
        accepted[scheduling.ordinal()] += accepts ? 1 : 0;
        weakerAccepts = accepts;
      }
    }
    assertThat(accepted[0]).isPositive().isLessThan(accepted[1]);
    assertThat(accepted[1]).isLessThan(accepted[2]);
  }

  @Test
  void theRuleSetsOwnClocksAcceptExactlyTheLegalRoutes() {
    for (String rules : TabuSearchTest.RULES) {
      Clocks clocks = RuleSets.named(rules).clocks(1);
      for (long seed = 0; seed < 150; seed++) {
        Problem problem = route(seed, 0);
        assertThat(score(problem, RuleSets.named(rules), Scheduling.COMPLETE).feasible())
            .as("%s, seed %d", rules, seed)
            .isEqualTo(new RouteCheck(problem, clocks).legal(0, stops(problem)));
      }
    }
  }

  @Test
  void noSchedulerClaimsLessThanTheShortestDuration() {
    Clocks clocks = RuleSets.named("us-2009-sleeper").clocks(1);
    for (long seed = 0; seed < 150; seed++) {
      Problem problem = route(seed, 1);
      int[] stops = stops(problem);
      double idle =
          (double)
              (new ShortestDuration(clocks).ticks(problem, 0, stops, Leg.NEVER)
                  - problem.busy(0, stops));
      for (Scheduling scheduling : Scheduling.values()) {
        RouteScore score = score(problem, RuleSets.named("us-2009-sleeper"), scheduling);
        if (score.feasible()) {
          assertThat(score.cost())
              .as("%s, seed %d", scheduling, seed)
              .isBetween(idle, scheduling == Scheduling.COMPLETE ? idle : Double.MAX_VALUE);
        }
      }
    }
  }

  @Test
  void thePapersProceduresNeedThePapersRules() {
    assertThat(Scheduling.suiting(RuleSets.named("us-2009"))).isEqualTo(Scheduling.RESTS);
    assertThat(Scheduling.suiting(RuleSets.named("us-2009-sleeper"))).isEqualTo(Scheduling.SLEEPER);
    assertThat(Scheduling.suiting(RuleSets.named("us-2020"))).isEqualTo(Scheduling.COMPLETE);
    assertThatThrownBy(() -> Scheduling.SLEEPER.require(RuleSets.named("us-2009")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sleeper split");
  }
}
