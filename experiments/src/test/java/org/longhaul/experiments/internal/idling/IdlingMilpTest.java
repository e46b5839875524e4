package org.longhaul.experiments.internal.idling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.LpBackend;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Deadline;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.audit.IdlingBill;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.Schedule;

class IdlingMilpTest {
  private static final List<String> RULES =
      List.of("us-2013", "us-2020", "us-2009", "us-2013", "none");

  /** 12 hours of driving need a break before hour 8 and a rest before hour 11. One rest is both. */
  @Test
  void aRouteWorkedOutOnPaper() {
    double[][] road = {{0, 720}, {720, 0}};
    Instance instance =
        Instance.builder()
            .rules("us-2013")
            .locations(List.of(Location.of("A"), Location.of("B")))
            .travel(road, road)
            .vehicle(Vehicle.builder("v", "A").build())
            .request(Request.builder("r").delivery(Stop.builder("B").service(60).build()).build())
            .parking(
                Parking.builder()
                    .restAreaEveryKm(100)
                    .place(new ParkingPlace("A", "B", 450, true))
                    .build())
            .idling(Idling.builder().build())
            .build();

    IdlingBill bill =
        IdlingBill.of(instance, time(instance, Aim.COST, true).audit().timed().routes());

    assertThat(bill.driver()).isCloseTo(13 * 17.34, within(1e-9));
    assertThat(bill.eps()).isCloseTo(10, within(1e-9));
    assertThat(bill.engine()).isCloseTo(3 * (0.52 + 2.32 * 0.22), within(1e-9));
    assertThat(bill.epsEquipment()).isCloseTo(2500.0 / 520, within(1e-9));
    assertThat(bill.apuEquipment()).isZero();
  }

  @Test
  void agreesWithTheDynamicProgramOnSeededRoutes() {
    int count = Integer.getInteger("milp.routes", Boolean.getBoolean("thorough") ? 40 : 20);
    int timed = 0;
    List<String> differences = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      Instance instance = route(new Random(seed * 7919L + 1), RULES.get(seed % RULES.size()));
      Aim aim = seed % 4 == 0 ? Aim.values()[seed / 4 % 2] : Aim.COST;
      Rescheduling milp = time(instance, aim, true);
      Rescheduling program = time(instance, aim, false);
      double ours = value(instance, milp, aim);
      double theirs = value(instance, program, aim);
      timed += Double.isFinite(ours) ? 1 : 0;
      if (!milp.violations().toString().equals(program.violations().toString())
          || Math.abs(ours - theirs) > 1e-5) {
        differences.add(
            "seed %d, %s: %s %s, against %s %s"
                .formatted(seed, aim, ours, milp.violations(), theirs, program.violations()));
      }
    }
    assertThat(differences).isEmpty();
    assertThat(timed).isBetween(count / 2, count - 1);
  }

  private static Rescheduling time(Instance instance, Aim aim, boolean byMilp) {
    RuleSet rules = RuleSets.named(instance.rules());
    List<Visit> visits = instance.requests().stream().map(r -> new Visit(r.id(), false)).toList();
    Plan order = Plan.builder().routes(List.of(Route.ordered("v", visits))).build();
    IdlingMilp milp = new IdlingMilp(instance, rules, LpBackend.highs());
    Rescheduling.Timer timer =
        (vehicle, fixedRoute, sought) ->
            Schedule.of(milp.solve(fixedRoute, sought, Deadline.never()).timeline(), true);
    return new Rescheduling(
        instance, order, rules, new Rescheduling.Way(instance, aim, byMilp ? timer : null));
  }

  private static double value(Instance instance, Rescheduling schedule, Aim aim) {
    if (!schedule.violations().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Route route = schedule.plan().routes().get(0);
    List<Activity> all = route.activities();
    return switch (aim) {
      case COST -> IdlingBill.of(instance, route).total();
      case DURATION -> route.duration();
      case FINISH -> all.get(all.size() - 1).end();
    };
  }

  /** Up to four stops along a line, with legs and services that may take no time. */
  private static Instance route(Random random, String rules) {
    int stops = 1 + random.nextInt(4);
    double[][] road = new double[stops + 2][stops + 2];
    Arrays.stream(road).forEach(row -> Arrays.fill(row, 1));
    Instance.Builder instance = Instance.builder().rules(rules).location(Location.of("0"));
    Parking.Builder parking = Parking.builder().atStops(random.nextBoolean());
    int clock = 0;
    for (int to = 1; to <= stops + 1; to++) {
      int minutes = random.nextInt(7) == 0 ? 0 : 20 + random.nextInt(700);
      road[to - 1][to] = minutes;
      for (int km = 1 + random.nextInt(250); km < minutes; km += 60 + random.nextInt(240)) {
        parking.place(new ParkingPlace("" + (to - 1), "" + to, km, random.nextInt(3) == 0));
      }
      instance.location(Location.of("" + to));
      clock += minutes + random.nextInt(700);
      Stop.Builder stop =
          Stop.builder("" + to).service(new int[] {0, 15, 60, 150}[random.nextInt(4)]);
      for (int left = 1 + random.nextInt(3), open = clock; left > 0; left--) {
        stop.window(open, open + random.nextInt(300));
        open += 300 + random.nextInt(900);
      }
      if (to <= stops) {
        instance.request(Request.builder("r" + to).delivery(stop.build()).build());
      }
    }
    Idling.Builder prices =
        Idling.builder()
            .options(Scenario.values()[Math.max(0, random.nextInt(9) - 3)].options())
            .fuelPerLitre(0.1 + 1.5 * random.nextDouble())
            .driverPerHour(random.nextInt(5) == 0 ? 1 : 17.34)
            .lifeYears(5 + random.nextInt(30));
    return instance
        .travel(road, road)
        .vehicle(
            Vehicle.builder("v", "0").end(random.nextBoolean() ? "" + (stops + 1) : null).build())
        .parking(parking.build())
        .idling(prices.build())
        .build();
  }

  @Test
  void refusesAVehicleWithHoursOfItsOwn() {
    Instance instance =
        Instance.builder()
            .location(Location.of("A"))
            .travel(new double[][] {{0}}, new double[][] {{0}})
            .parking(Parking.builder().build())
            .vehicle(Vehicle.builder("v", "A").maxDuration(600).build())
            .build();
    assertThatThrownBy(() -> new IdlingMilp(instance, RuleSets.named("us-2020"), LpBackend.highs()))
        .hasMessageContaining("maxDuration");
  }
}
