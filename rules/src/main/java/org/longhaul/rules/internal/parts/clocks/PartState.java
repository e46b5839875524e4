package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.Definition;

/**
 * The parts of a law in ticks, and their place in a driver's state. Its methods take the time from
 * their callers, as the first int of a state belongs to the base.
 */
final class PartState {
  /** No work is put off more often to suit one counter and then another. */
  private static final int MOST_TRIES = 200;

  /** In {@link #earliest}: the bits of all counters. */
  static final int ALL = -1;

  final Shift[] shifts;
  final Counter[] counters;
  private final int[] offsets;

  /** The field that holds when the last work ended. */
  private final int workedUntil;

  private final int end;
  private final Scale scale;
  private final int onDutyBelow;

  /** Its fields begin at the offset. */
  PartState(Definition law, Scale scale, int offset) {
    this.scale = scale;
    onDutyBelow = scale.ticks(law.onDutyBelow());
    workedUntil = offset;
    int next = offset + 1;
    List<@Nullable Rest> rests = new ArrayList<>(law.shiftRests());
    if (!law.since(null).isEmpty()) {
      rests.add(null);
    }
    shifts = new Shift[rests.size()];
    for (int i = 0; i < shifts.length; i++) {
      shifts[i] = new Shift(rests.get(i), law.since(rests.get(i)), scale, next);
      next = shifts[i].end();
    }
    counters = counters(law, scale).toArray(Counter[]::new);
    offsets = new int[counters.length];
    for (int i = 0; i < counters.length; i++) {
      offsets[i] = next;
      next += counters[i].width();
    }
    end = next;
  }

  private static List<Counter> counters(Definition law, Scale scale) {
    List<Counter> counters = new ArrayList<>();
    for (Limit limit : law.limits()) {
      if (limit.readsTheClock() && !law.defers(limit)) {
        counters.add(new WindowCounter(limit, scale));
      }
    }
    Deferral deferral = law.deferral();
    if (deferral != null) {
      counters.add(
          new DeferralCounter(deferral, law.limits().stream().filter(law::defers).toList(), scale));
    }
    law.dayLimits().forEach(limit -> counters.add(new DayCounter(limit, scale)));
    law.parts().forEach(part -> counters.add(part.counter(scale.clock(), scale.ticksPerMinute())));
    return counters;
  }

  /** The offset after the last field. */
  int end() {
    return end;
  }

  /**
   * The pauses that any part finds worth trying. The rest with a pair, if there is one, is first.
   */
  List<PauseKind> kinds() {
    Set<PauseKind> kinds = new LinkedHashSet<>();
    for (boolean paired : new boolean[] {true, false}) {
      for (int i = 0; i < shifts.length; i++) {
        kinds.addAll(shifts[i].hasPair() == paired ? shifts[i].kinds(i) : List.of());
      }
    }
    for (Counter counter : counters) {
      counter.pauses().forEach(length -> kinds.add(PauseKind.plain(length)));
    }
    if (onDutyBelow > 0) {
      kinds.add(PauseKind.plain(onDutyBelow));
    }
    return List.copyOf(kinds);
  }

  /**
   * Writes the state of a driver at the end of a past, which may be empty.
   *
   * @param literal whether no rest is ever counted on being longer, so that none need be pinned
   */
  void start(int[] state, int at, int time, List<Period> past, boolean literal) {
    start(state, at, past.isEmpty() ? time : min(time, scale.tick(past.get(0).start())));
    for (Period period : past) {
      int start = min(time, scale.tick(period.start()));
      int ticks = min(time, scale.tick(period.end())) - start;
      standUntil(state, at, start);
      work(state, at, start, period.duty(), ticks, literal ? NEVER : start);
    }
    standUntil(state, at, time);
  }

  /** Takes the time since the last work as time off, or as work if it is too short for that. */
  private void standUntil(int[] state, int at, int until) {
    int from = workedUntil(state, at);
    if (isOnDuty(state, at, from, until)) {
      work(state, at, from, Duty.WORK, until - from, NEVER);
    } else if (until > from && from > Scale.LONG_AGO) {
      pause(state, at, from, until, PauseKind.WAIT, true);
    }
  }

