package org.longhaul.solver.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.TreeLog;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Problem;
import org.longhaul.solver.BranchingRule;
import org.longhaul.solver.Method;
import org.longhaul.solver.SolveOptions;

/** What the user has attached to one solve's branch-and-price. Each part may be absent. */
record Extensions(@Nullable UserPricers pricers, @Nullable UserRule rule, @Nullable TreeLog log) {
  static final Extensions NONE = new Extensions(null, null, null);

  /**
   * Those of the options.
   *
   * @param legality makes a judge of routes that no other thread uses
   */
  static Extensions of(
      SolveOptions options, Instance instance, Problem problem, Supplier<Legality> legality) {
    if (!areIn(options)) {
      return NONE;
    }
    IdTranslator ids = new IdTranslator(instance, problem);
    BranchingRule rule = options.branchingRule();
    return new Extensions(
        options.pricers().isEmpty()
            ? null
            : new UserPricers(options.pricers(), ids, problem, legality.get()),
        rule == null ? null : new UserRule(rule, ids),
        options.tree() == null ? null : new TreeLog());
  }

  /** Refuses options whose method would ignore them. */
  static void check(SolveOptions options) {
    if (options.method() != Method.EXACT && options.mps() != null) {
      throw new InputException(
          "only the exact method has a master to export.\nChoose the method exact.");
    }
    if (options.method() != Method.EXACT && areIn(options)) {
      String what =
          options.tree() != null
              ? "has a search tree"
              : options.pricers().isEmpty() ? "takes a branching rule" : "takes a pricer";
      throw new InputException("only the exact method " + what + ".\nChoose the method exact.");
    }
  }

  private static boolean areIn(SolveOptions options) {
    return !options.pricers().isEmpty()
        || options.branchingRule() != null
        || options.tree() != null;
  }

  void addStats(Map<String, Object> stats) {
    if (pricers != null) {
      stats.put("pricers", pricers.stats());
    }
    if (rule != null) {
      stats.put("branchingRule", rule.stats());
    }
  }
}
