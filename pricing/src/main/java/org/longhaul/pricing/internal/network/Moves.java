package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The moves of a {@link Network} under construction, in any order. */
final class Moves {
  final IntArrayList source;
  final IntArrayList stop;
  final IntArrayList target;
  final IntArrayList earliest;
 final IntArrayList ready;
  final IntArrayList latest;

  Moves(int expected) {
    source = new IntArrayList(expected);
    stop = new IntArrayList(expected);
    target = new IntArrayList(expected);
    ready = new IntArrayList(expected);
 earliest = new IntArrayList(expected);
    latest = new IntArrayList(expected);
  }

  /**
   * Adds a stop between two load sets.
   *
   * @param pacedEnd the earliest end of its service on the paced gauge
   * @param firstEnd the earliest in plain time
   * @param lastEnd the latest in plain time
   */
  void add(int sourceSet, int servedStop, int targetSet, int pacedEnd, int firstEnd, int lastEnd) {
  source.add(sourceSet);
    stop.add(servedStop);
    target.add(targetSet);
    earliest.add(pacedEnd);
 ready.add(firstEnd);
 latest.add(lastEnd);
  }

  int size() {
    return stop.size();
  }
}
