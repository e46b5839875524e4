package org.longhaul.pricing.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Prices;

/** Seeded problems, prices and decisions that mix every feature. A tick is a minute. */
public final class RandomProblems {
  private static final int HORIZON = 4500;

  private final RandomGenerator random;
  private final int requests;
  private final int places;
  private final int dimensions;

  private RandomProblems(long seed, int requests) {
    this.random = new SplittableRandom(seed);
    this.requests = requests;
    this.places = random.nextInt(3, 5 + requests);
    this.dimensions = chance(0.1) ? 0 : random.nextInt(1, 3);
  }

  /** A problem that brute force can solve at once up to five requests, and soon with six. */
  public static Problem problem(long seed, int requests) {
    return new RandomProblems(seed, requests).build();
  }

  /** A problem whose times are all multiples of 5 hours, so that many limits are met exactly. */
  public static Problem tied(long seed, int requests) {
    Problem problem = problem(seed, requests);
    int[][] windows = problem.windows();
    for (int stop = 0; stop < windows.length; stop++) {
      windows[stop] = Arrays.copyOf(windows[stop], Math.min(2, windows[stop].length));
      snap(windows[stop]);
    }
    for (Problem.Kind kind : problem.kinds()) {
      snap(kind.travel());
      snap(kind.service());
    }
    Problem.Group[] groups = problem.groups();
    Arrays.setAll(
        groups,
        g ->
            new Problem.Group(
                groups[g].kind(),
                groups[g].start(),
                0,
                groups[g].fixedCost(),
                groups[g].vehicles()));
    return problem;
  }

  private static void snap(int[] times) {
    Arrays.setAll(times, i -> times[i] == Problem.NEVER ? times[i] : times[i] - times[i] % 300);
  }

  /** Prices with some negative prizes and charges, and now and then no weight on the km. */
  public static Prices prices(Problem problem, RandomGenerator random) {
    double[] prize = new double[problem.requests()];
    Arrays.setAll(prize, r -> problem.revenue()[r] - random.nextDouble(-200, 450));
    double[] charge = new double[problem.groups().length];
    Arrays.setAll(charge, g -> problem.groups()[g].fixedCost() + random.nextDouble(-30, 300));
    return new Prices(prize, charge, random.nextInt(6) == 0 ? 0 : 1, 1e-4);
  }

  /** Up to four decisions, often none. As in a tree, no two force arcs out of or into one stop. */
  public static List<Decision> decisions(Problem problem, RandomGenerator random) {
    int[] stops =
        IntStream.range(0, 2 * problem.requests())
            .filter(stop -> problem.place()[stop] != Problem.NOWHERE)
            .toArray();
    List<Decision> decisions = new ArrayList<>();
    for (int left = stops.length == 0 ? 0 : random.nextInt(-1, 5); left > 0; left--) {
      int from = stops[random.nextInt(stops.length)];
      int to = stops[random.nextInt(stops.length)];
      int request = Problem.request(from);
      int type = random.nextInt(6);
      if (type == 0) {
        decisions.add(new Decision.Served(request, random.nextBoolean()));
      } else if (type <= 2) {
        int group = random.nextInt(problem.groups().length);
        decisions.add(new Decision.ServedBy(request, group, random.nextBoolean()));
      } else if (from != to && decisions.stream().noneMatch(made -> settles(made, from, to))) {
        decisions.add(new Decision.Arc(from, to, random.nextInt(3) == 0));
      }
    }
    return decisions;
  }

  private static boolean settles(Decision decision, int from, int to) {
    return decision instanceof Decision.Arc arc
        && (arc.yes()
            ? arc.from() == from || arc.to() == to
            : arc.from() == from && arc.to() == to);
  }

  private Problem build() {
    double[] revenue = new double[requests];
    Arrays.setAll(revenue, r -> chance(0.1) ? 0 : random.nextInt(150, 900));
    boolean[] required = flags(chance(0.3) ? 0.3 : 0);
    double[] load = new double[requests * dimensions];
    Arrays.setAll(load, i -> random.nextInt(8));
    int[] place = new int[2 * requests];
    int[] service = new int[2 * requests];
    int[][] windows = new int[2 * requests][0];
    drawStops(place, service, windows);
    Problem.Kind[] kinds = new Problem.Kind[chance(0.5) ? 1 : random.nextInt(2, 4)];
    Roads shared = roads();
    Arrays.setAll(
        kinds,
        k ->
            kind(chance(0.7) ? shared : roads(), load, service, k > 0 && k + load.length % 2 == 2));
    return new Problem(
        1,
        places,
        dimensions,
        revenue,
        required,
        load,
        place,
        windows,
        kinds,
        groups(kinds.length),
        0);
  }

