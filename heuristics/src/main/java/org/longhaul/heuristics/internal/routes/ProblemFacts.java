package org.longhaul.heuristics.internal.routes;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Facts;
import org.longhaul.model.internal.Problem;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * The facts of a problem with at least one vehicle, on its first kind's roads. Threads share it.
 */
public final class ProblemFacts implements Facts {
  private static final int NEIGHBOURS = 100;
  private static final double WEEK = 7 * 24 * 60;

  /** A minute between two windows counts as this share of a minute on the road. */
  private static final double TIME_WEIGHT = 0.5;

  /** By vehicle. */
  public final int[] groupOf;

  /** More than serving any request can cost. */
  final double requiredBonus;

  final int requiredCount;

  final boolean earnsNothing;
  public final PinnedRequests pins;

  /** Whether hours or pins split the fleet into kinds, which may then trade parts of routes. */
  public final boolean individual;

  private final Problem problem;
  private final Problem.Kind kind;
  private final Estimates estimates;
  private final double longestKm;
  private final int longestTravel;
  private final double dearestRoad;
  private final double kmPerMinute;
  private final AtomicReferenceArray<int[]> neighbours;

  /** By stop: the minute halfway through its windows. */
  private final double[] middle;

  public ProblemFacts(Problem problem, FleetLaw fleetLaw, @Nullable Timetables timetables) {
    this.problem = problem;
    kind = problem.kinds()[0];
    estimates = new Estimates(problem, fleetLaw.clocks(0, problem.ticksPerMinute()), null);
    groupOf =
        IntStream.range(0, problem.groups().length)
            .flatMap(group -> Arrays.stream(problem.groups()[group].vehicles()).map(v -> group))
            .toArray();
    longestKm = longestKm(kind);
    longestTravel =
        Arrays.stream(kind.travel()).filter(travel -> travel < Problem.NEVER).max().orElse(0);
    kmPerMinute =
        longestTravel == 0
            ? 0
            : longestKm * problem.ticksPerMinute() / estimates.paced(longestTravel + 1);
    dearestRoad =
        Arrays.stream(problem.kinds())
            .mapToDouble(each -> longestKm(each) * each.costPerKm())
            .max()
            .orElse(0);
    double fixed =
        Arrays.stream(problem.groups()).mapToDouble(Problem.Group::fixedCost).max().orElse(0);
    double revenues = Arrays.stream(problem.revenue()).map(Math::abs).sum();
    requiredBonus = 1 + revenues + fixed + 10 * dearestRoad + dearestStay(problem, timetables);
    requiredCount = (int) IntStream.range(0, requests()).filter(this::required).count();
    earnsNothing = revenues == 0;
    pins = new PinnedRequests(problem);
    individual = pins.any() || fleetLaw.distinct().size() > 1;
    neighbours = new AtomicReferenceArray<>(problem.requests());
    middle = IntStream.range(0, 2 * requests()).mapToDouble(this::middle).toArray();
  }

  private static double longestKm(Problem.Kind kind) {
    double km = 0;
    for (int road = 0; road < kind.km().length; road++) {
      km = kind.travel()[road] < Problem.NEVER ? Math.max(km, kind.km()[road]) : km;
    }
    return km;
  }

  /** The most that a request's handling and the waits for it can cost. */
  private static double dearestStay(Problem problem, @Nullable Timetables timetables) {
    double lastOpening = 0;
    for (int[] windows : problem.windows()) {
      lastOpening = Math.max(lastOpening, windows.length == 0 ? 0 : windows[windows.length - 2]);
    }
    double most = 0;
    for (Problem.Kind kind : problem.kinds()) {
      double handling = Arrays.stream(kind.handling()).max().orElse(0);
      // A week more covers the rests that it may bring.
      most =
          Math.max(
              most, handling + kind.idleCost() * (lastOpening + WEEK * problem.ticksPerMinute()));
    }
    double hours = (lastOpening / problem.ticksPerMinute() + WEEK) / 60;
    return most + (timetables == null ? 0 : timetables.mostStanding(hours));
  }

  /** The km that a request's load rides at least; from the first start, if it has one stop. */
  public double haul(int request) {
    int road =
        problem.groups()[0].start() * problem.places() + problem.place()[present(2 * request)];
    return problem.paired(request)
        ? km(2 * request, 2 * request + 1)
        : Math.min(longestKm, kind.km()[road]);
  }

  public boolean allRequired() {
    return requiredCount == requests();
  }

  /** The requests that are nearest to one in space and time, itself first. */
  public int[] neighbours(int request) {
    int[] nearest = neighbours.get(request);
    if (nearest == null) {
      double[] distance = new double[requests()];
      Arrays.setAll(distance, other -> other == request ? -1 : distance(request, other));
      IntComparator nearer =
          (a, b) -> distance[a] == distance[b] ? a - b : Double.compare(distance[a], distance[b]);
      IntHeapPriorityQueue heap =
          new IntHeapPriorityQueue(IntStream.range(0, requests()).toArray(), nearer);
      nearest = new int[Math.min(NEIGHBOURS, requests())];
      Arrays.setAll(nearest, rank -> heap.dequeueInt());
      neighbours.set(request, nearest);
    }
    return nearest;
  }

  private double distance(int one, int other) {
    double distance = 0;
    for (int side = 0; side < 2; side++) {
      int a = 2 * one + side;
      int b = 2 * other + side;
      distance += km(a, b) + TIME_WEIGHT * kmPerMinute * Math.abs(middle[a] - middle[b]);
    }
    return distance;
  }

  private double middle(int stop) {
    int[] windows = problem.windows()[present(stop)];
    return windows.length == 0 ? 0 : (opens(stop) + minutes(windows[windows.length - 1])) / 2;
  }

  @Override
  public int requests() {
    return problem.requests();
  }

  @Override
  public int vehicles() {
    return groupOf.length;
  }

  @Override
  public int dimensions() {
    return problem.dimensions();
  }

  @Override
  public double revenue(int request) {
    return problem.revenue()[request];
  }

  @Override
  public boolean required(int request) {
    return problem.required()[request];
  }

  /** The revenue, with the bonus of a required request. */
  public double worth(int request) {
    return revenue(request) + (required(request) ? requiredBonus : 0);
  }

  @Override
  public double load(int request, int dimension) {
    return problem.load()[request * problem.dimensions() + dimension];
  }

  @Override
  public double opens(int stop) {
    int[] windows = problem.windows()[present(stop)];
    return windows.length == 0 ? 0 : minutes(windows[0]);
  }

  @Override
  public double km(int from, int to) {
    return Math.min(longestKm, kind.km()[road(from, to)]);
  }

  @Override
  public double leastMinutes(int from, int to) {
    int travel = Math.min(longestTravel, kind.travel()[road(from, to)]);
    int elapsed = estimates.elapsed(travel);
    return minutes(elapsed < Problem.NEVER ? elapsed : estimates.paced(travel));
  }

  @Override
  public double dearestRoad() {
    return dearestRoad;
  }

  double minutes(int ticks) {
    return (double) ticks / problem.ticksPerMinute();
  }

  /** The stop, or its request's other stop if it is absent. */
  public int present(int stop) {
    return problem.place()[stop] == Problem.NOWHERE ? stop ^ 1 : stop;
  }

  private int road(int from, int to) {
    return problem.place()[present(from)] * problem.places() + problem.place()[present(to)];
  }
}
