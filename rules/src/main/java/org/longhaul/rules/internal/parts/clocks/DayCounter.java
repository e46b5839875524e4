package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import org.longhaul.rules.Counter;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.Scale;

/**
 * A {@link DayLimit}. It keeps a bit for each of the last days that was worked. Where a rest leaves
 * a day free, the day is worked once work leaves no time for one.
 */
final class DayCounter implements Counter {
  // The fields: the day of the lowest bit, the bits, the last day that has had its rest, and when
  // the last work ended.
  private static final int DAY = 0;
  private static final int WORKED = 1;
  private static final int RESTED = 2;
  private static final int WORKED_UNTIL = 3;

  private final Nights days;
  private final int most;
  private final int number;
  private final int rest;
  private final int orRest;
  private final int inARow;

  /** Whether a rest needs more than its hours have when they lose one. */
  private final boolean tight;

  DayCounter(DayLimit limit, Scale scale) {
    days = scale.nights(limit.hours());
    most = limit.most();
    number = limit.days();
    rest = scale.ticks(limit.rest());
    orRest = scale.ticks(limit.orRest());
    inARow = limit.inARow();
    tight = rest > days.dawn(0) - days.dusk(0) - scale.ticks(2 * 60);
  }

  @Override
  public int width() {
    return 4;
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at + DAY] = days.next(time);
    state[at + RESTED] = Scale.LONG_AGO;
    state[at + WORKED_UNTIL] = Scale.LONG_AGO;
  }

  /** The bits, with the lowest for this day. */
  private int worked(int[] state, int at, int day) {
    return later(state[at + WORKED], day - state[at + DAY]);
  }

  private int later(int bits, int by) {
    return by >= number ? 0 : (bits << by) & ((1 << number) - 1);
  }

  /** Work after this time makes the day a worked one. */
  private int lastChance(int day) {
    return rest == 0 ? days.dusk(day) : days.dawn(day) - rest;
  }

  /** When the day has had its rest, if the driver stays off. */
  private int restedAt(int[] state, int at, int day) {
    return rest == 0 ? NEVER : max(state[at + WORKED_UNTIL], days.dusk(day)) + rest;
  }

  /** Whether work from this time on changes nothing for the day. */
  private boolean isSettled(int[] state, int at, int day, int time) {
    return (worked(state, at, day) & 1) == 1
        || state[at + RESTED] == day
        || hasRested(state, at, day, time);
  }

  /** Whether time off until then leaves the day free: by its hours, or by its length alone. */
  private boolean hasRested(int[] state, int at, int day, int time) {
    int from = state[at + WORKED_UNTIL];
    int spare =
        orRest == 0 || from == Scale.LONG_AGO || day != days.next(time) ? -1 : time - from - orRest;
    for (int before = day - 1;
        spare >= 0 && before >= day - number && days.dawn(before) > from;
        before--) {
      boolean freed = from <= max(days.dusk(before), lastChance(before));
      spare -= freed ? orRest : 0;
    }
    return spare >= 0 || restedAt(state, at, day) <= time;
  }

  @Override
  public List<Integer> pauses() {
    return orRest == 0 ? List.of() : List.of(orRest);
  }

  private boolean spoils(int[] state, int at, int day, int time, int ticks) {
    return (ticks > 0 || rest > 0)
        && time + ticks > lastChance(day)
        && !isSettled(state, at, day, time);
  }

  /** Whether the limit holds, today and while the next free days in a row are being taken. */
  private boolean keeps(int worked, int day) {
    // The clocks may go forward on a day, and leave it too short for its rest.
    int bits = worked;
    for (int back = 1; tight && back < number; back++) {
      bits |= days.dawn(day - back) - days.dusk(day - back) < rest ? 1 << back : 0;
    }
    for (int ahead = 0; ahead < inARow; ahead++) {
      int free = ~later(bits, ahead) & ((1 << number) - 1);
      for (int more = 1; more < inARow; more++) {
        free &= free >> 1;
      }
      if (free == 0) {
        return false;
      }
    }
    return Integer.bitCount(bits) <= most;
  }

  @Override
  public int drivable(int[] state, int at, int time) {
    int day = days.next(time);
    if (isSettled(state, at, day, time)) {
      return max(days.dawn(day), lastChance(day + 1)) - time;
    }
    if (time < lastChance(day)) {
      return lastChance(day) - time;
    }
    return keeps(worked(state, at, day) | 1, day) ? days.dawn(day) - time : 0;
  }

  @Override
  public int earliest(int[] state, int at, int time, Duty duty, int ticks) {
    return firstStart(state, at, time, ticks, false);
  }

  @Override
  public boolean hasBudget() {
    return true;
  }

  @Override
  public int earliestWithoutBudget(int[] state, int at, int time, Duty duty, int ticks) {
    return firstStart(state, at, time, ticks, true);
  }

  private int firstStart(int[] state, int at, int time, int ticks, boolean sparing) {
    int first = days.next(time);
    int bits = worked(state, at, first);
    for (int day = first; days.dusk(day) < time + ticks; day++, bits = later(bits, 1)) {
      if (spoils(state, at, day, time, ticks)) {
        bits |= 1;
        // Days without hours leave no time between them, so one after a free day is not spared.
        boolean follows = time == days.dawn(day - 1) && time == days.dusk(day) && (bits & 2) == 0;
        if ((sparing && !follows) || !keeps(bits, day)) {
          return min(days.dawn(first), first == day ? restedAt(state, at, day) : NEVER);
        }
      }
    }
    return time;
  }

  @Override
  public void work(int[] state, int at, int time, Duty duty, int ticks) {
    for (int day = days.next(time); days.dusk(day) < time + ticks; day++) {
      boolean spoilt = spoils(state, at, day, time, ticks);
      state[at + WORKED] = worked(state, at, day) | (spoilt ? 1 : 0);
      state[at + DAY] = day;
      state[at + RESTED] = hasRested(state, at, day, time) ? day : state[at + RESTED];
    }
    state[at + WORKED_UNTIL] = rest == 0 ? Scale.LONG_AGO : time + ticks;
  }

  /** A day that was worked longer ago comes back sooner. */
  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    int day = days.next(time);
    int other = worked(second, secondAt, day);
    int own = worked(first, firstAt, day) | (other & 1);
    if (inARow > 1 || (own & ~other) == 0) {
      return (own & ~other) == 0
          && (second[secondAt + RESTED] != day || isSettled(first, firstAt, day, time));
    }
    for (int recent = 1; recent < 1 << number; recent = 2 * recent + 1) {
      if (Integer.bitCount(own & recent) > Integer.bitCount(other & recent)) {
        return false;
      }
    }
    return true;
  }
}
