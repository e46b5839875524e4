package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Parking;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Speeds;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;

class ReplanTest {
  private static final RuleSet EU = RuleSets.named("eu-basic");
  private static final int PLACES = 4;

  private static double[][] roads(Random random, double unit) {
    double[][] roads = new double[PLACES][PLACES];
    for (double[] row : roads) {
      Arrays.setAll(row, to -> unit * (60 + random.nextInt(340)));
    }
    return roads;
  }

  private static Stop stop(Random random, int day, boolean setups) {
    Stop.Builder stop = Stop.builder("p" + random.nextInt(PLACES)).service(15 * random.nextInt(5));
    if (random.nextInt(4) > 0) {
      int open = 1440 * day + random.nextInt(900);
      stop.window(open, open + 100 + random.nextInt(900));
    }
    return stop.setup(setups ? 20 : 0).build();
  }

  private static Vehicle vehicle(Random random, String id, boolean profile, String rules) {
    Vehicle.Builder vehicle =
        Vehicle.builder(id, "p" + random.nextInt(PLACES))
            .end(random.nextBoolean() ? "p0" : null)
            .capacity("kg", 10)
            .fixedCost(50 * random.nextInt(3))
            .costPerHour(random.nextInt(2) * 6)
            .profile(profile ? "slow" : null);
    switch (random.nextInt(10)) {
      case 0 -> vehicle.costPerRouteHour(12);
      case 1 -> vehicle.maxDuration(1500 + random.nextInt(1500));
      case 2 -> vehicle.availableUntil(2500 + random.nextInt(1500));
      case 3 -> vehicle.driver(Driver.builder().spell(Driver.Status.DRIVE, -200, -10).build());
      case 4 ->
          vehicle.driver(
              rules.equals("none")
                  ? null
                  : Driver.builder()
                      .sinceRest(500)
                      .drivenSinceRest(300)
                      .sinceBreak(90)
                      .drivenSinceBreak(60)
                      .build());
      default -> {}
    }
    return vehicle.build();
  }

  /** Two trucks and five requests, with a few of the model's options. */
  private static Instance instance(Random random, String rules) {
    Instance.Builder instance = Instance.builder().rules(rules);
    for (int place = 0; place < PLACES; place++) {
      instance.location(Location.of("p" + place));
    }
    int option = random.nextInt(14);
    instance.travel(
        roads(random, option == 0 ? Math.PI / 3 : option == 1 ? 0.75 : 1), roads(random, 1));
    switch (option) {
      case 2 -> instance.profile("slow", roads(random, 1.25), roads(random, 1));
      case 3 -> instance.speeds(Speeds.named("medium"));
      case 4 ->
          instance.parking(
              Parking.builder().restAreaEveryKm(40).atStops(random.nextBoolean()).build());
      case 5 -> instance.horizon(1800 + random.nextInt(900));
      default -> {}
    }
    if (random.nextInt(4) == 0) {
      instance.objective(Objective.values()[random.nextInt(Objective.values().length)]);
    }
    instance
        .vehicle(vehicle(random, "a", option == 2, rules))
        .vehicle(vehicle(random, "b", false, rules));
    boolean setups = random.nextInt(4) == 0;
    for (int r = 0; r < 5; r++) {
      int shape = random.nextInt(6);
      int day = random.nextInt(2);
      instance.request(
          Request.builder("r" + r)
              .revenue(300 + random.nextInt(700))
              .load("kg", 2 + random.nextInt(5))
              .pickup(shape == 0 ? null : stop(random, day, setups))
              .delivery(shape == 1 ? null : stop(random, day + random.nextInt(2), setups))
              .build());
    }
    return instance.build();
  }

  private static SolveOptions.Builder options() {
    return SolveOptions.builder().threads(1).iterations(40).nodeLimit(20);
  }

