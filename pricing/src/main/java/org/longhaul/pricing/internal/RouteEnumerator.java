package org.longhaul.pricing.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/**
 * An exact pricer that can use a gap (Baldacci, Christofides and Mingozzi 2008). At duals where no
 * route has a positive reduced profit, one that loses more than the gap between the bound and the
 * incumbent is in no better plan.
 */
public interface RouteEnumerator {
  /**
   * Reduced-cost arc fixing: deletes for good the arcs that no route within the gap uses, unless
   * the labels run out. Every later pass may overlook routes outside this gap or these
   * restrictions.
   */
  void fixArcs(Query query, Deadline deadline);

  /** Enumerates routes by falling reduced profit, down to the gap or until the labels run out. */
  Enumerated enumerate(Query query, Deadline deadline);

  /**
   * The labels that no pass has reported yet: those of arc fixing and enumeration since the last.
   */
  long takeLabels();

  /** The arcs that are left, as a measure of what a pass costs. */
  long size();

  /** Asks about the routes whose reduced profit is at least {@code -gap}, in so many labels. */
  record Query(Prices prices, Restrictions restrictions, double gap, int labels) {
    /** The least reduced profit that counts, rounding allowed for. */
    public double floor() {
      return -gap - prices.tolerance();
    }
  }

  /**
   * The best route for each group and set of requests, down to some reduced profit.
   *
   * @param missing no other route has a greater reduced profit; may be infinite
   */
  record Enumerated(List<Tour> tours, double missing) {}
}
