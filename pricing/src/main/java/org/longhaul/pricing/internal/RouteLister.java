package org.longhaul.pricing.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/**
 * Uses a gap. At optimal prices, a route that loses more than the gap between the bound and the
 * best plan is in no better plan.
 */
public interface RouteLister {
  /** Allows later passes to overlook any route that gains less than {@code -slack}. */
  void narrow(Prices prices, Restrictions restrictions, double slack, Deadline deadline);

  /** Lists routes by falling gain, down to {@code -slack} or until so many labels are made. */
  Listing list(
      Prices prices, Restrictions restrictions, double slack, int labels, Deadline deadline);

  /**
   * The best route for each group and set of requests, down to some gain.
   *
   * @param missing no other route gains more than this; may be infinite
   */
  record Listing(List<Tour> tours, double missing) {}
}
