package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.TreeLog.Fate;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.Fractions;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** Best-first branch-and-price (the paper's §4.6). */
public final class TreeSearch {
  /**
   * A node that waits.
   *
   * @param parent how many nodes were solved before its parent; -1 for the root
   * @param top whether no closer has worked on a node above it
   * @param urgent whether it goes before its sibling
   */
  private record Node(
      int parent, List<Decision> decisions, double bound, boolean top, boolean urgent) {}

  private final Context context;
  private final ColumnGeneration columns;
  private final List<Branching> order;
  private final Closer closer;
  private final StrongBranching strong;
  private final DoubleConsumer bounds;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound)
              .thenComparingInt(node -> node.decisions().size())
              .thenComparing(Node::urgent)
              .reversed());

  /** The greatest bound among the nodes that were left, for whatever reason. */
  private double left = Double.NEGATIVE_INFINITY;

  private double rootBound = Double.NaN;

  /** The bound of the node at hand. */
  private double current;

  private int visited;
  private boolean boundOnly;
  private @Nullable Chooser chooser;
  private @Nullable TreeLog log;

  /** The entries that earlier trees have left in the log. */
  private int logged;

  /**
   * Prepares a search.
   *
   * @param order all kinds of branching, the preferred first
   * @param bounds told of each new bound on all plans
   */
  public TreeSearch(
      Context context,
      ColumnGeneration columns,
      List<Branching> order,
      Closer closer,
      DoubleConsumer bounds) {
    this.context = context;
    this.columns = columns;
    this.order = order;
    this.closer = closer;
    this.strong = new StrongBranching(context, columns, order);
    this.bounds = bounds;
  }

  /** Lets a rule from outside choose first wherever the tree branches. */
  public void consult(@Nullable Chooser outside) {
    chooser = outside;
  }

  /** Has the search write its nodes down. */
  public void logTo(@Nullable TreeLog target) {
    log = target;
    logged = target == null ? 0 : target.entries().size();
  }

  /** Ends the search once a node that was left, such as a refused one, holds the bound. */
  public void seekBoundOnly() {
    boundOnly = true;
  }

  /** Searches until the gap is closed or a limit is met. */
  public void run(long mostNodes, Deadline deadline) {
    open.add(new Node(-1, List.of(), Double.POSITIVE_INFINITY, true, false));
    while (!open.isEmpty()
        && !context.settles(open.element().bound())
        && !(boundOnly && left >= open.element().bound())
        && visited < mostNodes
        && !deadline.passed()) {
      context.tally().nodes.increment();
      visit(open.remove(), deadline);
      visited++;
    }
    open.forEach(node -> note(node, node.bound(), node.bound(), Fate.WAITING));
  }

  /** The bound with which column generation ended at the root; not a number if it did not end. */
  public double rootBound() {
    return rootBound;
  }

  private void visit(Node node, Deadline deadline) {
    boolean root = node.decisions().isEmpty();
    Restrictions restrictions = new Restrictions(context.problem(), node.decisions());
    current = node.bound();
    NodeSolution solution = columns.solve(restrictions, this::prove, deadline);
    prove(solution.bound());
    if (root) {
      context.tally().rootTours = columns.tours();
    }
    if (root && !(solution instanceof NodeSolution.Stopped)) {
      rootBound = current;
    }
    double relaxed = current;
    List<Decision> branches = List.of();
    boolean top = false;
    boolean listed = false;
    if (solution instanceof NodeSolution.Solved solved && !solved.fractions().isInteger()) {
      List<Decision> fleet = fleetFirst(solved.fractions());
      if (fleet.isEmpty()) {
        Closer.Tightened last =
            closer.tighten(solved, restrictions, role(node), this::prove, deadline);
        listed = last.listed();
        branches = split(node, last.solution(), deadline);
      } else {
        branches = split(node, solved.fractions(), deadline);
        top = node.top() && branches.equals(fleet);
      }
    }
    // A whole solution that the incumbent refused, or a node that gave out, keeps its bound.
    if (branches.isEmpty() || context.settles(current)) {
      left = Math.max(left, current);
      note(node, relaxed, current, listed ? Fate.LISTED : fate(solution, relaxed));
    } else {
      for (Decision branch : branches) {
        List<Decision> decisions = new ArrayList<>(node.decisions());
        decisions.add(branch);
        open.add(new Node(visited, decisions, current, top, excludesIncumbent(branch)));
      }
      note(node, relaxed, current, Fate.BRANCHED);
    }
    prove(Double.NEGATIVE_INFINITY);
  }

  /** Why the node at hand, which no listing has settled, gets no children. */
  private Fate fate(NodeSolution solution, double relaxed) {
    if (!context.settles(current)) {
      return solution instanceof NodeSolution.Solved ? Fate.REFUSED : Fate.STOPPED;
    }
    if (relaxed == Double.NEGATIVE_INFINITY) {
      return Fate.INFEASIBLE;
    }
    if (solution instanceof NodeSolution.Solved solved && solved.fractions().isInteger()) {
      return Fate.WHOLE;
    }
    return context.settles(relaxed) ? Fate.BOUNDED : Fate.CUT;
  }

  private void note(Node node, double relaxed, double tightened, Fate fate) {
    if (log != null) {
      double shown = Math.max(tightened, context.incumbent().profit());
      int parent = node.parent() < 0 ? -1 : logged + node.parent();
      log.add(new TreeLog.Entry(parent, node.decisions(), relaxed, shown, fate));
    }
  }

  /** The choice of the rule from outside, if there is one and it makes one. */
  private @Nullable Decision chosen(Node node, Fractions solution, Deadline deadline) {
    if (chooser == null || context.settles(current) || deadline.passed()) {
      return null;
    }
    Map<Decision, Double> shares = new LinkedHashMap<>();
    for (Branching kind : Branching.values()) {
      shares.putAll(kind.shares(context.problem(), solution));
    }
    return shares.isEmpty()
        ? null
        : chooser.choose(node.decisions(), solution, current, shares, deadline);
  }

  private List<Decision> split(Node node, Fractions solution, Deadline deadline) {
    Decision chosen = chosen(node, solution, deadline);
    if (chosen != null) {
      return List.of(chosen, Branching.opposite(chosen));
    }
    List<Decision> fleet = fleetFirst(solution);
    if (!fleet.isEmpty()) {
      return fleet;
    }
    return context.uses(Technique.STRONG_BRANCHING)
            && !context.settles(current)
            && !deadline.passed()
        ? strong.split(node.decisions(), solution, deadline)
        : Branching.split(context.problem(), solution, order);
  }

  /** The branches on the number of vehicles, if nothing else is worth doing before them. */
  private List<Decision> fleetFirst(Fractions solution) {
    return order.contains(Branching.VEHICLES) && FixedCosts.dominate(context, solution, current)
        ? Branching.split(context.problem(), solution, List.of(Branching.VEHICLES))
        : List.of();
  }

  /** Such a branch is mostly settled at once, which leaves its sibling the sole node. */
  private boolean excludesIncumbent(Decision branch) {
    return branch instanceof Decision.Vehicles vehicles
        && vehicles.yes()
            == (context.incumbent().exists()
                && context.incumbent().tours().size() < vehicles.count());
  }

  private Closer.Role role(Node node) {
    if (!node.top()) {
      return Closer.Role.INNER;
    }
    return open.isEmpty() || context.settles(open.element().bound())
        ? Closer.Role.SOLE
        : Closer.Role.TOP;
  }

  /**
   * Lowers the bound of the node at hand, and reports that of the whole tree. A node that is pruned
   * keeps its own bound, so only what the closer has dropped rests on an incumbent.
   */
  private void prove(double bound) {
    current = Math.min(current, bound);
    double waiting = open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound();
    double better = Math.max(current, Math.max(left, waiting));
    bounds.accept(Math.max(better, closer.cutoff()));
  }
}
