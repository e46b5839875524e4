package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Deferral;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Scale;

/** The {@link Counter}s of a law, and their place in a driver's state. */
public final class Counters {
  /** No work is put off more often to suit one counter and then another. */
  private static final int MOST_TRIES = 200;

  /** In {@link #earliest}: the bits of every counter. */
  static final int EVERY = -1;

  final Counter[] all;
  private final int[] offsets;

  /** The field that holds when the last work ended. */
  private final int workedUntil;

  private final int end;
  private final Scale scale;
  private final int onDutyBelow;

  /** Its fields begin at the offset. */
  public Counters(Definition law, Scale scale, int offset) {
    this.scale = scale;
    onDutyBelow = scale.ticks(law.onDutyBelow());
    workedUntil = offset;
    int next = offset + 1;
    all = counters(law, scale).toArray(Counter[]::new);
    offsets = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      offsets[i] = next;
      next += all[i].width();
    }
    end = next;
  }

  private static List<Counter> counters(Definition law, Scale scale) {
    List<Counter> counters = new ArrayList<>();
    for (Limit limit : law.limits(Form.TIMED)) {
      if (!law.defers(limit)) {
        counters.add(new WindowCounter(limit, scale));
      }
    }
    Deferral deferral = law.deferral();
    if (deferral != null) {
      counters.add(
          new DeferralCounter(deferral, law.limits().stream().filter(law::defers).toList(), scale));
    }
    if (law.hasBase() && !law.core().limits().isEmpty()) {
      // No other count can rely on the longer rests of a plugin's clocks.
      counters.add(
          new RosterCounter(
              PartRules.of(law.core()).in(Situation.PLAIN.withClock(scale.clock())),
              1,
              scale.clock(),
              scale.ticksPerMinute()));
    }
    law.dayLimits().forEach(limit -> counters.add(new DayCounter(limit, scale)));
    law.parts().forEach(part -> counters.add(part.counter(scale.clock(), scale.ticksPerMinute())));
    return counters;
  }

  /** The offset after the last field. */
  public int end() {
    return end;
  }

  /** The lengths of pause that any finds worth trying. */
  public List<Integer> pauses() {
    return Stream.concat(
            Arrays.stream(all).flatMap(counter -> counter.pauses().stream()),
            Stream.of(onDutyBelow))
        .filter(length -> length > 0)
        .distinct()
        .toList();
  }

  /** Writes the state of a driver at the end of a past, which may be empty. */
  public void start(int[] state, int at, int time, List<Period> past) {
    start(state, at, past.isEmpty() ? time : min(time, scale.tick(past.get(0).start())));
    for (Period period : past) {
      int start = min(time, scale.tick(period.start()));
      standUntil(state, at, start);
      work(state, at, start, period.duty(), min(time, scale.tick(period.end())) - start);
    }
    standUntil(state, at, time);
  }

  /** Takes the time since the last work as time off, or as work if it is too short for that. */
  private void standUntil(int[] state, int at, int until) {
    int from = workedUntil(state, at);
    if (isOnDuty(state, at, from, until)) {
      work(state, at, from, Duty.WORK, until - from);
    } else if (until > from && from > Scale.LONG_AGO) {
      off(state, at, until);
    }
  }

  /** Whether to stand from a time until another is waiting on duty. */
  boolean isOnDuty(int[] state, int at, int time, int until) {
    return until > time && until - workedUntil(state, at) < onDutyBelow;
  }

  private void start(int[] state, int at, int time) {
    Arrays.fill(state, at + workedUntil, at + end, 0);
    state[at + workedUntil] = Scale.LONG_AGO;

    for (int i = 0; i < all.length; i++) {
      all[i].start(state, at + offsets[i], time);
    }
  }

  public int workedUntil(int[] state, int at) {
    return state[at + workedUntil];
  }

  /** The driving that the counters allow, up to so many ticks. */
  int drivable(int[] state, int at, int time, int most) {
    int ticks = most;
    for (int i = 0; i < all.length && ticks > 0; i++) {
      ticks = min(ticks, all[i].drivable(state, at + offsets[i], time));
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
    for (int i = 0, agreed = 0, tries = 0; agreed < all.length; i = (i + 1) % all.length) {
      Counter counter = all[i];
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

  public int size() {
    return all.length;
  }

  /** What one counter alone answers, for a state that begins its array. */
  public int earliest(int index, int[] state, int time, Duty duty, int ticks, boolean sparing) {
    return sparing
        ? all[index].earliestWithoutBudget(state, offsets[index], time, duty, ticks)
        : all[index].earliest(state, offsets[index], time, duty, ticks);
  }

  public void work(int[] state, int at, int time, Duty duty, int ticks) {
    for (int i = 0; i < all.length; i++) {
      all[i].work(state, at + offsets[i], time, duty, ticks);
    }
    state[at + workedUntil] = time + ticks;
  }

  /** Notes the time off since the last work. */
  public void off(int[] state, int at, int until) {
    for (int i = 0; i < all.length; i++) {
      all[i].off(state, at + offsets[i], state[at + workedUntil], until);
    }
  }

  /** See {@link Counter#covers}. */
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    for (int i = 0; i < all.length; i++) {
      if (!all[i].covers(first, firstAt + offsets[i], second, secondAt + offsets[i], time)) {
        return false;
      }
    }
    return true;
  }

  /** The driving that the first driver has less of, part by part and up to so much for each. */
  double lack(int[] first, int firstAt, int[] second, int secondAt, int most) {
    double lack = 0;
    int time = max(first[firstAt], second[secondAt]);
    for (int i = 0; i < all.length; i++) {
      int own = firstAt + offsets[i];
      int other = secondAt + offsets[i];
      if (!all[i].covers(first, own, second, other, time)) {
        int less = all[i].drivable(second, other, time) - all[i].drivable(first, own, time);
        // Some of what it lacks shows only later.
        lack += min(most, max(0, less)) + most / 16.0;
      }
    }
    return lack;
  }
}
