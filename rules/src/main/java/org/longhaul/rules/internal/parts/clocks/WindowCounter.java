package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.night.Nights;
import org.longhaul.rules.internal.parts.CalendarLedger;
import org.longhaul.rules.internal.parts.Ledger;
import org.longhaul.rules.internal.parts.Scale;

/**
 * A {@link Limit} that reads the clock. It picks the work that counts, and books it in a ledger.
 *
 * <p>A least of time off is a most of all other time: the work, the pauses that are too short, and
 * the part of a rest that is left out. That part is booked as early as the day has room for it.
 */
final class WindowCounter implements Counter {
  // The fields: when the last work ended, and when the part of a rest that is left out does.
  private static final int WORKED_UNTIL = 0;
  private static final int RESTED_AT = 1;
  private static final int LEDGER = 2;

  /** The spells of work that a ledger tells apart. */
  private static final int MOST_SPELLS = 14;

  private final Ledger ledger;
  private final boolean countsService;
  private final boolean forbidsService;
  private final boolean ban;
  private final int restart;
  private final int blocks;
  private final int leftOut;
  private final @Nullable Nights hours;

  /** Of the work that is not beyond. Its fields follow the ledger's. */
  private final @Nullable SlidingLedger ordinary;

  WindowCounter(Limit limit, Scale scale) {
    this(limit, scale, ledger(limit, scale));
  }

  WindowCounter(Limit limit, Scale scale, Ledger ledger) {
    this.ledger = ledger;
    countsService = limit.count() != Limit.Count.DRIVING;
    forbidsService = limit.forbidsService();
    ban = limit.minutes() == 0;
    Rest since = limit.rest();
    restart = since == null ? NEVER : scale.ticks(since.length());
    blocks = scale.ticks(limit.blocks());
    Rest besides = limit.leftOut();
    leftOut = besides == null ? NEVER : scale.ticks(besides.length());
    hours = limit.hours() == null ? null : scale.nights(limit.hours());
    Limit.Beyond beyond = limit.onlyBeyond();
    ordinary =
        beyond == null
            ? null
            : new SlidingLedger(
                scale.ticks(beyond.window()), scale.ticks(beyond.work()), MOST_SPELLS, false);
  }

  private static Ledger ledger(Limit limit, Scale scale) {
    if (limit.days() + limit.weeks() > 0) {
      return CalendarLedger.of(limit, scale, 0, false);
    }
    if (limit.window() == 0) {
      return new SlidingLedger(NEVER / 2, scale.ticks(limit.minutes()), 2, false);
    }
    boolean off = limit.count() == Limit.Count.OFF;
    return sliding(limit.window(), off ? limit.window() - limit.minutes() : limit.minutes(), scale);
  }

  /** A bound is the looser for each two spells that are joined, so it has room for the most. */
  private static SlidingLedger sliding(int window, int most, Scale scale) {
    int few = window < Scale.DAY ? 4 : min(MOST_SPELLS, 6 + window / Scale.DAY / 2);
    int spells = scale.lenient() ? MOST_SPELLS : few;
    return new SlidingLedger(scale.ticks(window), scale.ticks(most), spells, scale.lenient());
  }

  /** Where its ledger's fields are. */
  static int ledgerAt(int at) {
    return at + LEDGER;
  }

  private int ordinaryAt(int at) {
    return at + LEDGER + ledger.width();
  }

  @Override
  public int width() {
    return ordinaryAt(0) + (ordinary == null ? 0 : ordinary.width());
  }

  @Override
  public void start(int[] state, int at, int time) {
    state[at + WORKED_UNTIL] = Scale.LONG_AGO;
    state[at + RESTED_AT] = Scale.LONG_AGO + 1;
    ledger.clear(state, at + LEDGER, time);
    if (ordinary != null) {
      ordinary.clear(state, ordinaryAt(at), time);
    }
  }

  private boolean picks() {
    return hours != null || ordinary != null;
  }

  /** The work from a time on that does not count. */
  private int uncounted(int[] state, int at, int time) {
    int byDay = hours == null ? NEVER : max(0, hours.dusk(hours.next(time)) - time);
    int within = ordinary == null ? NEVER : ordinary.room(state, ordinaryAt(at), time, NEVER);
    return picks() ? min(byDay, within) : 0;
  }

  /** From when work at this time counts: a pause before it that is too short does too. */
  private int countsFrom(int[] state, int at, int time) {
    return time - state[at + WORKED_UNTIL] < blocks ? state[at + WORKED_UNTIL] : time;
  }

