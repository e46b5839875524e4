package org.longhaul.scheduling.internal.complete;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period.Duty;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/**
 * All the timelines that have done the same work, with the same pauses at the same points of it.
 * They differ only in when they wait. {@link StateLayout} says what the entries of the state are.
 */
final class TickLabel {
  /** So many ticks of compensation must have been taken by a time. */
  record Debt(int ticks, int due) {}

  /**
   * The last step, which lasts so many ticks and ends between two times.
   *
   * @param duty null for a wait on duty, and for a step of no length that only sets the later time
   * @param served the stage whose service it is
   */
  record Trail(
      @Nullable Trail before,
      @Nullable Duty duty,
      FixedRoute.@Nullable Stage served,
      int ticks,
      int end,
      int until) {}

  final int[] state;

  /** The oldest first. */
  List<Debt> debts;

  @Nullable Trail trail;

  /** The least length of the pause since the last work. */
  int off;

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
    TickLabel next = new TickLabel(state.clone(), debts, trail);
    next.off = off;
    return next;
  }

  /** The earliest end of the last step. */
  int time() {
    return state[StateLayout.TIME];
  }

  /** Notes a step that has just ended, at the earliest. */
  void record(@Nullable Duty duty, FixedRoute.@Nullable Stage served, int ticks, int until) {
    Trail last = trail;
    boolean goesOn =
        duty == Duty.DRIVE
            && last != null
            && last.duty == duty
            && last.until == until
            && last.end + ticks == time();
    trail =
        last != null && goesOn
            ? new Trail(last.before, duty, null, last.ticks + ticks, time(), until)
            : new Trail(last, duty, served, ticks, time(), until);
  }

  boolean owesNoMoreThan(TickLabel other) {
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
