package org.longhaul.heuristics.internal;

import java.util.List;
import org.longhaul.model.internal.Deadline;

/**
 * The multi-start scheme of Koç, Jabali and Laporte ahead of the default recipe: short descents
 * from fresh plans. The best is where the rounds start, and all give routes to select among.
 */
final class MultiStart {
  /** Koç et al.'s α. */
  static final int STARTS = 25;

  /** Koç et al.'s β. */
  static final int STEPS = 100;

  /** The most of the steps or the time that goes to the starts. */
  private static final double SHARE = 0.1;

  private MultiStart() {}

  /** The starts of each thread. */
  static int starts(long steps, int threads) {
    return (int) Math.min(Math.ceil((double) STARTS / threads), SHARE * steps / STEPS);
  }

  /** With {@code timed}, it begins no start after its share of the time. */
  static void run(AlnsThread thread, int starts, boolean timed, Deadline deadline) {
    Deadline end = timed ? deadline.within(SHARE * deadline.secondsLeft()) : deadline;
    for (int start = 0; start < starts && !end.passed(); start++) {
      thread.aimAt(Integer.MAX_VALUE, 0, null);
      thread.startFrom(List.of(), deadline);
      thread.walk(STEPS, step -> 0, end);
    }
  }
}
