package org.longhaul.scheduling.internal.congestion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuOptions;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

class DepartureSchedulerTest {
  private static final int TRIALS = Integer.getInteger("departure.trials", 6);
  private static final int[] NOWHERE = {};
  private static final EuLimits SMALL = new EuLimits(11, 11, 17, 3, 6, 8, 26, 32);
  private static final EuLimits LOOSE = new EuLimits(999, 999, 999, 0, 999, 999, 999, 999);
  private static final RuleSet BASIC = new EuSet(EuLimits.BASIC).named("basic");
  private static final RuleSet FLEXIBLE =
      new EuSet(EuLimits.BASIC, EuOptions.FLEXIBLE).named("flexible");
  private static final Speeds HALF =
      Speeds.of(
          1440, List.of(new Speeds.Step(0, 1), new Speeds.Step(420, 0.5), new Speeds.Step(540, 1)));

  @ParameterizedTest
  @CsvSource({
    "none,true",
    "basic,false",
    "basic,true",
    "breakless,true",
    "flexible,false",
    "flexible,true"
  })
  void agreesWithEveryDepartureOnAGrid(String name, boolean congested) {
    EuLimits limits =
        name.equals("none") ? LOOSE : name.equals("breakless") ? SMALL.withoutBreaks() : SMALL;
    EuOptions options =
        name.equals("flexible") ? new EuOptions(1, 2, 4, 8, 1, 20, 13, 1) : EuOptions.none(limits);
    RuleSet rules = name.equals("none") ? new NoRules() : new EuSet(limits, options).named(name);
    Random random = new Random(8);
    int legal = 0;
    int equal = 0;
    int unproved = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      FixedRoute route = TestRoutes.random(random);
      Speeds speeds = congested ? speeds(random) : null;
      EveryDeparture grid = new EveryDeparture(route, limits, options, speeds);
      for (Aim aim : List.of(Aim.DURATION, Aim.FINISH)) {
        Schedule outcome =
            new DepartureScheduler(rules, speeds, TestRoutes.IDLE).schedule(route, aim);
        List<Activity> timeline = outcome.timeline();
        double value = timeline == null ? Double.POSITIVE_INFINITY : Goal.of(aim).value(timeline);
        if (timeline != null) {
          TestRoutes.assertLegal(timeline, route, rules, speeds);
          legal++;
          equal += Math.abs(value - grid.least(aim)) < 1e-6 ? 1 : 0;
        }
        unproved += outcome.proved() ? 0 : 1;
        if (outcome.proved()) {
          assertThat(value)
              .as("trial %d, %s", trial, aim)
              .isLessThanOrEqualTo(grid.least(aim) + 1e-6);
        }
        if (outcome.proved() && !congested) {
          assertThat(value + 1e-6)
              .as("trial %d, %s", trial, aim)
              .isGreaterThanOrEqualTo(grid.least(aim));
        }
      }
    }
    assertThat(legal).isGreaterThan(TRIALS / 2);
    assertThat(equal).isGreaterThan(legal / 2);
    assertThat(unproved).isLessThanOrEqualTo(name.equals("flexible") ? TRIALS / 25 : 0);
  }

  /** A narrow sweep with nothing to beat finds a timing. Its value must not be ruled out. */
  @Test
  void boundsNeverCutOffAKnownTiming() {
    RuleSet rules = new EuSet(SMALL, new EuOptions(1, 2, 4, 8, 1, 20, 13, 1)).named("small");
    Random random = new Random(9);
    int legal = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      Law law = Law.of(trial % 2 == 0 ? rules : new EuSet(SMALL).named("small"));
      RouteSteps steps =
          new RouteSteps(TestRoutes.random(random), new Traffic(speeds(random)), new TreeSet<>());
      FinishBounds outlook = new FinishBounds(steps, law);
      Goal goal = Goal.of(trial % 4 < 2 ? Aim.DURATION : Aim.FINISH);
      StepBudget effort = new StepBudget(Long.MAX_VALUE);
      List<Activity> best =
          steps.onTime()
              ? new DepartureLabeling(steps, law, outlook, goal).run(WideningSearch.NARROW, effort)
              : null;
      if (best != null) {
        Goal tied = goal.tieBreak(best);
        assertThat(new DepartureLabeling(steps, law, outlook, tied).run(Integer.MAX_VALUE, effort))
            .as("trial %d", trial)
            .isNotNull();
        legal++;
      }
    }
    assertThat(legal).isGreaterThan(TRIALS);
  }

  private static Speeds speeds(Random random) {
    int jam = 1 + random.nextInt(6);
    int over = jam + 2 + random.nextInt(5);
    return Speeds.of(
        over + 4 + random.nextInt(6),
        List.of(
            new Speeds.Step(0, 1),
            new Speeds.Step(jam, 0.5),
            new Speeds.Step(over, 1),
            new Speeds.Step(over + 2, random.nextBoolean() ? 2 : 1)));
  }

  @Test
  void waitsOutTheRushHourWhereThatIsTheOnlyLegalWay() {
    FixedRoute route =
        new FixedRoute(
            1,
            0,
            List.of(
                TestRoutes.stop(0, 0, NOWHERE, 420, 420), TestRoutes.stop(250, 0, NOWHERE, 0, 800)),
            false,
            true);
    // At once the drive takes 310 minutes. Only 40 of the 270 may fall in the rush hour.
    List<Activity> timeline = solve(BASIC, HALF, route);
    assertThat(timeline.get(2)).isEqualTo(Activity.of(Activity.Type.DRIVE, 500, 770));
  }

  @Test
  void splitsABreakToUseAShortWait() {
    FixedRoute route =
        new FixedRoute(
            1,
            0,
            List.of(
                TestRoutes.stop(0, 0, NOWHERE, 0, 0),
                TestRoutes.stop(100, 0, NOWHERE, 120, 120),
                TestRoutes.stop(150, 0, NOWHERE, 0, 2000),
                TestRoutes.stop(200, 0, NOWHERE, 0, 2000)),
            false,
            true);
    assertThat(duration(solve(BASIC, null, route))).isEqualTo(515);
    assertThat(duration(solve(FLEXIBLE, null, route))).isEqualTo(500);
  }

  @Test
  void extendsADayInPlaceOfARest() {
    FixedRoute route =
        new FixedRoute(
            1, 0, List.of(TestRoutes.stop(600, 0, new int[] {200, 400}, 0, 5000)), false, true);
    assertThat(duration(solve(BASIC, null, route))).isEqualTo(600 + 45 + 660);
    assertThat(duration(solve(FLEXIBLE, null, route))).isEqualTo(600 + 45 + 45);
  }

  @Test
  void takesTheEarliestOfTheShortestAndTheShortestOfTheEarliest() {
    FixedRoute route =
        new FixedRoute(
            1,
            400,
            List.of(
                TestRoutes.stop(60, 10, NOWHERE, 0, 5000),
                TestRoutes.stop(60, 0, NOWHERE, 700, 5000)),
            false,
            true);
    for (Aim aim : Aim.values()) {
      List<Activity> timeline =
          new DepartureScheduler(BASIC, HALF, TestRoutes.IDLE).schedule(route, aim).timeline();
      assertThat(timeline).hasSize(4).first().isEqualTo(Activity.of(Activity.Type.DRIVE, 570, 630));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isLegalAndNoWorseThanSteppingWhereTheTruckStopsAnywhere(boolean flexible) {
    RuleSet rules = flexible ? FLEXIBLE : BASIC;
    Speeds speeds = Speeds.named("heavy");
    RouteScheduler stepped = new SteppedScheduler(rules.clocks(1), speeds);
    FixedRoute route =
        new FixedRoute(
            1,
            0,
            List.of(
                TestRoutes.stop(100, 30, NOWHERE, 360, 420),
                TestRoutes.stop(330, 30, NOWHERE, 0, 1200)),
            true,
            true);
    List<Activity> timeline =
        new DepartureScheduler(rules, speeds, stepped).schedule(route, Aim.DURATION).timeline();
    TestRoutes.assertLegal(timeline, route, rules, speeds);
    assertThat(duration(timeline))
        .isLessThanOrEqualTo(duration(stepped.schedule(route, Aim.DURATION).timeline()) + 1e-6);
  }

  @Test
  void provesThatALegWithNoPlaceToStopIsTooLong() {
    FixedRoute route =
        new FixedRoute(1, 0, List.of(TestRoutes.stop(271, 0, NOWHERE, 0, 5000)), false, true);
    DepartureScheduler scheduler = new DepartureScheduler(BASIC, HALF, TestRoutes.IDLE);
    assertThat(scheduler.schedule(route, Aim.DURATION)).isEqualTo(new Schedule.Infeasible());
  }

  private static List<Activity> solve(RuleSet rules, @Nullable Speeds speeds, FixedRoute route) {
    Schedule outcome =
        new DepartureScheduler(rules, speeds, TestRoutes.IDLE).schedule(route, Aim.DURATION);
    assertThat(outcome.proved()).isTrue();
    TestRoutes.assertLegal(outcome.timeline(), route, rules, speeds);
    return outcome.timeline();
  }

  private static double duration(List<Activity> timeline) {
    return Goal.of(Aim.DURATION).value(timeline);
  }
}