  private void drawStops(int[] place, int[] service, int[][] windows) {
    double oneStop = chance(0.6) ? 0 : chance(0.6) ? 0.4 : 1;
    double wide = random.nextDouble(0.8);
    double instant = chance(0.2) ? 0.9 : 0.2;
    for (int request = 0; request < requests; request++) {
      int absent = chance(oneStop) ? 2 * request + random.nextInt(2) : -1;
      int open = random.nextInt(1500);
      for (int stop = 2 * request; stop < 2 * request + 2; stop++) {
        place[stop] = stop == absent ? Problem.NOWHERE : random.nextInt(places);
        if (stop != absent) {
          service[stop] = chance(instant) ? 0 : random.nextInt(10, 130);
          windows[stop] = windows(open, chance(wide));
          open += random.nextInt(100, 1100);
        }
      }
    }
  }

  private int[] windows(int open, boolean wide) {
    if (wide) {
      return chance(0.2) ? new int[] {0, HORIZON} : new int[] {open, open + 1400};
    }
    int[] windows = new int[chance(0.6) ? 2 : 2 * random.nextInt(2, 4)];
    int time = open;
    for (int i = 0; i < windows.length; i += 2) {
      windows[i] = time;
      windows[i + 1] = time + (chance(0.1) ? 0 : random.nextInt(30, 400));
      time = windows[i + 1] + random.nextInt(30, 400);
    }
    return windows;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Roads(int[] travel, double[] km) {}

  /** Distances on a grid of streets obey the triangle inequality; noise and gaps then break it. */
  private Roads roads() {
    int side = random.nextInt(100, 500);
    int[] x = random.ints(places, 0, side).toArray();
    int[] y = random.ints(places, 0, side).toArray();
    double slow = chance(0.35) ? 0.3 : 0;
    double far = chance(0.4) ? 0.3 : 0;
    double missing = chance(0.2) ? 0.15 : 0;
    int[] travel = new int[places * places];
    double[] km = new double[places * places];
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        int distance = Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]);
        boolean road = from == to || !chance(missing);
        travel[from * places + to] = road ? (int) (distance * noise(slow)) : Problem.NEVER;
        km[from * places + to] = road ? 0.75 * distance * noise(far) : Double.POSITIVE_INFINITY;
      }
    }
    return new Roads(travel, km);
  }

  private double noise(double probability) {
    return chance(probability) ? random.nextDouble(0.2, 4) : 1;
  }

  private Problem.Kind kind(Roads roads, double[] load, int[] common, boolean ownHandling) {
    double[] capacity = new double[dimensions];
    Arrays.setAll(capacity, d -> chance(0.1) ? Double.POSITIVE_INFINITY : random.nextInt(6, 17));
    boolean[] carries = flags(chance(0.3) ? 0.75 : 1);
    for (int i = 0; i < load.length; i++) {
      carries[i / dimensions] &= load[i] <= capacity[i % dimensions];
    }
    double costPerKm = chance(0.05) ? 0 : 0.25 * random.nextInt(1, 6);
    int end = chance(0.4) ? random.nextInt(places) : Problem.NOWHERE;
    int until = chance(0.3) ? random.nextInt(1800, HORIZON) : Problem.NEVER - 1;
    int[] service =
        ownHandling ? Arrays.stream(common).map(minutes -> minutes * 3 / 2).toArray() : common;
    double[] handling = new double[requests];
    Arrays.setAll(handling, request -> ownHandling ? common[2 * request] : 0);
    return new Problem.Kind(
        roads.travel(), roads.km(), costPerKm, service, handling, 0, capacity, carries, end, until);
  }

  private Problem.Group[] groups(int kinds) {
    Problem.Group[] groups = new Problem.Group[kinds + random.nextInt(3)];
    int vehicles = 0;
    for (int group = 0; group < groups.length; group++) {
      int size = chance(0.3) ? 2 : 1;
      groups[group] =
          new Problem.Group(
              group % kinds,
              random.nextInt(places),
              chance(0.3) ? random.nextInt(700) : 0,
              chance(0.4) ? random.nextInt(200) : 0,
              IntStream.range(vehicles, vehicles + size).toArray());
      vehicles += size;
    }
    return groups;
  }

  private boolean[] flags(double probability) {
    boolean[] flags = new boolean[requests];
    for (int request = 0; request < requests; request++) {
      flags[request] = chance(probability);
    }
    return flags;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
