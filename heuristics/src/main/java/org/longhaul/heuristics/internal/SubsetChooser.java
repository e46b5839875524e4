package org.longhaul.heuristics.internal;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.heuristics.internal.routes.WorkingRoute;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.NetworkSizeEstimate;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;

/**
 * Chooses requests that are dear to serve together and yet make a small network of load sets. It
 * keeps a good plan for those chosen, and adds the request that costs this plan most for the growth
 * of the network that it brings. Those that ride along for nothing come last.
 */
public final class SubsetChooser {
  /** The steps by which the plan adapts to each new request. */
  private static final int STEPS = 60;

  /** Their first temperature, as a share of the mean cost of a request. */
  private static final double HEAT = 0.2;

  /** Growth below this share of the network counts as free, since the network is yet to grow. */
  private static final double SLIGHT = 0.2;

  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final WorkingSolution solution;
  private final AlnsThread thread;
  private final BitSet chosen = new BitSet();
  private NetworkSizeEstimate crowding;

  /** Starts with no request. The context's incumbent receives the plans. */
  public SubsetChooser(Context context, FleetLaw fleetLaw, long seed) {
    this.problem = context.problem();
    this.fleetLaw = fleetLaw;
    solution =
        new WorkingSolution(
            new RouteCache(problem, fleetLaw, null), new ProblemFacts(problem, fleetLaw, null));
    solution.hidden.set(0, problem.requests());
    Recipe recipe = Recipe.DEFAULT;
    thread =
        new AlnsThread(context, solution, recipe, recipe.operators(), new SplittableRandom(seed));
    crowding = new NetworkSizeEstimate(problem, fleetLaw);
  }

  public BitSet chosen() {
    return (BitSet) chosen.clone();
  }

  /** The best plan found for the chosen requests. */
  public List<Tour> plan() {
    return thread.best();
  }

  /** Routes that were met, some with requests that have been dropped since. */
  public List<Tour> routes() {
    return thread.pool.tours();
  }

  /** Adds requests for as long as the network is estimated to have at most so many arcs. */
  public void growTo(double arcs, Deadline deadline) {
    for (int next = dearest(arcs); next >= 0 && !deadline.passed(); next = dearest(arcs)) {
      chosen.set(next);
      crowding.add(next);
      solution.hidden.clear(next);
      adapt(thread.best(), STEPS, deadline);
    }
    adapt(thread.best(), (long) STEPS * chosen.cardinality() / 4, deadline);
  }

  /**
   * Goes on from a plan, and without those chosen requests whose cost is too low for their size.
   */
  public void review(List<Tour> plan, double[] cost, Deadline deadline) {
    double total = 0;
    double size = 0;
    for (int r = chosen.nextSetBit(0); r >= 0; r = chosen.nextSetBit(r + 1)) {
      total += cost[r];
      size += growth(r);
    }
    double least = 0.1 * total / size;
    for (int r = chosen.nextSetBit(0); r >= 0; r = chosen.nextSetBit(r + 1)) {
      solution.hidden.set(r, cost[r] < least * growth(r));
    }
    chosen.andNot(solution.hidden);
    crowding = new NetworkSizeEstimate(problem, fleetLaw);
    chosen.stream().forEach(crowding::add);
    solution.load(plan);
    solution.removeAll(solution.hidden);
    adapt(solution.tours(), STEPS, deadline);
  }

  private void adapt(List<Tour> plan, long steps, Deadline deadline) {
    thread.forgetBest();
    thread.startFrom(plan, deadline);
    double revenue = chosen.stream().mapToDouble(r -> problem.revenue()[r]).sum();
    double profit = thread.best().stream().mapToDouble(Tour::profit).sum();
    double heat = HEAT * Math.abs(revenue - profit) / Math.max(1, chosen.cardinality());
    thread.walk(steps, step -> heat * (steps - step) / steps, deadline);
    solution.load(thread.best());
  }

  private int dearest(double mostArcs) {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int r = chosen.nextClearBit(0); r < problem.requests(); r = chosen.nextClearBit(r + 1)) {
      if (crowding.arcs() + crowding.addedBy(r) <= mostArcs) {
        double score = addedCost(r) / growth(r);
        best = score > bestScore ? r : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    return best;
  }

  /** What the plan would lose of the request's revenue. */
  private double addedCost(int request) {
    double least = Math.max(0, solution.facts().worth(request));
    for (WorkingRoute route : solution.routes) {
      if (solution.cache.cheapest(route, request).cost() < least) {
        least = Math.min(least, solution.cache.cheapestLegal(route, request).cost());
      }
    }
    return least;
  }

  private double growth(int request) {
    double share = crowding.addedBy(request) / Math.max(1, crowding.arcs());
    return Math.log1p(share) + SLIGHT / (1 + chosen.cardinality());
  }
}
