package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.longhaul.rules.internal.parts.Ledger;

/**
 * The work in a window that may begin at any time. The fields are the start and the end of each of
 * the last spells of work, the latest first. When they run out, the earlier of the two closest
 * spells moves up to the later.
 *
 * @param lenient whether the later moves back to the earlier instead
 */
record SlidingLedger(int window, int most, int spells, boolean lenient) implements Ledger {
  @Override
  public int width() {
    return 2 * spells;
  }

  @Override
  public void clear(int[] state, int at, int time) {
    Arrays.fill(state, at, at + width(), -NEVER);
  }

  @Override
  public void book(int[] state, int at, int time, int ticks) {
    if (ticks == 0) {
      return;
    }
    if (state[at + 1] < time) {
      int free = state[at + width() - 1] <= time - window ? width() - 2 : join(state, at);
      System.arraycopy(state, at, state, at + 2, free);
      state[at] = time;
    }
    state[at + 1] = time + ticks;
  }

  /** Returns the offset of the spell that is no longer needed. */
  private int join(int[] state, int at) {
    int later = at;
    for (int spell = at + 2; spell < at + width() - 2; spell += 2) {
      later = state[spell] - state[spell + 3] <= state[later] - state[later + 3] ? spell : later;
    }
    if (lenient) {
      state[later + 3] += state[later + 1] - state[later];
    } else {
      state[later + 2] += state[later] - state[later + 3];
      state[later + 3] = state[later + 1];
    }
    return later - at;
  }

  private int after(int[] state, int at, int time) {
    int work = 0;
    for (int spell = at; spell < at + width() && state[spell + 1] > time; spell += 2) {
      work += state[spell + 1] - max(time, state[spell]);
    }
    return work;
  }

  /** While old work leaves the window, new work is free. */
  @Override
  public int room(int[] state, int at, int time, int wanted) {
    int edge = time - window;
    int left = most - after(state, at, edge);
    if (left < 0) {
      return 0;
    }
    for (int spell = at + width() - 2; spell >= at; spell -= 2) {
      if (state[spell + 1] > edge) {
        int gap = max(0, state[spell] - edge);
        if (gap > left) {
          break;
        }
        left -= gap;
        edge = state[spell + 1];
      }
    }
    return edge + left + window - time;
  }

  /** The window is fullest when the work ends. */
  @Override
  public int earliest(int[] state, int at, int time, int ticks) {
    int kept = most - ticks;
    if (kept < 0) {
      return NEVER;
    }
    for (int spell = at; spell < at + width(); spell += 2) {
      kept -= state[spell + 1] - state[spell];
      if (kept < 0) {
        return (int) min(NEVER, max(time, (long) state[spell] - kept + window - ticks));
      }
    }
    return time;
  }

  /** Counted from the last, no tick of the first driver's work may be later than the second's. */
  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    int edge = time - window;
    int other = secondAt;
    int rival = second[other + 1];
    for (int spell = firstAt; spell < firstAt + width(); spell += 2) {
      int start = max(edge, first[spell]);
      for (int end = first[spell + 1]; end > start; ) {
        if (rival == second[other] && other + 2 < secondAt + width()) {
          other += 2;
          rival = second[other + 1];
        }
        int matched = min(end - start, rival - second[other]);
        if (matched == 0 || end > rival) {
          return false;
        }
        end -= matched;
        rival -= matched;
      }
    }
    return true;
  }
}
