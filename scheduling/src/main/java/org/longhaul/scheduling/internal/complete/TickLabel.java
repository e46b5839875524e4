package org.longhaul.scheduling.internal.complete;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period.Duty;

/**
 * All the timelines that have done the same work, with the same pauses at the same points of it.
 * They differ only in when they wait. {@link StateLayout} says what the entries of the state are.
 */
final class TickLabel {
  /** So many ticks of compensation must have been taken by a time. */
  record Debt(int ticks, int due) {}

  /**
   * The last step, which lasts so many ticks and must be over by a time.
   *
   * @param duty null for a step of no length that only sets that time
   */
  record Trail(@Nullable Trail before, @Nullable Duty duty, int ticks, int until) {}

  /** Each entry is the better for being smaller. */
  final int[] state;

  /** The oldest first. */
  List<Debt> debts;

  @Nullable Trail trail;

  /** Whether the time off since the last work has been counted as a pause already. */
  boolean paused;

  /** Whether another has pushed it out of its front. */
  boolean dominated;

  TickLabel(int[] state, List<Debt> debts, @Nullable Trail trail) {
    this.state = state;
    this.debts = debts;
    this.trail = trail;
  }

  /** A copy to go on from. */
  TickLabel next() {
    return new TickLabel(state.clone(), debts, trail);
  }

  /** The earliest end of the last step. */
  int time() {
    return state[StateLayout.TIME];
  }

  void record(@Nullable Duty duty, int ticks, int until) {
    Trail last = trail;
    trail =
        duty == Duty.DRIVE && last != null && last.duty == duty && last.until == until
            ? new Trail(last.before, duty, last.ticks + ticks, until)
            : new Trail(last, duty, ticks, until);
  }

  boolean dominates(TickLabel other) {
    for (int i = 0; i < state.length; i++) {
      if (state[i] > other.state[i]) {
        return false;
      }
    }
    int covered = 0;
    for (Debt debt : other.debts) {
      if (covered < debts.size()
          && debts.get(covered).ticks <= debt.ticks
          && debts.get(covered).due >= debt.due) {
        covered++;
      }
    }
    return covered == debts.size();
  }
}
