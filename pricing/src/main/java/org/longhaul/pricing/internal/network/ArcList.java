package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The arcs of a {@link LoadNetwork} under construction, in any order. */
final class ArcList {
  final IntArrayList source;
  final IntArrayList stop;
  final IntArrayList target;
  final IntArrayList earliest;
  final IntArrayList latest;

  ArcList(int expected) {
    source = new IntArrayList(expected);
    stop = new IntArrayList(expected);
    target = new IntArrayList(expected);
    earliest = new IntArrayList(expected);
    latest = new IntArrayList(expected);
  }

  /**
   * Adds a stop between two load sets, with its earliest end in surrogate time and its latest true
   * end.
   */
  void add(int sourceSet, int servedStop, int targetSet, int earliestEnd, int latestEnd) {
    source.add(sourceSet);
    stop.add(servedStop);
    target.add(targetSet);
    earliest.add(earliestEnd);
    latest.add(latestEnd);
  }

  int size() {
    return stop.size();
  }
}
