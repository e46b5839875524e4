package org.longhaul.scheduling.internal.congestion;

/** The work that a search may still do. It is counted, not timed, so that results repeat. */
final class StepBudget {
  private long left;

  /** A unit is about one quick comparison of two labels. */
  StepBudget(long units) {
    left = units;
  }

  void spend(long units) {
    left -= units;
  }

  boolean isSpent() {
    return left < 0;
  }
}
