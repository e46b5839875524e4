package org.longhaul.rules.internal.parts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.longhaul.rules.Limit;

/**
 * The work in any so many calendar days, or weeks, in a row. The fields are the number of a period,
 * and then the work since its start, since the start of the one before, and so on.
 *
 * @param most the limit or, if it is negative, by how much that falls short of all the periods
 * @param extra allowed on top of it
 * @param carries whether work beyond the limit counts on the next day too
 */
public record CalendarLedger(Calendar calendar, int periods, int most, int extra, boolean carries)
    implements Ledger {
  /** That of a limit in days or weeks. */
  public static CalendarLedger of(Limit limit, Scale scale, int extra, boolean carries) {
    int ticks = scale.ticks(limit.minutes());
    return new CalendarLedger(
        limit.days() > 0 ? scale.days() : scale.weeks(),
        limit.days() + limit.weeks(),
        limit.count() == Limit.Count.OFF ? -ticks : ticks,
        extra + (ticks == 0 ? 0 : scale.rounding()),
        carries);
  }

  @Override
  public int width() {
    return 1 + periods;
  }

  @Override
  public void clear(int[] state, int at, int time) {
    Arrays.fill(state, at, at + width(), 0);
    state[at] = calendar.of(time);
  }

  /** The limit of the periods that end with this one. */
  private int limit(int period) {
    return most >= 0 ? most : most + calendar.start(period + 1) - opening(period);
  }

  /** When the first of them begins. */
  public int opening(int period) {
    return calendar.start(period + 1 - periods);
  }

  /** What is booked in those. */
  private int used(int[] state, int at, int period) {
    int back = periods - 1 - (period - state[at]);
    return back >= 0 ? state[at + 1 + back] : carries && back == -1 ? excess(state, at) : 0;
  }

  /** By how much the last period with work is over the limit. */
  public int excess(int[] state, int at) {
    return max(0, state[at + periods] - limit(state[at]));
  }

  /** The number of that period. */
  public int last(int[] state, int at) {
    return state[at];
  }

  /** What the periods that end with this one have left. */
  public int left(int[] state, int at, int period) {
    return limit(period) + extra - used(state, at, period);
  }

  @Override
  public void book(int[] state, int at, int time, int ticks) {
    for (int from = time, end = time + ticks; from < end; ) {
      int period = calendar.of(from, state[at]);
      int piece = min(end, calendar.start(period + 1)) - from;
      add(state, at, period, piece);
      from += piece;
    }
  }

  /** Books work in a period that is not before the last. */
  public void add(int[] state, int at, int period, int ticks) {
    if (period > state[at]) {
      int carried = periods == 1 ? used(state, at, period) : 0;
      int gone = min(periods, period - state[at]);
      System.arraycopy(state, at + 1, state, at + 1 + gone, periods - gone);
      Arrays.fill(state, at + 1, at + 1 + gone, carried);
      state[at] = period;
    }
    for (int back = 1; back <= periods; back++) {
      state[at + back] += ticks;
    }
  }

  /** Puts the last so many ticks of work off, as one block, from ending at one time to another. */
  public void putOff(int[] state, int at, int ticks, int from, int until) {
    int period = calendar.of(until, state[at]);
    if (calendar.start(period) > from - ticks) {
      add(state, at, period, 0);
      for (int back = 0; back < periods; back++) {
        state[at + 1 + back] += moved(ticks, from, until, calendar.start(period - back));
      }
    }
  }

  /** How much of such a block that moves past a time. */
  public static int moved(int ticks, int from, int until, int past) {
    return max(0, min(ticks, until - past)) - max(0, min(ticks, from - past));
  }

  @Override
  public int room(int[] state, int at, int time, int wanted) {
    int first = calendar.of(time, state[at]);
    for (int period = first; ; period++) {
      int stop = max(time, opening(period)) + left(state, at, period);
      int end = calendar.start(period + 1);
      if (stop < end) {
        return max(0, max(stop, calendar.start(period)) - time);
      }
      if (end - time >= wanted || (wanted == NEVER && period > first + periods)) {
        return end - time;
      }
    }
  }

  /** Work that is too much for its period may still begin so late that the rest is in the next. */
  @Override
  public int earliest(int[] state, int at, int time, int ticks) {
    int room = room(state, at, time, ticks);
    if (room >= ticks) {
      return time;
    }
    int period = calendar.of(time + room, state[at]);
    return max(time + 1, calendar.start(period + 1) - max(0, left(state, at, period)));
  }

  /** Nobody needs more than the time that is left. */
  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    int now = calendar.of(time, max(first[firstAt], second[secondAt]));
    for (int period = now; period < now + periods; period++) {
      int used = used(first, firstAt, period);
      if (used > used(second, secondAt, period)
          && (carries
              || max(0, left(first, firstAt, period))
                  < min(left(second, secondAt, period), calendar.start(period + 1) - time))) {
        return false;
      }
    }
    return true;
  }
}
