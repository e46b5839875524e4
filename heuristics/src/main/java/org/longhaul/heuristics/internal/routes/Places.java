package org.longhaul.heuristics.internal.routes;

/** Lists the places for a request in a trip, the cheapest first. */
interface Places {
  /** The first place, or a bound on the cost of all places where that is far cheaper to find. */
  Placement estimate(Trip trip, int request);

  /** The first place that comes after the given one. */
  Placement next(Trip trip, int request, Placement previous);
}
