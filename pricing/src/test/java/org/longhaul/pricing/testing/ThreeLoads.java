package org.longhaul.pricing.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * The smallest problem with a gap. Three deliveries at one place earn 20 each. Each of three trucks
 * costs 10 and holds two. So a route earns 10 with one load and 30 with two, the best plan 40, and
 * the relaxation 45 with half of each pair.
 */
public final class ThreeLoads {
  private ThreeLoads() {}

  public static Problem problem() {
    return problem(20, 10, 3, false);
  }

  /** With other money and another number of trucks. */
  public static Problem problem(double revenue, double fixedCost, int trucks, boolean required) {
    int[] none = {};
    int[] always = {0, 1000};
    int absent = Problem.NOWHERE;
    Problem.Kind kind =
        new Problem.Kind(
            new int[1],
            new double[1],
            1,
            new int[6],
            new double[3],
            0,
            new double[] {2},
            new boolean[] {true, true, true},
            Problem.NOWHERE,
            1000);
    int[] vehicles = IntStream.range(0, trucks).toArray();
    return new Problem(
        1,
        1,
        1,
        new double[] {revenue, revenue, revenue},
        new boolean[] {required, required, required},
        new double[] {1, 1, 1},
        new int[] {absent, 0, absent, 0, absent, 0},
        new int[][] {none, always, none, always, none, always},
        new Problem.Kind[] {kind},
        new Problem.Group[] {new Problem.Group(0, 0, 0, fixedCost, vehicles)},
        0);
  }

  /** The route that delivers the requests in this order. */
  public static Tour route(Problem problem, int... requests) {
    return problem.tour(0, Arrays.stream(requests).map(Problem::delivery).toArray());
  }

  /** A plan that earns 40 in {@link #problem()}. */
  public static List<Tour> bestPlan(Problem problem) {
    return List.of(route(problem, 0, 1), route(problem, 2));
  }
}
