package org.longhaul.scheduling.internal.cap;

import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * A cap for bounds, on any clocks: it allows every legal timing, and some more. The driving and
 * service so far give a least time since the first work, so each window gives a latest start. The
 * route must be over within the cap of that.
 */
sealed class LooseClocks extends CapClocks permits RestartClocks {
  private final int driven;
  private final int served;

  LooseClocks(Clocks inner, int cap) {
    super(inner, cap);
    driven = latest + 1;
    served = latest + 2;
  }

  @Override
  public int width() {
    return latest + 3;
  }

  @Override
  public int drivable(int[] state, int at) {
    return Math.min(inner.drivable(state, at), cap - state[at + driven] - state[at + served]);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    inner.drive(state, at, ticks);
    state[at + driven] += ticks;
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    return inner.pause(state, at, kind, ticks);
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    return count(state, at, close, service)
        && inner.serve(state, at, open, close, service)
        && state[at] - state[at + latest] <= cap;
  }

  @Override
  public int duration(int[] state, int at) {
    int least = Math.min(Leg.NEVER, inner.leastElapsed(state[at + driven]) + state[at + served]);
    return Math.max(least, state[at] - state[at + latest]);
  }

  /** Enters a service in the cap's own fields. Returns whether it may fit. */
  private boolean count(int[] state, int at, int close, int service) {
    int least = inner.leastElapsed(state[at + driven]);
    if (least > cap - state[at + served] - service) {
      return false;
    }
    state[at + latest] = Math.min(state[at + latest], close - least - state[at + served]);
    state[at + served] += service;
    return true;
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int[] next = out.scratch(width());
    for (int window = 0;
        window < leg.windows() && leg.travel() <= cap - state[at + driven];
        window++) {
      if (state[at] + leg.travel() > leg.close(window)) {
        continue;
      }
      System.arraycopy(state, at, next, 0, width());
      next[driven] += leg.travel();
      if (!count(next, 0, leg.close(window), leg.service())
          || leg.open(window) - next[latest] > cap) {
        return;
      }
      keep(reach(state, at, leg, window, next[latest]), next, leg, window, out);
    }
  }

  /**
   * Adds the inner states that a window of a leg gives, each with the cap's fields of {@code next}.
   */
  void keep(Front reached, int[] next, Leg leg, int window, Front out) {
    for (int i = 0; i < reached.size(); i++) {
      System.arraycopy(reached.states(), i * latest, next, 0, latest);
      out.add(next, 0);
    }
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return first[firstAt + latest] >= second[secondAt + latest]
        && first[firstAt + driven] <= second[secondAt + driven]
        && first[firstAt + served] <= second[secondAt + served]
        && inner.dominates(first, firstAt, second, secondAt);
  }
}
