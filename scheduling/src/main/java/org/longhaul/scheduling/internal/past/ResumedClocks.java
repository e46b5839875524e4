package org.longhaul.scheduling.internal.past;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.WrappedClocks;

/**
 * Clocks that begin where a log ends. A state is one of the inner clocks, and then a phase.
 *
 * <p>Until the first pause or work the driver is <em>held</em>: the time is the start's, and the
 * other clocks stand as they did after the last work. That first step takes in all the time off
 * since, as one period. Kinds of pause of no length, ahead of the inner kinds, choose a reading of
 * the log other than the first.
 */
sealed class ResumedClocks extends WrappedClocks permits RefusingClocks {
  /** The phase of a driver who is no longer held. One who is has the number of a reading. */
  private static final int UNDER_WAY = -2;

  /** The phase of a held driver who has the first reading, and may still choose another. */
  private static final int FREE = -1;

  /** A first leg of no more ticks is left to the steps, which then have little to try. */
  private static final int SHORT_LEG = 4;

  private final InternalClocks law;
  private final Replay replay;
  private final List<PastState> readings;
  private final int offFrom;
  private final @Nullable InternalClocks relaxed;
  private final int phase;
  private final int choices;
  private final int lastWork;
  private final List<Pause> pauses = new ArrayList<>();

  @SuppressWarnings("ThreadLocalUsage") // Fronts belong to one set of clocks.
  private final ThreadLocal<Room> rooms;

  /** What a thread needs for {@link #extend}. */
  private static final class Room {
    private final Front served;

    /** The inner states after the first tick of driving, for a start at {@link #time}. */
    private final Front moving;

    private int time = Integer.MIN_VALUE;

    Room(Clocks inner) {
      served = new Front(inner);
      moving = new Front(inner);
    }
  }

  /**
   * Takes one reading at least. Time off counts from the tick {@code offFrom}.
   *
   * @param relaxed the inner clocks' {@link #relaxed} ones after the same log, if they have any
   */
  ResumedClocks(
      Clocks inner,
      Replay replay,
      List<PastState> readings,
      int offFrom,
      @Nullable InternalClocks relaxed) {
    super(inner);
    law = InternalClocks.of(inner);
    this.relaxed = relaxed;
    this.replay = replay;
    this.readings = readings;
    this.offFrom = offFrom;
    phase = inner.width();
    choices = readings.size() - 1;
    lastWork = readings.get(0).time();
    pauses.addAll(Collections.nCopies(choices, new Pause(Activity.Type.WAIT, 0)));
    pauses.addAll(inner.pauses());
    rooms = ThreadLocal.withInitial(() -> new Room(inner));
  }

  @Override
  public int width() {
    return phase + 1;
  }

  @Override
  public void start(int[] state, int at, int time) {
    System.arraycopy(readings.get(0).state(), 0, state, at, phase);
    state[at] = Math.max(time, offFrom);
    state[at + phase] = FREE;
  }

  @Override
  public int drivable(int[] state, int at) {
    if (!isHeld(state, at)) {
      return inner.drivable(state, at);
    }
    int[] copy = Arrays.copyOfRange(state, at, at + width());
    return release(copy, 0) ? inner.drivable(copy, 0) : 0;
  }

  @Override
  public void drive(int[] state, int at, int ticks) {
    if (!isHeld(state, at) || (ticks > 0 && release(state, at))) {
      inner.drive(state, at, ticks);
    }
  }

  /** Lets the time off pass as no pause. The stop's window stays open, so that it pins nothing. */
  private boolean release(int[] state, int at) {
    int time = state[at];
    return serve(state, at, time, Leg.NEVER, 0) && state[at] == time;
  }

  @Override
  public List<Pause> pauses() {
    return Collections.unmodifiableList(pauses);
  }

  @Override
  public int pauseLength(int[] state, int at, int kind) {
    if (kind < choices) {
      return 0;
    }
    if (!isHeld(state, at)) {
      return inner.pauseLength(state, at, kind - choices);
    }
    int[] copy = Arrays.copyOfRange(state, at, at + width());
    copy[0] = lastWork;
    int owed = readings.get(Math.max(0, state[at + phase])).owed();
    int least =
        owed == PastState.NOTHING || owed == PastState.ANY ? 0 : replay.least(owed, kind - choices);
    // The long period of a pair begins only after the time that the log puts outside the berth.
    Pause pause = pauses.get(kind);
    int outside = replay.past.berthFrom() - offFrom;
    if (outside > 0
        && pause.type() == Activity.Type.REST
        && pause.length() < pauses.get(choices).length()) {
      least = Math.max(least, outside + pause.length());
    }
    int left = Math.max(least, inner.pauseLength(copy, 0, kind - choices)) - (state[at] - offFrom);
    if (left > 0 || inner.shiftable() || isOver(state, at, kind)) {
      return Math.max(0, left);
    }
    // A pause that lasts until a time of day has met that time before, and must meet it again.
    copy[0] = Math.max(lastWork, state[at] - pauses.get(kind).length());
    return Math.max(0, inner.pauseLength(copy, 0, kind - choices) - (state[at] - copy[0]));
  }

  /** Whether nothing is gained by going on with a first pause that is long enough already. */
  private boolean isOver(int[] state, int at, int kind) {
    int[] copy = Arrays.copyOfRange(state, at, at + width());
    return pauses.get(kind).length() == 0
        || !firstPause(copy, 0, kind - choices, 0)
        || inner.drivable(copy, 0) > 0;
  }

