package org.longhaul.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.longhaul.scheduling.TwoTowns.RULES;
import static org.longhaul.scheduling.TwoTowns.instance;
import static org.longhaul.scheduling.TwoTowns.load;
import static org.longhaul.scheduling.TwoTowns.stop;
import static org.longhaul.scheduling.TwoTowns.truck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Activity;
import org.longhaul.model.Activity.Type;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Parking;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Audit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.scheduling.internal.routes.RouteCheck;

class PlanCheckerTest {
  private static final Instance PLAIN = instance(truck(), load("r1"));
  private static final List<Activity> DAY =
      List.of(
          Activity.service(Type.PICKUP, "r1", "Oslo", 0, 72),
          Activity.of(Type.DRIVE, 72, 342),
          Activity.of(Type.BREAK, 342, 387),
          Activity.of(Type.DRIVE, 387, 537),
          Activity.of(Type.WAIT, 537, 600),
          Activity.service(Type.DELIVERY, "r1", "Bergen", 600, 672));

  private static Plan.Builder plan() {
    return Plan.builder().route(Route.timed("v1", DAY));
  }

  private static Plan.Builder changed(int index, Activity activity) {
    List<Activity> day = new ArrayList<>(DAY);
    day.set(index, activity);
    return Plan.builder().route(Route.timed("v1", day));
  }

  private static Plan.Builder order(String... stops) {
    List<Visit> visits =
        Arrays.stream(stops).map(s -> new Visit(s.substring(1), s.startsWith("+"))).toList();
    return Plan.builder().route(Route.ordered("v1", visits));
  }

  private static List<String> broken(Instance instance, Plan.Builder plan) {
    return PlanChecker.check(instance, plan.build(), RULES).violations().stream()
        .map(Violation::rule)
        .toList();
  }

  /** The drive ends 0.00001 minutes before the window closes, which is less than a tick. */
  @Test
  void aStopOrderThatOnlyRoundingRulesOutIsUndecided() {
    Request.Builder load =
        load("r1").pickup(stop("Oslo", 0, 0, 0)).delivery(stop("Bergen", 0, 100.00002, 0));
    double[][] roads = {{0, 100.00001, 1}, {1, 0, 1}, {1, 1, 0}};
    Instance.Builder close = instance(truck(), load).toBuilder().travel(roads, roads);
    assertThat(broken(close.build(), order("+r1", "-r1"))).containsExactly("rounding");
    close.parking(Parking.builder().restAreaEveryKm(30).build());
    assertThat(broken(close.build(), order("+r1", "-r1"))).containsExactly("rounding");
  }

  @Test
  void legalPlanGetsItsTotalsWhateverRulesItNames() {
    Plan plan =
        plan()
            .rules("none")
            .status(Plan.Status.OPTIMAL)
            .profit(437.0)
            .bound(437.0)
            .gap(0.0)
            .build();
    Audit audit = PlanChecker.check(PLAIN, plan, RULES);
    assertThat(audit.violations()).isEmpty();
    assertThat(audit.profit()).isEqualTo(900 - 463);
    assertThat(audit.distance()).isEqualTo(463);
    assertThat(audit.vehicles()).isEqualTo(1);
  }

  @Test
  void faultsPlantedInTheTimelineAreNamed() {
    assertThat(broken(PLAIN, changed(4, Activity.of(Type.WAIT, 540, 600))))
        .containsExactly("timeline");
    assertThat(broken(PLAIN, changed(4, Activity.of(Type.WAIT, 530, 600))))
        .containsExactly("timeline");
    assertThat(broken(PLAIN, changed(4, Activity.of(Type.WAIT, Double.NaN, 600))))
        .containsExactly("timeline");
    assertThat(broken(PLAIN, changed(3, Activity.of(Type.WAIT, 387, 537))))
        .containsExactly("travel");
    assertThat(broken(PLAIN, changed(2, Activity.of(Type.DRIVE, 342, 387))))
        .containsExactly("break-driving", "break-span", "travel");
    assertThat(broken(PLAIN, changed(5, Activity.service(Type.DELIVERY, "r1", "Oslo", 600, 672))))
        .containsExactly("location");
    assertThat(broken(PLAIN, changed(5, Activity.service(Type.DELIVERY, "r1", null, 600, 660))))
        .containsExactly("service");
    assertThat(broken(PLAIN, changed(5, Activity.service(Type.DELIVERY, "r9", null, 600, 672))))
        .containsExactly("order", "request");
    assertThat(broken(PLAIN, changed(5, Activity.of(Type.WAIT, 600, 672))))
        .containsExactly("order", "end");
  }

