package org.longhaul.pricing.internal.paper;

import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;

/**
 * The input of one labeling pass, which covers all groups of one kind.
 *
 * @param kindIndex an index into {@link Problem#kinds}
 * @param clocks of the rules or of their relaxation
 */
record PaperPass(
    Problem problem,
    int kindIndex,
    Clocks clocks,
    Prices prices,
    Restrictions restrictions,
    Deadline deadline) {

  Problem.Kind kind() {
    return problem.kinds()[kindIndex];
  }

  /** The loss of reduced profit per km. */
  double kmCost() {
    return prices.costWeight() * kind().costPerKm();
  }

  /** Whether the request is open to the kind. A decision may still close it to a group. */
  boolean offers(int request) {
    return kind().carries()[request] && !restrictions.drops(request);
  }

  int words() {
    return Bits.words(problem.requests());
  }
}