  /** Whether to stand from a time until another is waiting on duty. */
  boolean isOnDuty(int[] state, int at, int time, int until) {
    return until > time && until - workedUntil(state, at) < onDutyBelow;
  }

  private void start(int[] state, int at, int time) {
    Arrays.fill(state, at + workedUntil, at + end, 0);
    state[at + workedUntil] = Scale.LONG_AGO;
    for (Shift shift : shifts) {
      shift.start(state, at);
    }
    for (int i = 0; i < counters.length; i++) {
      counters[i].start(state, at + offsets[i], time);
    }
  }

  int workedUntil(int[] state, int at) {
    return state[at + workedUntil];
  }

  /** The driving that the counters allow, up to so many ticks. */
  int drivable(int[] state, int at, int time, int most) {
    int ticks = most;
    for (int i = 0; i < counters.length && ticks > 0; i++) {
      ticks = min(ticks, counters[i].drivable(state, at + offsets[i], time));
    }
    return ticks;
  }

  /**
   * The first start that suits all counters; {@link Leg#NEVER} if there is none up to the close.
   *
   * @param spared a bit for each counter whose budget is to be left alone
   */
  int earliest(int[] state, int at, int from, int close, Duty duty, int ticks, int spared) {
    int start = from;
    for (int i = 0, agreed = 0, tries = 0;
        agreed < counters.length;
        i = (i + 1) % counters.length) {
      Counter counter = counters[i];
      int own = counter.earliest(state, at + offsets[i], start, duty, ticks);
      if ((spared >> i & 1) == 1 && counter.hasBudget()) {
        own = max(own, counter.earliestWithoutBudget(state, at + offsets[i], start, duty, ticks));
      }
      agreed = own > start ? 0 : agreed + 1;
      if (own > start && (own > min(close, NEVER - 1 - ticks) || ++tries > MOST_TRIES)) {
        return NEVER;
      }
      start = max(start, own);
    }
    return start;
  }

  /** Counts work that a longer rest may put off until {@code close}. */
  void work(int[] state, int at, int time, Duty duty, int ticks, int close) {
    for (Shift shift : shifts) {
      shift.work(state, at, time, duty == Duty.DRIVE, ticks, close);
    }
    for (int i = 0; i < counters.length; i++) {
      counters[i].work(state, at + offsets[i], time, duty, ticks);
    }
    state[at + workedUntil] = time + ticks;
  }

  /** Takes time off as a kind, and for all that it is long enough for. False if it cannot be. */
  boolean pause(int[] state, int at, int time, int until, PauseKind kind, boolean berth) {
    int from = state[at + workedUntil];
    int period = min(NEVER - 1, until - from);
    boolean legal = true;
    for (int i = 0; i < shifts.length; i++) {
      Shift.Way way = i == kind.shift() ? kind.way() : Shift.Way.PLAIN;
      legal &= shifts[i].pause(state, at, time, until - time, period, way, berth);
    }
    for (int i = 0; i < counters.length; i++) {
      counters[i].off(state, at + offsets[i], from, until);
    }
    return legal;
  }

  /** See {@link Shift#covers}. */
  boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time, int lead) {
    for (Shift shift : shifts) {
      if (!shift.covers(first, firstAt, second, secondAt, time, lead)) {
        return false;
      }
    }
    for (int i = 0; i < counters.length; i++) {
      if (!counters[i].covers(first, firstAt + offsets[i], second, secondAt + offsets[i], time)) {
        return false;
      }
    }
    return true;
  }

  /** The driving that the first driver has less of, part by part and up to so much for each. */
  double lack(int[] first, int firstAt, int[] second, int secondAt, int most) {
    double lack = 0;
    for (Shift shift : shifts) {
      lack +=
          min(most, max(0, shift.left(second, secondAt, true) - shift.left(first, firstAt, true)));
    }
    int time = max(first[firstAt], second[secondAt]);
    for (int i = 0; i < counters.length; i++) {
      int own = firstAt + offsets[i];
      int other = secondAt + offsets[i];
      if (!counters[i].covers(first, own, second, other, time)) {
        int less =
            counters[i].drivable(second, other, time) - counters[i].drivable(first, own, time);
        // Some of what it lacks shows only later.
        lack += min(most, max(0, less)) + most / 16.0;
      }
    }
    return lack;
  }
}
