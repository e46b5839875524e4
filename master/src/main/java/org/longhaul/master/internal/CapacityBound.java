package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Landmarks;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * A bound that needs no pricing, and takes time linear in the input. Split the cost of each km
 * among the loads on board by their share of one capacity: the shares never exceed 1, and a load
 * travels at least its shortest path. The drivers' work is split likewise, and where the fleet has
 * too little for all requests, it gets a price.
 */
public final class CapacityBound {
  /** The search for the best price of work narrows its range so often. */
  private static final int NARROWINGS = 40;

  private final Problem problem;

  /** By dimension and request: the least cost of its share, and the least work. */
  private final double[][] costs;

  private final double[][] works;

  private CapacityBound(Problem problem, Deadline deadline) {
    this.problem = problem;
    costs = new double[Math.max(1, problem.dimensions())][problem.requests()];
    works = new double[costs.length][problem.requests()];
    for (int d = 0; d < costs.length; d++) {
      Arrays.fill(costs[d], Double.POSITIVE_INFINITY);
      Arrays.fill(works[d], Double.POSITIVE_INFINITY);
    }
    IdentityHashMap<double[], double[]> hauls = new IdentityHashMap<>();
    Map<List<Object>, Double> paces = new HashMap<>();
    for (Problem.Kind kind : problem.kinds()) {
      double[] haul = hauls.computeIfAbsent(kind.km(), km -> hauls(km, deadline));
      double pace =
          paces.computeIfAbsent(List.of(kind.km(), kind.travel()), roads -> kind.fastestPace());
      for (int request = 0; request < problem.requests(); request++) {
        if (kind.carries()[request]) {
          share(kind, request, haul[request], pace);
        }
      }
    }
  }

  /** The sum of the revenues that a plan could want. */
  public static double revenues(Problem problem) {
    return IntStream.range(0, problem.requests()).mapToDouble(r -> margin(problem, r, 0)).sum();
  }

  /**
   * The bound, which is looser if the deadline passes.
   *
   * @param fleetLaw allows every legal timing
   */
  public static double of(Problem problem, FleetLaw fleetLaw, Deadline deadline) {
    CapacityBound shares = new CapacityBound(problem, deadline);
    double work = fleetWork(problem, fleetLaw);
    return IntStream.range(0, shares.costs.length)
        .mapToDouble(d -> shares.least(d, work))
        .min()
        .orElseThrow();
  }

  /** By request: its part of the bound where work is free. It is 0 if no vehicle can serve it. */
  static double[] margins(Problem problem, Deadline deadline) {
    CapacityBound shares = new CapacityBound(problem, deadline);
    int best =
        IntStream.range(0, shares.costs.length)
            .boxed()
            .min(Comparator.comparingDouble(d -> shares.at(d, 0)))
            .orElseThrow();
    return IntStream.range(0, problem.requests())
        .mapToDouble(r -> margin(problem, r, shares.costs[best][r]))
        .map(margin -> Double.isFinite(margin) ? margin : 0)
        .toArray();
  }

  /** The bound is convex in the price of work. */
  private double least(int dimension, double fleetWork) {
    double low = 0;
    double high = 0;
    for (int r = 0; r < problem.requests(); r++) {
      double yield = (problem.revenue()[r] - costs[dimension][r]) / works[dimension][r];
      high = Double.isFinite(yield) ? Math.max(high, yield) : high;
    }
    for (int i = 0; i < NARROWINGS; i++) {
      double lower = (2 * low + high) / 3;
      double higher = (low + 2 * high) / 3;
      if (at(dimension, lower) + lower * fleetWork <= at(dimension, higher) + higher * fleetWork) {
        high = higher;
      } else {
        low = lower;
      }
    }
    return Math.min(at(dimension, 0), at(dimension, low) + low * fleetWork);
  }

  private double at(int dimension, double workPrice) {
    double total = 0;
    for (int r = 0; r < problem.requests(); r++) {
      double cost = costs[dimension][r];
      total +=
          margin(
              problem, r, Double.isInfinite(cost) ? cost : cost + workPrice * works[dimension][r]);
    }
    return total;
  }

  private static double margin(Problem problem, int request, double cost) {
    double margin = problem.revenue()[request] - cost;
    return problem.required()[request] ? margin : Math.max(0, margin);
  }

  private void share(Problem.Kind kind, int request, double haul, double pace) {
    double service =
        (double) kind.service()[Problem.pickup(request)]
            + kind.service()[Problem.delivery(request)];
    for (int d = 0; d < costs.length && Double.isFinite(haul); d++) {
      double load =
          problem.dimensions() == 0 ? 0 : problem.load()[request * problem.dimensions() + d];
      double km = load == 0 ? 0 : haul * load / kind.capacity()[d];
      costs[d][request] = Math.min(costs[d][request], km * kind.costPerKm());
      works[d][request] = Math.min(works[d][request], service + km * pace);
    }
  }

  /** By request: the least km from its pickup to its delivery. */
  private double[] hauls(double[] km, Deadline deadline) {
    Landmarks landmarks = Landmarks.of(problem.places(), km, deadline);
    return IntStream.range(0, problem.requests())
        .mapToDouble(
            r ->
                problem.paired(r)
                    ? landmarks.km(
                        problem.place()[Problem.pickup(r)], problem.place()[Problem.delivery(r)])
                    : 0)
        .toArray();
  }

  /** The most driving and service up to the last stops, by the law's limit and by its pace. */
  private static double fleetWork(Problem problem, FleetLaw fleetLaw) {
    long lastStart =
        Arrays.stream(problem.windows())
            .mapToLong(own -> own.length == 0 ? 0 : own[own.length - 1])
            .max()
            .orElse(0);
    double work = 0;
    for (Problem.Group group : problem.groups()) {
      Problem.Kind kind = problem.kinds()[group.kind()];
      Clocks clocks = fleetLaw.clocks(group.kind(), problem.ticksPerMinute());
      double time =
          Math.max(
              0,
              Math.min(kind.until(), lastStart + Arrays.stream(kind.service()).max().orElse(0))
                  - group.from());
      double paced = (time + clocks.dutyPace().credit()) / clocks.dutyPace().rate();
      work += group.size() * Math.min(clocks.mostWork(), Math.min(time, paced));
    }
    return work;
  }
}
