package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.internal.eu.days.EuClocks;
import org.longhaul.rules.internal.eu.days.EuLimits;
import org.longhaul.rules.internal.eu.days.EuPast;

/**
 * The driver's state under the rules for weeks, and the steps that change it. Figures are in ticks.
 *
 * <p>The state is that of the {@link Days}, the {@link WeekTotals}, the six days since the last
 * weekly rest and, but for a relaxation, the {@link Shifts} and the {@link Fortnights}. The six
 * days have the least time elapsed and the latest beginning, as a day has in {@link EuClocks}. A
 * plan never counts on that rest being stretched so far that work changes weeks.
 */
final class WeekSteps {
  final Days days;
  final WeekTotals totals;
  final Shifts shifts;
  final boolean hasRests;
  final boolean relaxed;
  final int regularRest;
  final int reducedRest;
  final int span;

  // Offsets in the state.
  final int week;
  final int elapsed;
  final int latest;

  final int owed;

  /** All work is over by then unless what is owed has been paid. */
  final int due;

  /** What had elapsed when work last ended; negative if that was in an earlier week. */
  private final int worked;

  final int shift;
  final int fortnight;
  final int width;
  private final Fortnights fortnights;
  private final boolean countsRests;
  private final boolean forLogs;
  private final WeekRules rules;
  private final @Nullable EuPast past;
  private final int ticksPerMinute;

  /** Steps {@code forLogs} refuse no work for the sake of the shifts or the fortnights. */
  WeekSteps(WeekRules rules, int ticksPerMinute, boolean forLogs) {
    this.forLogs = forLogs;
    this.rules = rules;
    this.ticksPerMinute = ticksPerMinute;
    past = rules.past();
    days = new Days(rules, ticksPerMinute);
    totals = new WeekTotals(rules, ticksPerMinute);
    WeekLimits limits = rules.weeks();
    shifts = new Shifts(rules, ticksPerMinute, !forLogs);
    fortnights = new Fortnights(limits, totals, ticksPerMinute);
    countsRests = rules.countsRests();
    hasRests = limits.hasRests();
    relaxed = rules.relaxed();
    regularRest = EuLimits.ticks(limits.regularRest(), ticksPerMinute);
    reducedRest = EuLimits.ticks(limits.reducedRest(), ticksPerMinute);
    span = hasRests ? EuLimits.ticks(limits.span(), ticksPerMinute) : NEVER;
    week = days.clocks.width();
    elapsed = week + WeekTotals.WIDTH;
    latest = elapsed + 1;
    owed = elapsed + 2;
    due = elapsed + 3;
    worked = elapsed + 4;
    shift = elapsed + 5;
    fortnight = shift + Shifts.WIDTH;
    width = relaxed ? shift : fortnight + Fortnights.WIDTH;
  }

  void start(int[] state, int at, int time) {
    days.clocks.start(state, at, time);
    totals.start(state, at + week, time);

    if (totals.byCalendar) {
      state[at + EuClocks.WEEK_DRIVEN] = 0;
      state[at + EuClocks.WEEK_WORKED] = 0;
    }
    beginWeek(state, at, 0);
    settle(state, at);
    if (past != null && hasRests) {

      if (past.sinceWeeklyRest() > 0) {
        state[at + elapsed] = past.elapsed(past.sinceWeeklyRest(), ticksPerMinute);
        state[at + latest] = time - state[at + elapsed];
      }
      if (past.driver().restOwed() > 0) {
        owe(
            state,
            at,
            EuPast.ticks(past.driver().restOwed(), ticksPerMinute),
            past.weekOfDebt(rules.weeks()));
      }
    }
    if (!relaxed) {
      shifts.start(state, at + shift);
      startFortnights(state, at);
    }
  }

  /** A fresh driver has been off for two regular rests. */
  private void startFortnights(int[] state, int at) {
    Arrays.fill(state, at + fortnight, at + width, NEVER);
    if (countsRests) {
      int end = state[at] - min(span, state[at + elapsed]);
      boolean regular =
          past == null || !past.driver().reducedWeeklyRest() || reducedRest == regularRest;
      int length = regular ? regularRest : reducedRest;
      int until = past == null ? end - regularRest : end;
      int before = past == null ? totals.of(until - length) : past.weekOfRestBefore(rules.weeks());
      fortnights.start(state, at + fortnight, before, until - length, until, regular);
      fortnights.endAt(state, at + fortnight, end);
    }
  }

  /** The time left for any work before a weekly rest or a compensation. */
  int spanLeft(int[] state, int at) {
    return min(span - state[at + elapsed], min(state[at + due], restDue(state, at)) - state[at]);
  }

  private int restDue(int[] state, int at) {
    return relaxed || forLogs ? NEVER : state[at + fortnight + Fortnights.DUE];
  }

