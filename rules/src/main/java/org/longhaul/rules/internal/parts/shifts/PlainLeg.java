package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.DAY;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.DRIVEN;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.ELAPSED;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.LATEST;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.PLAN_DRIVEN;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.PLAN_WORKED;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.STINT;
import static org.longhaul.rules.internal.parts.shifts.PlainClocks.TIME;

import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.parts.Scale;

/**
 * The generic walk over one leg, written out for {@link PlainClocks}. It allocates nothing.
 *
 * <p>A pause is never worse for being later, so the driver pauses only when forced and on arrival.
 * After a rest only the time and the driving left matter. Such mornings wait in a list, less those
 * that another beats on both counts, so a leg of many days stays cheap.
 */
final class PlainLeg {
  // The scratch array: a served state, a driver on the road, two counters, then the mornings.
  private static final int DRIVER = 9;
  private static final int LAST_START = 18;
  private static final int MORNINGS_END = 19;
  private static final int MORNINGS = 20;

  final int rest;
  final int dayDriving;
  final int daySpan;
  final int breakLength;
  final int stintDriving;
  final int stintSpan;
  final boolean breaks;

  // The spans that hold for a service: beyond any sum of times if they do not.
  final int dayServing;
  final int stintServing;

  private final boolean stintTimed;
  private final int longestService;
  private final int planDriving;
  private final int planWork;
  private final int planServing;
  private final int drivenCap;
  private final int workedCap;

  /** A limit that a stint lacks is that of the day. */
  PlainLeg(Shifts parts) {
    Counts plan = parts.all[0].counts;
    Counts day = parts.all[1].counts;
    Shift stint = parts.all[parts.all.length - 1];
    breaks = stint.index > 1;
    rest = parts.all[1].length;
    dayDriving = day.mostDriven;
    daySpan = day.mostElapsed;
    breakLength = breaks ? stint.length : 0;
    stintTimed = stint.counts.timed;
    stintSpan = stintTimed ? stint.counts.mostElapsed : daySpan;
    stintDriving = stint.counts.drivenCap > 0 ? stint.counts.mostDriven : dayDriving;
    dayServing = day.servingElapsed < NEVER ? daySpan : Integer.MAX_VALUE;
    stintServing = stint.counts.servingElapsed < NEVER ? stintSpan : Integer.MAX_VALUE;
    longestService = min(parts.longestService, min(dayServing, stintServing));
    planDriving = plan.mostDriven;
    planWork = plan.mostWorked;
    planServing = plan.servingWorked;
    drivenCap = plan.drivenCap;
    workedCap = plan.workedCap;
  }

  void extend(int[] state, int at, Leg leg, Front out) {
    out.clear();
    int travel = leg.travel();
    int lastStart = leg.lastStart();
    int driven = state[at + PLAN_DRIVEN] + travel;
    int worked = state[at + PLAN_WORKED] + travel;
    if (state[at + TIME] + travel > lastStart
        || driven > planDriving
        || (worked > planWork && travel > 0)
        || worked > planServing - leg.service()
        || leg.service() > longestService) {
      return;
    }
    int[] work = out.scratch(MORNINGS);
    work[PLAN_DRIVEN] = min(drivenCap, driven);
    work[PLAN_WORKED] = min(workedCap, worked + leg.service());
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
    if (day > dayServing - service) {
      return false;
    }
    day = min(day, daySpan);
    if (off > 0) {
      set(work, STINT, 0, service, min(close, NEVER));
    } else if (breaks) {
      int latest = work[DRIVER + STINT + LATEST];
      int stint = max(work[DRIVER + STINT + ELAPSED], start - latest);
      if (stint > stintServing - service) {
        return false;
      }
      stint = min(stint, stintSpan);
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

  /** See {@link Counts#normalise}. */
  private void normalise(int[] state, int at) {
    state[at + DAY + ELAPSED] = min(daySpan, state[at + DAY + ELAPSED]);
    int spanLeft = daySpan - state[at + DAY + ELAPSED];
    int drivingLeft = min(dayDriving - state[at + DAY + DRIVEN], spanLeft);
    state[at + DAY + DRIVEN] = dayDriving - drivingLeft;
    if (drivingLeft == 0 && dayServing > NEVER) {
      spanLeft = 0;
      set(state, at + DAY, dayDriving, daySpan, Scale.LONG_AGO);
    }
    if (breaks) {
      spanLeft = min(max(0, stintSpan - state[at + STINT + ELAPSED]), spanLeft);
      drivingLeft = min(stintDriving - state[at + STINT + DRIVEN], min(drivingLeft, spanLeft));
      state[at + STINT + ELAPSED] = stintSpan - spanLeft;
      state[at + STINT + DRIVEN] = stintDriving - drivingLeft;
      if (!stintTimed) {
        set(state, at + STINT, stintDriving - drivingLeft, 0, NEVER);
      } else if (drivingLeft == 0 && dayServing > NEVER) {
        set(state, at + STINT, stintDriving, stintSpan, Scale.LONG_AGO);
      }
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
