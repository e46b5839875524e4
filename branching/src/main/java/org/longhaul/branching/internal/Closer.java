package org.longhaul.branching.internal;

import java.util.function.DoubleConsumer;
import org.longhaul.master.internal.Fractions;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Restrictions;

/** Works on a node whose relaxation is solved and fractional, before the tree branches on it. */
public interface Closer {
  /** How much a node matters. */
  enum Role {
    /** The root, or a node that only limits the fleet, when no other node is left to search. */
    SOLE,
    /** Such a node beside others. It is worth as much work, but they need the routes it drops. */
    TOP,
    /** Any other node. */
    INNER
  }

  /**
   * A node after the work.
   *
   * @param solution the one to branch on
   * @param listed whether a listing of its routes has settled it
   */
  record Tightened(Fractions solution, boolean listed) {}

  /** Leaves everything to branching. */
  Closer NONE =
      (solved, restrictions, role, bounds, deadline) -> new Tightened(solved.fractions(), false);

  /**
   * Tightens a node, and may improve the incumbent.
   *
   * @param bounds told of each bound on the plans under the node that beat the {@link #cutoff}
   */
  Tightened tighten(
      NodeSolution.Solved solved,
      Restrictions restrictions,
      Role role,
      DoubleConsumer bounds,
      Deadline deadline);

  /**
   * The profit against which it has narrowed pricing, or minus infinity. From then on a bound from
   * pricing holds, at any node, only for the plans that beat this.
   */
  default double cutoff() {
    return Double.NEGATIVE_INFINITY;
  }
}
