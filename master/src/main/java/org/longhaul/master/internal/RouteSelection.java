package org.longhaul.master.internal;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.longhaul.master.internal.ListedMaster.Relaxed;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;

/**
 * Finds the best plan that is made of given routes, and offers it to the incumbent. This is
 * depth-first branch-and-cut in which each node drops the routes that lose more than its gap. The
 * lists shrink so fast that it outruns a general MIP solver.
 */
public final class RouteSelection {

  /** A node stops cutting when a round closes less than this share of its gap. */
  private static final double STALL = 0.1;

  private static final double ROOT_STALL = STALL / 10;

  private final Context context;
  private final Problem problem;
  private final ListedMaster master;
  private final LongPredicate mayGoOn;
  private long nodes;

  private RouteSelection(Context context, ListedMaster master, LongPredicate mayGoOn) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    this.mayGoOn = mayGoOn;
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
    try (ListedMaster master = new ListedMaster(context, restrictions, deadline)) {
      RouteSelection selection =
          new RouteSelection(context, master, nodes -> !deadline.passed() && mayGoOn.test(nodes));
      double bound = selection.search(tours, tour -> true, Double.POSITIVE_INFINITY);
      return bound;
    }
  }

  private double search(List<Tour> tours, Predicate<Tour> allowed, double inherited) {
    if (context.settles(inherited) || !mayGoOn.test(nodes++)) {
      return inherited;
    }
    Relaxed relaxed = master.relax(master.only(tours, allowed), inherited);
    Relaxed node = master.cut(relaxed, nodes == 1 ? ROOT_STALL : STALL);
    RequestPair pair = node.open() ? RequestPair.mostSplit(problem, master.solution()) : null;
    if (pair == null) {
      return node.bound();
    }
    double together = search(node.tours(), t -> pair.servedBy(problem, t) != 1, node.bound());
    double apart = search(node.tours(), t -> pair.servedBy(problem, t) != 2, node.bound());
    return Math.max(together, apart);
  }
}
