package org.longhaul.branching.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Decision;

/**
 * The things to branch on. Together they settle any solution: if every request is served wholly or
 * not at all and every arc has an integer flow, all routes through a stop have the same stop order,
 * and if each request has one group, they are one route.
 */
public enum Branching {
  /** Whether a route goes straight from one stop to another (§4.6 of Lindseth et al.). */
  ARC {
    @Override
    void count(Problem problem, LpSolution.Share share, Map<Decision, Double> flow) {
      int[] stops = share.tour().stops();
      for (int i = 1; i < stops.length; i++) {
        flow.merge(new Decision.Arc(stops[i - 1], stops[i], true), share.value(), Double::sum);
      }
    }
  },

  /** Whether a request is served. */
  SERVED {
    @Override
    void count(Problem problem, LpSolution.Share share, Map<Decision, Double> flow) {
      for (int stop : share.tour().stops()) {
        if (problem.isFirst(stop)) {
          flow.merge(new Decision.Served(Problem.request(stop), true), share.value(), Double::sum);
        }
      }
    }
  },

  /** Which group of vehicles serves a request. */
  SERVED_BY {
    @Override
    void count(Problem problem, LpSolution.Share share, Map<Decision, Double> flow) {
      for (int stop : share.tour().stops()) {
        if (problem.isFirst(stop)) {
          Decision by = new Decision.ServedBy(Problem.request(stop), share.tour().group(), true);
          flow.merge(by, share.value(), Double::sum);
        }
      }
    }
  },

  /** How many vehicles are used in all. */
  VEHICLES {

    @Override
    Map<Decision, Double> shares(Problem problem, LpSolution lpSolution) {
      double used = lpSolution.vehicles();
      return Math.abs(used - Math.rint(used)) > LEAST_PART
          ? Map.of(new Decision.Vehicles((int) Math.ceil(used), true), used - Math.floor(used))
          : Map.of();
    }
  };

  /** A count of vehicles sums the noise of many shares. */
  private static final double LEAST_PART = 1e-4;

  /** Adds the route to the flow of each decision that it takes by itself. */
  void count(Problem problem, LpSolution.Share share, Map<Decision, Double> flow) {}

  /**
   * The two branches on the most fractional value of the first kind that has one; none if the
   * solution is integer.
   */
  static List<Decision> split(Problem problem, LpSolution lpSolution, List<Branching> order) {
    for (Branching kind : order) {
      List<Decision> open = kind.open(problem, lpSolution);
      if (!open.isEmpty()) {
        return List.of(open.get(0), opposite(open.get(0)));
      }
    }
    return List.of();
  }

  /** The decisions of this kind that the solution takes in part, the most fractional first. */
  List<Decision> open(Problem problem, LpSolution lpSolution) {
    return List.copyOf(shares(problem, lpSolution).keySet());
  }

  /** Those decisions in that order, each with the part of the solution that takes it. */
  Map<Decision, Double> shares(Problem problem, LpSolution lpSolution) {
    Map<Decision, Double> flow = new LinkedHashMap<>();
    lpSolution.shares().forEach(share -> count(problem, share, flow));
    Map<Decision, Double> open = new LinkedHashMap<>();
    flow.entrySet().stream()
        .filter(entry -> Math.min(entry.getValue(), 1 - entry.getValue()) > LpSolution.INTEGER)
        .sorted(Comparator.comparingDouble(entry -> Math.abs(entry.getValue() - 0.5)))
        .forEachOrdered(entry -> open.put(entry.getKey(), entry.getValue()));
    return open;
  }

  static Decision opposite(Decision decision) {
    if (decision instanceof Decision.Arc arc) {
      return new Decision.Arc(arc.from(), arc.to(), !arc.yes());
    }
    if (decision instanceof Decision.ServedBy by) {
      return new Decision.ServedBy(by.request(), by.group(), !by.yes());
    }
    if (decision instanceof Decision.Vehicles vehicles) {
      return new Decision.Vehicles(vehicles.count(), !vehicles.yes());
    }
    Decision.Served served = (Decision.Served) decision;
    return new Decision.Served(served.request(), !served.yes());
  }
}
