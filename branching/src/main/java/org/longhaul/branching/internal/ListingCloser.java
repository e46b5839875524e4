package org.longhaul.branching.internal;

import java.util.function.LongPredicate;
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
  private static final int FIRST_LABELS = 100_000;
  private static final int GROWTH = 4;
  private static final int ROOT_LABELS = Integer.getInteger("rootlabels", 30_000_000);
  private static final int NODE_LABELS = FIRST_LABELS * GROWTH;

  /** The nodes that a selection gets when it cannot finish the proof. */
  private static final int TRIAL_NODES = 100;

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
    int most = root ? ROOT_LABELS : NODE_LABELS;
    for (int labels = FIRST_LABELS; labels <= most; labels *= GROWTH) {
      double slack = context.slack(solved.bound());
      RouteLister.Query query = new RouteLister.Query(solved.prices(), restrictions, slack, root);
      bound = Math.min(bound, attempt(query, solved.bound(), labels, deadline));
      if (context.settles(bound) || deadline.passed()) {
        break;
      }
    }
    return bound;
  }

  private double attempt(RouteLister.Query query, double bound, int labels, Deadline deadline) {
    RouteLister.Listing listing =
        context.tally().time("listing", () -> lister.list(query, labels, deadline));
    double outside = bound + listing.missing();
    LongPredicate effort = nodes -> nodes < TRIAL_NODES || context.settles(outside);
    double inside =
        context
            .tally()
            .time(
                "selection",
                () ->
                    RouteSelection.solve(
                        context, listing.tours(), query.restrictions(), effort, deadline));
    return Math.max(inside, outside);
  }
}
