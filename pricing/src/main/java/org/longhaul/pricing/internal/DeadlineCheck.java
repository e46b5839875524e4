package org.longhaul.pricing.internal;

import org.longhaul.model.internal.Deadline;

/**
 * Watches a deadline from a labeling loop. One label can take thousands of steps, and under a slow
 * rule set each takes long, so the loop asks before every extension and every test of dominance.
 */
public final class DeadlineCheck {
  private static final int STEPS_PER_LOOK = 32;

  private final Deadline deadline;
  private int steps;
  private boolean late;

  public DeadlineCheck(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Counts a step. The first looks at the deadline, and once late it stays so. */
  public boolean isLate() {
    late = late || (steps++ % STEPS_PER_LOOK == 0 && deadline.passed());
    return late;
  }
}
