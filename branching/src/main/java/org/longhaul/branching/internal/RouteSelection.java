package org.longhaul.branching.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.longhaul.master.internal.EnumeratedMaster;
import org.longhaul.master.internal.EnumeratedMaster.Relaxed;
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

  /** The new splits that are tried at the root. Each level below tries fewer. */
  private static final int TRIALS = 24;

  /** How many splits that did well before are tried again. */
  private static final int RETRIALS = 3;

  /** A branch counts as closing at least this share of the gap. */
  private static final double LEAST_DROP = 0.005;

  private final Context context;
  private final Problem problem;
  private final EnumeratedMaster master;
  private final Deadline deadline;

  /** By split: how far its branches lowered the bound, as a product. */
  private final Map<RyanFosterDecision, Double> merit = new HashMap<>();

  private RouteSelection(Context context, EnumeratedMaster master, Deadline deadline) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    this.deadline = deadline;
  }

  /**
   * Selects among routes that obey the restrictions.
   *
   * @return a bound on every plan of these routes
   */
  public static double solve(
      Context context, List<Tour> tours, Restrictions restrictions, Deadline deadline) {
    return context
        .statistics()
        .time("selection", () -> select(context, tours, restrictions, deadline));
  }

  private static double select(
      Context context, List<Tour> tours, Restrictions restrictions, Deadline deadline) {
    try (EnumeratedMaster master = new EnumeratedMaster(context, restrictions, deadline)) {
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
    Trial best =
        context.uses(Technique.STRONG_BRANCHING)
            ? strongest(node, open, depth)
            : new Trial(open.get(0), node.bound(), node.bound());
    double bound = Double.NEGATIVE_INFINITY;
    boolean yesFirst = best.yes() >= best.no();
    for (boolean yes : new boolean[] {yesFirst, !yesFirst}) {
      double known = yes ? best.yes() : best.no();
      bound =
          Math.max(bound, branch(node, best.split(), yes, kept -> search(kept, known, depth + 1)));
    }
    return bound;
  }

  /** A split, with a bound for each answer. */
  private record Trial(RyanFosterDecision split, double yes, double no) {}

  /** Solves both branches of some splits, and takes the one that lowers the bounds most. */
  private Trial strongest(Relaxed node, List<RyanFosterDecision> open, int depth) {
    List<RyanFosterDecision> known =
        open.stream()
            .filter(merit::containsKey)
            .sorted(Comparator.<RyanFosterDecision>comparingDouble(merit::get).reversed())
            .limit(RETRIALS)
            .toList();
    List<RyanFosterDecision> fresh =
        open.stream()
            .filter(split -> !merit.containsKey(split))
            .sorted(Comparator.comparing(split -> !split.isService()))
            .limit(Math.max(RETRIALS, TRIALS / (1 + depth)))
            .toList();
    double gap = context.absoluteGap(node.bound());
    double least = Double.isFinite(gap) ? LEAST_DROP * gap : context.tolerances().unit();
    Trial best = new Trial(open.get(0), node.bound(), node.bound());
    double bestMerit = 0;
    for (RyanFosterDecision split : Stream.concat(known.stream(), fresh.stream()).toList()) {
      // A branch is given up as soon as it cannot lose enough to make this the best split.
      double no = tryOut(node, split, false, Math.max(bestMerit > 0 ? least : 0, bestMerit / gap));
      double lossOnNo = Math.max(least, Math.min(gap, node.bound() - no));
      double yes =
          no < node.bound() || bestMerit == 0
              ? tryOut(node, split, true, bestMerit / lossOnNo)
              : node.bound();
      double product = lossOnNo * Math.max(least, Math.min(gap, node.bound() - yes));
      merit.merge(split, product, (before, now) -> (before + now) / 2);
      if (context.settles(yes) || context.settles(no)) {
        return new Trial(split, yes, no);
      }
      if (product > bestMerit) {
        bestMerit = product;
        best = new Trial(split, yes, no);
      }
    }
    return best;
  }

  private double tryOut(Relaxed node, RyanFosterDecision split, boolean yes, double leastLoss) {
    return branch(
        node,
        split,
        yes,
        kept -> master.relax(kept, node.bound(), node.bound() - leastLoss).bound());
  }

  /** Moves to one answer, works on its routes, and moves back. */
  private double branch(
      Relaxed node, RyanFosterDecision split, boolean yes, ToDoubleFunction<List<Tour>> work) {
    boolean requires = yes && split.isService();
    boolean before = requires && master.require(split.first(), true);
    double result =
        work.applyAsDouble(master.only(node.tours(), tour -> split.allows(problem, tour, yes)));
    if (requires) {
      master.require(split.first(), before);
    }
    return result;
  }
}
