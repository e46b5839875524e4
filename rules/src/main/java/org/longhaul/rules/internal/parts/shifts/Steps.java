package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.parts.Mode;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.shifts.TimeOff.Hold;

/** What driving, a service and each kind of pause do to the state of the {@link Shifts}. */
final class Steps {
  /** No work is put off more often to suit one total and then another. */
  private static final int MOST_TRIES = 200;

  private final Shifts parts;
  private final Shift[] shifts;
  private final Shift[] counting;
  private final Total[] totals;
  private final @Nullable WorkingTime workingTime;
  private final @Nullable NightLimit night;
  private final int daily;
  private final int resting;
  private final boolean literal;

  /** A log may have broken a limit, which then only counts. Options hold it to a legal reading. */
  private final boolean forLogs;

  /** Whether work may yet be put off into another day or week. */
  private final boolean mayMove;

  private final boolean pausesNormalise;

  Steps(Shifts parts) {
    this.parts = parts;
    shifts = parts.all;
    counting = parts.counting;
    totals = parts.totals;
    workingTime = parts.workingTime;
    night = parts.night;
    daily = parts.daily;
    resting = parts.resting;
    literal = parts.setting.mode() == Mode.LITERAL;
    forLogs = parts.setting.forLogs();
    mayMove =
        totals.length > 0
            && parts.setting.mode() == Mode.CAREFUL
            && parts.setting.law().countsOnLongerRests();
    pausesNormalise =
        Arrays.stream(shifts)
            .anyMatch(shift -> shift instanceof PairShift || shift instanceof ServingShift);
  }

  private boolean heeds(Shift shift) {
    return !forLogs || shift.hasChoices();
  }

  void start(int[] state, int at, int time) {
    state[at] = time;
    for (Shift shift : shifts) {
      shift.start(state, at);
    }
    for (Total total : totals) {
      total.start(state, at);
    }
    if (workingTime != null) {
      workingTime.start(state, at);
    }
    Past past = parts.setting.past();
    if (resting > 0) {
      state[at + resting] = past == null || past.driver().sinceRest() == 0 ? 1 : 0;
    }
    if (past != null) {
      normalise(state, at);
    }
  }

  int drivable(int[] state, int at) {
    int ticks = NEVER;
    for (Shift shift : counting) {
      ticks = heeds(shift) ? min(ticks, shift.drivable(state, at)) : ticks;
    }
    if (workingTime != null && !forLogs) {
      ticks = min(ticks, workingTime.drivable(state, at));
      ticks = night == null ? ticks : night.drivable(state, at, ticks);
    }
    for (int i = 0; i < totals.length && ticks > 0 && !forLogs; i++) {
      ticks = totals[i].room(state, at, ticks);
    }
    return max(0, ticks);
  }

  void drive(int[] state, int at, int ticks) {
    if (ticks > 0) {
      work(state, at, true, ticks, literal ? state[at] : NEVER);
      int over = NEVER;
      for (Shift shift : counting) {
        over = shift.drive(state, at, ticks, over);
      }
      state[at] += ticks;
    }
  }

  boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at], open);
    int first = service == 0 || forLogs ? start : firstStart(state, at, start, service, null);
    if (workingTime != null) {
      workingTime.await(state, at, first - state[at]);
    }
    if ((first > start && first > min(close, NEVER - service)) || !await(state, at, first)) {
      return false;
    }
    int later = night == null || forLogs ? first : first + night.delay(state, at, service);
    if ((later > first && (later > min(close, NEVER - service) || !await(state, at, later)))
        || !allows(state, at, service)) {
      return false;
    }
    if (night != null) {
      night.serve(state, at, close, service);
    }
    work(state, at, false, service, literal ? later : max(later, close));
    for (Shift shift : counting) {
      shift.serve(state, at, service);
    }
    state[at] += service;
    normalise(state, at);
    return true;
  }

  /** Whether a service may begin now. */
  boolean allows(int[] state, int at, int service) {
    for (Shift shift : counting) {
      if (heeds(shift) && !shift.allows(state, at, service)) {
        return false;
      }
    }
    for (Total total : totals) {
      if (!forLogs && !total.allows(state, at, service)) {
        return false;
      }
    }
    return forLogs
        || service == 0
        || (service <= parts.longestService
            && (workingTime == null || service <= workingTime.room(state, at))
            && (night == null || service <= night.room(state, at, service)));
  }

  /** What all work does, besides the counts. A longer rest may put it off until {@code close}. */
  private void work(int[] state, int at, boolean driving, int ticks, int close) {
    int latest =
        workingTime == null
            ? close
            : min(close, max(state[at], workingTime.work(state, at, ticks, close)));
    for (Total total : totals) {
      latest = mayMove && total.overflows(state, at, ticks) ? state[at] : latest;
    }
    for (int i = 0; i < counting.length && latest < NEVER; i++) {
      counting[i].pin(state, at, latest);
    }
    for (Total total : totals) {
      if (latest == state[at]) {
        total.settle(state, at);
      }
      total.work(state, at, driving, ticks, mayMove && latest > state[at]);
    }
    // No tachograph sees a stop of no length, and plans that read calendars do not rely on one.
    if (resting > 0 && (ticks > 0 || forLogs || !parts.beams || literal)) {
      state[at + resting] = 0;
    }
  }

  /**
   * When the totals allow a service or, after a pause, a drive; {@link Leg#NEVER} if they do not.
   */
  private int firstStart(int[] state, int at, int from, int ticks, @Nullable TimeOff pause) {
    int start = from;
    for (int i = 0, agreed = 0, tries = 0; agreed < totals.length; i = (i + 1) % totals.length) {
      boolean holds = pause == null ? totals[i].forbidsService : !totals[i].isResetBy(pause);
      int own = holds ? totals[i].earliest(state, at, start, ticks) : start;
      agreed = own > start ? 0 : agreed + 1;
      if (own > start && (own >= NEVER - ticks || ++tries > MOST_TRIES)) {
        return NEVER;
      }
      start = own;
    }
    return start;
  }

  private boolean await(int[] state, int at, int until) {
    if (until == state[at]) {
      return true;
    }
    boolean legal = true;
    for (Shift shift : counting) {
      legal &= shift.await(state, at, until) || !heeds(shift);
    }
    for (Total total : totals) {
      total.await(state, at, until);
    }
    state[at] = until;
    return legal;
  }

  private void normalise(int[] state, int at) {
    for (int i = daily; i < shifts.length && daily > 0 && !forLogs; i++) {
      shifts[i].normalise(state, at);
    }
  }

  int pauseLength(int[] state, int at, TimeOff kind) {
    int own = ownLength(state, at, kind);
    if (kind.overnight() && night != null && !night.floats && !forLogs) {
      return max(0, night.untilDusk(state, at)) + max(own, night.dark(state, at));
    }
    if (kind.hold() == Hold.NOTHING || forLogs || own >= NEVER - state[at]) {
      return own;
    }
    if (kind.hold() == Hold.DAWN) {
      return own + Objects.requireNonNull(night).delay(state, at, 1);
    }
    int end = state[at] + own;
    for (Shift shift : counting) {
      end = kind.way(shift).resets() ? end : max(end, shift.release(state, at));
    }
    return firstStart(state, at, end, 1, kind) - state[at];
  }

  private int ownLength(int[] state, int at, TimeOff kind) {
    int head =
        kind.head() < shifts.length
            ? shifts[kind.head()].pauseLength(state, at, kind)
            : kind.length();
    return min(
        NEVER,
        head
            + kind.tailLength()
            + (workingTime != null && kind.ways()[daily].resets() ? workingTime.owed(state, at) : 0)
            + (kind.pays() ? Objects.requireNonNull(parts.weekly).compensation(state, at) : 0));
  }

  /** What a pause is held for is a wait, which a longer rest may take off. */
  boolean pause(int[] state, int at, TimeOff kind, int ticks, int berth) {
    if (kind.hold() == Hold.DAWN && ticks != pauseLength(state, at, kind)) {
      return false;
    }
    int end = state[at] + ticks;
    int counted =
        kind.hold() == Hold.NOTHING || berth < NEVER
            ? ticks
            : min(ticks, ownLength(state, at, kind));
    if (!kind.isWait() && !take(state, at, kind, counted - kind.tailLength(), berth)) {
      return false;
    }
    for (TimeOff part = kind.tail(); part != null; part = part.tail()) {
      if (!take(state, at, part, part.length(), berth)) {
        return false;
      }
    }
    if (workingTime != null && kind.hold() == Hold.CALENDAR) {
      workingTime.await(state, at, max(0, end - state[at]));
    }
    boolean legal = await(state, at, max(end, state[at]));
    if (pausesNormalise) {
      normalise(state, at);
    }
    return legal;
  }

  private boolean take(int[] state, int at, TimeOff kind, int ticks, int berth) {
    if (!kind.overnight() || night == null) {
      return takeOff(state, at, kind, ticks, berth);
    }
    if (forLogs || !night.mayPause(state, at)) {
      return false;
    }
    int wait = night.floats ? 0 : night.untilDusk(state, at);
    if (!await(state, at, state[at] + wait)) {
      return false;
    }
    if (!night.floats) {
      work(state, at, false, 0, state[at]);
    }
    int off = max(ticks - wait, night.dark(state, at));
    int dawn = night.pause(state, at);
    return takeOff(state, at, kind, off, berth)
        && shifts[daily].await(state, at, state[at])
        && await(state, at, max(state[at], dawn));
  }

  private boolean takeOff(int[] state, int at, TimeOff kind, int ticks, int berth) {
    boolean settles = daily > 0 && shifts[daily].settles(kind.ways()[daily]);
    if (settles && workingTime != null && !forLogs && !workingTime.mayEnd(state, at)) {
      return false;
    }
    for (Total total : totals) {
      int latest = settles ? total.settle(state, at) : NEVER;
      for (int i = 1; i < daily && latest < NEVER; i++) {
        shifts[i].pin(state, at, latest);
      }
      if (total.isResetBy(kind)) {
        total.clear(state, at);
      }
      total.await(state, at, state[at] + ticks);
    }
    for (Shift shift : counting) {
      if ((resting > 0 && state[at + resting] == 1 && kind.way(shift) == Way.FIRST_PART)
          || (!shift.pause(state, at, kind, ticks, berth) && heeds(shift))) {
        return false;
      }
    }
    if (workingTime != null) {
      workingTime.pause(state, at, ticks, settles);
    }
    if (resting > 0) {
      state[at + resting] = 1;
    }
    state[at] += ticks;
    return true;
  }
}
