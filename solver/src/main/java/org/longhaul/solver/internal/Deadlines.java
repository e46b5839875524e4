package org.longhaul.solver.internal;

import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Watch;

/**
 * When the parts of a solve must end. The searches are asked to stop at the time limit. What is
 * still running then is cut short by a {@link Watch}, part after part, within a short grace.
 *
 * @param search when the searches should stop by themselves
 * @param cut when they are cut short
 * @param acceptance for timing the routes of a plan that they offer
 * @param explanation for the reasons why requests are unserved
 */
record Deadlines(Deadline search, Deadline cut, Deadline acceptance, Deadline explanation) {
  private static final double GRACE_SECONDS = 1;

  /** The grace of a long solve, as a share of its time limit. */
  private static final double GRACE_SHARE = 0.02;

  // The reasons for so many requests fit the grace. Each further one takes time from the search, up
  // to a share of it.
  private static final int FEW_REQUESTS = 200;
  private static final double REASON_SECONDS = 0.001;
  private static final double REASONS_SHARE = 0.05;

  /** Counts from now. */
  static Deadlines of(double seconds, int requests, Cancellation cancellation) {
    double reasons = REASON_SECONDS * Math.max(0, requests - FEW_REQUESTS);
    double search = Math.max(seconds - reasons, (1 - REASONS_SHARE) * seconds);
    return new Deadlines(
        Deadline.in(search).or(cancellation),
        after(0.25, search, cancellation),
        after(0.75, seconds, cancellation),
        after(1, seconds, cancellation));
  }

  private static Deadline after(double share, double seconds, Cancellation cancellation) {
    return Deadline.in(seconds + share * Math.max(GRACE_SECONDS, GRACE_SHARE * seconds))
        .or(() -> cancellation.hasHeldFor(share * GRACE_SECONDS));
  }
}
