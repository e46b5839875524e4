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
   * However long it takes, for a route that stands after that and that the incumbent refuses. If it
   * finds a timing, the incumbent refuses it no more.
   */
  default Verdict decide(Tour tour, Deadline deadline) {
    return new Verdict.AtMost(tour.profit());
  }
}
