package org.longhaul.branching.internal;

import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Restrictions;

/** Works on a node whose relaxation is solved and fractional, before the tree branches on it. */
public interface Closer {
  /** Leaves everything to branching. */
  Closer NONE = (solved, restrictions, root, deadline) -> solved.bound();

  /** Returns a bound on the plans under the node that beat the incumbent, which it may improve. */
  double tighten(
      NodeSolution.Solved solved, Restrictions restrictions, boolean root, Deadline deadline);
}