  @Test
  void faultsPlantedInTheInstanceAreNamed() {
    assertThat(broken(instance(truck(), load("r1").skill("crane")), plan()))
        .containsExactly("skill");
    assertThat(broken(instance(truck(), load("r1").load("weight", 31)), plan()))
        .containsExactly("capacity");
    assertThat(broken(instance(truck().available(1, 671), load("r1")), plan()))
        .containsExactly("availability", "availability");
    assertThat(broken(instance(truck().end("Oslo"), load("r1")), plan())).containsExactly("end");
    assertThat(broken(instance(truck().start("Island"), load("r1")), plan()))
        .containsExactly("road");
    assertThat(broken(instance(truck(), load("r1").pickup(stop("Oslo", 1, 9, 72))), plan()))
        .containsExactly("window");
    assertThat(broken(PLAIN.toBuilder().horizon(599).build(), plan())).containsExactly("horizon");
    assertThat(broken(instance(truck(), load("r1"), load("r2").required(true)), plan()))
        .containsExactly("required");
  }

  @Test
  void falseClaimsAreNamed() {
    assertThat(broken(PLAIN, plan().profit(438.0).distance(1.0).vehicles(2)))
        .containsExactly("profit", "distance", "vehicles");
    assertThat(broken(PLAIN, plan().bound(400.0))).containsExactly("bound");
    assertThat(broken(PLAIN, plan().bound(500.0).gap(0.0).status(Plan.Status.OPTIMAL)))
        .containsExactly("gap", "status");
    assertThat(broken(PLAIN, plan().unserved(List.of(new Unserved("r1", "far")))))
        .containsExactly("unserved");
    assertThat(broken(PLAIN, plan().route(Route.timed("v1", DAY)).route(Route.timed("v2", DAY))))
        .containsExactly("vehicle", "vehicle");
    Instance two = PLAIN.toBuilder().vehicle(Vehicle.builder("v2", "Oslo").build()).build();
    assertThat(broken(two, plan().route(Route.timed("v2", DAY)))).containsExactly("request");
  }

  @Test
  void loadWithNoPickupIsOnBoardFromTheStart() {
    Instance instance = instance(truck(), load("r1"), load("r2").pickup(null));
    assertThat(broken(instance, order("+r1", "-r2", "-r1"))).containsExactly("capacity");
    assertThat(broken(instance, order("+r2", "-r2"))).containsExactly("order");
  }

  @Test
  void bareOrderWithNoTimingNamesTheStopAndTheLateness() {
    Instance tight = instance(truck(), load("r1").delivery(stop("Bergen", 0, 500, 72)));
    // 72 loading + 420 driving + 45 off = 537.
    assertThat(PlanChecker.check(tight, order("+r1", "-r1").build(), RULES).violations())
        .singleElement()
        .satisfies(v -> assertThat(v.message()).contains("delivery of r1", "limit is 270"))
        .extracting(Violation::vehicle, Violation::rule, Violation::time, Violation::excess)
        .containsExactly("v1", "window", 537.0, 37.0);
  }

  @Test
  void eachLimitIsReportedWithItsTimeAndExcess() {
    assertThat(
            RULES.audit(
                List.of(new Period(Duty.DRIVE, 0, 3000), new Period(Duty.DRIVE, 3000, 3700))))
        .extracting(Violation::rule, Violation::time, Violation::excess)
        .containsExactly(
            tuple("break-driving", 270.0, 3430.0),
            tuple("break-span", 360.0, 3340.0),
            tuple("daily-driving", 540.0, 3160.0),
            tuple("daily-span", 780.0, 2920.0),
            tuple("weekly-driving", 3360.0, 340.0),
            tuple("weekly-work", 3600.0, 100.0));
  }

  @Test
  void stopOfNoMinutesSplitsTimeOff() {
    List<Period> log =
        new ArrayList<>(
            List.of(
                new Period(Duty.DRIVE, 0, 270),
                new Period(Duty.OFF, 270, 300),
                new Period(Duty.OFF, 300, 315),
                new Period(Duty.DRIVE, 315, 320)));
    assertThat(RULES.audit(log)).isEmpty();
    log.add(2, new Period(Duty.WORK, 300, 300));
    assertThat(RULES.audit(log)).map(Violation::rule).containsExactly("break-driving");
  }

