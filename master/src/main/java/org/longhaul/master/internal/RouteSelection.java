package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.longhaul.lp.internal.Program;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;

/**
 * Finds the best plan that is made of given routes, and offers it to the incumbent. This is
 * depth-first branch-and-cut in which pricing looks at every route, and each node drops the routes
 * that lose more than its gap. The lists shrink so fast that it outruns a general MIP solver.
 */
public final class RouteSelection {
  private static final boolean LOG = Boolean.getBoolean("log");
  private static final int CUTS_PER_ROUND = Integer.getInteger("cuts", 30);
  private static final int COLUMNS_PER_ROUND = 100;

  /** A node stops cutting when a round closes less than this share of its gap. */
  private static final double STALL = Integer.getInteger("stall", 100) / 1000.0;

  private final Context context;
  private final Problem problem;
  private final Master master;
  private final LongPredicate mayGoOn;
  private final Deadline deadline;
  private long nodes;

  /** The routes that may be in a better plan under a node, and a bound on such plans. */
  private record Relaxed(List<Tour> tours, double bound, boolean solved) {}

  private RouteSelection(Context context, Master master, LongPredicate mayGoOn, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    this.mayGoOn = mayGoOn;
    this.deadline = deadline;
  }

  /**
   * Selects among routes that obey the restrictions.
   *
   * @param mayGoOn asked before each node, with the number of nodes so far
   * @return a bound on every plan of these routes that beats the incumbent
   */
  public static double solve(
      Context context,
      List<Tour> tours,
      Restrictions restrictions,
      LongPredicate mayGoOn,
      Deadline deadline) {
    try (Master master = new Master(context)) {
      master.restrict(restrictions);
      RouteSelection selection = new RouteSelection(context, master, mayGoOn, deadline);
      double bound = selection.search(tours, Double.POSITIVE_INFINITY);
      if (LOG)
        System.err.printf(
            "   select %d tours: nodes %d bound %.1f inc %.0f left %.1f%n",
            tours.size(),
            selection.nodes,
            bound,
            context.incumbent().profit(),
            deadline.secondsLeft());
      return bound;
    }
  }

  private double search(List<Tour> tours, double inherited) {
    if (context.settles(inherited) || !mayGoOn.test(nodes++)) {
      return inherited;
    }
    Relaxed node = cut(tours, inherited);
    if (!node.solved() || context.settles(node.bound())) {
      return node.bound();
    }
    RequestPair pair = RequestPair.mostSplit(problem, master.solution());
    if (pair == null) {
      return node.bound();
    }
    double together = branch(node, tour -> pair.servedBy(problem, tour) != 1);
    return Math.max(together, branch(node, tour -> pair.servedBy(problem, tour) != 2));
  }

  private double branch(Relaxed node, Predicate<Tour> allowed) {
    if (deadline.passed()) {
      return node.bound();
    }
    List<Tour> tours = node.tours().stream().filter(allowed).toList();
    master.keep(allowed);
    return search(tours, node.bound());
  }

  /** Alternates between the relaxation and cuts. */
  private Relaxed cut(List<Tour> tours, double inherited) {
    Relaxed node = relax(tours, inherited);
    double stall = nodes == 1 ? STALL / 10 : STALL;
    while (node.solved() && !context.settles(node.bound())) {
      Fractions fractions = master.solution();
      List<int[]> cuts = Cuts.violatedBy(problem, fractions, CUTS_PER_ROUND);
      if (cuts.isEmpty()) {
        break;
      }
      master.replaceCuts(fractions, cuts);
      double before = node.bound();
      node = relax(node.tours(), before);
      if (before - node.bound() <= stall * context.slack(before)) {
        break;
      }
    }
    return node;
  }

  /** Solves the linear program over the routes, and weeds them out. */
  private Relaxed relax(List<Tour> tours, double inherited) {
    double bound = inherited;
    double[] gains = new double[tours.size()];
    boolean strict = false;
    master.soften();
    while (!deadline.passed()) {
      Program.Outcome outcome = master.solve(deadline);
      if (outcome != Program.Outcome.OPTIMAL) {
        bound = strict && outcome == Program.Outcome.INFEASIBLE ? Double.NEGATIVE_INFINITY : bound;
        break;
      }
      Duals duals = master.duals();
      double proved = price(tours, duals, gains);
      bound = Math.min(bound, proved);
      if (context.settles(bound)) {
        break;
      }
      double least = Math.max(context.money().tolerance(), ofRank(gains, COLUMNS_PER_ROUND));
      if (master.add(gainingAtLeast(tours, gains, least)) > 0) {
        master.purge(duals);
      } else if (!strict && master.usesStandIns()) {
        strict = true;
        master.add(tours);
        master.switchTo(Master.Mode.STRICT);
      } else {
        context.incumbent().offer(master.solution().rounded(problem));
        least = -context.slack(proved) - context.money().tolerance();
        return new Relaxed(gainingAtLeast(tours, gains, least), bound, true);
      }
    }
    return new Relaxed(tours, bound, false);
  }

  /** Writes the gain of each route, and returns the Lagrangian bound. */
  private double price(List<Tour> tours, Duals duals, double[] gains) {
    double[] bestGain = new double[problem.kinds().length];
    for (int t = 0; t < gains.length; t++) {
      gains[t] = master.gain(tours.get(t), duals);
      int kind = problem.groups()[tours.get(t).group()].kind();
      bestGain[kind] = Math.max(bestGain[kind], gains[t]);
    }
    return duals.bound(problem, bestGain);
  }

  /** The gain with this rank, or minus infinity if there are no more than that. */
  private static double ofRank(double[] gains, int rank) {
    if (gains.length <= rank) {
      return Double.NEGATIVE_INFINITY;
    }
    DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue(Arrays.copyOf(gains, rank));
    for (int t = rank; t < gains.length; t++) {
      if (gains[t] > best.firstDouble()) {
        best.dequeueDouble();
        best.enqueue(gains[t]);
      }
    }
    return best.firstDouble();
  }

  private static List<Tour> gainingAtLeast(List<Tour> tours, double[] gains, double least) {
    List<Tour> chosen = new ArrayList<>();
    for (int t = 0; t < gains.length; t++) {
      if (gains[t] >= least) {
        chosen.add(tours.get(t));
      }
    }
    return chosen;
  }
}
