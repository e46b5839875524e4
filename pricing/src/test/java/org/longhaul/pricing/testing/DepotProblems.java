package org.longhaul.pricing.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;

/** Seeded depot-to-customer problems, with all the other features of {@link RandomProblems}. */
public final class DepotProblems {
  private DepotProblems() {}

  /** All deliveries or all pickups. Some have no windows, and some no service either. */
  public static Problem problem(int seed, int requests) {
    Problem p = RandomProblems.problem(seed, requests);
    int[] place = new int[2 * requests];
    int[][] windows = new int[2 * requests][0];
    Arrays.fill(place, Problem.NOWHERE);
    for (int request = 0; request < requests; request++) {
      int stop = 2 * request + seed % 2;
      int source = p.place()[stop] == Problem.NOWHERE ? stop ^ 1 : stop;
      place[stop] = p.place()[source];
      windows[stop] = seed % 5 < 2 ? new int[] {0, Problem.NEVER - 1} : p.windows()[source];
    }
    return new Problem(
        1,
        p.places(),
        p.dimensions(),
        p.revenue(),
        p.required(),
        p.load(),
        place,
        windows,
        p.kinds(),
        p.groups(),
        0);
  }

  /** Long routes against deadlines, on roads whose cost says nothing of their time. */
  public static Problem hurried(int seed, int requests) {
    Problem problem = crowded(seed, requests);
    SplittableRandom random = new SplittableRandom(~seed);
    Problem.Kind kind = problem.kinds()[0];
    kind.capacity()[0] = 100;
    Arrays.setAll(kind.km(), road -> kind.travel()[road] == 0 ? 0 : random.nextInt(100));
    Arrays.fill(problem.revenue(), 300);
    for (int request = 0; request < requests; request++) {
      problem.windows()[Problem.delivery(request)] = new int[] {0, random.nextInt(120, 300)};
    }
    return problem;
  }

  /**
   * Customers that all need serving, and fill several like vehicles: the relaxation splits those.
   */
  public static Problem crowded(int seed, int requests) {
    SplittableRandom random = new SplittableRandom(seed);
    int places = requests + 1;
    int[] x = random.ints(places, 0, 100).toArray();
    int[] y = random.ints(places, 0, 100).toArray();
    int[] travel = new int[places * places];
    Arrays.setAll(
        travel,
        r -> (int) Math.hypot(x[r / places] - x[r % places], y[r / places] - y[r % places]));
    int[] place = new int[2 * requests];
    int[][] windows = new int[2 * requests][0];
    for (int request = 0; request < requests; request++) {
      int open = random.nextInt(200);
      place[Problem.pickup(request)] = Problem.NOWHERE;
      place[Problem.delivery(request)] = request + 1;
      windows[Problem.delivery(request)] =
          seed % 2 == 0 ? new int[] {0, 100_000} : new int[] {open, open + 200};
    }
    boolean[] all = new boolean[requests];
    Arrays.fill(all, true);
    boolean[] required = all.clone();
    required[0] = seed % 3 > 0;
    double[] revenue = new double[requests];
    revenue[0] = 60;
    Problem.Kind kind =
        new Problem.Kind(
            travel,
            Arrays.stream(travel).asDoubleStream().toArray(),
            1,
            new int[2 * requests],
            new double[requests],
            0,
            new double[] {14},
            all,
            0,
            Problem.NEVER - 1);
    Problem.Group group =
        new Problem.Group(
            0, 0, 0, seed % 5 == 0 ? 10_000 : 0, IntStream.range(0, requests).toArray());
    return new Problem(
        1,
        places,
        1,
        revenue,
        required,
        random.ints(requests, 3, 8).asDoubleStream().toArray(),
        place,
        windows,
        new Problem.Kind[] {kind},
        new Problem.Group[] {group},
        0);
  }
}
