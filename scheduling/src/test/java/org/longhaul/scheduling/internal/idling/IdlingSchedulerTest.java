package org.longhaul.scheduling.internal.idling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Power;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;

class IdlingSchedulerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double CLOSE = 1e-6;
  private static final Idling PAPER = Idling.builder().build();
  private static final RuleSet US_2013 = RuleSets.named("us-2013");

  @Test
  void agreesWithEveryTimingWhicheverPruningIsOff() {
    int cases = Integer.getInteger("idling.cases", Boolean.getBoolean("thorough") ? 60 : 30);
    int legal = 0;
    for (int seed = 0; seed < cases; seed++) {
      try {
        legal += agrees(new SmallCase(seed)) ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
    assertThat(legal).isBetween(cases / 3, cases * 9 / 10);
  }

  /** Returns whether the case has a legal timing. */
  static boolean agrees(SmallCase given) {
    HourByHour truth = new HourByHour(given);
    RuleSet rules = given.rules();
    List<Set<Pruning>> choices = new ArrayList<>(List.of(EnumSet.allOf(Pruning.class)));
    for (Pruning rule : Pruning.values()) {
      // Without dominance the labels multiply at every place.
      if (rule != Pruning.LABELS || points(given.route) <= 6) {
        choices.add(EnumSet.complementOf(EnumSet.of(rule)));
      }
    }
    if (points(given.route) <= 4) {
      choices.add(Set.of());
    }
    for (Set<Pruning> pruning : choices) {
      compare(
          given,
          rules,
          truth,
          new IdlingScheduler(rules, given.idling, given.route.ticksPerMinute(), pruning));
    }
    return truth.finish < NONE;
  }

  private static int points(FixedRoute route) {
    return route.stages().stream()
        .mapToInt(stage -> stage.places().length + (route.atStops() ? 2 : 0))
        .sum();
  }

  private static void compare(
      SmallCase given, RuleSet rules, HourByHour truth, RouteScheduler scheduler) {
    FixedRoute route = given.route;
    assertThat(scheduler.allows(route)).isEqualTo(truth.finish < NONE);
    assertThat(scheduler.estimate(route, Aim.FINISH, NONE)).isEqualTo(truth.finish);
    assertThat(scheduler.estimate(route, Aim.DURATION, truth.duration + 0.001))
        .isEqualTo(truth.duration);
    assertThat(scheduler.estimate(route, Aim.DURATION, truth.duration)).isEqualTo(NONE);
    for (Aim aim : Aim.values()) {
      List<Activity> activities = scheduler.schedule(route, aim).timeline();
      assertThat(activities != null).isEqualTo(truth.finish < NONE);
      if (activities != null) {
        double cost = Inspector.cost(route, rules, given.idling, activities);
        double end = activities.get(activities.size() - 1).end();
        switch (aim) {
          case FINISH -> assertThat(end).isEqualTo(truth.finish);
          case DURATION -> assertThat(end - activities.get(0).start()).isEqualTo(truth.duration);
          case COST -> assertThat(cost).isCloseTo(truth.cost, within(CLOSE));
        }
      }
    }
    double estimate = scheduler.estimate(route, Aim.COST, NONE);
    assertThat(estimate < NONE).isEqualTo(truth.cost < NONE);
    assertThat(estimate).isGreaterThanOrEqualTo(truth.cost - CLOSE);
    assertThat(scheduler.estimate(route, Aim.COST, truth.cost - CLOSE)).isEqualTo(NONE);
    if (estimate < NONE && !given.idling.options().contains(Power.EPS)) {
      assertThat(scheduler.estimate(route, Aim.COST, truth.cost + CLOSE))
          .isCloseTo(truth.cost, within(CLOSE));
    }
  }

  @Test
  void bothSearchesAgreeOnWeekLongRoutesAtOnePrice() {
    int legal = 0;
    int scheduling = Boolean.getBoolean("thorough") ? 6 : 3;
    for (int seed = 0; seed < scheduling + 3; seed++) {
      RuleSet rules = RuleSets.named(List.of("us-2009", "us-2013", "us-2020").get(seed % 3));
      FixedRoute route =
          seed < scheduling ? WeekRoutes.scheduling(seed, seed % 2 == 1) : WeekRoutes.routing(seed);
      PlaceGraph graph = PlaceGraph.of(route, UsLimits.of(rules, 60), EnumSet.allOf(Pruning.class));
      RouteTiming even =
          graph == null ? null : new EvenSearch(graph, 1.0 / 1024, 1.0 / 256, NONE).best();
      if (even != null) {
        Usage one = even.usage();
        Usage other = new ZoneSearch(graph, 1.0 / 1024, 1.0 / 1024, 1.0 / 256, NONE).best().usage();
        assertThat(other.plain() + other.plugged() + 4 * other.duty())
            .isEqualTo(one.plain() + one.plugged() + 4 * one.duty());
        legal++;
      }
    }
    assertThat(legal).isGreaterThan(scheduling / 2);
  }

  @Test
  void weekLongRoutesAreLegalAndNoDearerThanTheirEstimates() {
    Idling idling = PAPER.toBuilder().options(Set.of(Power.ENGINE, Power.EPS)).build();
    RouteScheduler scheduler = new IdlingScheduler(US_2013, idling, 60);
    int better = 0;
    for (int seed = 0; seed < (Boolean.getBoolean("thorough") ? 4 : 2); seed++) {
      FixedRoute route = WeekRoutes.scheduling(seed, false);
      if (scheduler.allows(route)) {
        double cost =
            Inspector.cost(route, US_2013, idling, scheduler.schedule(route, Aim.COST).timeline());
        double estimate = scheduler.estimate(route, Aim.COST, NONE);
        assertThat(cost).isLessThanOrEqualTo(estimate + CLOSE);
        better += cost < estimate - CLOSE ? 1 : 0;
      }
    }
    assertThat(better).isPositive();
  }

  @Test
  void restsEarlyToReachElectricity() {
    Leg leg = new Leg().set(800, new int[] {0, 10_000}, 60, Leg.NEVER);
    FixedRoute route = single(leg, new int[] {200, 400, 640}, new boolean[] {true, false, false});

    List<Activity> activities =
        new IdlingScheduler(US_2013, PAPER, 1).schedule(route, Aim.COST).timeline();

    assertThat(activities)
        .extracting(Activity::toString)
        .containsExactly(
            Activity.of(Activity.Type.DRIVE, 0, 200).toString(),
            Activity.of(Activity.Type.REST, 200, 800).withPower(Power.EPS).toString(),
            Activity.of(Activity.Type.DRIVE, 800, 1240).toString(),
            Activity.of(Activity.Type.BREAK, 1240, 1270).withPower(Power.ENGINE).toString(),
            Activity.of(Activity.Type.DRIVE, 1270, 1430).toString(),
            Activity.service(Activity.Type.DELIVERY, "r", "p", 1430, 1490)
                .withPower(Power.ENGINE)
                .toString());
    assertThat(activities.get(1).power()).isEqualTo(Power.EPS);
  }

  @Test
  void waitingOnDutyCountsTowardsTheWeek() {
    RuleSet rules =
        RuleSets.fromYaml(
            "format: longhaul-rules/1\nname: short\nfamily: us\nlimits:\n  weeklyWork: 200\n");
    RouteScheduler scheduler = new IdlingScheduler(rules, PAPER, 1);
    for (int open : new int[] {200, 201}) {
      // 3 x 40 driven and 2 x 10 served leave 60 for the wait before the second stop.
      List<FixedRoute.Stage> stages =
          List.of(stop(40, 90, 90, 10), stop(40, open, 300, 10), stop(40, 0, 900, 10));

      assertThat(scheduler.allows(new FixedRoute(1, 0, stages, false, false)))
          .isEqualTo(open == 200);
      assertThat(scheduler.allows(new FixedRoute(1, 0, stages, false, true))).isTrue();
    }
  }

  @Test
  void shortWaitsAroundSeveralStopsMakeABreakOf2020() {
    RuleSet rules = RuleSets.named("us-2020");
    List<FixedRoute.Stage> stages =
        List.of(
            stop(0, 0, 0, 0), stop(400, 405, 405, 5), stop(0, 415, 415, 5), stop(200, 0, 630, 0));
    for (boolean atStops : new boolean[] {false, true}) {
      FixedRoute route = new FixedRoute(1, 0, stages, false, atStops);
      List<Activity> activities =
          new IdlingScheduler(rules, PAPER, 1).schedule(route, Aim.COST).timeline();

      assertThat(Inspector.cost(route, rules, PAPER, activities))
          .isCloseTo(
              (atStops ? 610 : 630) / 60.0 * PAPER.driverPerHour()
                  + PAPER.perHour(Power.ENGINE) / 2,
              within(CLOSE));
    }
  }

  @Test
  void withoutPricesItNamesNoPower() {
    FixedRoute route =
        single(
            new Leg().set(500, new int[] {900, 950}, 10, Leg.NEVER),
            new int[] {300},
            new boolean[1]);
    RouteScheduler scheduler = new IdlingScheduler(US_2013, null, 1);

    assertThat(scheduler.schedule(route, Aim.FINISH).timeline())
        .hasSize(4)
        .allMatch(a -> a.power() == null)
        .first()
        .isEqualTo(Activity.of(Activity.Type.DRIVE, 370, 670));
    assertThat(scheduler.estimate(route, Aim.DURATION, NONE)).isEqualTo(540);
    assertThat(scheduler.estimate(route, Aim.COST, NONE)).isZero();
  }

  @Test
  void aLegWithoutRoadOrWindowHasNoTiming() {
    RouteScheduler scheduler = new IdlingScheduler(US_2013, PAPER, 1);
    for (Leg leg :
        List.of(
            new Leg().set(Leg.NEVER, new int[] {0, Leg.NEVER}, 5, Leg.NEVER),
            new Leg().set(5, new int[0], 5, Leg.NEVER))) {
      FixedRoute route = single(leg, new int[0], new boolean[0]);

      assertThat(scheduler.allows(route)).isFalse();
      assertThat(scheduler.schedule(route, Aim.COST).timeline()).isNull();
    }
  }

  @Test
  void otherRulesAreRefused() {
    for (String name : List.of("eu-basic", "eu-flexible", "us-2009-sleeper")) {
      assertThatThrownBy(() -> new IdlingScheduler(RuleSets.named(name), PAPER, 1))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name);
    }
  }

  private static FixedRoute.Stage stop(int travel, int open, int close, int service) {
    Leg leg = new Leg().set(travel, new int[] {open, close}, service, Leg.NEVER);
    return new FixedRoute.Stage(
        leg, travel, new int[0], new boolean[0], new Visit("r", false), "p");
  }

  private static FixedRoute single(Leg leg, int[] places, boolean[] electrified) {
    return new FixedRoute(
        1,
        0,
        List.of(
            new FixedRoute.Stage(
                leg, leg.travel(), places, electrified, new Visit("r", false), "p")),
        false,
        false);
  }
}
