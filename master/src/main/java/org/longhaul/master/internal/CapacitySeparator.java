package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.CapacityCut;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.OneStop;

/**
 * Finds {@link CapacityCut}s that a solution violates. From each request it grows a set by the
 * request that the solution ties most closely to it, and keeps the most violated stage.
 */
final class CapacitySeparator implements Separator {
  private static final double LEAST_VIOLATION = 0.05;

  /** The search is cubic, so a large problem starts from only some of its requests. */
  private static final double MOST_WORK = 2e7;

  private final Problem problem;
  private final int requests;
  private final double[] capacity;
  private final int most;
  private boolean[] carried = {};

  /** At {@code first * requests + second}: the flow between the two, either way. */
  private double[] flow = {};

  private final Map<CapacityCut, Double> found = new LinkedHashMap<>();

  CapacitySeparator(Problem problem, int most) {
    this.problem = problem;
    this.most = most;
    requests = problem.requests();
    capacity = new double[problem.dimensions()];
    for (Problem.Kind kind : problem.kinds()) {
      Arrays.setAll(capacity, d -> Math.max(capacity[d], kind.capacity()[d]));
    }
  }

  private void measureFlow(LpSolution solution) {
    carried = new boolean[requests];
    flow = new double[requests * requests];
    for (LpSolution.Share share : solution.shares()) {
      int last = -1;
      for (int stop : share.tour().stops()) {
        int request = Problem.request(stop);
        carried[request] = true;
        if (last >= 0) {
          flow[last * requests + request] += share.value();
          flow[request * requests + last] += share.value();
        }
        last = request;
      }
    }
  }

  /** The cuts hold only where a route fits if the sum of its loads does. */
  @Override
  public List<Cut> separate(LpSolution solution) {
    if (!OneStop.loadsAddUp(problem)) {
      return List.of();
    }
    measureFlow(solution);
    found.clear();
    int stride = 1 + (int) (Math.pow(problem.requests(), 3) / MOST_WORK);
    for (int seed = 0; seed < problem.requests(); seed += stride) {
      if (carried[seed]) {
        growFrom(seed);
      }
    }
    return found.entrySet().stream()
        .sorted(Map.Entry.<CapacityCut, Double>comparingByValue().reversed())
        .limit(most)
        .<Cut>map(Map.Entry::getKey)
        .toList();
  }

  private void growFrom(int seed) {
    BitSet set = new BitSet();
    double[] tie = new double[requests];
    double[] load = new double[capacity.length];
    double inside = 0;
    double worst = LEAST_VIOLATION;
    CapacityCut best = null;
    for (int next = seed; next >= 0; next = closest(set, tie)) {
      set.set(next);
      inside += tie[next];
      int vehicles = 1;
      for (int d = 0; d < load.length; d++) {
        load[d] += problem.load()[next * load.length + d];
        vehicles =
            load[d] > 0
                ? Math.max(vehicles, (int) Math.ceil(load[d] / capacity[d] - 1e-9))
                : vehicles;
      }
      int limit = set.cardinality() - vehicles;
      if (inside - limit > worst + LpSolution.INTEGER) {
        worst = inside - limit;
        best = new CapacityCut((BitSet) set.clone(), limit);
      }
      for (int other = 0; other < requests; other++) {
        tie[other] += flow[next * requests + other];
      }
    }
    if (best != null) {
      found.put(best, worst);
    }
  }

  /**
   * The request in use that is outside the set and most closely tied to it; -1 if there is none.
   */
  private int closest(BitSet set, double[] tie) {
    int best = -1;
    for (int r = set.nextClearBit(0); r < requests; r = set.nextClearBit(r + 1)) {
      best = carried[r] && (best < 0 || tie[r] > tie[best]) ? r : best;
    }
    return best;
  }
}
