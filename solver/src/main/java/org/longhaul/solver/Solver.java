package org.longhaul.solver;

import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.internal.Unmet;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.law.PluginFaults;
import org.longhaul.solver.internal.Priorities;
import org.longhaul.solver.internal.Solve;

/** The way in: an instance and options give an audited plan. Solves may run side by side. */
public final class Solver {
  private Solver() {}

  /**
   * Finds the best plan that the limits allow, and a bound on all plans.
   *
   * <p>An interrupt ends it as cancelling does, and stays set. An exception from a listener or an
   * extension ends it too, and is thrown here once the search's threads have stopped.
   *
   * @throws org.longhaul.model.InputException if the instance has {@linkplain Instance#unmet unmet}
   *     fields or names an unknown rule set, or the options do not suit it or each other, or a rule
   *     set of your own contradicts itself
   */
  public static Plan solve(Instance instance, SolveOptions options) {
    Unmet.refuse(instance);
    RuleSet chosen = options.rules();
    return PluginFaults.blaming(
        instance,
        chosen == null ? RuleSets.named(instance.rules()) : chosen,
        () ->
            !instance.objective().servesAll() && Priorities.areIn(instance)
                ? Priorities.solve(instance, options)
                : new Solve(instance, options).run());
  }
}
