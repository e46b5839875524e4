package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.DAY;
import static org.longhaul.rules.internal.us.StateLayout.DEADLINE;
import static org.longhaul.rules.internal.us.StateLayout.DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.OPEN;
import static org.longhaul.rules.internal.us.StateLayout.OWED_SPAN;
import static org.longhaul.rules.internal.us.StateLayout.OWED_TIME;
import static org.longhaul.rules.internal.us.StateLayout.SPAN;
import static org.longhaul.rules.internal.us.StateLayout.STINT_DRIVING;
import static org.longhaul.rules.internal.us.StateLayout.TIME;
import static org.longhaul.rules.internal.us.StateLayout.WEEK_LEFT;

import org.longhaul.rules.internal.us.UsLimits.Breaks;

/**
 * What driving, each kind of time off and a service do to a state of the {@link StateLayout}.
 *
 * <p>A sleeper pair needs no search over which period to stretch. A long period costs no span, so
 * it starts as early as it can, and hands the half's clock on to the day with an open deadline. A
 * short one can be stretched only while the driving after it stays inside the day.
 */
final class UsSteps {
  private final UsLimits limits;
  private final boolean sleeper;
  private final boolean elapsed;
  private final boolean driven;
  private final int half;
  private final int afterLong;
  private final int stint;

  UsSteps(UsLimits limits, StateLayout layout) {
    this.limits = limits;
    sleeper = limits.sleeper();
    elapsed = limits.breaks() == Breaks.ELAPSED;
    driven = limits.breaks() == Breaks.DRIVEN;
    half = layout.half();
    afterLong = layout.afterLong();
    stint = layout.stint();
  }

  int drivable(int[] state, int at) {
    int left = min(state[at + WEEK_LEFT], state[at + DAY + DRIVING]);
    if (elapsed) {
      return min(left, state[at + stint + SPAN]);
    }
    return driven ? min(left, state[at + stint + STINT_DRIVING]) : left;
  }

  void drive(int[] state, int at, int ticks) {
    if (ticks == 0) {
      return;
    }
    state[at + TIME] += ticks;
    state[at + WEEK_LEFT] -= ticks;
    run(state, at + DAY, ticks);
    if (sleeper) {
      run(state, at + half, ticks);
      // To stretch the half's pause is to put this driving off, and the day's deadline limits that.
      int span = state[at + half + SPAN];
      state[at + half + DEADLINE] =
          min(state[at + half + DEADLINE] - span, state[at + DAY + DEADLINE]) + span;
    }
    if (elapsed) {
      state[at + stint + SPAN] -= ticks;
    } else if (driven) {
      state[at + stint + STINT_DRIVING] -= ticks;
      state[at + stint + OWED_TIME] = limits.breakLength();
    }
  }

  private void run(int[] state, int clock, int ticks) {
    state[clock + SPAN] -= ticks;
    state[clock + DRIVING] -= ticks;
    if (driven) {
      state[clock + OWED_SPAN] = limits.breakLength();
    }
  }

  /** The time off that makes a break now. Under the 2020 wording the halt so far counts. */
  int breakLength(int[] state, int at) {
    return driven ? state[at + stint + OWED_TIME] : limits.breakLength();
  }

  /** Whether a break now can beat a later one, with so many ticks of the leg left. */
  boolean breakHelps(int[] state, int at, int left) {
    return left == 0 || drivable(state, at) == 0 || breakLength(state, at) < limits.breakLength();
  }

  /** Takes time off that is long enough to count as the given kind. */
  void pause(int[] state, int at, Off kind, int ticks) {
    state[at + TIME] += ticks;
    if (kind == Off.REST) {
      renew(state, at + DAY);
    } else if (kind == Off.LONG) {
      completePair(state, at);
      state[at + DAY + DEADLINE] = OPEN;
    } else if (kind == Off.SHORT) {
      if (state[at + afterLong] == 1) {
        completePair(state, at);
      }
      state[at + DAY + SPAN] -= ticks;
    } else {
      spendOnBreak(state, at + DAY, ticks);
    }
    if (sleeper && kind == Off.BREAK) {
      spendOnBreak(state, at + half, ticks);
    } else if (sleeper) {
      renew(state, at + half);
      state[at + afterLong] = kind == Off.SHORT ? 0 : 1;
    }
    if (elapsed) {
      state[at + stint + SPAN] = limits.breakAfter();
      state[at + stint + DEADLINE] = OPEN;
    } else if (driven) {
      state[at + stint + STINT_DRIVING] = limits.breakAfter();
    }
    normalise(state, at);
  }

