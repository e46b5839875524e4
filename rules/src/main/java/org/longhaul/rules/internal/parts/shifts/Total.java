package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.stream.IntStream;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Calendar;
import org.longhaul.rules.internal.parts.CalendarLedger;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Setting;

/**
 * A limit over calendar weeks, or several days. The methods take the state's time for now.
 *
 * <p>A later wait may put off the work since the last daily rest, perhaps into another day. So for
 * plans that work stays <em>open</em>: it is booked as one block that ends now, which is no earlier
 * than any of it is done. For bounds, all work is booked at its earliest.
 */
final class Total {
  /** The shift whose whole rest resets it; 0 if none does. */
  final int restart;

  final boolean forbidsService;
  final int end;
  private final CalendarLedger ledger;
  private final Calendar calendar;
  private final boolean countsService;
  private final int most;

  /** The periods of a driver's figures, the earliest first, and the ticks of each. */
  private final int[] past;

  // The fields.
  private final int open;
  private final int booked;

  Total(Limit limit, Setting setting, int offset) {
    Rest since = limit.rest();
    restart =
        since == null ? 0 : 1 + setting.law().rests().indexOf(setting.law().restAsLongAs(since));
    ledger = CalendarLedger.of(limit, setting.scale(), 0, false);
    calendar = ledger.calendar();
    countsService = limit.count() == Count.WORK;
    forbidsService = limit.forbidsService();
    most = ledger.most() + ledger.extra();
    Past figures = setting.past();
    past =
        figures == null
            ? new int[0]
            : figures.byPeriod(limit).entrySet().stream()
                .flatMapToInt(
                    entry ->
                        IntStream.of(entry.getKey(), setting.scale().atLeast(entry.getValue())))
                .toArray();
    open = offset;
    booked = offset + 1;
    end = booked + ledger.width();
  }

  boolean isResetBy(TimeOff kind) {
    return kind.ways()[restart] == Way.WHOLE;
  }

  void start(int[] state, int at) {
    clear(state, at);
    if (past.length > 0) {
      int now = state[at + booked];
      state[at + booked] = min(now, past[0]);
      for (int i = 0; i < past.length; i += 2) {
        ledger.add(state, at + booked, past[i], past[i + 1]);
      }
    }
  }

  void clear(int[] state, int at) {
    state[at + open] = 0;
    ledger.clear(state, at + booked, state[at]);
  }

  /** How many of so many ticks may be worked at once. */
  int room(int[] state, int at, int ticks) {
    return min(
        ticks, ledger.room(state, at + booked, state[at], ticks > 2L * most ? NEVER : ticks));
  }

  boolean allows(int[] state, int at, int service) {
    return service == 0
        || !forbidsService
        || ledger.room(state, at + booked, state[at], service) >= service;
  }

  /** See {@link Counter#earliest}. */
  int earliest(int[] state, int at, int time, int ticks) {
    return ledger.earliest(state, at + booked, time, ticks);
  }

  /** Whether more work would make a block that no period could take. */
  boolean overflows(int[] state, int at, int ticks) {
    return ticks > most - state[at + open];
  }

  void work(int[] state, int at, boolean driving, int ticks, boolean mayMove) {
    if (driving || countsService) {
      ledger.book(state, at + booked, state[at], ticks);
      state[at + open] += mayMove ? ticks : 0;
    } else {
      await(state, at, state[at] + ticks);
    }
  }

  void await(int[] state, int at, int until) {
    if (state[at + open] > 0) {
      ledger.putOff(state, at + booked, state[at + open], state[at], until);
    }
  }

  /** Books the open work for good. Returns until when this moment can be put off without harm. */
  int settle(int[] state, int at) {
    int ticks = state[at + open];
    if (ticks == 0) {
      return NEVER;
    }
    state[at + open] = 0;
    int period = calendar.of(state[at] - 1);
    return state[at] - ticks < calendar.start(period) ? state[at] : calendar.start(period + 1);
  }

  /**
   * Whether the first driver has as much left as the second, in every period to come.
   *
   * @param settled whether the first driver's open work is booked at once
   */
  boolean covers(int[] first, int f, int[] second, int s, boolean settled) {
    int block = settled ? 0 : first[f + open];
    int time = second[s];
    int now = calendar.of(time, max(first[f + booked], second[s + booked]));
    for (int period = now; period < now + ledger.periods(); period++) {
      int left = ledger.left(first, f + booked, period);
      left -= block == 0 ? 0 : CalendarLedger.moved(block, first[f], time, ledger.opening(period));
      // Nobody needs more than the time that is left.
      if (left < ledger.left(second, s + booked, period)
          && left < calendar.start(period + 1) - time) {
        return false;
      }
    }
    return block <= second[s + open];
  }

  /** By how much the first driver has less left, in the later one's last period or the next. */
  int shortfall(int[] first, int f, int[] second, int s) {
    int now = max(first[f + booked], second[s + booked]);
    return max(
        0,
        max(
            ledger.left(second, s + booked, now) - ledger.left(first, f + booked, now),
            ledger.left(second, s + booked, now + 1) - ledger.left(first, f + booked, now + 1)));
  }
}
