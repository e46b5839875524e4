package org.longhaul.rules.internal.us;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DEADLINE;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.OWED_SPAN;
import static org.longhaul.rules.internal.us.StateLayout.OWED_TIME;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;
import static org.longhaul.rules.internal.us.StateLayout.STINT_DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * The state in which a driver begins.
 *
 * @param past null for a fresh driver
 */
record UsOutset(@Nullable UsPast past, int ticksPerMinute) {
  static final UsOutset FRESH = new UsOutset(null, 1);

  boolean fresh() {
    return past == null;
  }

  /** The ticks worked in the latest so many days. */
  int worked(int days) {
    return past == null ? 0 : ticks(past.workedIn(days));
  }

  /** Takes what the figures have used from a rested driver, who has just stopped driving. */
  void tire(int[] state, int at, UsLimits limits, StateLayout layout) {
    if (past == null) {
      return;
    }
    state[at + WEEK_LEFT] = left(limits.weekWork(), past.workedIn(Integer.MAX_VALUE));
    if (past.rested()) {
      return;
    }
    Driver driver = past.driver();
    int day = at + DAY;
    int stint = at + layout.stint();
    state[day + SPAN] = left(limits.daySpan(), driver.sinceRest());
    state[day + DEADLINE] = state[at + TIME] + state[day + SPAN];
    state[day + DRIVING] = left(limits.dayDriving(), driver.drivenSinceRest());
    if (limits.breaks() == Breaks.ELAPSED) {
      state[stint + SPAN] = left(limits.breakAfter(), driver.sinceBreak());
      state[stint + DEADLINE] = state[at + TIME] + state[stint + SPAN];
    } else if (limits.breaks() == Breaks.DRIVEN) {
      state[stint + STINT_DRIVING] = left(limits.breakAfter(), driver.drivenSinceBreak());
      state[stint + OWED_TIME] = limits.breakLength();
      state[day + OWED_SPAN] = limits.breakLength();
    }
    if (limits.sleeper()) {
      System.arraycopy(state, day, state, at + layout.half(), layout.half() - DAY);
    }
  }

  private int left(int limit, double minutes) {
    return Math.max(0, limit - ticks(minutes));
  }

  private int ticks(double minutes) {
    return (int) Math.min(Leg.NEVER, Math.ceil((minutes - TOLERANCE / 2) * ticksPerMinute));
  }
}
