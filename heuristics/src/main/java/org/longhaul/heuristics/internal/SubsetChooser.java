package org.longhaul.heuristics.internal;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.longhaul.heuristics.internal.routes.ProblemFacts;
import org.longhaul.heuristics.internal.routes.RouteCache;
import org.longhaul.heuristics.internal.routes.Trip;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Crowding;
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
  private final FleetLaw drivers;
  private final WorkingSolution sketch;
  private final Walker walker;
  private final BitSet chosen = new BitSet();
  private Crowding crowding;

  /** Starts with no request. The context's incumbent receives the plans. */
  public SubsetChooser(Context context, FleetLaw drivers, long seed) {
    this.problem = context.problem();
    this.drivers = drivers;
    sketch =
        new WorkingSolution(new RouteCache(problem, drivers), new ProblemFacts(problem, drivers));
    sketch.hidden.set(0, problem.requests());
    Recipe recipe = Recipe.DEFAULT;
    walker = new Walker(context, sketch, recipe, recipe.operators(), new SplittableRandom(seed));
    crowding = new Crowding(problem, drivers);
  }

  public BitSet chosen() {
    return (BitSet) chosen.clone();
  }

  /** The best plan found for the chosen requests. */
  public List<Tour> plan() {
    return walker.best();
  }

  /** Routes that were met, some with requests that have been dropped since. */
  public List<Tour> routes() {
    return List.copyOf(walker.pool.tours());
  }

  /** Adds requests for as long as the network is estimated to have at most so many moves. */
  public void growTo(double moves, Deadline deadline) {
    for (int next = dearest(moves); next >= 0 && !deadline.passed(); next = dearest(moves)) {
      chosen.set(next);
      crowding.add(next);
      sketch.hidden.clear(next);
      adapt(walker.best(), STEPS, deadline);
    }
    adapt(walker.best(), (long) STEPS * chosen.cardinality() / 4, deadline);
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
      sketch.hidden.set(r, cost[r] < least * growth(r));
    }
    chosen.andNot(sketch.hidden);
    crowding = new Crowding(problem, drivers);
    chosen.stream().forEach(crowding::add);
    sketch.load(plan);
    sketch.removeAll(sketch.hidden);
    adapt(sketch.tours(), STEPS, deadline);
  }

  private void adapt(List<Tour> plan, long steps, Deadline deadline) {
    walker.forgetBest();
    walker.startFrom(plan, deadline);
    double revenue = chosen.stream().mapToDouble(r -> problem.revenue()[r]).sum();
    double profit = walker.best().stream().mapToDouble(Tour::profit).sum();
    double heat = HEAT * Math.abs(revenue - profit) / Math.max(1, chosen.cardinality());
    walker.walk(steps, step -> heat * (steps - step) / steps, deadline);
    sketch.load(walker.best());
  }

  private int dearest(double mostMoves) {
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int r = chosen.nextClearBit(0); r < problem.requests(); r = chosen.nextClearBit(r + 1)) {
      if (crowding.moves() + crowding.addedBy(r) <= mostMoves) {
        double score = addedCost(r) / growth(r);
        best = score > bestScore ? r : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    return best;
  }

  /** What the plan would lose of the request's revenue. */
  private double addedCost(int request) {
    double least = Math.max(0, sketch.facts().worth(request));
    for (Trip trip : sketch.trips) {
      if (sketch.workshop.cheapest(trip, request).cost() < least) {
        least = Math.min(least, sketch.workshop.cheapestLegal(trip, request).cost());
      }
    }
    return least;
  }

  private double growth(int request) {
    double share = crowding.addedBy(request) / Math.max(1, crowding.moves());
    return Math.log1p(share) + SLIGHT / (1 + chosen.cardinality());
  }
}
