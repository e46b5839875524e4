package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.pricing.testing.TimedInstances;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSets;

/** Every method against all stop orders, with each option of a driver, a vehicle or a stop. */
class FleetOptionsTest {
  private static final double CLOSE = 1e-4;

  private static final int SEEDS =
      Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 14 : 1);

  /** By option and run: how often it met the brute force, proved that, and fell short. */
  private final Map<String, int[]> counts = new TreeMap<>();

  @ParameterizedTest
  @EnumSource
  void noMethodBeatsTheBruteForceAndNoBoundCutsItOff(SmallFleets.Option option) {
    int first = Integer.getInteger("firstSeed", 0);
    List<String> faults = new ArrayList<>();
    for (int seed = first; seed < first + SEEDS; seed++) {
      Instance instance = SmallFleets.of(option, seed);
      try {
        compare(option, instance, seed);
      } catch (AssertionError | RuntimeException e) {
        faults.add(option + " " + seed + " " + instance.rules() + ": " + e);
      }
    }
    if (Integer.getInteger("seeds") != null) {
      counts.forEach(
          (key, n) ->
              System.out.printf("%s: %d matched, %d proved, %d missed%n", key, n[0], n[1], n[2]));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void setupsPinsAndHourlyCostsHoldWhereRoutesAreTimedApart() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance plain = seed % 3 == 2 ? TimedInstances.idling(seed) : TimedInstances.speeds(seed);
      // Idling has its own prices for time.
      double perHour = plain.idling() == null ? 6 : 0;
      List<Vehicle> vehicles =
          plain.vehicles().stream()
              .map(v -> v.toBuilder().costPerRouteHour(perHour).build())
              .toList();
      List<Request> requests = new ArrayList<>(plain.requests());
      Stop stop = requests.get(0).delivery().toBuilder().setup(25).build();
      requests.set(0, requests.get(0).toBuilder().vehicle("v1").delivery(stop).build());
      requests.set(3, requests.get(3).toBuilder().delivery(stop).build());
      Instance instance = plain.toBuilder().vehicles(vehicles).requests(requests).build();
      Plan plan =
          Solver.solve(instance, runs(seed).get("exact").toBuilder().iterations(20).build());
      assertThat(seed > 0 || plan.profit() != null).as("the first has a plan").isTrue();
      if (plan.profit() != null) {
        assertThat(PlanChecker.check(instance, plan, RuleSets.named(instance.rules())).violations())
            .as("seed " + seed)
            .isEmpty();
      }
    }
  }

  private void compare(SmallFleets.Option option, Instance instance, int seed) {
    AllOrders all = new AllOrders(instance);
    if (all.complete) {
      assertThat(all.known).as("with the grid's timings").isEqualTo(all.optimum);
    }
    boolean provable =
        all.complete && instance.vehicles().stream().allMatch(v -> v.costPerRouteHour() == 0);
    runs(seed)
        .forEach(
            (name, options) -> {
              Plan plan = Solver.solve(instance, options);
              double profit = Objects.requireNonNullElse(plan.profit(), Double.NEGATIVE_INFINITY);
              boolean proved =
                  plan.status() == Plan.Status.OPTIMAL || plan.status() == Plan.Status.INFEASIBLE;
              boolean matched = profit >= all.known - CLOSE;
              if (profit > all.optimum + CLOSE) {
                // Only the complete scheduler times a route that the timetable misses.
                assertThat(!all.complete && options.method() == Method.EXACT)
                    .as(name + " beats the brute force")
                    .isTrue();
                assertThat(plan.stats().get("seconds").toString())
                    .as(name)
                    .contains("complete scheduler");
                assertThat(
                        PlanChecker.check(instance, plan, RuleSets.named(instance.rules()))
                            .violations())
                    .as(name)
                    .isEmpty();
              }
              if (plan.bound() != null) {
                assertThat(plan.bound())
                    .as(name + " bound")
                    .isGreaterThanOrEqualTo(all.known - CLOSE);
              }
              assertThat(matched || !proved).as(name + " proves only what is so").isTrue();
              if (options.method() == Method.EXACT) {
                assertThat(proved || !provable).as(name + " proves it").isTrue();
              }
              if (!matched && Integer.getInteger("seeds") != null) {
                System.out.printf(
                    "missed: %s %d %s, %s for %s%n", option, seed, name, profit, all.known);
              }
              int[] count = counts.computeIfAbsent(option + " " + name, key -> new int[3]);
              count[matched ? 0 : 2]++;
              count[1] += proved ? 1 : 0;
            });
  }

  private static Map<String, SolveOptions> runs(int seed) {
    SolveOptions exact =
        SolveOptions.builder()
            .method(Method.EXACT)
            .threads(1)
            .timeLimit(Double.POSITIVE_INFINITY)
            .iterations(200)
            .build();
    List<String> techniques = SolveOptions.techniques();
    List<String> off =
        seed % 2 == 0
            ? List.of("warm-start", "completion-bounds", "state-relaxation", "listing")
            : List.of("warm-start", techniques.get(seed / 2 % techniques.size()));
    Map<String, SolveOptions> runs = new LinkedHashMap<>();
    runs.put("exact", exact);
    runs.put("pared", exact.toBuilder().without(off).build());
    runs.put("paper", exact.toBuilder().profile(Profile.PAPER).build());
    runs.put(
        "alns",
        exact.toBuilder()
            .method(Method.ALNS)
            .profile(seed % 2 == 0 ? Profile.DEFAULT : Profile.PAPER)
            .build());
    // Under au-bfm with a cap of several days, these moves take minutes.
    runs.put("tabu", exact.toBuilder().method(Method.TABU).iterations(60).timeLimit(30).build());
    return runs;
  }
}
