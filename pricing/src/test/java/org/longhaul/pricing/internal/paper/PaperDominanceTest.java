package org.longhaul.pricing.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.longhaul.model.internal.Problem.NEVER;
import static org.longhaul.model.internal.Problem.NOWHERE;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * Labels that the paper's dominance alone would drop. Each case also runs after 63 requests that
 * the truck cannot carry, so that its sets span two words.
 */
class PaperDominanceTest {
  /** Each stop takes 10 minutes. The first must start within the window, a second at any time. */
  private record Job(int from, int to, double load, int open, int close, double prize) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 63})
  void keepsALosingLoadWhoseDeliveryBridgesAMissingRoad(int padding) {
    Job bridge = new Job(0, 1, 1, 0, 100, -1);
    Job far = new Job(0, 2, 1, 0, 100, 100);
    assertThat(bestReducedProfit(padding, NEVER, 20, bridge, far)).isEqualTo(100 - 1 - 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63})
  void keepsALosingLoadWhoseDeliveryLiesOnAShorterWay(int padding) {
    Job bridge = new Job(0, 1, 1, 0, 100, -1);
    Job far = new Job(0, 2, 1, 0, 100, 100);
    assertThat(bestReducedProfit(padding, 20, 50, bridge, far)).isEqualTo(100 - 1 - 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63})
  void keepsAPoorerLabelWithLessLoadThatStaysOnBoard(int padding) {
    Job heavy = new Job(0, NOWHERE, 6, 0, 0, 10);
    Job light = new Job(0, NOWHERE, 1, 0, 0, 5);
    Job later = new Job(0, NOWHERE, 6, 50, 50, 100);
    assertThat(bestReducedProfit(padding, 20, 20, heavy, light, later)).isEqualTo(5 + 100);
  }

  /** A truck for 10 units starts at the first of three places that lie 10 km and minutes apart. */
  private static double bestReducedProfit(
      int padding, int directMinutes, double directKm, Job... jobs) {
    int requests = padding + jobs.length;
    int[] place = new int[2 * requests];
    int[][] windows = new int[2 * requests][0];
    int[] service = new int[2 * requests];
    Arrays.fill(service, 10);
    double[] load = new double[requests];
    double[] prize = new double[requests];
    boolean[] carries = new boolean[requests];
    for (int request = padding; request < requests; request++) {
      Job job = jobs[request - padding];
      place[2 * request] = job.from();
      place[2 * request + 1] = job.to();
      windows[2 * request] = new int[] {job.open(), job.close()};
      windows[2 * request + 1] = job.to() == NOWHERE ? new int[0] : new int[] {0, 1000};
      load[request] = job.load();
      prize[request] = job.prize();
      carries[request] = true;
    }
    double km = directMinutes == NEVER ? Double.POSITIVE_INFINITY : directKm;
    Problem.Kind kind =
        new Problem.Kind(
            new int[] {0, 10, directMinutes, 10, 0, 10, 20, 10, 0},
            new double[] {0, 10, km, 10, 0, 10, 20, 10, 0},
            1,
            service,
            new double[requests],
            0,
            new double[] {10},
            carries,
            NOWHERE,
            NEVER - 1);
    Problem problem =
        new Problem(
            1,
            3,
            1,
            prize,
            new boolean[requests],
            load,
            place,
            windows,
            new Problem.Kind[] {kind},
            new Problem.Group[] {new Problem.Group(0, 0, 0, 0, new int[] {0})},
            0);
    Prices prices = new Prices(prize, new double[1], 1, 1e-6);
    return prices.reducedProfit(
        problem,
        new PaperPricer(problem, FleetLaw.alike(RuleSets.named("none")), 1 << 24)
            .price(prices, new Restrictions(problem, List.of()), Deadline.never())
            .tours()
            .get(0));
  }
}
