package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;

/** So many loads fit together that the network gets a core, which is beyond brute force. */
class CrowdedTrucksTest {
  private static final int TOWNS = 8;
  private static final int REQUESTS = 10;

  /** Each instance goes without one of these, or in the thorough tier without each in turn. */
  private static final List<String> TECHNIQUES =
      List.of("core-pricing", "state-relaxation", "duty-pace", "move-fixing");

  @ParameterizedTest
  @CsvSource({"1, true", "2, false"})
  void theOptimumIsTheSameWithoutTheTechniquesForLargeNetworks(int seed, boolean triangle) {
    Instance instance = instance(new Random(seed), triangle);
    Plan full = Solver.solve(instance, SolveOptions.defaults());
    assertThat(full.status()).isEqualTo(Plan.Status.OPTIMAL);
    for (String off :
        Boolean.getBoolean("thorough") ? TECHNIQUES : List.of(TECHNIQUES.get(seed - 1))) {
      Plan plan =
          Solver.solve(
              instance, SolveOptions.builder().without(List.of(off, "warm-start")).build());
      assertThat(plan.status()).as(off).isEqualTo(Plan.Status.OPTIMAL);
      assertThat(plan.profit()).as(off).isCloseTo(full.profit(), within(1e-6));
    }
  }

  private static Instance instance(Random random, boolean triangle) {
    Instance.Builder instance = Instance.builder("crowded").rules("eu-basic");
    int[] x = random.ints(TOWNS, 0, 200).toArray();
    int[] y = random.ints(TOWNS, 0, 200).toArray();
    double[][] roads = new double[TOWNS][TOWNS];
    for (int from = 0; from < TOWNS; from++) {
      instance.location(Location.builder("t" + from).build());
      for (int to = 0; to < TOWNS; to++) {
        int detour = triangle || random.nextBoolean() ? 1 : 3;
        roads[from][to] = detour * (Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));
      }
    }
    for (int v = 0; v < 3; v++) {
      instance.vehicle(Vehicle.builder("v" + v, "t" + v).build());
    }
    for (int r = 0; r < REQUESTS; r++) {
      int open = random.nextInt(1500);
      instance.request(
          Request.builder("r" + r)
              .revenue(random.nextInt(100, 400))
              .pickup(stop(random, open))
              .delivery(stop(random, open + 1500))
              .build());
    }
    return instance.travel(roads, roads).build();
  }

  private static Stop stop(Random random, int open) {
    return Stop.builder("t" + random.nextInt(TOWNS)).window(open, open + 2400).service(60).build();
  }
}