  @Override
  public int drivable(int[] state, int at, int time) {
    int free = uncounted(state, at, time);
    if (free > 0 || time < state[at + RESTED_AT]) {
      return free;
    }
    int from = countsFrom(state, at, time);
    return max(0, ledger.room(state, at + LEDGER, from, NEVER) - (time - from));
  }

  @Override
  public int earliest(int[] state, int at, int time, Duty duty, int ticks) {
    if (duty != Duty.DRIVE && !forbidsService) {
      return time;
    }
    if (time < state[at + RESTED_AT]) {
      return state[at + RESTED_AT];
    }
    if (picks()) {
      int free = firstUncounted(state, at, time, ticks);
      return free == time
              || (!ban && book(Arrays.copyOfRange(state, at, at + width()), 0, time, ticks))
          ? time
          : free;
    }
    int from = countsFrom(state, at, time);
    int counted = time - from + ticks;
    if (from < time) {
      return ledger.room(state, at + LEDGER, from, counted) >= counted ? time : from + blocks;
    }
    return ticks == 0 ? time : ledger.earliest(state, at + LEDGER, time, ticks);
  }

  /** The time itself if none of the work counts, and otherwise the next at which that may be so. */
  private int firstUncounted(int[] state, int at, int time, int ticks) {
    if (hours != null && ticks > 0 && time + ticks > hours.dusk(hours.next(time))) {
      return hours.dawn(hours.next(time));
    }
    return ordinary == null || ticks == 0
        ? time
        : ordinary.earliest(state, ordinaryAt(at), time, ticks);
  }

  @Override
  public boolean hasBudget() {
    return picks() && !ban;
  }

  @Override
  public int earliestWithoutBudget(int[] state, int at, int time, Duty duty, int ticks) {
    return duty == Duty.DRIVE || countsService ? firstUncounted(state, at, time, ticks) : time;
  }

  @Override
  public void work(int[] state, int at, int time, Duty duty, int ticks) {
    if (ban) {
      return;
    }
    if (duty == Duty.DRIVE || countsService) {
      int from = countsFrom(state, at, time);
      if (picks()) {
        book(state, at, time, ticks);
      } else {
        ledger.book(state, at + LEDGER, from, time - from + ticks);
      }
    }
    state[at + WORKED_UNTIL] = blocks > 0 ? time + ticks : Scale.LONG_AGO;
  }

  /** Books the pieces that count, and returns whether they keep the limit. */
  private boolean book(int[] state, int at, int time, int ticks) {
    boolean fits = true;
    for (int from = time, end = time + ticks; from < end; ) {
      int until = end;
      boolean counts = false;
      if (hours != null) {
        int night = hours.next(from);
        counts = from >= hours.dusk(night);
        until = min(until, counts ? hours.dawn(night) : hours.dusk(night));
      }
      if (ordinary != null) {
        int room = ordinary.room(state, ordinaryAt(at), from, NEVER);
        until =
            min(until, room > 0 ? from + room : ordinary.earliest(state, ordinaryAt(at), from, 1));
        ordinary.book(state, ordinaryAt(at), from, room > 0 ? until - from : 0);
        counts |= room == 0;
      }
      if (counts) {
        fits &= ledger.room(state, at + LEDGER, from, until - from) >= until - from;
        ledger.book(state, at + LEDGER, from, until - from);
      }
      from = until;
    }
    return fits;
  }

  @Override
  public List<Integer> pauses() {
    return Stream.of(restart, blocks, leftOut).filter(ticks -> ticks > 0 && ticks < NEVER).toList();
  }

  @Override
  public void off(int[] state, int at, int from, int until) {
    if (until - from >= restart) {
      ledger.clear(state, at + LEDGER, until);
    }
    if (until - from >= leftOut && state[at + RESTED_AT] <= from) {
      int start = ledger.earliest(state, at + LEDGER, from, leftOut);
      ledger.book(state, at + LEDGER, start, leftOut);
      state[at + RESTED_AT] = start + leftOut;
    }
  }

  @Override
  public boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time) {
    return first[firstAt + RESTED_AT] <= max(time, second[secondAt + RESTED_AT])
        && ledger.covers(first, firstAt + LEDGER, second, secondAt + LEDGER, time)
        && (ordinary == null
            || ordinary.covers(first, ordinaryAt(firstAt), second, ordinaryAt(secondAt), time));
  }
}
