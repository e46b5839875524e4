package org.longhaul.solver.internal;

import java.util.List;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.solver.Branch;
import org.longhaul.solver.Relaxation;

/** A node as a user's code sees it. Nothing is translated until it is asked for. */
class RelaxationView implements Relaxation {
  private final IdTranslator ids;
  private final List<Decision> decisions;
  private final LpSolution solution;
  private final Deadline deadline;

  RelaxationView(
      IdTranslator ids, List<Decision> decisions, LpSolution solution, Deadline deadline) {
    this.ids = ids;
    this.decisions = decisions;
    this.solution = solution;
    this.deadline = deadline;
  }

  @Override
  public Instance instance() {
    return ids.instance();
  }

  @Override
  public List<Branch> decisions() {
    return ids.branches(decisions);
  }

  @Override
  public List<Share> solution() {
    return solution.shares().stream()
        .map(share -> new Share(ids.route(share.tour()), share.value()))
        .toList();
  }

  @Override
  public boolean timeIsUp() {
    return deadline.passed();
  }
}
