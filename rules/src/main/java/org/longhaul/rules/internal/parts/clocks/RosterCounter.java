package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Wrapper;

/**
 * Follows one driver, or two in turns of 12 hours, each by the clocks of the law for one. Each has
 * a field for what a past beyond the limits has left owed, and then a state of those clocks.
 */
public final class RosterCounter implements Counter {
  private static final int TURN = 720;

  /** What is owed: nothing, a turn off, or more than the clocks can tell. */
  private static final int NOTHING = 0;

  private static final int REST = 1;
  private static final int ALL = 2;

  private final Clocks solo;
  private final Clocks forLogs;
  private final WallClock days;
  private final int ticksPerMinute;
  private final int each;
  private final int drivers;

  /** The first turn begins with each of the days. */
  public RosterCounter(RuleSet law, int drivers, WallClock days, int ticksPerMinute) {
    // All work has its time, so no rest is stretched.
    solo = Wrapper.core(law).clocks(ticksPerMinute);
    forLogs = InternalClocks.of(solo).forLogs();
    this.drivers = drivers;
    this.days = days;
    this.ticksPerMinute = ticksPerMinute;
    each = 1 + solo.width();
  }

  @Override
  public int width() {
    return drivers * each;
  }

  @Override
  public void start(int[] state, int at, int time) {
    for (int seat = at; seat < at + width(); seat += each) {
      solo.start(state, seat + 1, time);
    }
  }

  /** The number of the turn. The first driver has the even ones. */
  private int turn(int time) {
    int turn = drivers == 1 ? 0 : 2 * days.dayOf((double) time / ticksPerMinute);
    while (drivers > 1 && time >= opening(turn + 1)) {
      turn++;
    }
    return turn;
  }

  private int opening(int turn) {
    double minute = days.minuteAt(Math.floorDiv(turn, 2), Math.floorMod(turn, 2) * TURN);
    return drivers == 1 ? NEVER : (int) Math.floor(minute + Figures.TOLERANCE) * ticksPerMinute;
  }

  private int seat(int at, int turn) {
    return at + Math.floorMod(turn, 2) * each;
  }

  /** Counts a driver's time off until then as the longest kind of pause that it holds. */
  private void relieve(int[] state, int seat, int time) {
    int off = time - state[seat + 1];
    int best = -1;
    int longest = 0;
    for (int kind = 0; off > 0 && kind < solo.pauses().size(); kind++) {
      int length = solo.pauses().get(kind).length();
      if (length > longest && length <= off && solo.pauseLength(state, seat + 1, kind) <= off) {
        best = kind;
        longest = length;
      }
    }
    if (best >= 0) {
      int[] paused = Arrays.copyOfRange(state, seat + 1, seat + each);
      if (solo.pause(paused, 0, best, off)) {
        System.arraycopy(paused, 0, state, seat + 1, paused.length);
        state[seat] = state[seat] == REST && off >= TURN * ticksPerMinute ? NOTHING : state[seat];
      }
    }
  }

  @Override
  public int drivable(int[] state, int at, int time) {
    int turn = turn(time);
    int[] driver = Arrays.copyOfRange(state, seat(at, turn), seat(at, turn) + each);
    relieve(driver, 0, time);
    boolean may = driver[0] == NOTHING && solo.serve(driver, 1, time, time, 0);
    return may ? max(0, min(solo.drivable(driver, 1), opening(turn + 1) - time)) : 0;
  }

  @Override
  public int earliest(int[] state, int at, int time, Duty duty, int ticks) {
    return follow(false, Arrays.copyOfRange(state, at, at + width()), 0, time, duty, ticks)
        ? time
        : opening(turn(time) + 1);
  }

  @Override
  public void work(int[] state, int at, int time, Duty duty, int ticks) {
    follow(true, state, at, time, duty, ticks);
  }

  /**
   * Gives each driver their part of some work, and returns whether both may do it.
   *
   * @param past whether it is done already, and counts even if they may not
   */
  private boolean follow(boolean past, int[] state, int at, int time, Duty duty, int ticks) {
    Clocks clocks = past ? forLogs : solo;
    boolean legal = true;
    int from = time;
    do {
      int turn = turn(from);
      int seat = seat(at, turn);
      int end = min(time + ticks, opening(turn + 1));
      relieve(state, seat, from);
      legal &= state[seat] == NOTHING;
      boolean counted = clocks.serve(state, seat + 1, from, from, 0);
      while (counted && duty == Duty.DRIVE && state[seat + 1] < end) {
        int some = min(end - state[seat + 1], clocks.drivable(state, seat + 1));
        if (some <= 0 && !past) {
          return false;
        }
        state[seat] = some > 0 ? state[seat] : max(state[seat], REST);
        clocks.drive(state, seat + 1, some > 0 ? some : end - state[seat + 1]);
      }
      int now = max(from, state[seat + 1]);
      state[seat] =
          counted && clocks.serve(state, seat + 1, now, now, end - now) ? state[seat] : ALL;
      state[seat + 1] = end;
      legal &= state[seat] == NOTHING;
      from = end;
    } while (from < time + ticks);
    return legal;
  }

  @Override
  public List<Integer> pauses() {
    return solo.pauses().stream()
        .filter(pause -> pause.type() != Activity.Type.WAIT)
        .map(Pause::length)
        .toList();
  }

  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    for (int seat = 0; seat < width(); seat += each) {
      if (first[firstAt + seat] > second[secondAt + seat]
          || !solo.dominates(first, firstAt + seat + 1, second, secondAt + seat + 1)) {
        return false;
      }
    }
    return true;
  }
}
