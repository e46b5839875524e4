package org.longhaul.master.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/** Holds the solutions of an {@link EnumeratedMaster} against what pricing leaves out. */
public interface Review {
  /** Returns whether a route of the solution is illegal, or earns less than it states. */
  boolean cutOff(LpSolution solution, Deadline deadline);

  /** After that: moves the master away from such routes, and returns the routes to go on with. */
  List<Tour> mended(RestrictedMaster master, List<Tour> tours, Deadline deadline);
}
