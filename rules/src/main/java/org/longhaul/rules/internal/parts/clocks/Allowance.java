package org.longhaul.rules.internal.parts.clocks;

import static org.longhaul.rules.Leg.NEVER;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Rest;

/** What is left of a {@link Budget}: the times that it was used, and the week of the last. */
final class Allowance {
  static final int WIDTH = 2;

  private final int times;
  private final int rest;
  private final @Nullable Calendar weeks;
  private final int used;
  private final int week;

  Allowance(Budget budget, Scale scale, int offset) {
    times = budget.times();
    Rest since = budget.since();
    rest = since == null ? NEVER : scale.ticks(since.length());
    weeks = budget.weekly() ? scale.calendar(7) : null;
    used = offset;
    week = offset + 1;
  }

  /** The time off that gives it back; {@link Leg#NEVER} if none does. */
  int rest() {
    return rest;
  }

  int left(int[] state, int at, int time) {
    boolean renewed = weeks != null && time >= weeks.start(state[at + week] + 1);
    return times - (renewed ? 0 : state[at + used]);
  }

  /** Returns whether any was left. */
  boolean use(int[] state, int at, int time) {
    int left = left(state, at, time);
    state[at + used] = times - left + 1;
    state[at + week] = weeks == null ? 0 : weeks.of(time);
    return left > 0;
  }

  void off(int[] state, int at, int ticks) {
    if (ticks >= rest) {
      state[at + used] = 0;
    }
  }
}
