package org.longhaul.pricing.internal.depot;

/** A part of a route, while it is worked on. */
final class DepotLabel {
  int vertex;
  double time;

  /** With the prize of its last customer. */
  double reducedProfit;

  /** The customers that it must not visit next, and then the cuts that it has half filled. */
  final long[] bits;

  final double[] load;

  DepotLabel(PricedGraph priced) {
    bits = new long[priced.words + priced.cutWords];
    load = new double[priced.dimensions];
  }
}
