package org.longhaul.branching.internal;

import org.longhaul.master.internal.Context;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.master.internal.RouteSelection;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteLister;

/**
 * Closes a node by route enumeration (Baldacci et al. 2011). Routes are listed by falling gain, so
 * even a listing that is cut short lowers the bound, and the best plan within it is often optimal.
 */
public final class ListingCloser implements Closer {
  private static final int FIRST_LABELS = 30_000;
  private static final int GROWTH = 5;
  private static final int ROOT_LABELS = Integer.getInteger("rootlabels", 20_000_000);
  private static final int MOST_INTEGERS = Integer.getInteger("integers", 3000);

  private final Context context;
  private final RouteLister lister;

  public ListingCloser(Context context, RouteLister lister) {
    this.context = context;
    this.lister = lister;
  }

  @Override
  public double tighten(
      NodeSolution.Solved solved, Restrictions restrictions, boolean root, Deadline deadline) {
    double bound = solved.bound();
    int most = root ? ROOT_LABELS : FIRST_LABELS * GROWTH;
    for (int labels = FIRST_LABELS; labels <= most && !deadline.passed(); labels *= GROWTH) {
      double slack = context.slack(solved.bound());
      int limit = labels;
      RouteLister.Listing listing =
          context
              .tally()
              .time(
                  "listing",
                  () -> lister.list(solved.prices(), restrictions, slack, limit, deadline));
      double inside =
          context
              .tally()
              .time(
                  "selection",
                  () ->
                      RouteSelection.solve(
                          context, listing.tours(), restrictions, MOST_INTEGERS, deadline));
      double outside = solved.bound() + listing.missing();
      bound = Math.min(bound, Math.max(inside, outside));
      if (context.settles(bound)) {
        return bound;
      }
      if (context.settles(outside)) {
        break;
      }
    }
    if (root && context.incumbent().exists()) {
      double slack = context.slack(solved.bound());
      context
          .tally()
          .run("listing", () -> lister.narrow(solved.prices(), restrictions, slack, deadline));
    }
    return bound;
  }
}