  private void renew(int[] state, int clock) {
    state[clock + SPAN] = limits.daySpan();
    state[clock + DEADLINE] = OPEN;
    state[clock + DRIVING] = limits.dayDriving();
  }

  private void completePair(int[] state, int at) {
    state[at + DAY + SPAN] = state[at + half + SPAN];
    state[at + DAY + DEADLINE] = state[at + half + DEADLINE];
    state[at + DAY + DRIVING] = state[at + half + DRIVING];
  }

  /** A wait that counts towards a break can no longer be stretched away, so it costs span too. */
  private void spendOnBreak(int[] state, int clock, int ticks) {
    state[clock + SPAN] -= driven ? max(ticks, state[clock + OWED_SPAN]) : ticks;
  }

  /** Waits and works. No limit forbids that. */
  void serve(int[] state, int at, int open, int close, int service) {
    int arrival = state[at + TIME];
    int start = max(arrival, open);
    state[at + TIME] = start + service;
    state[at + WEEK_LEFT] = max(0, state[at + WEEK_LEFT] - service);
    int owed = work(state, at + DAY, start, close, service);
    if (sleeper) {
      owed += work(state, at + half, start, close, service);
    }
    if (elapsed) {
      work(state, at + stint, start, close, service);
    } else if (driven && owed == 0) {
      state[at + stint + STINT_DRIVING] = limits.breakAfter();
    } else if (driven) {
      int halted = start + service - arrival;
      state[at + stint + OWED_TIME] = max(0, state[at + stint + OWED_TIME] - halted);
    }
    normalise(state, at);
  }

  /** Runs a clock over a wait and a service. Returns the span that a break would still cost it. */
  private int work(int[] state, int clock, int start, int close, int service) {
    int before = state[clock + SPAN];
    int span = (int) max(0, min(before, (long) state[clock + DEADLINE] - start));
    state[clock + DEADLINE] = min(state[clock + DEADLINE] - span, close) + span;
    state[clock + SPAN] = max(0, span - service);
    if (!driven) {
      return 0;
    }
    state[clock + OWED_SPAN] = max(0, state[clock + OWED_SPAN] - (before - state[clock + SPAN]));
    return state[clock + OWED_SPAN];
  }

  /** Drops the room that one limit leaves and another forbids, so that more states compare. */
  void normalise(int[] state, int at) {
    trim(state, at + DAY);
    if (sleeper) {
      trim(state, at + half);
    }
    if (elapsed) {
      int span = min(state[at + stint + SPAN], state[at + DAY + SPAN]);
      state[at + stint + SPAN] = span;
      state[at + stint + DEADLINE] =
          span == 0 ? 0 : min(state[at + stint + DEADLINE], state[at + DAY + DEADLINE]);
    } else if (driven) {
      int afterBreak = min(limits.breakAfter(), state[at + DAY + DRIVING]);
      if (state[at + stint + STINT_DRIVING] >= afterBreak) {
        state[at + stint + STINT_DRIVING] = afterBreak;
        state[at + stint + OWED_TIME] = 0;
        state[at + DAY + OWED_SPAN] = 0;
        if (sleeper) {
          state[at + half + OWED_SPAN] = 0;
        }
      }
    }
  }

  private static void trim(int[] state, int clock) {
    int driving = max(0, min(state[clock + DRIVING], state[clock + SPAN]));
    state[clock + DRIVING] = driving;
    if (driving == 0) {
      state[clock + SPAN] = 0;
      state[clock + DEADLINE] = 0;
    }
  }
}
