package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;
import static org.longhaul.rules.internal.eu.days.EuClocks.DAY;
import static org.longhaul.rules.internal.eu.days.EuClocks.DRIVEN;
import static org.longhaul.rules.internal.eu.days.EuClocks.ELAPSED;
import static org.longhaul.rules.internal.eu.days.EuClocks.LATEST;
import static org.longhaul.rules.internal.eu.days.EuClocks.STINT;
import static org.longhaul.rules.internal.eu.days.EuClocks.TIME;
import static org.longhaul.rules.internal.eu.days.EuClocks.WEEK_DRIVEN;
import static org.longhaul.rules.internal.eu.days.EuClocks.WEEK_WORKED;

import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * The generic walk over one leg, written out for the EU clocks. It allocates nothing.
 *
 * <p>A pause is never worse for being later, so the driver pauses only when forced and on arrival.
 * After a rest only the time and the driving left matter. Such mornings wait in a list, less those
 * that another beats on both counts, so a leg of many days stays cheap.
 */
final class EuLeg {
  // The scratch array: a served state, a driver on the road, two counters, then the mornings.
  private static final int DRIVER = 9;
  private static final int LAST_START = 18;
  private static final int MORNINGS_END = 19;
  private static final int MORNINGS = 20;

  private final int rest;
  private final int dayDriving;
  private final int daySpan;
  private final int breakLength;
  private final int stintDriving;
  private final int stintSpan;
  private final int weekDriving;
  private final int weekWork;
  private final boolean breaks;

  EuLeg(EuLimits limits) {
    rest = limits.rest();
    dayDriving = limits.dayDriving();
    daySpan = limits.daySpan();
    breakLength = limits.breakLength();
    stintDriving = limits.stintDriving();
    stintSpan = limits.stintSpan();
    weekDriving = limits.weekDriving();
    weekWork = limits.weekWork();
    breaks = limits.hasBreaks();
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int travel = leg.travel();
    int lastStart = leg.lastStart();
    int driven = state[at + WEEK_DRIVEN] + travel;
    int worked = state[at + WEEK_WORKED] + travel;
    if (state[at + TIME] + travel > lastStart
        || driven > weekDriving
        || worked > weekWork - leg.service()
        || leg.service() > stintSpan) {
      return;
    }
    int[] work = out.scratch(MORNINGS);
    work[WEEK_DRIVEN] = driven;
    work[WEEK_WORKED] = worked + leg.service();
    work[LAST_START] = lastStart;
    work[MORNINGS_END] = MORNINGS;
    work = driveDay(state, at, travel, leg, out, work);
    for (int next = MORNINGS; next < work[MORNINGS_END]; next += 2) {
      if (work[next] + work[next + 1] <= work[LAST_START] && !beaten(work, next)) {
        work[DRIVER + TIME] = work[next];
        reset(work, DRIVER + DAY);
        reset(work, DRIVER + STINT);
        work = driveDay(work, DRIVER, work[next + 1], leg, out, work);
      }
    }
  }

  /** Drives on with breaks until arrival or the day's end. Returns the scratch array. */
  private int[] driveDay(int[] state, int at, int travel, Leg leg, Front out, int[] scratch) {
    int[] work = scratch;
    int stint = at + (breaks ? STINT : DAY);
    int time = state[at + TIME];
    int dayDriven = state[at + DAY + DRIVEN];
    int dayElapsed = state[at + DAY + ELAPSED];
    int stintDriven = state[stint + DRIVEN];
    int stintElapsed = state[stint + ELAPSED];
    int stintLatest = state[stint + LATEST];
    int left = travel;
    while (true) {
      int dayLeft = min(dayDriving - dayDriven, daySpan - dayElapsed);
      int drive =
          min(min(left, dayLeft), min(stintDriving - stintDriven, stintSpan - stintElapsed));
      time += drive;
      left -= drive;
      dayDriven += drive;
      dayElapsed += drive;
      if (left == 0) {
        work[DRIVER + TIME] = time;
        set(work, DRIVER + DAY, dayDriven, dayElapsed, state[at + DAY + LATEST]);
        set(work, DRIVER + STINT, stintDriven + drive, stintElapsed + drive, stintLatest);
        arrive(work, leg, out);
        return work;
      }
      int slack = work[LAST_START] - time - left;
      if (slack >= rest) {
        work = addMorning(out, time + rest, left);
      }
      if (drive == dayLeft || slack < breakLength || dayElapsed + breakLength >= daySpan) {
        return work;
      }
      time += breakLength;
      dayElapsed += breakLength;
      stintDriven = 0;
      stintElapsed = 0;
      stintLatest = NEVER;
    }
  }

