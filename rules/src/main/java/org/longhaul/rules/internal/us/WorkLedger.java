package org.longhaul.rules.internal.us;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.internal.us.StateLayout.TIME;

import java.util.Arrays;
import org.longhaul.rules.Leg;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Midnights;

/**
 * The part of a driver's state that counts work towards the weekly limit, in ticks.
 *
 * <p>A later wait may still put off the work since the last rest, perhaps into another day. So that
 * work stays open and counts in full. The next rest books it as one block that ends where the rest
 * begins, which is no earlier than any of it is done.
 */
final class WorkLedger {
  private final int limit;
  private final int days;
  private final Midnights releases;
  private final Midnights bookings;

  // The fields: the open work, the day of the driver's time, and then the booked work since the
  // start of that day, of the day before, and so on. No figure goes above the limit.
  private final int open;
  private final int today;
  private final int booked;

  /**
   * A ledger whose fields begin at an offset.
   *
   * @param days 0 if work counts until a restart
   * @param lenient whether midnights are rounded in the driver's favour
   */
  WorkLedger(
      int offset, int limit, int days, WallClock clock, int ticksPerMinute, boolean lenient) {
    this.limit = limit;
    this.days = days;
    releases = new Midnights(clock, ticksPerMinute, !lenient);
    bookings = new Midnights(clock, ticksPerMinute, lenient);
    open = offset;
    today = offset + 1;
    booked = offset + 2;
  }

  /** The offset after the last field. */
  int end() {
    return booked + days;
  }

  void start(int[] state, int at, UsOutset outset) {
    state[at + open] = days == 0 ? min(limit, outset.worked(Integer.MAX_VALUE)) : 0;
    state[at + today] = days == 0 ? 0 : releases.dayOf(state[at + TIME]);
    for (int back = 0; back < days; back++) {
      state[at + booked + back] = outset.fresh() ? 0 : min(limit, outset.worked(back + 1));
    }
  }

  /** The work that is left before driving must stop; 0 or less if none is. */
  int left(int[] state, int at) {
    return limit - state[at + open] - (days == 0 ? 0 : state[at + booked + days - 1]);
  }

  /** Follows the driver's time, of which so many ticks were work. */
  void pass(int[] state, int at, int work) {
    state[at + open] = min(limit, state[at + open] + work);
    if (days > 0 && state[at + TIME] >= releases.start(state[at + today] + 1)) {
      int day = releases.dayOf(state[at + TIME]);
      int gone = min(days, day - state[at + today]);
      System.arraycopy(state, at + booked, state, at + booked + gone, days - gone);
      Arrays.fill(state, at + booked, at + booked + gone, 0);
      state[at + today] = day;
    }
  }

  /** Books the open work. */
  void settle(int[] state, int at) {
    if (days > 0 && state[at + open] > 0) {
      for (int back = 0; back < days; back++) {
        state[at + booked + back] = since(state, at, state[at + today] - back, state[at + TIME]);
      }
      state[at + open] = 0;
    }
  }

  void restart(int[] state, int at) {
    state[at + open] = 0;
    Arrays.fill(state, at + booked, at + end(), 0);
  }

  /** The work from the start of a day of the cycle or a later one, if the open work ends then. */
  private int since(int[] state, int at, int day, int end) {
    int back = state[at + today] - day;
    long block = max(0, min(state[at + open], (long) end - bookings.start(day)));
    return (int) min(limit, (back < 0 ? 0 : state[at + booked + back]) + block);
  }

  /**
   * The time off after which some work is left; {@link Leg#NEVER} if no time off gives any.
   *
   * @param settled whether the open work is booked first
   */
  int untilLeft(int[] state, int at, boolean settled) {
    if (left(state, at) > 0) {
      return 0;
    }
    int time = state[at + TIME];
    for (int gone = 0; days > 0 && gone <= days; gone++) {
      int first = state[at + today] - days + 1 + gone;
      int kept = gone == days ? 0 : state[at + booked + days - 1 - gone];
      if ((settled ? since(state, at, first, time) : kept + state[at + open]) < limit) {
        return (int) max(0, min(Leg.NEVER, (long) releases.start(state[at + today] + gone) - time));
      }
    }
    return Leg.NEVER;
  }

  /**
   * Whether a driver who is no later than a rival has as much work left on every day to come.
   *
   * @param settled whether the first driver may book the open work at once
   */
  boolean covers(int[] first, int at, int[] second, int secondAt, boolean settled) {
    if ((days == 0 || !settled) && first[at + open] > second[secondAt + open]) {
      return false;
    }
    int time = second[secondAt + TIME];
    int end = settled ? first[at + TIME] : time;
    for (int back = days - 1; back >= 0; back--) {
      int day = second[secondAt + today] - back;
      if (since(first, at, day, end) > since(second, secondAt, day, time)) {
        return false;
      }
    }
    return true;
  }
}
