package org.longhaul.pricing.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/** Finds routes of positive reduced profit. One thread uses a pricer at a time. */
public interface Pricer {
  /**
   * Returns improving routes, or proves that there are none. Does neither only if the deadline
   * passes or its labels would outgrow the memory that it was given.
   */
  Priced price(Prices prices, Restrictions restrictions, Deadline deadline);

  /** Whether it pays the duals of this family of cuts, so that the master may hold them. */
  default boolean heeds(Class<? extends Cut> family) {
    return false;
  }

  /**
   * The route less the cost of its idle time, as far as this pricer sees that. Minus infinity if it
   * sees no timing.
   */
  default Tour charged(Tour tour) {
    return tour;
  }

  /** What fixes arcs and enumerates routes on this pricer's graph; null if nothing does. */
  default @Nullable RouteEnumerator enumerator() {
    return null;
  }
}
