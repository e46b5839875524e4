package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.min;

import org.longhaul.model.Driver;

/**
 * Writes a driver's figures into the state of a rested driver. A clock that is past its limit
 * stands at that limit, but keeps its true beginning, so that no service fits either.
 */
public record EuOutset(EuPast past, int ticksPerMinute) {
  /** For {@link EuClocks}, with the limits in ticks. */
  void write(int[] state, int at, EuLimits limits) {
    Driver driver = past.driver();
    totals(state, at, limits);
    if (!past.rested()) {
      int day = at + EuClocks.DAY;
      state[day] = min(limits.dayDriving(), ticks(driver.drivenSinceRest()));
      run(state, at, day, driver.sinceRest(), limits.daySpan());
      if (limits.hasBreaks()) {
        int stint = at + EuClocks.STINT;
        state[stint] = min(limits.stintDriving(), ticks(driver.drivenSinceBreak()));
        run(state, at, stint, driver.sinceBreak(), limits.stintSpan());
      }
    }
  }

  /** For {@link FlexibleClocks}. The counts of the figures leave out the day that is under way. */
  void write(int[] state, int at, FlexibleSteps steps) {
    Driver driver = past.driver();
    totals(state, at, steps.loosest);
    state[at + FlexibleSteps.REDUCED] = min(steps.reducedRests, driver.reducedRests());
    state[at + FlexibleSteps.EXTENDED] = min(steps.extendedDays, driver.extendedDays());
    if (past.rested()) {
      return;
    }
    int flags = driver.breakPart() && steps.firstPart > 0 ? FlexibleSteps.HALF : 0;
    if (driver.restPart() && steps.restPart > 0) {
      flags |= FlexibleSteps.LONG | FlexibleSteps.SPLIT;
    } else if (past.elapsed(driver.sinceRest(), ticksPerMinute) > steps.daySpan
        && steps.longSpan > steps.daySpan
        && driver.reducedRests() < steps.reducedRests) {
      flags |= FlexibleSteps.LONG;
      state[at + FlexibleSteps.REDUCED]++;
    }
    state[at + FlexibleSteps.FLAGS] = flags;
    int day = at + FlexibleSteps.DAY_DRIVEN;
    boolean mayExtend = driver.extendedDays() < steps.extendedDays;
    state[day] =
        min(mayExtend ? steps.extendedDriving : steps.dayDriving, ticks(driver.drivenSinceRest()));
    boolean longDay = (flags & FlexibleSteps.LONG) != 0;
    run(state, at, day, driver.sinceRest(), longDay ? steps.longSpan : steps.daySpan);
    state[at + FlexibleSteps.DAY_WORKED] = state[at + FlexibleSteps.DAY_ELAPSED];
    boolean breaks = steps.breakLength > 0;
    int stint = at + FlexibleSteps.STINT_DRIVEN;
    state[stint] = min(steps.stintDriving, breaks ? ticks(driver.drivenSinceBreak()) : state[day]);
    run(state, at, stint, breaks ? driver.sinceBreak() : driver.sinceRest(), steps.stintSpan);
  }

  /** Both kinds of clocks keep the totals in the same place. */
  private void totals(int[] state, int at, EuLimits limits) {
    Driver.Day week = past.beforePlan();
    state[at + EuClocks.WEEK_DRIVEN] = min(limits.weekDriving(), ticks(week.driven()));
    state[at + EuClocks.WEEK_WORKED] = min(limits.weekWork() + 1, ticks(week.worked()));
  }

  private void run(int[] state, int at, int clock, double minutes, int span) {
    int elapsed = past.elapsed(minutes, ticksPerMinute);
    state[clock + EuClocks.ELAPSED] = min(span, elapsed);
    state[clock + EuClocks.LATEST] = state[at] - elapsed;
  }

  private int ticks(double minutes) {
    return EuPast.ticks(minutes, ticksPerMinute);
  }
}
