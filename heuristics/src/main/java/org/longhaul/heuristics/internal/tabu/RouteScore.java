package org.longhaul.heuristics.internal.tabu;

/**
 * What a route costs, and by how much it breaks the constraints that the search may break.
 *
 * @param overload the load beyond the capacity, in mean loads
 * @param overwork the ticks beyond the weekly limits
 * @param late the ticks by which windows are missed
 */
record RouteScore(double cost, double overload, double overwork, double late) {
  static final RouteScore NOTHING = new RouteScore(0, 0, 0, 0);

  boolean feasible() {
    return overload == 0 && overwork == 0 && late == 0;
  }
}
