package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.Context;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;

/** Best-first branch-and-price (the paper's §4.6). */
public final class TreeSearch {
  private record Node(List<Decision> decisions, double bound) {}

  private final Context context;
  private final ColumnGeneration columns;
  private final List<Branching> order;
  private final Closer closer;
  private final DoubleConsumer bounds;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound)
              .thenComparingInt(node -> node.decisions().size())
              .reversed());

  /** The greatest bound among the nodes that were left, for whatever reason. */
  private double left = Double.NEGATIVE_INFINITY;

  private double rootBound = Double.NaN;
  private boolean gaveUp;

  /**
   * Prepares a search.
   *
   * @param order all kinds of branching, the preferred first
   * @param bounds told of each new bound on the plans that beat the incumbent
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
    this.bounds = bounds;
  }

  /** Searches until the gap is closed or a limit is met. */
  public void run(long mostNodes, Deadline deadline) {
    open.add(new Node(List.of(), Double.POSITIVE_INFINITY));
    long nodes = 0;
    while (!open.isEmpty()
        && !context.settles(open.element().bound())
        && nodes++ < mostNodes
        && !deadline.passed()) {
      context.tally().nodes.increment();
      visit(open.remove(), deadline);
      report(Double.NEGATIVE_INFINITY);
    }
  }

  /** The bound with which column generation ended at the root; not a number if it did not end. */
  public double rootBound() {
    return rootBound;
  }

  /** Whether time, memory or the linear program gave out at some node. */
  public boolean gaveUp() {
    return gaveUp;
  }

  private void visit(Node node, Deadline deadline) {
    boolean root = node.decisions().isEmpty();
    Restrictions restrictions = new Restrictions(context.problem(), node.decisions());
    NodeSolution solution =
        columns.solve(restrictions, bound -> report(Math.min(bound, node.bound())), deadline);
    double bound = Math.min(node.bound(), solution.bound());
    if (root && !(solution instanceof NodeSolution.Stopped)) {
      rootBound = bound;
    }
    gaveUp |= solution instanceof NodeSolution.Stopped;
    List<Decision> branches = List.of();
    if (solution instanceof NodeSolution.Solved solved && !solved.fractions().isInteger()) {
      bound = Math.min(bound, closer.tighten(solved, restrictions, root, deadline));
      branches = Branching.split(context.problem(), solved.fractions(), order);
    }
    // A whole solution that the incumbent refused, or a node that gave out, keeps its bound.
    if (branches.isEmpty() || context.settles(bound)) {
      left = Math.max(left, bound);
      return;
    }
    for (Decision branch : branches) {
      List<Decision> decisions = new ArrayList<>(node.decisions());
      decisions.add(branch);
      open.add(new Node(decisions, bound));
    }
  }

  private void report(double current) {
    double waiting = open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound();
    bounds.accept(Math.max(current, Math.max(left, waiting)));
  }
}
