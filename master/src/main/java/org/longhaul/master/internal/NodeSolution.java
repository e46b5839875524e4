package org.longhaul.master.internal;

import org.longhaul.pricing.internal.Prices;

/** How column generation ended at one node of the tree. */
public sealed interface NodeSolution {
  /** No plan under the node has a greater profit. Minus infinity if there is none. */
  double bound();

  /** The bound shows that the node needs no more search. */
  record Settled(double bound) implements NodeSolution {}

  /** Time, memory or the linear program gave out. */
  record Stopped(double bound) implements NodeSolution {}

  /**
   * The linear relaxation is solved.
   *
   * @param bound a plan's profit is at most this plus the reduced profit of any one of its routes
   * @param labels what the last exact pass took
   */
  record Solved(double bound, LpSolution lpSolution, Prices prices, long labels)
      implements NodeSolution {}
}
