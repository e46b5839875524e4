package org.longhaul.branching.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.EnumerationBudget.Attempt;
import org.longhaul.branching.internal.TreeLog.Fate;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.Dive;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.master.internal.Reorders;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** The work on one node of the tree. Start reading at {@link #process}. */
final class NodeLoop {
  /** No more cuts are added once an exact pricing pass takes this many labels. */
  private static final int CUT_LABELS = 4_000_000;

  /** Nor once three rounds have each closed less than this share of the gap. */
  private static final double TAILING_OFF = 0.03;

  /** A dive sees the best enumerated routes, up to so many stops for each label of the budget. */
  private static final int DIVE_STOPS = 2;

  /** So many of the best enumerated routes join the pool, for the pricing after the next cuts. */
  private static final int POOLED_ROUTES = 20_000;

  /** In place of an enumeration's reach: it has spanned the gap, so no larger attempt can help. */
  private static final double SPANNED = Double.NEGATIVE_INFINITY;

  /** Where a node stands in the tree. */
  enum Role {
    /** The root, or a node that only limits the fleet, while no other node is open. */
    SOLE,
    /** Such a node while others are open. They may need the arcs that it could fix. */
    TOP,
    /** Any other node. It gets one round of cuts, and dives only among enumerated routes. */
    INNER
  }

  /** What the nodes of one tree share. */
  record Shared(
      Context context, ColumnGeneration columns, Brancher brancher, EnumerationBudget budget) {}

  /**
   * How the work ended.
   *
   * @param priced whether column generation ran to its end before any cut
   * @param relaxed the bound at that point
   * @param branches none unless the fate is to be branched
   * @param top whether the children get the work that was spared here, as a root does
   */
  record Result(Fate fate, boolean priced, double relaxed, List<Decision> branches, boolean top) {}

  private final Context context;
  private final ColumnGeneration columns;
  private final Brancher brancher;
  private final EnumerationBudget budget;
  private final Restrictions restrictions;
  private final Supplier<Role> roles;
  private final DoubleConsumer bounds;
  private final Deadline deadline;
  private Role role = Role.INNER;
  private double bound;

  /** The last linear relaxation that was solved, and the pricer's arcs at that time. */
  private NodeSolution.@Nullable Solved lp;

  private long arcsAtPricing;
  private boolean cutsPay = true;
  private int weakRounds;
  private double enumeratedGap;
  private boolean settledByEnumeration;

  /**
   * Prepares the work.
   *
   * @param bound the parent's
   * @param roles asked once the node is priced, as a new incumbent may prune the other nodes
   * @param bounds told of each bound on the node's plans that beat the cutoff of arc fixing
   */
  NodeLoop(
      Shared shared,
      Restrictions restrictions,
      double bound,
      Supplier<Role> roles,
      DoubleConsumer bounds,
      Deadline deadline) {
    context = shared.context();
    columns = shared.columns();
    brancher = shared.brancher();
    budget = shared.budget();
    this.restrictions = restrictions;
    this.bound = bound;
    this.roles = roles;
    this.bounds = bounds;
    this.deadline = deadline;
  }

  /** Prices, dives, cuts, fixes arcs, enumerates and branches, until one of them ends the node. */
  Result process() {
    NodeSolution first = price();
    double relaxed = bound;
    if (lp == null || lp.lpSolution().isInteger()) {
      return leaf(first, relaxed);
    }
    role = roles.get();
    List<Decision> onFleet = brancher.onFleet(lp().lpSolution(), bound);
    if (onFleet.isEmpty()) {
      if (role != Role.INNER) {
        dive(columns.pool().tours());
        fixArcsAndEnumerate(budget.beforeCuts(passLabels()));
      }
      while (cut()) {
        price();
        if (role != Role.INNER) {
          fixArcsAndEnumerate(budget.betweenCuts(passLabels(), gap(), enumeratedGap));
        }
      }
      fixArcsAndEnumerate(budget.afterCuts(passLabels(), gap(), role != Role.INNER));
    }
    List<Decision> branches = brancher.branch(restrictions, lp().lpSolution(), bound, deadline);
    return branches.isEmpty() || context.settles(bound)
        ? leaf(first, relaxed)
        : new Result(Fate.BRANCHED, true, relaxed, branches, branches.equals(onFleet));
  }

  /** Solves the linear relaxation by column generation. */
  private NodeSolution price() {
    NodeSolution solution = columns.solve(restrictions, this::prove, deadline);
    prove(solution.bound());
    if (lp == null && restrictions.decisions().isEmpty()) {
      context.statistics().rootTours = columns.tours();
    }
    if (solution instanceof NodeSolution.Solved solved) {
      if (lp != null && lp.bound() - solved.bound() < TAILING_OFF * gap()) {
        weakRounds++;
      }
      cutsPay = lp == null || (role != Role.INNER && weakRounds < 3);
      lp = solved;
      arcsAtPricing = columns.enumeration().arcs();
    } else {
      cutsPay = false;
    }
    return solution;
  }

  /** Adds cuts that the LP solution violates, and returns whether there are any. */
  private boolean cut() {
    if (!cutsPay || !isOpen() || passLabels() >= CUT_LABELS) {
      return false;
    }
    List<Cut> cuts = columns.separator().separate(lp().lpSolution());
    if (!cuts.isEmpty()) {
      columns.addCuts(cuts, lp().lpSolution());
    }
    return !cuts.isEmpty();
  }

  /**
   * A route whose reduced profit is below minus the gap is in no better plan. So arcs that only
   * such routes use can go, and if the other routes are few, the best plan is found among them.
   */
  private void fixArcsAndEnumerate(@Nullable Attempt first) {
    for (Attempt attempt = first; attempt != null && isOpen(); ) {
      enumeratedGap = gap();
      RouteEnumerator.Query query =
          new RouteEnumerator.Query(lp().prices(), restrictions, enumeratedGap, attempt.limit());
      if (role == Role.SOLE) {
        columns.enumeration().fixArcs(query, deadline);
      }
      double reach = enumerate(query, attempt);
      attempt = attempt.next(gap(), reach);
    }
  }

  /** Returns how far below 0 it has met all reduced profits, or {@link #SPANNED}. */
  private double enumerate(RouteEnumerator.Query query, Attempt attempt) {

    RouteEnumerator.Enumerated routes = columns.enumeration().enumerate(query, deadline);
    if (routes == null) {
      return 0;
    }
    double outside = lp().bound() + routes.missing();
    if (!context.settles(outside)) {
      budget.fellShort(attempt, -routes.missing());
      List<Tour> best = best(routes.tours(), DIVE_STOPS * EnumerationBudget.usual(passLabels()));
      long pooled = Math.min(best.size(), Math.min(POOLED_ROUTES, passLabels() / 2));
      columns.pool().addAll(best.subList(0, (int) pooled));
      dive(best.isEmpty() ? columns.pool().tours() : best);
    }
    // A better plan from the dive narrows the gap, which the routes may now span.
    if (!context.settles(outside)) {
      return -routes.missing();
    }

    Reorders reorders = columns.enumeration().reorders(query);
    double among = RouteSelection.solve(context, routes.tours(), restrictions, reorders, deadline);
    double missing =
        Math.max(
            routes.missing(), reorders == null ? Double.NEGATIVE_INFINITY : reorders.missing());
    prove(Math.max(lp().bound() + missing, among));
    settledByEnumeration = context.settles(bound);
    return SPANNED;
  }

  /** Looks for a better plan among these routes. */
  private void dive(List<Tour> tours) {
    if (isOpen() && context.uses(Technique.DIVING)) {
      Dive.fromNode(
          context, allowed(tours), restrictions.fleetLimits(), columns.lazyLaw(), deadline);
    }
  }

  private List<Tour> allowed(List<Tour> tours) {
    return tours.stream().filter(restrictions.paths()::allows).toList();
  }

  /** The routes by falling reduced profit, until they hold so many stops. */
  private List<Tour> best(List<Tour> tours, long stops) {
    long[] left = {stops};
    return lp().prices()
        .bestFirst(context.problem(), tours.stream())
        .takeWhile(tour -> (left[0] -= tour.stops().length) >= 0)
        .toList();
  }

  /** A node without children, and why it has none. */
  private Result leaf(NodeSolution first, double relaxed) {
    Fate fate;
    if (settledByEnumeration) {
      fate = Fate.ENUMERATED;
    } else if (!context.settles(bound)) {
      fate = first instanceof NodeSolution.Solved ? Fate.REFUSED : Fate.STOPPED;
    } else if (relaxed == Double.NEGATIVE_INFINITY) {
      fate = Fate.INFEASIBLE;
    } else if (first instanceof NodeSolution.Solved solved && solved.lpSolution().isInteger()) {
      fate = Fate.INTEGER;
    } else {
      fate = context.settles(relaxed) ? Fate.BOUNDED : Fate.CUT;
    }
    return new Result(fate, !(first instanceof NodeSolution.Stopped), relaxed, List.of(), false);
  }

  /** The labels that an exact pricing pass takes now, with the arcs that are left. */
  private long passLabels() {
    return lp().labels() * columns.enumeration().arcs() / Math.max(1, arcsAtPricing);
  }

  private double gap() {
    return context.absoluteGap(lp().bound());
  }

  private NodeSolution.Solved lp() {
    return Objects.requireNonNull(lp);
  }

  private boolean isOpen() {
    return !context.settles(bound) && !deadline.passed();
  }

  private void prove(double proved) {
    bound = Math.min(bound, proved);
    bounds.accept(bound);
  }
}
