package org.longhaul.branching.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;

/** A branching rule from outside the solver. */
public interface Chooser {
  /**
   * One of the open decisions, or null to leave the choice to the tree.
   *
   * @param open the yes side of each decision that splits the solution, with its share; not empty
   */
  @Nullable Decision choose(
      List<Decision> made,
      LpSolution solution,
      double bound,
      Map<Decision, Double> open,
      Deadline deadline);
}