  /** The work that may be done before a break of the Directive. */
  int untilBreak(int[] state, int at) {
    return relaxed ? NEVER : shifts.untilBreak(state, at + shift, days.elapsed(state, at));
  }

  /** How many of so many ticks the night limit lets the driver work at once. */
  int beforeNight(int[] state, int at, int ticks) {
    int anyTime = relaxed ? NEVER : shifts.untilNightLimit(state, at + shift);
    return ticks <= anyTime
        ? ticks
        : min(ticks, max(anyTime, shifts.dusk(state[at] - days.elapsed(state, at)) - state[at]));
  }

  /** By how much the shift must be put off for the night limit to allow so much more work. */
  private int nightDelay(int[] state, int at, int ticks) {
    return ticks == 0 || beforeNight(state, at, ticks) == ticks
        ? 0
        : shifts.delay(state[at] - days.elapsed(state, at), state[at] + ticks);
  }

  /** Whether compensation falls due within six days and a weekly rest. */
  boolean isDueSoon(int[] state, int at) {
    return state[at + owed] > 0 && state[at + due] - state[at] <= (long) span + regularRest;
  }

  int drivable(int[] state, int at) {
    int ticks = min(days.clocks.drivable(state, at), spanLeft(state, at));
    ticks = beforeNight(state, at, min(ticks, untilBreak(state, at)));
    return max(0, totals.drivable(state, at + week, state[at], ticks));
  }

  void drive(int[] state, int at, int ticks) {
    int from = state[at];
    days.clocks.drive(state, at, ticks);
    work(state, at, from, ticks, true);
  }

  boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at], open);
    if (service > state[at + week + WeekTotals.WORK]) {
      start = max(start, totals.earliestStart(state, at + week, service));
    }
    if (!relaxed && service > 0 && service > shifts.untilNightLimit(state, at + shift)) {
      if (start > close || !waitUntil(state, at, start)) {
        return false;
      }
      start += nightDelay(state, at, service);
      if (start > close
          || !waitUntil(state, at, start)
          || beforeNight(state, at, service) < service) {
        return false;
      }
    }
    int time = state[at];
    if (start > min(close, state[at + due] - service)
        || service > shifts.withoutBreak
        || !days.clocks.serve(state, at, start, close, service)
        || (start > time && !await(state, at, time, start))) {
      return false;
    }
    state[at + latest] = min(state[at + latest], close - state[at + elapsed]);
    return work(state, at, start, service, false)
        && state[at + elapsed] <= span
        && state[at] <= restDue(state, at)
        && (service == 0 || untilBreak(state, at) >= 0);
  }

  int pauseLength(int[] state, int at, WeekPause kind) {
    int length = ownLength(state, at, kind);
    return switch (kind.hold()) {
      case NOTHING -> length;
      case NEW_WEEK -> max(length, release(state, at) - state[at]);
      case DAWN -> nightDelay(state, at, 1);
    };
  }

  private int ownLength(int[] state, int at, WeekPause kind) {
    return kind.pays() ? min(NEVER, kind.length() + state[at + owed]) : kind.length();
  }

  /** When a pause that is held ends. Running totals hold only a driver who needs a new week. */
  private int release(int[] state, int at) {
    if (totals.left(state, at + week) <= 0) {
      return totals.release(state, at + week);
    }
    return !totals.running || days.lacksExtension(state, at)
        ? state[at + week + WeekTotals.END]
        : state[at];
  }

  boolean pause(int[] state, int at, WeekPause kind, int ticks) {
    int least = pauseLength(state, at, kind);
    if ((ticks < least && !(forLogs && kind.type() == Activity.Type.BREAK))
        || (kind.pays() && state[at + owed] == 0)) {
      return false;
    }
    return switch (kind.hold()) {
      case NOTHING -> takeOff(state, at, kind, ticks);
      case NEW_WEEK -> holdForNewWeek(state, at, kind, ticks, least);
      case DAWN -> ticks == least && waitUntil(state, at, state[at] + ticks);
    };
  }

  private boolean holdForNewWeek(int[] state, int at, WeekPause kind, int ticks, int least) {
    int time = state[at];
    boolean waits = kind.daily() == WeekPause.WAIT;
    // Work that was put off past the week's end would change the length of this pause.
    if (!kind.endsDay() && (!totals.running || (waits && ticks > least))) {
      totals.fix(state, at + week, false);
      if (!days.pass(state, at, time, max(time, state[at + week + WeekTotals.END]))) {
        return false;
      }
    }
    if (!waits && !takeOff(state, at, kind, ticks > least ? ticks : ownLength(state, at, kind))) {
      return false;
    }
    return waitUntil(state, at, time + ticks);
  }

  private boolean waitUntil(int[] state, int at, int time) {
    int from = state[at];
    return days.pass(state, at, time, NEVER)
        && await(state, at, from, time)
        && state[at + elapsed] <= span;
  }

  private boolean takeOff(int[] state, int at, WeekPause kind, int ticks) {
    int from = state[at];
    int until = from + ownLength(state, at, kind);
    int parts = days.parts(state, at);
    if (kind.isWeekly() || kind.pays()) {
      days.allowRest(state, at);
    }
    if (kind.pays()) {
      fixBefore(state, at, max(state[at], state[at + due]), state[at + elapsed]);
      settle(state, at);
    }
    if (kind.daily() == WeekPause.WAIT
        ? !days.idle(state, at, ticks)
        : !days.clocks.pause(state, at, kind.daily(), ticks)) {
      return false;
    }
    if (!relaxed) {
      // No tachograph sees a stop of no length, so a plan does not begin a first part after one.
      if (!forLogs
          && days.parts(state, at) > parts
          && !shifts.hasWorkedSinceBreak(state, at + shift)) {
        return false;
      }
      shifts.pause(state, at + shift, ticks, kind.endsDay());
    }
    if (kind.endsDay()) {
      totals.fix(state, at + week, true);
      if (totals.isLoose(state, at + week)) {
        days.renewExtendedDays(state, at);
      }
    }
    if (kind.level() == WeekPause.Level.REDUCED) {
      owe(state, at, regularRest - reducedRest, state[at + week + WeekTotals.WEEK]);
    }
    if (kind.isWeekly()) {
      days.renewReducedRests(state, at);

      if (countsRests) {
        boolean regular = kind.level() == WeekPause.Level.REGULAR;
        fortnights.rest(state, at + fortnight, from - state[at + elapsed], from, until, regular);
        fortnights.endAt(state, at + fortnight, state[at]);
      }
      beginWeek(state, at, kind.tail());
    } else {
      state[at + elapsed] += ticks;
    }
    return turnTo(state, at, state[at]) && state[at + elapsed] <= span;
  }

  /** Time off for which the clocks may count on an earlier pause being stretched. */
  private boolean await(int[] state, int at, int from, int until) {
    boolean legal = turnTo(state, at, until) && totals.await(state, at + week, from, until);
    int before = state[at + elapsed];
    state[at + elapsed] = max(before, until - state[at + latest]);
    if (countsRests && state[at + elapsed] - before < until - from) {
      fortnights.endAt(state, at + fortnight, until - state[at + elapsed]);
    }
    return legal;
  }

  /** Work that ends just as the week does leaves the driver in that week. */
  private boolean work(int[] state, int at, int from, int ticks, boolean driving) {
    boolean legal = true;
    int end = from + ticks;
    for (int time = from; time < end; ) {
      legal &= turnTo(state, at, time);
      int part = min(end, state[at + week + WeekTotals.END]) - time;
      legal &= totals.add(state, at + week, part, driving);
      time += part;
      state[at + elapsed] += part;
      state[at + worked] = state[at + elapsed];
    }
    if (!relaxed && ticks > 0) {
      shifts.work(state, at + shift, ticks);
      if (shifts.untilNightLimit(state, at + shift) < 0) {
        keepBeforeDusk(state, at);
      }
    }
    return legal;
  }

  /** No rest may be stretched so far that a shift beyond the night limit reaches the night. */
  private void keepBeforeDusk(int[] state, int at) {
    int dusk = shifts.dusk(state[at] - days.elapsed(state, at));
    days.fixBefore(state, at, dusk);
    fixBefore(state, at, dusk, state[at + elapsed]);
  }

  private boolean turnTo(int[] state, int at, int time) {
    boolean legal = true;
    int end = at + week + WeekTotals.END;
    while (time >= state[end] && state[end] < NEVER) {

      if (!totals.running && state[at + worked] >= 0) {
        fixBefore(state, at, state[end], state[at + worked]);
      }
      state[at + worked] = -1;
      legal &= totals.turn(state, at + week);
      if (totals.byCalendar) {
        days.renewExtendedDays(state, at);
      }
    }
    return legal;
  }

  /** Keeps the moment at which so much had elapsed from being put off past a time. */
  private void fixBefore(int[] state, int at, int time, int then) {
    state[at + latest] = min(state[at + latest], time - then);
  }

  private void beginWeek(int[] state, int at, int ticks) {
    state[at + elapsed] = ticks;
    state[at + latest] = NEVER;

    state[at + worked] = -1;
  }

  private void owe(int[] state, int at, int ticks, int inWeek) {
    if (!relaxed) {
      state[at + owed] = min(NEVER, state[at + owed] + ticks);
      int end = totals.end(inWeek + rules.weeks().compensationWeeks());
      state[at + due] = min(state[at + due], max(-NEVER / 2, end - state[at + owed]));
    }
  }

  private void settle(int[] state, int at) {
    state[at + owed] = 0;
    state[at + due] = NEVER;
  }
}
