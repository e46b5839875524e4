package org.longhaul.master.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;

/**
 * A source of routes from outside the solver. It sees the master's solution, and proves nothing.
 */
public interface OutsidePricer {
  /**
   * Legal routes that obey the restrictions and have a positive reduced profit at the master's true
   * prices.
   */
  List<Tour> propose(
      Prices prices, LpSolution solution, Restrictions restrictions, Deadline deadline);
}
