package org.longhaul.branching.internal;

import java.util.function.DoubleConsumer;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Restrictions;

/** Works on a node whose relaxation is solved and fractional, before the tree branches on it. */
public interface Closer {
  /** Leaves everything to branching. */
  Closer NONE = (solved, restrictions, root, bounds, deadline) -> solved;

  /**
   * Tightens a node, and may improve the incumbent.
   *
   * @param bounds told of each bound on the plans under the node that beat the incumbent
   * @return the solution to branch on
   */
  NodeSolution.Solved tighten(
      NodeSolution.Solved solved,
      Restrictions restrictions,
      boolean root,
      DoubleConsumer bounds,
      Deadline deadline);
}