  @Test
  void solvingWhatRemainsLosesNothingAndJoinsUpLegally() {
    List<String> names = RuleSets.names();
    int cuts = 0;
    int seeds = Integer.getInteger("seeds", names.size());
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(1_000_003L * seed + 7);
      Instance instance = instance(random, names.get(seed % names.size()));
      // The last order comes in later.
      Instance known =
          instance.toBuilder()
              .horizon(instance.horizon())
              .requests(instance.requests().subList(0, 4))
              .build();
      instance = instance.objective().servesAll() ? known : instance;
      Plan plan = Solver.solve(known, options().method(Method.ALNS).build());
      if (!plan.routes().isEmpty()) {
        replan(instance, plan, random, 0, seed % 4 == 0, "seed " + seed);
        cuts++;
      }
    }
    assertThat(cuts).isGreaterThan(seeds / 2);
  }

  /** Cuts, solves and joins. The new plan may be cut again before it is joined. */
  private static Plan replan(
      Instance instance, Plan plan, Random random, int after, boolean twice, String about) {
    RuleSet rules = RuleSets.named(instance.rules());
    double end =
        plan.routes().stream()
            .flatMap(r -> r.activities().stream())
            .mapToDouble(a -> a.end())
            .max()
            .orElse(0);
    Replan cut =
        Replan.at(
            instance, plan, rules, after + random.nextDouble() * Math.max(0, end + 100 - after));
    Instance rest = cut.remainder();
    Plan own = cut.ownPlan();
    assertThat(cut.join(own).profit()).as(about).isCloseTo(plan.profit(), within(1e-3));
    Plan cold = Solver.solve(rest, options().build());
    Plan next = Solver.solve(rest, options().method(Method.ALNS).start(own).build());
    for (Plan solved : List.of(cold, next)) {
      assertThat(solved.profit()).as(about).isNotNull();
      Plan whole = cut.join(solved);
      assertThat(PlanChecker.check(instance, whole, rules).violations()).as(about).isEmpty();
      assertThat(whole.profit() - plan.profit())
          .as(about)
          .isCloseTo(solved.profit() - own.profit(), within(0.01));
      // Under speeds, a solve alone may miss the plan's own timing.
      if (instance.speeds() == null || solved.equals(next)) {
        assertThat(score(instance, whole)).as(about).isGreaterThan(score(instance, plan) - 0.01);
      }
    }
    Plan whole =
        cut.join(
            twice ? replan(rest, next, random, (int) cut.moment(), false, about + " again") : next);
    assertThat(PlanChecker.check(instance, whole, rules).violations()).as(about).isEmpty();
    return whole;
  }

  private static double score(Instance instance, Plan plan) {
    return plan.profit() - (instance.objective().vehiclesFirst() ? 1e6 * plan.vehicles() : 0);
  }

  /** A truck that goes from A to B, 200 minutes away, and back. */
  private static Instance shuttle(Request.Builder request) {
    double[][] roads = {{0, 200}, {200, 0}};
    return Instance.builder()
        .rules("eu-basic")
        .locations(List.of(Location.of("A"), Location.of("B")))
        .travel(roads, roads)
        .horizon(250)
        .vehicle(Vehicle.builder("v", "A").end("A").capacity("kg", 10).fixedCost(70).build())
        .request(
            request
                .revenue(1000)
                .load("kg", 4)
                .pickup(Stop.builder("A").service(30).build())
                .build())
        .build();
  }

  private static Plan order(Visit... visits) {
    return Plan.builder().route(Route.ordered("v", List.of(visits))).build();
  }

  @Test
  void aTruckOnTheRoadHasItsLoadItsLogAndTheRestOfItsLeg() {
    Instance instance = shuttle(Request.builder("r").delivery(Stop.at("B")));
    Plan plan = order(new Visit("r", true), new Visit("r", false));
    Instance rest = Replan.at(instance, plan, EU, 79.5).remainder();
    Vehicle truck = rest.vehicles().get(0);
    assertThat(rest.requests())
        .containsExactly(instance.requests().get(0).toBuilder().onBoard("v").build());
    assertThat(truck.fixedCost()).isZero();
    assertThat(truck.availableFrom()).isEqualTo(80);
    assertThat(truck.driver().log())
        .containsExactly(
            new Driver.Spell(Driver.Status.WORK, 0, 30),
            new Driver.Spell(Driver.Status.DRIVE, 30, 80));
    assertThat(rest.minutes(rest.locationIndex(truck.start()), 1)).isEqualTo(150);
    assertThat(rest.minutes(rest.locationIndex(truck.start()), 0)).isInfinite();
  }

  @Test
  void anEmptyTruckStillGoesHomeAfterTheHorizon() {
    Instance instance = shuttle(Request.builder("r").delivery(Stop.at("B")));
    Replan cut = Replan.at(instance, order(new Visit("r", true), new Visit("r", false)), EU, 260);
    Plan next = Solver.solve(cut.remainder(), options().build());
    assertThat(next.profit()).isCloseTo(-170, within(1e-6));
    assertThat(cut.join(next).profit()).isEqualTo(1000 - 400 - 70);
    assertThatThrownBy(() -> cut.join(Plan.builder().build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("v-arrives");
  }

  @Test
  void aLoadThatStaysOnBoardTakesCapacity() {
    Replan cut = Replan.at(shuttle(Request.builder("r")), order(new Visit("r", true)), EU, 10);
    assertThat(cut.remainder().requests()).isEmpty();
    assertThat(cut.remainder().vehicles().get(0).capacity()).containsEntry("kg", 6.0);
    assertThat(cut.remainder().vehicles().get(0).availableFrom()).isEqualTo(30);
  }

  @Test
  void refusesAnIllegalPlanAndABadMoment() {
    Instance instance = shuttle(Request.builder("r").delivery(Stop.at("B")));
    Plan plan = order(new Visit("r", true));
    assertThatThrownBy(() -> Replan.at(instance, plan, EU, 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not legal");
    assertThatThrownBy(() -> Replan.at(instance, plan, EU, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("minute -1");
  }
}
