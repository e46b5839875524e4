package org.longhaul.heuristics.internal.routes;

/** Lists the places for a request in a route, the cheapest first. */
interface InsertionPositions {
  /** The first place, or a bound on the cost of all places where that is far cheaper to find. */
  Placement estimate(WorkingRoute route, int request);

  /** The first place that comes after the given one. */
  Placement next(WorkingRoute route, int request, Placement previous);
}
