package org.longhaul.rules.internal.night;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * Keeps any clocks from working at night.
 *
 * <p>Driving stops at dusk, and a service waits for a day with room for it. Each kind of pause has
 * a twin that lasts until dawn, and a last kind only waits for it.
 *
 * <p>The wrapped clocks count on lengthening a pause in place of a later wait, which moves work
 * towards the night. So each drive ends with a stop of no length that closes at dusk, and each
 * window closes there too. Such stops are made only next to work, where they part no period off.
 */
final class NightClocks extends WrappedClocks {
  private final Nights nights;
  private final boolean relaxed;
  private final List<Pause> pauses;

  /** By kind: the wrapped clocks' kind, or -1 for the plain wait. */
  private final int[] base;

  /** The kinds from this one on last until dawn. */
  private final int twins;

  /** Where the state holds 1 just after work or a stop. */
  private final int working;

  /** A driver who would put work off for so long can do it and rest instead. */
  private final int rest;

  /**
   * With {@code relaxed}, work that a longer pause would move into the night is overlooked, so that
   * no legal timing is missed.
   */
  NightClocks(Clocks inner, Nights nights, int ticksPerMinute, boolean relaxed) {
    super(inner);
    this.nights = nights;
    this.relaxed = relaxed;
    working = inner.width();
    List<Pause> all = new ArrayList<>(inner.pauses());
    twins = all.size();
    base = new int[2 * twins + 1];
    int daily = 0;
    for (int kind = 0; kind < twins; kind++) {
      Pause pause = all.get(kind);
      base[kind] = kind;
      if (pause.length() > 0) {
        base[all.size()] = kind;
        all.add(pause);
      }
      daily = pause.length() < Night.DAY * ticksPerMinute ? max(daily, pause.length()) : daily;
    }
    base[all.size()] = -1;
    all.add(new Pause(Activity.Type.WAIT, 1));
    pauses = List.copyOf(all);
    rest = daily;
  }

  @Override
  public int width() {
    return working + 1;
  }

  @Override
  public void start(int[] state, int at, int time) {
    inner.start(state, at, time);
    state[at + working] = 0;
  }

  @Override
  public int drivable(int[] state, int at) {
    return min(inner.drivable(state, at), untilDusk(state[at]));
  }

  private int untilDusk(int time) {
    return max(0, nights.dusk(nights.next(time)) - time);
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    int dusk = relaxed || ticks == 0 ? NEVER : nights.dusk(nights.next(state[at]));
    inner.drive(state, at, ticks);
    if (dusk < NEVER) {
      inner.serve(state, at, state[at], dusk, 0);
      state[at + working] = 1;
    }
  }

  @Override
  public List<Pause> pauses() {
    return pauses;
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    int least = least(state, at, kind);
    return kind < twins || least > NEVER - state[at]
        ? least
        : min(NEVER, nights.dawn(nights.next(state[at] + least - 1)) - state[at]);
  }

  /** The length of a kind if it did not last until dawn. */
  private int least(int[] state, int at, int kind) {
    return base[kind] < 0 ? 1 : inner.pauseLength(state, at, base[kind]);
  }

  /**
   * A twin pays where its pause would end at night. It may also put off work whose limits would run
   * out before the next stop opens, which relaxed clocks do by stretching alone. A night is a wait,
   * as at a stop, so any pause that reaches it is tried.
   */
  @Override
  public boolean worthTrying(int[] state, int at, int kind, int left) {
    if (kind >= twins) {
      int least = least(state, at, kind);
      int end = state[at] + (base[kind] < 0 ? 0 : least);
      boolean dark = untilDusk(end) == 0;
      int putOff = state[at] + pauseLength(state, at, kind) - end;
      if (putOff == 0 || (relaxed ? !dark || left == 0 : !dark && putOff >= rest)) {
        return false;
      }
    }
    return base[kind] < 0
        || untilDusk(state[at]) <= least(state, at, kind)
        || super.worthTrying(state, at, base[kind], left);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    boolean afterWork = state[at + working] == 1;
    state[at + working] = 0;
    if (kind < twins) {
      return inner.pause(state, at, kind, ticks);
    }
    int time = state[at];
    int least = least(state, at, kind);
    // Begun any later, this pause would last until the next dawn but one.
    int latest = time + pauseLength(state, at, kind) - least;
    return (!afterWork || inner.serve(state, at, time, latest, 0))
        && (base[kind] < 0 || inner.pause(state, at, base[kind], least))
        && inner.serve(state, at, time + ticks, NEVER, 0);
  }

  /** A stop of no length is no work, and may be made at night. */
  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at], open);
    if (service > 0) {
      start = nights.firstStart(start, close, service);
      if (start == NEVER) {
        return false;
      }
    }
    int latest = close;
    if (!relaxed) {
      int night = nights.next(start);
      latest = min(close, service > 0 ? nights.dusk(night) - service : nights.dawn(night) - 1);
      state[at + working] = 1;
    }
    return inner.serve(state, at, start, latest, service);
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    return inner.dominates(first, firstAt, second, secondAt);
  }

  @Override
  public boolean shiftable() {
    return false;
  }
}
