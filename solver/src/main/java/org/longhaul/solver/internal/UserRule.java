package org.longhaul.solver.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.Chooser;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.solver.Branch;
import org.longhaul.solver.BranchingRule;

/**
 * Asks the user's branching rule. It is followed only where both sides cut the solution off, since
 * any other decision would leave a child the same as its parent, and the tree without an end.
 */
final class UserRule implements Chooser {
  private final BranchingRule rule;
  private final IdTranslator ids;
  private long calls;
  private long followed;

  UserRule(BranchingRule rule, IdTranslator ids) {
    this.rule = rule;
    this.ids = ids;
  }

  @Override
  public @Nullable Decision choose(
      List<Decision> made,
      LpSolution solution,
      double bound,
      Map<Decision, Double> open,
      Deadline deadline) {
    calls++;
    Branch branch = rule.choose(new View(made, solution, bound, open, deadline));
    Decision decision = branch == null ? null : ids.question(branch);
    if (decision == null || !open.containsKey(decision)) {
      return null;
    }
    followed++;
    return decision;
  }

  Map<String, Long> stats() {
    Map<String, Long> stats = new LinkedHashMap<>();
    stats.put("calls", calls);
    stats.put("followed", followed);
    return stats;
  }

  private final class View extends RelaxationView implements BranchingRule.Node {
    private final double bound;
    private final Map<Branch, Double> candidates = new LinkedHashMap<>();

    View(
        List<Decision> made,
        LpSolution solution,
        double bound,
        Map<Decision, Double> open,
        Deadline deadline) {
      super(ids, made, solution, deadline);
      this.bound = bound;
      open.forEach((decision, share) -> candidates.put(ids.branch(decision), share));
    }

    @Override
    public double bound() {
      return bound;
    }

    @Override
    public Map<Branch, Double> candidates() {
      return Collections.unmodifiableMap(candidates);
    }
  }
}
