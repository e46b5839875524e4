package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.TreeLog.Fate;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/** The branch-and-price tree, searched best bound first. {@link NodeLoop} works on each node. */
public final class TreeSearch {
  /**
   * A node that waits.
   *
   * @param parent how many nodes were solved before its parent; -1 for the root
   * @param top whether it is the root, or all branching above it was on the fleet
   * @param urgent whether it goes before its sibling
   */
  private record Node(
      int parent, List<Decision> decisions, double bound, boolean top, boolean urgent) {}

  private final Context context;
  private final NodeLoop.Shared shared;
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

  private @Nullable TreeLog log;

  /** The entries that earlier trees have left in the log. */
  private int logged;

  /** Prepares a search that tells {@code bounds} of each new bound on all plans. */
  public TreeSearch(
      Context context, ColumnGeneration columns, Brancher brancher, DoubleConsumer bounds) {
    this.context = context;
    this.shared = new NodeLoop.Shared(context, columns, brancher, new EnumerationBudget());
    this.bounds = bounds;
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
      context.statistics().nodes.increment();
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
    current = node.bound();
    Restrictions restrictions = shared.columns().restrictions(node.decisions());
    NodeLoop.Result result =
        new NodeLoop(shared, restrictions, current, () -> role(node), this::prove, deadline)
            .process();
    if (node.decisions().isEmpty() && result.priced()) {
      rootBound = result.relaxed();
    }
    // A leaf keeps its bound, as it may have given out or ended on an illegal route.
    if (result.fate() != Fate.BRANCHED) {
      left = Math.max(left, current);
    }
    for (Decision branch : result.branches()) {
      List<Decision> decisions = new ArrayList<>(node.decisions());
      decisions.add(branch);
      open.add(
          new Node(
              visited, decisions, current, node.top() && result.top(), excludesIncumbent(branch)));
    }
    note(node, result.relaxed(), current, result.fate());
    prove(Double.NEGATIVE_INFINITY);
  }

  private void note(Node node, double relaxed, double tightened, Fate fate) {
    if (log != null) {
      double shown = Math.max(tightened, context.incumbent().profit());
      int parent = node.parent() < 0 ? -1 : logged + node.parent();
      log.add(new TreeLog.Entry(parent, node.decisions(), relaxed, shown, fate));
    }
  }

  /** Such a branch is mostly settled at once, which leaves its sibling the sole node. */
  private boolean excludesIncumbent(Decision branch) {
    return branch instanceof Decision.Vehicles vehicles
        && vehicles.yes()
            == (context.incumbent().exists()
                && context.incumbent().tours().size() < vehicles.count());
  }

  private NodeLoop.Role role(Node node) {
    if (!node.top()) {
      return NodeLoop.Role.INNER;
    }
    return open.isEmpty() || context.settles(open.element().bound())
        ? NodeLoop.Role.SOLE
        : NodeLoop.Role.TOP;
  }

  /**
   * Lowers the bound of the node at hand, and reports that of the whole tree. A node that is pruned
   * keeps its own bound, so only arc fixing rests on an incumbent.
   */
  private void prove(double bound) {
    current = Math.min(current, bound);
    double waiting = open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound();
    double better = Math.max(current, Math.max(left, waiting));
    bounds.accept(Math.max(better, shared.columns().enumeration().cutoff()));
  }
}