  @Test
  void routeCheckAgreesWithTheCheckerOnRandomOrders() {
    Random random = new Random(3);
    int legal = 0;
    for (int round = 0; round < 800; round++) {
      Instance instance =
          instance(
              truck()
                  .end(random.nextBoolean() ? "Oslo" : null)
                  .available(0.5, 1500 + random.nextInt(3000)),
              randomLoad("r0", random),
              randomLoad("r1", random));
      int[] stops = random.ints(0, 4).distinct().limit(1 + random.nextInt(4)).toArray();
      String[] names =
          Arrays.stream(stops)
              .mapToObj(s -> (s % 2 == 0 ? "+r" : "-r") + s / 2)
              .toArray(String[]::new);
      Problem problem = Compiled.of(instance).safe();
      Audit audit = PlanChecker.check(instance, order(names).build(), RULES);
      assertThat(new RouteCheck(problem, RULES.clocks(problem.ticksPerMinute())).legal(0, stops))
          .as("round %d: %s", round, audit.violations())
          .isEqualTo(audit.legal());
      if (audit.legal()) {
        assertThat(audit.timed().routes().get(0).timed()).isTrue();
        assertThat(audit.profit()).isEqualTo(problem.tour(0, stops).profit());
        legal++;
      }
    }
    assertThat(legal).isGreaterThan(40);
  }

  private static Request.Builder randomLoad(String id, Random random) {
    int shape = random.nextInt(3);
    double open = random.nextInt(1000) / 3.0;
    return load(id)
        .load("weight", 5 + random.nextInt(20))
        .pickup(shape == 0 ? null : stop("Oslo", open, open + random.nextInt(2000), 20.25))
        .delivery(
            shape == 1 ? null : stop("Bergen", 3 * open, 3 * open + random.nextInt(2000), 100));
  }

  @Test
  void aPinnedRequestIsForItsVehicleAlone() {
    Instance pinned =
        instance(truck(), load("r1")).toBuilder()
            .vehicle(Vehicle.builder("v2", "Oslo").build())
            .requests(List.of(load("r1").vehicle("v2").build()))
            .build();
    assertThat(broken(pinned, plan())).containsExactly("pinned");
  }

  @Test
  void aSetUpIsPaidOnComingFromElsewhere() {
    Request given = load("r1").build();
    Instance slow =
        instance(
            truck(),
            given.toBuilder()
                .pickup(given.pickup().toBuilder().setup(20).build())
                .delivery(given.delivery().toBuilder().setup(30).build()));
    assertThat(broken(slow, plan())).containsExactly("service");
    assertThat(broken(slow, changed(5, Activity.service(Type.DELIVERY, "r1", "Bergen", 600, 702))))
        .isEmpty();
    assertThat(broken(slow, order("+r1", "-r1"))).isEmpty();
  }

  @Test
  void aVehiclesOwnRulesJudgeIt() {
    Plan.Builder noBreak =
        Plan.builder()
            .route(
                Route.timed(
                    "v1",
                    List.of(
                        DAY.get(0),
                        Activity.of(Type.DRIVE, 72, 492),
                        Activity.of(Type.WAIT, 492, 600),
                        DAY.get(5))));
    assertThat(broken(PLAIN, noBreak)).contains("break-driving");
    assertThat(broken(instance(truck().rules("us-2020"), load("r1")), noBreak)).isEmpty();
  }

  /** The load earns 900 over 463 km. As a distance, the same route has the profit -463. */
  @Test
  void whatAPlanClaimsForAnotherObjectiveIsLeftAside() {
    Instance profit = TwoTowns.instance(TwoTowns.truck(), TwoTowns.load("r"));
    Instance distance = profit.toBuilder().objective(Objective.DISTANCE).build();
    RuleSet rules = RuleSets.named("eu-basic");
    Route route = Route.ordered("v1", List.of(new Visit("r", true), new Visit("r", false)));
    Plan orders = Plan.builder().route(route).build();
    for (Instance made : List.of(profit, distance)) {
      Plan plan = new Rescheduling(made, orders, rules).plan();
      plan = plan.toBuilder().status(Plan.Status.OPTIMAL).bound(plan.profit()).gap(0.0).build();
      assertThat(PlanChecker.check(profit, plan, rules).violations()).isEmpty();
      assertThat(PlanChecker.check(distance, plan, rules).violations()).isEmpty();
      assertThat(PlanChecker.check(profit, plan, rules).timed().objective())
          .isEqualTo(Objective.PROFIT);
      assertThat(PlanChecker.check(made, plan.toBuilder().profit(1.0).build(), rules).legal())
          .isFalse();
    }
  }
}
