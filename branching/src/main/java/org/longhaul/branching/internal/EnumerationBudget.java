package org.longhaul.branching.internal;

import org.jspecify.annotations.Nullable;

/**
 * How many labels route enumeration gets, and when. An attempt that runs out of labels still shows
 * its <em>reach</em>: how far below 0 it has met all reduced profits. A larger attempt follows only
 * if the gap is within a few times that reach. Where pricing is cheap so is branching, and attempts
 * stay small.
 */
final class EnumerationBudget {
  private static final int LEAST_LABELS = 40_000;
  private static final int MOST_LABELS = 16_000_000;

  /** Pricing is cheap while an exact pass takes fewer labels. */
  private static final int CHEAP_PASS = 20_000;

  /** An attempt is worth so many cheap passes. */
  private static final int CHEAP_PASSES = 10;

  private static final int GROWTH = 4;

  /** A larger attempt follows if the gap is within this many times the last one's reach. */
  private static final double HOPE = 4;

  /** Within this many times, it follows before any cuts. */
  private static final double NEAR = 1.3;

  /** Between rounds of cuts, an attempt is made when the gap has shrunk to this share. */
  private static final double SHRUNK = 0.7;

  /**
   * One attempt, and the rule for the next.
   *
   * @param usual whether it has the {@link EnumerationBudget#usual} number of labels
   */
  record Attempt(long labels, boolean usual, double hope, int growth, long most) {
    int limit() {
      return (int) Math.min(labels, MOST_LABELS);
    }

    @Nullable Attempt next(double gap, double reach) {
      return gap < hope * reach && labels * growth <= most
          ? new Attempt(labels * growth, false, hope, growth, most)
          : null;
    }
  }

  /** What an attempt of the usual size has lately reached. */
  private double usualReach = Double.POSITIVE_INFINITY;

  /** The usual number of labels, where an exact pricing pass takes {@code pass} of them. */
  static long usual(long pass) {
    return Math.max(Math.max(LEAST_LABELS, CHEAP_PASSES * Math.min(CHEAP_PASS, pass)), 2 * pass);
  }

  Attempt beforeCuts(long pass) {
    return new Attempt(usual(pass), true, NEAR, 2, 2 * usual(pass));
  }

  @Nullable Attempt betweenCuts(long pass, double gap, double lastGap) {
    return gap < SHRUNK * lastGap ? new Attempt(usual(pass), true, 0, 1, 0) : null;
  }

  /** The last chance before branching, which at the top of the tree is worth more work. */
  @Nullable Attempt afterCuts(long pass, double gap, boolean top) {
    long labels = top ? GROWTH * usual(pass) : usual(pass);
    boolean dear = top && pass >= CHEAP_PASS;
    return (dear || gap < HOPE * usualReach) && labels <= MOST_LABELS
        ? new Attempt(labels, !top, dear ? HOPE : 2, GROWTH, MOST_LABELS)
        : null;
  }

  /** Takes note of an attempt that did not span the gap. */
  void fellShort(Attempt attempt, double reach) {
    if (attempt.usual()) {
      usualReach = Math.max(reach, Double.isFinite(usualReach) ? usualReach / 2 : 0);
    }
  }
}
