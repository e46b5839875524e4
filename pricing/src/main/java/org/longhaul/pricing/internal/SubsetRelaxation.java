package org.longhaul.pricing.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * The relaxation that tracks some of the requests and grants the others their revenue at no cost.
 * On shortest paths and under monotone rules, a route stays legal and costs no more when it skips
 * stops. So every plan has a counterpart here that earns at least as much.
 */
public final class SubsetRelaxation {
  private final Problem whole;
  private final FleetLaw fleetLaw;

  private SubsetRelaxation(Problem whole, FleetLaw fleetLaw) {
    this.whole = whole;
    this.fleetLaw = fleetLaw;
  }

  /** Prepares the relaxations of a problem under complete rules; null if the deadline passes. */
  public static @Nullable SubsetRelaxation of(
      Problem problem, FleetLaw fleetLaw, Closures closures, Deadline deadline) {
    IdentityHashMap<double[], double[]> kms = new IdentityHashMap<>();
    Problem.Kind[] kinds = problem.kinds().clone();
    for (int k = 0; k < kinds.length; k++) {
      Problem.Kind kind = kinds[k];
      int[] travel = closures.travel(problem, kind, deadline);
      double[] km = kms.computeIfAbsent(kind.km(), m -> ShortestPaths.km(problem, kind, deadline));
      if (travel == null || km == null) {
        return null;
      }
      // A stop that is skipped may have spared the next one its set-up.
      kinds[k] = kind.on(travel, km, Setups.unavoidable(problem, kind));
    }
    Problem whole = problem.with(problem.revenue(), problem.required(), kinds, problem.groups());
    return new SubsetRelaxation(
        whole, fleetLaw.map(rules -> FleetLaw.monotone(rules, problem.ticksPerMinute())));
  }

  /** The problem on shortest paths, with every request tracked. */
  public Problem whole() {
    return whole;
  }

  public FleetLaw fleetLaw() {
    return fleetLaw;
  }

  /** The problem in which no vehicle carries the other requests. All keep their numbers. */
  public Problem tracking(BitSet tracked) {
    double[] revenue = new double[whole.requests()];
    boolean[] required = new boolean[whole.requests()];
    tracked.stream().forEach(r -> revenue[r] = whole.revenue()[r]);
    tracked.stream().forEach(r -> required[r] = whole.required()[r]);
    Problem.Kind[] kinds = whole.kinds().clone();
    for (int k = 0; k < kinds.length; k++) {
      Problem.Kind kind = kinds[k];
      boolean[] carries = new boolean[whole.requests()];
      tracked.stream().forEach(r -> carries[r] = kind.carries()[r]);
      kinds[k] = kind.carrying(carries);
    }
    return whole.with(revenue, required, kinds, whole.groups());
  }

  /** What the other requests can add to a plan's profit. */
  public double granted(BitSet tracked) {
    double total = 0;
    for (int r = tracked.nextClearBit(0); r < whole.requests(); r = tracked.nextClearBit(r + 1)) {
      total += whole.required()[r] ? whole.revenue()[r] : Math.max(0, whole.revenue()[r]);
    }
    return total;
  }

  /** The route's counterpart, which may have no stops. */
  public Tour counterpart(Tour tour, BitSet tracked) {
    int[] stops =
        Arrays.stream(tour.stops()).filter(s -> tracked.get(Problem.request(s))).toArray();
    return whole.tour(tour.group(), stops);
  }
}
