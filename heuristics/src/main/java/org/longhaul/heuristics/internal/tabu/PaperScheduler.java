package org.longhaul.heuristics.internal.tabu;

import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.us.UsDays;

/**
 * The route scheduling procedures of Rancourt, Cordeau and Laporte. All drive until a limit forces
 * a pause, and serve in the first window that is still open. They differ in what else they try.
 */
final class PaperScheduler implements LegScheduler {
  // What a driver owes: a whole rest, or one period of a sleeper pair. One who has not yet made a
  // stop owes a whole rest too, and may still put the start off.
  private static final int REST = 0;
  private static final int LONG = 1;
  private static final int SHORT = 2;
  private static final int FRESH = 3;

  private final UsDays days;
  private final boolean basic;
  private final boolean splits;
  private final boolean timed;
  private final int rest;
  private final int width;

  // Three fields follow the clocks. The last two are kept only where duration counts.
  private final int owed;

  /** The time so far, less all waiting that a later start could remove. */
  private final int needed;

  /** The latest start that misses no window. */
  private final int latest;

  private final int[] driver;
  private final int[] rested;
  private final int[] paused;
  private int[] windows = {};
  private int service;
  private int late;

  /**
   * Algorithm 1, or Algorithm 2 if the days allow split rests.
   *
   * @param basic makes it Algorithm 3: no rest is taken early or made longer
   * @param timed whether to keep the schedules that start later
   */
  PaperScheduler(UsDays days, boolean basic, boolean timed) {
    this.days = days;
    this.basic = basic;
    this.timed = timed;
    splits = days.splits();
    rest = days.restLength();
    owed = days.width();
    needed = owed + 1;
    latest = owed + 2;
    width = timed ? owed + 3 : owed + 1;
    driver = new int[owed + 3];
    rested = new int[owed + 3];
    paused = new int[owed + 3];
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public void start(int time, Schedules out) {
    days.start(driver, 0, time);
    driver[owed] = basic ? FRESH : REST;
    driver[needed] = 0;
    driver[latest] = Leg.NEVER;
    out.add(driver, 0);
  }

  @Override
  public int extend(Schedules from, int travel, int[] windows, int service, Schedules out) {
    this.windows = windows;
    this.service = service;
    late = Leg.NEVER;
    for (int at = 0; at < from.size * width; at += width) {
      System.arraycopy(from.states, at, driver, 0, width);
      driver[needed] += travel;
      int left = travel - days.drive(driver, 0, travel);
      if (left == 0 || driver[owed] == REST || driver[owed] == FRESH) {
        restOnTheWay(driver, left, out);
      } else {
        splitOnTheWay(left, out);
      }
    }
    return late;
  }

  /** At each forced halt, either takes whole rests from there on, or the period that is owed. */
  private void splitOnTheWay(int travel, Schedules out) {
    int left = travel;
    while (left > 0) {
      System.arraycopy(driver, 0, rested, 0, width);
      restOnTheWay(rested, left, out);
      pause(driver, driver[owed]);
      int driven = days.drive(driver, 0, left);
      if (driven == 0 || driver[0] > Leg.NEVER) {
        return;
      }
      left -= driven;
    }
    arrive(driver, out);
  }

  private void restOnTheWay(int[] state, int travel, Schedules out) {
    boolean fixed = basic && state[owed] != FRESH;
    for (int left = travel; left > 0 && state[0] <= Leg.NEVER; left -= days.drive(state, 0, left)) {
      int before = state[owed];
      pause(state, REST);
      if (fixed) {
        days.serve(state, 0, state[0], state[0], 0);
      } else if (basic) {
        state[owed] = before;
      }
    }
    arrive(state, out);
  }

  private void pause(int[] state, int kind) {
    int before = state[0];
    if (kind == REST) {
      days.rest(state, 0);
    } else {
      days.period(state, 0, kind == LONG);
    }
    state[needed] += state[0] - before;
    state[owed] = kind == REST ? REST : LONG + SHORT - kind;
  }

  /** Procedures 1 to 4: the service at once, after a rest, and after either period of a pair. */
  private void arrive(int[] state, Schedules out) {
    if (state[0] > Leg.NEVER) {
      return;
    }
    System.arraycopy(state, 0, paused, 0, width);
    int wait = serve(paused, out) - state[0];
    // With no wait to fill, a rest is as good when it is forced later.
    if (!basic && wait > 0) {
      pauseAndServe(state, REST, out);
    }
    if (splits && wait < rest) {
      if (state[owed] != SHORT) {
        pauseAndServe(state, LONG, out);
      }
      if (state[owed] != LONG) {
        pauseAndServe(state, SHORT, out);
      }
    }
  }

  private void pauseAndServe(int[] state, int kind, Schedules out) {
    System.arraycopy(state, 0, paused, 0, width);
    pause(paused, kind);
    serve(paused, out);
  }

  /** Serves as early as possible, keeps the schedule if it is of use, and returns the start. */
  private int serve(int[] state, Schedules out) {
    int window = 0;
    while (window + 2 < windows.length && windows[window + 1] < state[0]) {
      window += 2;
    }
    int start = Math.max(state[0], windows[window]);
    int delay = Math.max(0, start - windows[window + 1]);
    if ((delay > 0 && late == 0) || start > Leg.NEVER - service) {
      return start;
    }
    if (delay == 0 && late > 0) {
      out.size = 0;
    }
    late = Math.min(late, delay);
    int close = basic || delay > 0 ? start : windows[window + 1];
    days.serve(state, 0, start, close, service);
    state[owed] = basic ? REST : state[owed];
    state[latest] = Math.min(state[latest], close - state[needed]);
    state[needed] += service;
    keep(state, out);
    return start;
  }

  private void keep(int[] state, Schedules out) {
    for (int at = (out.size - 1) * width; at >= 0; at -= width) {
      if (dominates(out.states, at, state, 0)) {
        return;
      }
      if (dominates(state, 0, out.states, at)) {
        out.remove(at);
      }
    }
    out.add(state, 0);
  }

  private boolean dominates(int[] first, int at, int[] second, int secondAt) {
    int ahead = second[secondAt] - first[at];
    if (ahead < 0 || ahead >= rest) {
      return ahead >= 0;
    }
    boolean pair = second[secondAt + owed] != REST;
    return (!pair || first[at + owed] == second[secondAt + owed])
        && days.covers(first, at, second, secondAt, pair)
        && (!timed || duration(first, at) <= duration(second, secondAt));
  }

  private int duration(int[] states, int at) {
    return Math.max(states[at + needed], states[at] - states[at + latest]);
  }

  @Override
  public int duration(Schedules end, int group, int[] stops) {
    int least = Leg.NEVER;
    for (int at = 0; at < end.size * width; at += width) {
      least = Math.min(least, duration(end.states, at));
    }
    return least;
  }
}
