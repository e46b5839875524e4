package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.lp.internal.Program;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;

/**
 * Finds the best plan that is made of given routes, and offers it to the incumbent. Cuts tighten
 * the linear relaxation, its reduced profits weed the routes out, and a MIP takes what is left.
 */
public final class RouteSelection {
  private static final boolean LOG = Boolean.getBoolean("log");
  private static final int CUTS_PER_ROUND = Integer.getInteger("cuts", 50);
  private static final int COLUMNS_PER_ROUND = 200;

  /** Cutting ends when a round closes less than this share of the gap. */
  private static final double STALL = Integer.getInteger("stall", 10) / 1000.0;

  private final Context context;
  private final Master master;
  private final Deadline deadline;
  private List<Tour> tours;
  private double[] gains = {};
  private double bound = Double.POSITIVE_INFINITY;

  /** The bound at the duals of {@link #gains}. */
  private double lastBound = Double.POSITIVE_INFINITY;

  private RouteSelection(Context context, Master master, List<Tour> tours, Deadline deadline) {
    this.context = context;
    this.master = master;
    this.tours = tours;
    this.deadline = deadline;
  }

  /**
   * Selects among routes that obey the restrictions.
   *
   * @param mostIntegers the MIP gets at most this many routes, the most promising
   * @return a bound on every plan of these routes that beats the incumbent
   */
  public static double solve(
      Context context,
      List<Tour> tours,
      Restrictions restrictions,
      int mostIntegers,
      Deadline deadline) {
    try (Master master = new Master(context)) {
      master.restrict(restrictions);
      RouteSelection selection = new RouteSelection(context, master, tours, deadline);
      if (selection.cut() && !context.settles(selection.bound)) {
        selection.branch(mostIntegers);
      }
      return selection.bound;
    }
  }

  /** Alternates between the relaxation and cuts. Returns false if the relaxation was not solved. */
  private boolean cut() {
    for (int stalled = 0; ; ) {
      double before = bound;
      if (!relax()) {
        return false;
      }
      Fractions fractions = master.solution();
      context.incumbent().offer(fractions.rounded(context.problem()));
      if (context.settles(bound)) {
        return true;
      }
      double slack = context.slack(lastBound);
      weed(slack);
      if (LOG) System.err.printf("   cut: bound %.1f inc %.0f tours %d cuts %d left %.1f%n", bound, context.incumbent().profit(), tours.size(), master.cuts().size(), deadline.secondsLeft());
      stalled += before - bound <= STALL * slack ? 1 : 0;
      List<int[]> cuts = Cuts.violatedBy(context.problem(), fractions, CUTS_PER_ROUND);
      if (cuts.isEmpty() || stalled >= 3) {
        return true;
      }
      master.replaceCuts(fractions, cuts);
    }
  }

  /** Column generation in which pricing looks at every route. */
  private boolean relax() {
    while (!deadline.passed() && master.solve(deadline) == Program.Outcome.OPTIMAL) {
      Duals duals = master.duals();
      double[] bestGain = new double[context.problem().kinds().length];
      gains = new double[tours.size()];
      for (int t = 0; t < gains.length; t++) {
        gains[t] = master.gain(tours.get(t), duals);
        int kind = context.problem().groups()[tours.get(t).group()].kind();
        bestGain[kind] = Math.max(bestGain[kind], gains[t]);
      }
      lastBound = duals.bound(context.problem(), bestGain);
      bound = Math.min(bound, lastBound);
      double least = Math.max(context.money().tolerance(), gainOfRank(COLUMNS_PER_ROUND));
      if (master.add(gainingAtLeast(least)) == 0) {
        return true;
      }
      master.purge(duals);
    }
    return false;
  }

  private void weed(double slack) {
    double least = -slack - context.money().tolerance();
    tours = gainingAtLeast(least);
    gains = Arrays.stream(gains).filter(gain -> gain >= least).toArray();
  }

  private void branch(int mostIntegers) {
    double least = gainOfRank(mostIntegers);
    List<Tour> chosen = gainingAtLeast(least);
    java.util.Set<Tour> wanted = new java.util.HashSet<>(chosen);
    master.keep(wanted::contains);
    master.add(chosen);
    master.switchTo(Master.Mode.STRICT);
    Program.Outcome outcome = master.solveInteger(List.of(), deadline);
    if (master.hasSolution()) {
      context.incumbent().offer(master.solution().rounded(context.problem()));
    }
    double inside =
        switch (outcome) {
          case INFEASIBLE -> Double.NEGATIVE_INFINITY;
          case FAILED -> Double.POSITIVE_INFINITY;
          case OPTIMAL, STOPPED -> master.integerBound();
        };
    double outside = chosen.size() == tours.size() ? Double.NEGATIVE_INFINITY : lastBound + least;
    if (LOG) System.err.printf("   mip %d of %d: inside %.1f outside %.1f inc %.0f left %.1f%n", chosen.size(), tours.size(), inside, outside, context.incumbent().profit(), deadline.secondsLeft());
    bound = Math.min(bound, Math.max(inside, outside));
  }

  /** The gain of the route with this rank, or minus infinity if there are no more than that. */
  private double gainOfRank(int rank) {
    if (gains.length <= rank) {
      return Double.NEGATIVE_INFINITY;
    }
    it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue best =
        new it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue(Arrays.copyOf(gains, rank));
    for (int t = rank; t < gains.length; t++) {
      if (gains[t] > best.firstDouble()) {
        best.dequeueDouble();
        best.enqueue(gains[t]);
      }
    }
    return best.firstDouble();
  }

  private List<Tour> gainingAtLeast(double least) {
    List<Tour> chosen = new ArrayList<>();
    for (int t = 0; t < gains.length; t++) {
      if (gains[t] >= least) {
        chosen.add(tours.get(t));
      }
    }
    return chosen;
  }
}