  private static int[] addMorning(Front out, int time, int left) {
    int end = out.scratch(MORNINGS)[MORNINGS_END];
    int[] work = out.scratch(end + 2);
    work[end] = time;
    work[end + 1] = left;
    work[MORNINGS_END] = end + 2;
    return work;
  }

  /** Whether another morning is no later and no further away. Of two equals the first stays. */
  private static boolean beaten(int[] work, int morning) {
    int time = work[morning];
    int left = work[morning + 1];
    for (int other = MORNINGS; other < work[MORNINGS_END]; other += 2) {
      if (work[other] <= time
          && work[other + 1] <= left
          && (other < morning || work[other] < time || work[other + 1] < left)) {
        return true;
      }
    }
    return false;
  }

  /** Serves in each window: at once, after a break and after a rest, as far as each can help. */
  private void arrive(int[] work, Leg leg, Front out) {
    int time = work[DRIVER + TIME];
    for (int window = 0; window < leg.windows() && leg.open(window) <= work[LAST_START]; window++) {
      int open = leg.open(window);
      int close = leg.close(window);
      if (open - time < rest) {
        boolean served = serve(work, max(time, open), close, leg, out, 0);
        // With no wait to fill, a break is as good after the service as before it.
        if (breaks && (!served || time < open)) {
          serve(work, max(time + breakLength, open), close, leg, out, breakLength);
        }
      }
      int start = max(time + rest, open);
      if (start <= min(close, work[LAST_START])) {
        set(work, DAY, 0, leg.service(), min(close, NEVER));
        set(work, STINT, 0, leg.service(), min(close, NEVER));
        keep(work, start, leg, out);
      }
    }
  }

  /** Serves on the day of arrival, after a break if {@code off} is not 0. */
  private boolean serve(int[] work, int start, int close, Leg leg, Front out, int off) {
    if (start > min(close, work[LAST_START])) {
      return false;
    }
    int service = leg.service();
    int dayLatest = work[DRIVER + DAY + LATEST];
    int day = max(work[DRIVER + DAY + ELAPSED] + off, start - dayLatest);
    if (day > daySpan - service) {
      return false;
    }
    if (off > 0) {
      set(work, STINT, 0, service, min(close, NEVER));
    } else if (breaks) {
      int latest = work[DRIVER + STINT + LATEST];
      int stint = max(work[DRIVER + STINT + ELAPSED], start - latest);
      if (stint > stintSpan - service) {
        return false;
      }
      set(work, STINT, work[DRIVER + STINT + DRIVEN], stint + service, min(latest, close - stint));
    }
    set(work, DAY, work[DRIVER + DAY + DRIVEN], day + service, min(dayLatest, close - day));
    keep(work, start, leg, out);
    return true;
  }

  /** Adds the served state. It dominates any that starts a whole rest later. */
  private void keep(int[] work, int start, Leg leg, Front out) {
    work[TIME] = start + leg.service();
    work[LAST_START] = min(work[LAST_START], start + rest - 1);
    normalise(work, 0);
    out.add(work, 0);
  }

  /**
   * Runs each clock forward over the room that another clock keeps the driver from using. No future
   * is lost, and more states compare.
   */
  void normalise(int[] state, int at) {
    int spanLeft = daySpan - state[at + DAY + ELAPSED];
    int drivingLeft = min(dayDriving - state[at + DAY + DRIVEN], spanLeft);
    state[at + DAY + DRIVEN] = dayDriving - drivingLeft;
    if (breaks) {
      spanLeft = min(stintSpan - state[at + STINT + ELAPSED], spanLeft);
      drivingLeft = min(stintDriving - state[at + STINT + DRIVEN], min(drivingLeft, spanLeft));
      state[at + STINT + ELAPSED] = stintSpan - spanLeft;
      state[at + STINT + DRIVEN] = stintDriving - drivingLeft;
    }
  }

  private static void reset(int[] state, int clock) {
    set(state, clock, 0, 0, NEVER);
  }

  private static void set(int[] state, int clock, int driven, int elapsed, int latest) {
    state[clock + DRIVEN] = driven;
    state[clock + ELAPSED] = elapsed;
    state[clock + LATEST] = latest;
  }
}
