package org.longhaul.branching.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.StrongBranching.Choice;
import org.longhaul.master.internal.EnumeratedMaster;
import org.longhaul.master.internal.EnumeratedMaster.Relaxed;
import org.longhaul.master.internal.Review;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/**
 * Finds the best plan that is made of given routes, and offers it to the incumbent. This is
 * depth-first branch-and-cut in which each node drops the routes that lose more than its gap. The
 * lists shrink so fast that it outruns a general MIP solver.
 */
public final class RouteSelection {

  /** A node stops cutting when a round closes less than this share of its gap. */
  private static final double STALL = 0.1;

  private static final double ROOT_STALL = STALL / 10;

  /** The new decisions that strong branching tries at the root. Each level below tries fewer. */
  private static final int TRIALS = 24;

  private final Context context;
  private final Problem problem;
  private final EnumeratedMaster master;
  private final Deadline deadline;
  private final StrongBranching<RyanFosterDecision> strong;

  private RouteSelection(Context context, EnumeratedMaster master, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    this.deadline = deadline;
    strong = new StrongBranching<>(context, true);
  }

  /**
   * Selects among routes that obey the restrictions.
   *
   * @param judge replaces those that prove illegal, if there is one
   * @return a bound on every plan of these routes, or of those that replace them
   */
  public static double solve(
      Context context,
      List<Tour> tours,
      Restrictions restrictions,
      @Nullable Review judge,
      Deadline deadline) {
    return context
        .statistics()
        .time("selection", () -> select(context, tours, restrictions, judge, deadline));
  }

  private static double select(
      Context context,
      List<Tour> tours,
      Restrictions restrictions,
      @Nullable Review judge,
      Deadline deadline) {
    try (EnumeratedMaster master = new EnumeratedMaster(context, restrictions, deadline)) {
      master.heed(judge);
      RouteSelection selection = new RouteSelection(context, master, deadline);
      double better = selection.search(tours, Double.POSITIVE_INFINITY, 0);
      return Math.max(better, master.cutoff());
    }
  }

  private double search(List<Tour> tours, double inherited, int depth) {
    if (context.settles(inherited) || deadline.passed()) {
      return inherited;
    }
    Relaxed node = master.cut(master.relax(tours, inherited), depth == 0 ? ROOT_STALL : STALL);
    List<RyanFosterDecision> open =
        node.open() ? RyanFosterDecision.open(problem, master.solution()) : List.of();
    if (open.isEmpty()) {
      return node.bound();
    }
    Choice<RyanFosterDecision> best =
        context.uses(Technique.STRONG_BRANCHING)
            ? strongest(node, open, depth)
            : new Choice<>(open.get(0), node.bound(), node.bound());
    double bound = Double.NEGATIVE_INFINITY;
    boolean yesFirst = best.yes() >= best.no();
    for (boolean yes : new boolean[] {yesFirst, !yesFirst}) {
      double known = yes ? best.yes() : best.no();
      bound =
          Math.max(
              bound, branch(node, best.decision(), yes, kept -> search(kept, known, depth + 1)));
    }
    return bound;
  }

  private Choice<RyanFosterDecision> strongest(
      Relaxed node, List<RyanFosterDecision> open, int depth) {
    List<RyanFosterDecision> fresh =
        open.stream()
            .filter(strong::isNew)
            .sorted(Comparator.comparing(decision -> !decision.isService()))
            .limit(Math.max(3, TRIALS / (1 + depth)))
            .toList();
    return strong.choose(
        open,
        fresh,
        node.bound(),
        (decision, yes, enough) ->
            branch(node, decision, yes, kept -> master.relax(kept, node.bound(), enough).bound()));
  }

  /** Moves to one answer, works on its routes, and moves back. */
  private double branch(
      Relaxed node, RyanFosterDecision decision, boolean yes, ToDoubleFunction<List<Tour>> work) {
    boolean requires = yes && decision.isService();
    boolean before = requires && master.require(decision.first(), true);
    double result =
        work.applyAsDouble(master.only(node.tours(), tour -> decision.allows(problem, tour, yes)));
    if (requires) {
      master.require(decision.first(), before);
    }
    return result;
  }
}
