package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;
import static org.longhaul.scheduling.internal.congestion.Vertex.WEEK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/** The states at a point that share their pauses, their windows and their pieces of travel time. */
final class DepartureLabel {
  /** A pause before a step, and the pauses before it. */
  record Halt(int step, Activity.Type type, int count, int rests, @Nullable Halt earlier) {}

  /** A region is not cut for fewer minutes than this. */
  private static final double SLIVER = 1e-4;

  final Region region;
  final Credit credit;
  final @Nullable Halt halt;

  /** No timing through it has a lower value. */
  final double bound;

  // The least of each coordinate and then of each clock; the same for the first and last vertex.
  private final double[] lows = new double[2 * Vertex.WIDTH];
  private double[] first = lows;
  private double[] last = lows;

  DepartureLabel(Region region, Credit credit, @Nullable Halt halt, double bound) {
    this.region = region;
    this.credit = credit;
    this.halt = halt;
    this.bound = bound;
  }

  DepartureLabel on(Region other) {
    return new DepartureLabel(other, credit, halt, bound);
  }

  DepartureLabel paused(Region after, Credit left, int step, Activity.Type type) {
    int rests = rests() + (type == Activity.Type.REST ? 1 : 0);
    return new DepartureLabel(after, left, new Halt(step, type, pauses() + 1, rests, halt), bound);
  }

  int pauses() {
    return halt == null ? 0 : halt.count();
  }

  int rests() {
    return halt == null ? 0 : halt.rests();
  }

  /** The same states with no needless vertex, ready to be compared. */
  DepartureLabel measured() {
    DepartureLabel label = on(region.reduced());
    Arrays.fill(label.lows, Double.POSITIVE_INFINITY);
    boolean any = false;
    for (Vertex vertex : label.region.vertices()) {
      double[] readings = Arrays.copyOf(vertex.at(), lows.length);
      for (int i = 0; i < Vertex.WIDTH; i++) {
        readings[Vertex.WIDTH + i] = Vertex.read(readings, i);
      }
      for (int i = 0; i < readings.length; i++) {
        label.lows[i] = min(label.lows[i], readings[i]);
      }
      label.first = !any || vertex.time() < label.first[TIME] ? readings : label.first;
      label.last = !any || vertex.time() > label.last[TIME] ? readings : label.last;
      any = true;
    }
    return label;
  }

  /** A quick test that fails only where this covers neither end of the other. */
  boolean threatens(DepartureLabel other) {
    return credit.includes(other.credit) && (below(other.last) || below(other.first));
  }

  private boolean below(double[] readings) {
    for (int i = 0; i <= Vertex.WIDTH + WEEK; i++) {
      if (lows[i] > readings[i] + Region.TOLERANCE && !Vertex.isFree(lows[i])) {
        return false;
      }
    }
    return true;
  }

  /** The other's region less a stretch of time that this covers; null if there is none. */
  @Nullable Region leaves(DepartureLabel other) {
    boolean left = below(other.first) && Cover.holds(region.vertices(), other.first);
    boolean right = below(other.last) && Cover.holds(region.vertices(), other.last);
    if (left && right && region.covers(other.region)) {
      return Region.EMPTY;
    }
    if (left && other.spans(last[TIME]) && region.covers(other.region.upTo(TIME, last[TIME]))) {
      return other.region.from(last[TIME]);
    }
    if (right && other.spans(first[TIME]) && region.covers(other.region.from(first[TIME]))) {
      return other.region.upTo(TIME, first[TIME]);
    }
    return null;
  }

  private boolean spans(double time) {
    return time > first[TIME] + SLIVER && time < last[TIME] - SLIVER;
  }
}