  @Override
  public IntPredicate worthTrying(int[] state, int at, int left, int wait) {
    if (isHeld(state, at)) {
      return kind -> kind >= choices || state[at + phase] == FREE;
    }
    IntPredicate own = law.worthTrying(state, at, left, wait);
    return kind -> kind >= choices && own.test(kind - choices);
  }

  @Override
  public boolean pause(int[] state, int at, int kind, int ticks) {
    if (kind < choices) {
      boolean free = state[at + phase] == FREE;
      System.arraycopy(readings.get(kind + 1).state(), 1, state, at + 1, phase - 1);
      state[at] += ticks;
      state[at + phase] = kind + 1;
      return free;
    }
    return isHeld(state, at)
        ? firstPause(state, at, kind - choices, ticks)
        : inner.pause(state, at, kind - choices, ticks);
  }

  private boolean firstPause(int[] state, int at, int kind, int ticks) {
    int end = state[at] + ticks;
    int reading = Math.max(0, state[at + phase]);
    state[at] = lastWork;
    if (pauses.get(choices + kind).length() == 0 && inner.pauseLength(state, at, kind) == 0) {
      boolean allowed = inner.pause(state, at, kind, 0);
      state[at] = end;
      state[at + phase] = reading;
      return allowed;
    }
    state[at + phase] = UNDER_WAY;
    int owed = readings.get(reading).owed();
    return (owed == PastState.NOTHING
            || replay.after(owed, kind, end - offFrom) == PastState.NOTHING)
        && law.pause(state, at, kind, end - lastWork, replay.past.berthUntil(end));
  }

  @Override
  public boolean serve(int[] state, int at, int open, int close, int service) {
    if (!isHeld(state, at)) {
      return inner.serve(state, at, open, close, service);
    }
    int start = Math.max(open, state[at]);
    int owed = readings.get(Math.max(0, state[at + phase])).owed();
    state[at] = lastWork;
    state[at + phase] = UNDER_WAY;
    return owed == PastState.NOTHING && inner.serve(state, at, start, close, service);
  }

  @Override
  public void extend(int[] state, int at, Leg leg, Front out) {
    if (!isHeld(state, at)) {
      out.clear();
      onward(state, at, leg, out);
    } else if (state[at + phase] == FREE && leg.travel() > SHORT_LEG) {
      setOff(state, at, leg, out);
    } else {
      super.extend(state, at, leg, out);
    }
  }

  /** The inner clocks take over after a tick of driving, which ends the first period off. */
  private void setOff(int[] state, int at, Leg leg, Front out) {
    Room room = rooms.get();
    if (room.time != state[at]) {
      room.time = Integer.MIN_VALUE; // In case the time is up before the front is whole.
      room.moving.clear();
      move(Arrays.copyOfRange(state, at, at + width()), 0, room.moving);
      room.time = state[at];
    }
    int[] windows = new int[2 * leg.windows()];
    for (int window = 0; window < leg.windows(); window++) {
      windows[2 * window] = leg.open(window);
      windows[2 * window + 1] = leg.close(window);
    }
    Leg rest = new Leg().set(leg.travel() - 1, windows, leg.service(), leg.deadline());
    out.clear();
    for (int i = 0; i < room.moving.size(); i++) {
      onward(room.moving.states(), i * phase, rest, out);
    }
  }

  /** Drives one tick at once, and after each pause from this kind on. Spoils the state. */
  private void move(int[] state, int firstKind, Front moving) {
    for (int kind = firstKind; kind < pauses.size(); kind++) {
      int[] next = state.clone();
      int ticks = pauseLength(state, 0, kind);
      if (ticks < Leg.NEVER - state[0] && pause(next, 0, kind, ticks)) {
        move(next, pauses.get(kind).length() == 0 ? kind + 1 : pauses.size(), moving);
      }
    }
    if (drivable(state, 0) > 0) {
      drive(state, 0, 1);
      moving.add(state, 0);
    }
  }

  private void onward(int[] state, int at, Leg leg, Front out) {
    Front served = rooms.get().served;
    inner.extend(state, at, leg, served);
    int[] next = out.scratch(width());
    next[phase] = UNDER_WAY;
    for (int i = 0; i < served.size(); i++) {
      System.arraycopy(served.states(), i * phase, next, 0, phase);
      out.add(next, 0);
    }
  }

  @Override
  public boolean dominates(int[] first, int firstAt, int[] second, int secondAt) {
    if (isHeld(first, firstAt) || isHeld(second, secondAt)) {
      return Arrays.equals(first, firstAt, firstAt + width(), second, secondAt, secondAt + width());
    }
    return inner.dominates(first, firstAt, second, secondAt);
  }

  private boolean isHeld(int[] state, int at) {
    return state[at + phase] != UNDER_WAY;
  }

  @Override
  public int debt(int[] state, int at) {
    return isHeld(state, at) ? 0 : inner.debt(state, at);
  }

  @Override
  public int dutyDebt(int[] state, int at) {
    return isHeld(state, at) ? 0 : inner.dutyDebt(state, at);
  }

  @Override
  public double usage(int[] state, int at, int clock) {
    return isHeld(state, at) ? 0 : inner.usage(state, at, clock);
  }

  @Override
  public int approach() {
    return law.approach();
  }

  /** It has the same readings, so that its paths can be replayed on these clocks. */
  @Override
  public InternalClocks hasty() {
    return relaxed == null
        ? this
        : new ResumedClocks(law.hasty(), replay, readings, offFrom, relaxed);
  }

  @Override
  public InternalClocks relaxed() {
    return relaxed == null ? this : relaxed;
  }

  @Override
  public boolean shiftable() {
    return false;
  }
}
