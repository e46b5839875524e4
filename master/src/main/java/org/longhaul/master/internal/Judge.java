package org.longhaul.master.internal;

import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/** Decides the routes that pricing allows. */
public interface Judge {

  /** Quick enough for every route of a solution. */
  Verdict judge(Tour tour);

  /** For an illegal route: whether pricing under the tightest relaxation would not have made it. */
  default boolean tighterRungForbids(Tour tour) {
    return true;
  }

  /**
   * However long it takes, for a route that stands after that and has no timing yet that earns its
   * profit. The incumbent is told of each better timing.
   *
   * @param earned by the best so far; minus infinity if there is none
   */
  default Verdict decide(Tour tour, double earned, Deadline deadline) {
    return new Verdict.AtMost(tour.profit());
  }
}
