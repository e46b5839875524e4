package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.pricing.testing.TimedInstances;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSets;

/** Whole solves in which pricing knows less than the schedulers, against every stop order. */
class LazyLawTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 40 : 5);

  @ParameterizedTest
  @ValueSource(strings = {"eu-full", "eu-weeks", "ca-south", "us-2020-full", "au-standard"})
  void theBoundHoldsAndMostPlansAreProved(String rules) {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = longDays(new Random(seed * 7919L), rules);
      AllOrders all = new AllOrders(instance);
      for (String off : List.of("forbidden-paths", "ladder", "warm-start")) {
        Plan plan = solve(instance, off);
        assertThat(plan.bound())
            .as("seed %d without %s", seed, off)
            .isGreaterThan(all.known - 1e-6);
        proved += off.equals("warm-start") && plan.status() == Plan.Status.OPTIMAL ? 1 : 0;
      }
    }
    assertThat(proved).isGreaterThanOrEqualTo(SEEDS * 4 / 5);
  }

  @Test
  void parkingIdlingAndSpeedsAreProved() {
    int proved = 0;
    int provedWithout = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      for (Instance timed : List.of(TimedInstances.idling(seed), TimedInstances.speeds(seed))) {
        Instance instance = timed.toBuilder().objective(Objective.COST).build();
        Plan plan = solve(instance, "shared-pricing");
        Plan without = solve(instance, "forbidden-paths");
        if (without.profit() != null) {
          assertThat(plan.bound())
              .as("seed %d", seed)
              .isBetween(without.profit() - 1e-4, without.bound() + 1e-4);
          proved += plan.status() == Plan.Status.OPTIMAL ? 1 : 0;
          provedWithout += without.status() == Plan.Status.OPTIMAL ? 1 : 0;
        }
      }
    }
    assertThat(proved).isGreaterThan(provedWithout + SEEDS / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eu-full", "us-2020-full", "ca-south"})
  void idlingIsProvedUnderTheWholeLaw(String rules) {
    int proved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance =
          TimedInstances.idling(seed).toBuilder().objective(Objective.COST).rules(rules).build();
      Plan plan = solve(instance, "shared-pricing");
      Plan without = solve(instance, "forbidden-paths");
      if (without.profit() != null) {
        assertThat(plan.profit())
            .as("seed %d", seed)
            .isBetween(without.profit() - 1e-4, without.bound() + 1e-4);
        assertThat(PlanChecker.check(instance, plan, RuleSets.named(rules)).violations()).isEmpty();
      }
      proved +=
          plan.status() == Plan.Status.OPTIMAL || plan.status() == Plan.Status.INFEASIBLE ? 1 : 0;
    }
    assertThat(proved).isGreaterThanOrEqualTo(SEEDS * 4 / 5);
  }

  @Test
  void aRouteThatEarnsLessKeepsItsTrueProfitWhenItIsHandedOver() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Instance alike = TimedInstances.idling(seed);
      List<Vehicle> fleet =
          List.of(
              alike.vehicles().get(0), alike.vehicles().get(1).toBuilder().costPerKm(0.31).build());
      Instance instance = alike.toBuilder().objective(Objective.COST).vehicles(fleet).build();

      assertThat(solve(instance, "warm-start").status())
          .as("seed %d", seed)
          .isEqualTo(solve(instance, "shared-pricing").status());
    }
  }

  /** One truck, and roads for one order of the stops. The clocks neither time nor refute it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1200 | 210 30 1650 2340, 60 60 0 2010, 840 30 3480 3510 | 3
      1230 | 60 135 0 1440, 225 195 2010 2175 | 1
      """)
  void theCompleteSchedulerClosesTheLastStep(int from, String stops, int served) {
    List<int[]> legs =
        Arrays.stream(stops.split(", ", -1))
            .map(stop -> Arrays.stream(stop.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
            .toList();
    Instance.Builder builder = Instance.builder().rules("eu-full").location(Location.of("p0"));
    double[][] minutes = new double[legs.size() + 1][legs.size() + 1];
    for (int place = 0; place < minutes.length; place++) {
      Arrays.fill(minutes[place], 9000);
      minutes[place][place] = 0;
    }
    List<Visit> visits = new ArrayList<>();
    for (int[] leg : legs) {
      int place = visits.size() + 1;
      minutes[place - 1][place] = leg[0];
      Stop stop = Stop.builder("p" + place).window(leg[2], leg[3]).service(leg[1]).build();
      builder
          .location(Location.of("p" + place))
          .request(Request.builder("r" + place).revenue(5000).delivery(stop).build());
      visits.add(new Visit("r" + place, false));
    }
    Instance instance =
        builder
            .travel(minutes, minutes)
            .vehicle(Vehicle.builder("truck", "p0").availableFrom(from).build())
            .build();
    for (String off : List.of("warm-start", "diving")) {
      Plan plan = solve(instance, off);
      assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
      assertThat(plan.routes().get(0).visits()).hasSize(served);
    }
    Plan order = Plan.builder().routes(List.of(Route.ordered("truck", visits))).build();
    assertThat(PlanChecker.check(instance, order, RuleSets.named("eu-full")).violations())
        .hasSize(served == legs.size() ? 0 : 1)
        .noneMatch(violation -> violation.rule().equals("not-found"));
  }

  private static Plan solve(Instance instance, String off) {
    return Solver.solve(
        instance, SolveOptions.builder().threads(1).iterations(400).without(Set.of(off)).build());
  }

  /** Long services and tight windows at all hours. */
  private static Instance longDays(Random random, String rules) {
    int requests = 5;
    Instance.Builder instance = Instance.builder().rules(rules);
    double[][] roads = new double[requests + 1][requests + 1];
    for (int from = 0; from <= requests; from++) {
      instance.location(Location.of("p" + from));
      for (int to = 0; to <= requests; to++) {
        roads[from][to] = from == to ? 0 : 15 * random.nextInt(4, 18);
      }
    }
    int first = 15 * random.nextInt(96);
    for (int r = 0; r < requests; r++) {
      int open = first + 15 * random.nextInt(50);
      Stop stop =
          Stop.builder("p" + (r + 1))
              .window(open, open + 15 * random.nextInt(10, 50))
              .service(15 * random.nextInt(3, 10))
              .build();
      instance.request(
          Request.builder("r" + r).revenue(random.nextInt(400, 900)).delivery(stop).build());
    }
    return instance.travel(roads, roads).vehicle(Vehicle.builder("truck", "p0").build()).build();
  }
}
