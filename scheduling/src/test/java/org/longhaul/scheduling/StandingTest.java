package org.longhaul.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Activity;
import org.longhaul.model.Activity.Type;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Speeds;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.audit.IdlingBill;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/** Parking, idling and speeds. A and B are 600 minutes and 1,000 km apart. */
class StandingTest {
  private static final Parking PLACES =
      Parking.builder()
          .restAreaEveryKm(100)
          .place(new ParkingPlace("A", "B", 500, true))
          .atStops(false)
          .build();

  @Test
  void billsTheDriverOnDutyAndEachPowerByTheHour() {
    Instance instance = haul().parking(PLACES).idling(Idling.builder().build()).build();
    Route route = pausing(300, Power.EPS, 60);
    Audit audit = check(instance, route);
    assertThat(audit.violations()).isEmpty();
    // Ten hours of driving, one of waiting at B and one of service; the last two on the APU.
    double apu = 2 * 0.95 * (0.52 + 2.32 * 0.22);
    double total = 12 * 17.34 + 0.5 + apu + 12_500.0 / 520;
    assertThat(IdlingBill.of(instance, route).co2Kg()).isCloseTo(2 * 0.95 * 2.32, within(1e-9));
    assertThat(audit.profit()).isCloseTo(-1000 - total, within(1e-9));
  }

  @Test
  void aPauseNeedsAPlaceAndAPlugAnElectrifiedOne() {
    Instance instance = haul().parking(PLACES).build();
    assertThat(check(instance, pausing(240, Power.APU, 0)).violations()).isEmpty();
    assertThat(check(instance, pausing(270, Power.APU, 0)).violations())
        .extracting(Violation::rule)
        .containsExactly("parking");
    assertThat(check(instance, pausing(240, Power.EPS, 0)).violations())
        .extracting(Violation::rule)
        .containsExactly("power");
    Instance engineOnly =
        haul().idling(Idling.builder().options(List.of(Power.ENGINE)).build()).build();
    assertThat(check(engineOnly, pausing(270, null, 0)).violations())
        .extracting(Violation::rule)
        .containsExactly("power");
  }

  @Test
  void aPlanThatIgnoresTheRushHourFallsShort() {
    Instance instance =
        haul()
            .speeds(Speeds.of(1440, List.of(new Speeds.Step(420, 0.5), new Speeds.Step(540, 1))))
            .build();
    List<Violation> violations = check(instance, pausing(300, null, 0)).violations();
    assertThat(violations).extracting(Violation::rule).containsExactly("travel");
    assertThat(violations.get(0).excess()).isCloseTo(60, within(1e-9));
  }

  @Test
  void refusesAPlaceOffItsRoadAndPricesWithoutPowerAtStops() {
    Instance.Builder instance =
        haul()
            .parking(Parking.builder().place(new ParkingPlace("A", "B", 1200, false)).build())
            .idling(Idling.builder().options(List.of(Power.EPS)).build());
    assertThatThrownBy(instance::build)
        .hasMessageContainingAll("parking.places[0].km", "idling.options");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "eu-basic",
        "eu-flexible",
        "us-2009",
        "us-2009-sleeper",
        "us-2013",
        "us-2020"
      })
  void whatTheQuickSchedulerFindsPassesTheAudit(String name) {
    RuleSet rules = RuleSets.named(name);
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = random(new Random(seed));
      Problem problem = Compiled.of(instance).safe();
      FixedRoute fixedRoute =
          new Timetable(instance, problem, rules).fixedRoute(0, 0, new int[] {1, 3, 5});
      SteppedScheduler scheduler =
          new SteppedScheduler(rules.clocks(problem.ticksPerMinute()), instance.speedsFromStart());
      List<Activity> activities =
          scheduler.schedule(fixedRoute, seed % 2 == 0 ? Aim.FINISH : Aim.DURATION).timeline();
      assertThat(scheduler.allows(fixedRoute)).isEqualTo(activities != null);
      if (activities != null) {
        found++;
        Plan plan = Plan.builder().route(Route.timed("v", activities)).build();
        assertThat(PlanChecker.check(instance, plan, rules).violations())
            .as("seed %d: %s", seed, activities)
            .isEmpty();
      }
    }
    assertThat(found).isGreaterThan(25);
  }

  private static Instance random(Random random) {
    Instance.Builder instance =
        Instance.builder()
            .rules("eu-basic")
            .speeds(Speeds.named(random.nextBoolean() ? "heavy" : "light"));
    double[][] minutes = new double[4][];
    for (int place = 0; place < 4; place++) {
      instance.location(Location.builder("p" + place).build());
      minutes[place] = random.ints(4, 20, 500).asDoubleStream().toArray();
    }
    for (int r = 1; r < 4; r++) {
      Stop.Builder stop = Stop.builder("p" + random.nextInt(4)).service(random.nextInt(90));
      int open = random.nextInt(1000);
      for (int day = 0; day < 5; day++) {
        stop.window(1440 * day + open, 1440 * day + open + random.nextInt(400));
      }
      instance.request(Request.builder("r" + r).delivery(stop.build()).build());
    }
    Parking parking =
        Parking.builder()
            .restAreaEveryKm(random.nextInt(40, 130))
            .atStops(random.nextBoolean())
            .build();
    return instance
        .travel(minutes, minutes)
        .parking(random.nextBoolean() ? parking : null)
        .vehicle(Vehicle.builder("v", "p0").end(random.nextBoolean() ? "p0" : null).build())
        .build();
  }

  private static Audit check(Instance instance, Route route) {
    return PlanChecker.check(
        instance, Plan.builder().route(route).build(), RuleSets.named("us-2013"));
  }

  /** With half an hour off on the way, and a wait at B. */
  private static Route pausing(double after, Power power, double wait) {
    List<Activity> activities = new ArrayList<>();
    activities.add(Activity.of(Type.DRIVE, 0, after));
    activities.add(Activity.of(Type.BREAK, after, after + 30).withPower(power));
    activities.add(Activity.of(Type.DRIVE, after + 30, 630));
    activities.add(Activity.of(Type.WAIT, 630, 630 + wait).withPower(Power.APU));
    activities.add(
        Activity.service(Type.DELIVERY, "r", "B", 630 + wait, 690 + wait).withPower(Power.APU));
    return Route.timed("v", activities);
  }

  private static Instance.Builder haul() {
    return Instance.builder()
        .rules("eu-basic")
        .location(Location.builder("A").build())
        .location(Location.builder("B").build())
        .travel(new double[][] {{0, 600}, {600, 0}}, new double[][] {{0, 1000}, {1000, 0}})
        .vehicle(Vehicle.builder("v", "A").build())
        .request(Request.builder("r").delivery(Stop.builder("B").service(60).build()).build());
  }
}
