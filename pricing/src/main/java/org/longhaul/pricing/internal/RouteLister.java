package org.longhaul.pricing.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/**
 * Uses a gap. At optimal prices, a route that loses more than the gap between the bound and the
 * best plan is in no better plan.
 */
public interface RouteLister {
  /** Lists routes by falling gain, down to the slack or until so many labels are made. */
  Listing list(Query query, int labels, Deadline deadline);

  /** A measure of what a pass costs. It falls when a listing narrows the search. */
  long size();

  /**
   * Asks for the routes that gain {@code -slack} or more.
   *
   * @param narrow whether all later passes may overlook any other route
   */
  record Query(Prices prices, Restrictions restrictions, double slack, boolean narrow) {}

  /**
   * The best route for each group and set of requests, down to some gain.
   *
   * @param missing no other route gains more than this; may be infinite
   */
  record Listing(List<Tour> tours, double missing) {}
}
