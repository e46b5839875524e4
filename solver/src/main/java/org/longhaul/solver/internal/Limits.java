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
record Limits(Deadline search, Deadline cut, Deadline acceptance, Deadline explanation) {
  private static final double GRACE_SECONDS = 1;

  /** The grace of a long solve, as a share of its time limit. */
  private static final double GRACE_SHARE = 0.02;

  /** Counts from now. */
  static Limits of(double seconds, Cancellation cancellation) {
    return new Limits(
        Deadline.in(seconds).or(cancellation),
        after(0.25, seconds, cancellation),
        after(0.75, seconds, cancellation),
        after(1, seconds, cancellation));
  }

  private static Deadline after(double share, double seconds, Cancellation cancellation) {
    return Deadline.in(seconds + share * Math.max(GRACE_SECONDS, GRACE_SHARE * seconds))
        .or(() -> cancellation.hasHeldFor(share * GRACE_SECONDS));
  }
}
