package org.longhaul.branching.internal;

import java.util.stream.IntStream;
import org.longhaul.master.internal.Fractions;
import org.longhaul.model.internal.Problem;
import org.longhaul.search.internal.Context;

/** Judges whether a gap comes from paying for only a part of a vehicle. */
final class FixedCosts {
  private FixedCosts() {}

  /** Whether fixed costs are most of a solution's costs, or rounding them up is most of its gap. */
  static boolean dominate(Context context, Fractions solution, double bound) {
    Problem problem = context.problem();
    double fixed = 0;
    double driven = 0;
    for (Fractions.Share share : solution.shares()) {
      int group = share.tour().group();
      fixed += share.value() * problem.groups()[group].fixedCost();
      driven +=
          share.value()
              * problem.km(group, share.tour().stops())
              * problem.kindOf(group).costPerKm();
    }
    double used = solution.vehicles();
    double unpaid = (Math.ceil(used) - used) * fixed / used;
    // Where requests are optional, the solution can round down instead.
    boolean allRequired =
        IntStream.range(0, problem.requests()).allMatch(r -> problem.required()[r]);
    return fixed > driven || (allRequired && unpaid > 0 && 2 * unpaid > context.slack(bound));
  }
}
