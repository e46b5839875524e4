package org.longhaul.master.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.pricing.internal.SubsetRows;

/**
 * Chooses the duals to price at. The master's own jump between far corners of a large optimal face,
 * where bounds are poor. Heuristics see their running mean, and exact passes a point on the way
 * from the duals with the best bound (Wentges's smoothing).
 */
final class Stabiliser {
  private static final double FIRST = 0.5;
 private static final double STEP = 0.42;
 private final double smoothing;
  private @Nullable Duals mean;
  private List<SubsetRows.Row> cuts = List.of();
  private @Nullable Proof best;

  /**
   * The result of an exact pass.
   *
   * @param absorbed its duals, raised until no route gains
   * @param bound what these prove
   * @param labels what the pass took
   */
  record Proof(Duals duals, Duals absorbed, double bound, long labels) {}

  /** With a smoothing of 0, all pricing is at the master's duals. */
  Stabiliser(double smoothing) {
    this.smoothing = smoothing;
  }

  /** Starts on a changed master, from where the last one ended. */
  void restart(List<SubsetRows.Row> newCuts) {
    Duals last = best == null ? mean : best.duals();
    mean = last == null ? null : last.forCuts(cuts, newCuts);
    cuts = newCuts;
    best = null;
  }

  /** Takes in the master's latest duals, and returns the mean. */
  Duals follow(Duals duals) {
    mean = mean == null || mean.weight() != duals.weight() ? duals : duals.towards(mean, smoothing);
    return mean;
  }

  /** Where to price exactly, after so many passes that gave the master nothing at these duals. */
  Duals target(Duals duals, int misses) {
    double share = smoothing == 0 ? 0 : FIRST - misses * STEP;
 return mean == null || share <= 0 ? duals : duals.towards(mean, share);
 }

void record(Proof proof) {
    if (best == null || proof.bound() < best.bound()) {
      best = proof;
    }
  }

  @Nullable Proof best() {
    return best;
  }
}
