package org.longhaul.scheduling.internal.idling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Zone} with the counts that all its timings share, and the way that led to it. */
final class ZoneLabel {
  /** A halt of any length after a label, and then a passage. At the start nothing is before. */
  record Move(@Nullable ZoneLabel before, TimeOff halt, Arc arc, Passage passage) {}

  final Zone zone;

  /** Since the last rest, and since the last break where the rules count that. */
  final int driven;

  final int stint;

  /** On duty. */
  final int waited;

  /** How it got to its place; null at the start. */
  @Nullable Move move;

  /** The label that arrived, if this one has halted since. */
  @Nullable ZoneLabel arrival;

  TimeOff halt = TimeOff.PLAIN;

  /** As of {@link #weigh}. */
  double least;

  private @Nullable List<long[]> corners;

  ZoneLabel(Zone zone, int driven, int stint, int waited) {
    this.zone = zone;
    this.driven = driven;
    this.stint = stint;
    this.waited = waited;
  }

  /** What this label, which has just arrived, becomes by a halt. */
  ZoneLabel after(TimeOff kind, Zone reached) {
    ZoneLabel next =
        new ZoneLabel(
            reached, kind == TimeOff.REST ? 0 : driven, kind == TimeOff.PLAIN ? stint : 0, waited);
    next.arrival = this;
    next.halt = kind;
    return next;
  }

  long earliest() {
    return -zone.most(Zone.ZERO, Zone.NOW);
  }

  /** Prepares it for comparisons at a place where a tick has this price. */
  void weigh(double rate) {
    least = zone.least(rate);
  }

  /** Whether, by standing at this rate, it matches each timing of the other for no more. */
  boolean beats(ZoneLabel other, double rate) {
    if (driven > other.driven
        || stint > other.stint
        || waited > other.waited
        || least > other.least + Zone.NOISE
        || !reaches(other, Zone.ZERO, Zone.NOW)
        || !reaches(other, Zone.DAY, Zone.ZERO)
        || !reaches(other, Zone.STINT, Zone.ZERO)
        || !reaches(other, Zone.DAY, Zone.NOW)
        || !reaches(other, Zone.STINT, Zone.NOW)) {
      return false;
    }
    for (long[] corner : other.corners()) {
      long now = corner[Zone.NOW];
      if (zone.least(rate, now, corner[Zone.DAY], corner[Zone.STINT]) + rate * (double) now
          > other.zone.cost(corner) + Zone.NOISE) {
        return false;
      }
    }
    return true;
  }

  private boolean reaches(ZoneLabel other, int tick, int from) {
    return zone.most(tick, from) >= other.zone.most(tick, from);
  }

  private List<long[]> corners() {
    if (corners == null) {
      corners = zone.corners();
    }
    return corners;
  }
}
