package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.longhaul.lp.Solution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;

/**
 * Looks for a better plan by committing to the routes that the relaxation uses most. Unlike {@link
 * Dive} it prices after each choice, so it finds the routes that fit around those taken.
 */
public final class PricedDive {
  /** The most rounds of pricing after a choice. */
  private static final int ROUNDS = 6;

  /** All routes with a greater share are taken at once. Above a half, no two of them clash. */
  private static final double SURE = 0.8;

  private final Context context;
  private final Problem problem;
  private final RestrictedMaster master;
  private final Pricer pricer;
  private final ColumnPool pool;
  private final Deadline deadline;
  private final List<Tour> taken = new ArrayList<>();
  private final BitSet takenStops = new BitSet();
  private final List<Decision> dropped = new ArrayList<>();
  private final int[] used;
  private List<Tour> known;

  private PricedDive(
      Context context, RestrictedMaster master, Pricer pricer, ColumnPool pool, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    this.pricer = pricer;
    this.pool = pool;
    this.deadline = deadline;
    used = new int[problem.groups().length];
    known = pool.tours();
  }

  /** Dives from a solution of the root. New routes join the pool, and plans the incumbent. */
  public static void run(
      Context context,
      LpSolution root,
      List<Decision> fleetLimits,
      Pricer pricer,
      ColumnPool pool,
      Deadline deadline) {
    try (RestrictedMaster master = new RestrictedMaster(context)) {
      master.restrict(new Restrictions(context.problem(), fleetLimits));
      master.add(root.shares().stream().map(LpSolution.Share::tour).toList());
      PricedDive dive = new PricedDive(context, master, pricer, pool, deadline);
      LpSolution solution = root;
      while (dive.commit(solution) && dive.reoptimise()) {
        solution = master.solution();
        context.incumbent().offer(solution.rounded(context.problem()));
      }
    }
  }

  /** Takes further routes; false if the solution is integer. */
  private boolean commit(LpSolution solution) {
    List<LpSolution.Share> shares = new ArrayList<>(solution.shares());
    shares.sort(Comparator.comparingDouble(LpSolution.Share::value).reversed());
    boolean split = false;
    for (LpSolution.Share share : shares) {
      if (fits(share.tour()) && (!split || share.value() > SURE)) {
        split |= share.value() < 1 - LpSolution.INTEGER;
        take(share.tour());
      }
    }
    master.bar(tour -> !fits(tour) && !taken.contains(tour));
    known = known.stream().filter(this::fits).toList();
    return split;
  }

  private void take(Tour tour) {
    taken.add(tour);
    used[tour.group()]++;
    for (int stop : tour.stops()) {
      takenStops.set(stop);
      dropped.add(new Decision.Served(Problem.request(stop), false));
    }
  }

  private boolean fits(Tour tour) {
    for (int stop : tour.stops()) {
      if (takenStops.get(stop)) {
        return false;
      }
    }
    return !isFull(tour.group());
  }

  private boolean isFull(int group) {
    return used[group] == problem.groups()[group].size();
  }

  /** Prices for a few rounds, and returns whether the dive is still worth going on with. */
  private boolean reoptimise() {
    Restrictions restrictions = new Restrictions(problem, dropped);
    for (int round = 0; master.solve(deadline) == Solution.Outcome.OPTIMAL; ) {
      Duals duals = master.duals();
      Prices prices = duals.prices(problem, List.of(), context.tolerances().tolerance());
      for (int group = 0; group < used.length; group++) {
        prices.charge()[group] += isFull(group) ? Double.POSITIVE_INFINITY : 0;
      }
      List<Tour> improving =
          known.stream()
              .filter(tour -> master.reducedProfit(tour, duals) > prices.tolerance())
              .toList();
      if (master.add(Tours.varied(problem, prices, improving)) == 0) {
        List<Tour> found =
            round++ < ROUNDS ? pricer.price(prices, restrictions, deadline).tours() : List.of();
        pool.addAll(found);
        if (master.add(found) == 0) {
          return !deadline.passed() && !context.settles(master.objective());
        }
      }
      master.purge(duals);
    }
    return false;
  }
}
