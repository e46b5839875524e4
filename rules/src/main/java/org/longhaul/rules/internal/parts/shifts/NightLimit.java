package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.longhaul.model.internal.Times;
import org.longhaul.rules.Limit;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Scale;
import org.longhaul.rules.internal.parts.Setting;

/**
 * The most work of a shift that has some at night. A longer shift lies between a dawn and a dusk,
 * or has an <em>overnight pause</em>. Figures are ticks.
 *
 * <p>Where that pause falls on the road depends on when the shift begins. For plans it begins at
 * dusk, at a place where the driver halts anyway or has come by then. For bounds it floats: like
 * any pause it is put off to the next halt, as long as the shift begins by dusk and goes on after
 * dawn.
 */
final class NightLimit {
  // What the shift has done about the night, the best first.
  private static final int PAUSED = -1;
  private static final int OPEN = 0;
  private static final int WORKED = 1;

  /** Between two dusks, even if the clocks change. */
  private static final int SHORTEST_DAY = Scale.DAY - 60;

  final int end;

  /** Of a night, unless the clocks change. */
  final int length;

  /** The least length of an overnight pause; 0 if the clocks take none. */
  final int pause;

  final boolean floats;

  private final Nights nights;
  private final Shift day;
  private final int most;
  private final int span;

  /** What a shift begins with: bounds do not hold a driver's past to the limit. */
  private final int first;

  private final int later;

  // The fields: the time and the work since the daily rest, and one of the three cases above.
  private final int elapsed;
  private final int worked;
  private final int night;

  NightLimit(Limit limit, Shift day, int worked, Setting setting, int offset) {
    Scale scale = setting.scale();
    this.day = day;
    this.worked = worked;
    nights = scale.nights(limit.onlyTouching());
    most = scale.ticks(limit.minutes());
    span = day.counts.servingElapsed;
    floats = setting.mode() == Mode.RELAXED;
    length = nights.usual();
    boolean pays =
        setting.mode() == Mode.CAREFUL
            && setting.breadth() >= PartRules.BREADTH
            && span - length > most
            && span <= scale.ticks(SHORTEST_DAY);
    pause = floats ? nights.shortest((int) (Times.TWO_YEARS / Scale.DAY)) : pays ? length : 0;
    first = floats && setting.past() != null ? PAUSED : OPEN;
    later = floats && setting.forLogs() ? PAUSED : OPEN;
    elapsed = day.counts.elapsed;
    night = offset;
    end = offset + 1;
  }

  void start(int[] state, int at) {
    state[at + night] = first;
  }

  void rest(int[] state, int at) {
    state[at + night] = later;
  }

  /**
   * Until when work that has been counted can be put off and stay clear of the night. Bounds leave
   * that to the next work, as the shift may yet get an overnight pause.
   */
  int latest(int[] state, int at, int ticks) {
    return ticks > 0 && !floats && free(state, at) < 0 ? dusk(state, at) - ticks : NEVER;
  }

  /**
   * Notes if a service that begins now cannot keep out of the night. One of no length is no night
   * work, and an overnight pause may lie on both sides of it. Bounds take that pause for granted.
   */
  void serve(int[] state, int at, int close, int service) {
    if (floats && state[at + night] == OPEN) {
      int next = nights.next(state[at]);
      if (service == 0 && close > nights.dusk(next)) {
        state[at + night] = PAUSED;
      } else if (service > 0
          && state[at] + service > nights.dusk(next)
          && close < nights.dawn(next)) {
        state[at + night] = WORKED;
      }
    }
  }

  /** How many of so many ticks the driver may work at once. */
  int room(int[] state, int at, int ticks) {
    int free = free(state, at);
    return ticks <= free ? ticks : min(ticks, max(0, max(free, dusk(state, at) - state[at])));
  }

  /** Likewise for driving, which halts at dusk if an overnight pause may begin then. */
  int drivable(int[] state, int at, int ticks) {
    int room = room(state, at, ticks);
    if (pause == 0 || floats || state[at + night] != OPEN) {
      return room;
    }
    int light = dusk(state, at) - state[at];
    return light > 0 && state[at + elapsed] + light + pause < span ? min(room, light) : room;
  }

  /** By how much the shift must be put off for the night to allow so much more work. */
  int delay(int[] state, int at, int ticks) {
    int began = state[at] - state[at + elapsed];
    return room(state, at, ticks) == ticks ? 0 : nights.dawn(nights.next(began)) - began;
  }

  /** Whether an overnight pause can follow, and would be over sooner than a rest. */
  boolean mayPause(int[] state, int at) {
    if (pause == 0 || state[at + night] != OPEN) {
      return false;
    }
    return floats
        || (state[at + worked] > 0
            && untilDusk(state, at) >= 0
            && untilDusk(state, at) + pause < day.length);
  }

  /** For plans: the wait before an overnight pause. */
  int untilDusk(int[] state, int at) {
    return dusk(state, at) - state[at];
  }

  /**
   * The night of an overnight pause that is taken now. For bounds that is the first which the shift
   * can reach back to, as a rest would be over before the next.
   */
  private int spent(int[] state, int at) {
    if (!floats) {
      return nights.next(state[at] - state[at + elapsed]);
    }
    int earliest = state[at] + pause - span;
    int next = nights.next(earliest);
    return nights.dusk(next) < earliest ? nights.next(nights.dawn(next)) : next;
  }

  /** The length of that night. */
  int dark(int[] state, int at) {
    int spent = spent(state, at);
    return nights.dawn(spent) - nights.dusk(spent);
  }

  /** Begins an overnight pause, and returns the dawn before which it cannot end. */
  int pause(int[] state, int at) {
    int spent = spent(state, at);
    day.pin(state, at, nights.dusk(spent) + state[at + elapsed]);
    state[at + night] = PAUSED;
    return nights.dawn(spent);
  }

  /** Whether the night holds the first driver back no sooner than the second. */
  boolean covers(int[] first, int f, int[] second, int s) {
    return first[f + night] == PAUSED
        || (first[f + night] <= second[s + night] && first[f + worked] <= second[s + worked]);
  }

  /** The work that is left at any hour. */
  private int free(int[] state, int at) {
    return state[at + night] == PAUSED ? NEVER : most - state[at + worked];
  }

  /** When the shift must end to be clear of the night. */
  private int dusk(int[] state, int at) {
    return nights.dusk(nights.next(state[at] - state[at + elapsed]));
  }
}
