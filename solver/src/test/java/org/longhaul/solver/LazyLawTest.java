package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.pricing.testing.TimedInstances;

/** Whole solves in which pricing knows less than the schedulers, against every stop order. */
class LazyLawTest {
  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 40 : 5);

  @ParameterizedTest
  @ValueSource(strings = {"eu-full", "eu-weeks", "ca-south", "us-2020-full"})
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
