package org.longhaul.rules.internal.eu.days;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

/**
 * The driver's state under the EU options, and the steps that change it. Figures are in ticks.
 *
 * <p>The day and the stint have the three clocks of {@link EuClocks}. A day becomes {@link #LONG}
 * by the first part of a rest, or by using up a reduced rest when it passes the plain span. Either
 * way it may then end with a short rest.
 */
public final class FlexibleSteps {
  static final int TIME = 0;
  static final int WEEK_DRIVEN = 1;
  static final int WEEK_WORKED = 2;
  public static final int REDUCED = 3;

  /** Extended days before this one. */
  public static final int EXTENDED = 4;

  public static final int FLAGS = 5;
  public static final int DAY_DRIVEN = 6;
  public static final int DAY_ELAPSED = 7;
  static final int DAY_LATEST = 8;
  static final int STINT_DRIVEN = 9;
  static final int STINT_ELAPSED = 10;
  static final int STINT_LATEST = 11;
  static final int DAY_WORKED = 12;
  static final int WIDTH = 13;

  // The flags: a break's first part is taken; the day is long; it is so by a rest's first part.
  public static final int HALF = 1;
  public static final int LONG = 2;
  static final int SPLIT = 4;

  /** The driver has not worked since the last pause, so another would be the same period. */
  public static final int OFF = 8;

  final boolean several;
  final EuLimits loosest;
  final int rest;
  final int shortRest;
  public final int restPart;
  final int breakLength;
  public final int firstPart;
  final int secondPart;
  public final int dayDriving;
  final int daySpan;
  final int longSpan;
  public final int extendedDriving;
  final int stintDriving;
  final int stintSpan;
  final int reducedRests;
  public final int extendedDays;

  /** Whether a new week may give the extended days back in the middle of a day. */
  private final boolean renews;

  /** Takes minutes. With {@code several}, one period may count as several pauses. */
  public FlexibleSteps(
      EuLimits limits, EuOptions options, int ticksPerMinute, boolean several, boolean renews) {
    this.renews = renews;
    EuOptions scaled = options.scaled(ticksPerMinute);
    this.several = several;
    loosest = options.loosest(limits).scaled(ticksPerMinute);
    rest = EuLimits.ticks(limits.rest(), ticksPerMinute);
    dayDriving = EuLimits.ticks(limits.dayDriving(), ticksPerMinute);
    daySpan = EuLimits.ticks(limits.daySpan(), ticksPerMinute);
    shortRest = scaled.shortRest();
    restPart = scaled.restFirstPart();
    firstPart = scaled.breakFirstPart();
    secondPart = scaled.breakSecondPart();
    longSpan = scaled.longDaySpan();
    extendedDriving = scaled.extendedDriving();
    reducedRests = scaled.reducedRests();
    extendedDays = scaled.extendedDays();
    breakLength = loosest.breakLength();
    stintDriving = loosest.stintDriving();
    stintSpan = loosest.stintSpan();
  }

  public static boolean has(int[] state, int at, int flag) {
    return (state[at + FLAGS] & flag) != 0;
  }

  /** Starts a day. The time, the week and the counts stay. */
  void wake(int[] state, int at) {
    state[at + FLAGS] = several ? 0 : OFF;
    state[at + DAY_DRIVEN] = 0;
    state[at + DAY_ELAPSED] = 0;
    state[at + DAY_LATEST] = NEVER;
    state[at + DAY_WORKED] = 0;
    newStint(state, at);
  }

  int stintLeft(int[] state, int at) {
    return min(stintDriving - state[at + STINT_DRIVEN], stintSpan - state[at + STINT_ELAPSED]);
  }

  /** The driving left in the day, with every option that the driver still has. */
  int dayLeft(int[] state, int at) {
    int driving = state[at + EXTENDED] < extendedDays ? extendedDriving : dayDriving;
    int span = mayShortenRest(state, at) ? longSpan : daySpan;
    return min(driving - state[at + DAY_DRIVEN], span - state[at + DAY_ELAPSED]);
  }

  /** The driving left in the day, even if a new week begins in it. */
  int dayLeftAtMost(int[] state, int at) {
    return renews
        ? min(extendedDriving - state[at + DAY_DRIVEN], longSpan - state[at + DAY_ELAPSED])
        : dayLeft(state, at);
  }

  /** The driving until a limit, or until going on would use up an option. */
  int untilChoice(int[] state, int at) {
    int ticks = min(dayLeft(state, at), stintLeft(state, at));
    if (state[at + DAY_DRIVEN] < dayDriving) {
      ticks = min(ticks, dayDriving - state[at + DAY_DRIVEN]);
    }
    if (state[at + DAY_ELAPSED] < daySpan && !has(state, at, LONG)) {
      ticks = min(ticks, daySpan - state[at + DAY_ELAPSED]);
    }
    return ticks;
  }

  /** Whether the next tick of driving makes the day extended or long. */
  public boolean usesOption(int[] state, int at) {
    return state[at + DAY_DRIVEN] == dayDriving
        || (state[at + DAY_ELAPSED] == daySpan && !has(state, at, LONG));
  }

  boolean mayShortenRest(int[] state, int at) {
    return has(state, at, LONG) || state[at + REDUCED] < reducedRests;
  }

  int nextBreak(int[] state, int at) {
    return has(state, at, HALF) ? secondPart : breakLength;
  }

  /** The extended days, this one included. */
  public int extended(int[] state, int at) {
    return state[at + EXTENDED] + (state[at + DAY_DRIVEN] > dayDriving ? 1 : 0);
  }

  void drive(int[] state, int at, int ticks) {
    state[at + TIME] += ticks;
    state[at + WEEK_DRIVEN] += ticks;
    state[at + WEEK_WORKED] += ticks;
    state[at + DAY_DRIVEN] += ticks;
    state[at + DAY_ELAPSED] += ticks;
    state[at + DAY_WORKED] += ticks;
    state[at + STINT_DRIVEN] += ticks;
    state[at + STINT_ELAPSED] += ticks;
    state[at + FLAGS] &= ~OFF;
    fitsDay(state, at);
  }

  /** Ends the day. A rest that is not full uses up a reduced one, unless the day is long. */
  boolean rest(int[] state, int at, int ticks, boolean full) {
    if (!full && !has(state, at, LONG) && state[at + REDUCED]++ >= reducedRests) {
      return false;
    }
    state[at + TIME] += ticks;
    state[at + EXTENDED] = extended(state, at);
    wake(state, at);
    return true;
  }

  /** Takes time off within the day: a break, or else a first part of one. */
  boolean pause(int[] state, int at, int ticks, boolean asBreak, boolean asRestPart) {
    if (ticks > longSpan) {
      return false;
    }
    state[at + TIME] += ticks;
    state[at + DAY_ELAPSED] += ticks;
    state[at + FLAGS] |= (several ? 0 : OFF) | (asRestPart ? LONG | SPLIT : 0);
    if (asBreak) {
      newStint(state, at);
    } else {
      state[at + STINT_ELAPSED] += ticks;
      state[at + FLAGS] |= HALF;
    }
    return state[at + STINT_ELAPSED] <= stintSpan && fitsDay(state, at);
  }

  boolean serve(int[] state, int at, int open, int close, int service) {
    int start = max(state[at + TIME], open);
    int day = max(state[at + DAY_ELAPSED], start - state[at + DAY_LATEST]);
    int stint = max(state[at + STINT_ELAPSED], start - state[at + STINT_LATEST]);
    if (day > longSpan - service || stint > stintSpan - service) {
      return false;
    }
    state[at + TIME] = start + service;
    state[at + WEEK_WORKED] += service;
    state[at + DAY_WORKED] += service;
    state[at + DAY_ELAPSED] = day + service;
    state[at + DAY_LATEST] = min(state[at + DAY_LATEST], close - day);
    state[at + STINT_ELAPSED] = stint + service;
    state[at + STINT_LATEST] = min(state[at + STINT_LATEST], close - stint);
    state[at + FLAGS] &= ~OFF;
    if (state[at + WEEK_WORKED] > loosest.weekWork() || !fitsDay(state, at)) {
      return false;
    }
    normalise(state, at);
    return true;
  }

  /**
   * Makes the day long if it must be. A period as long as a full rest would end the day and void
   * its first part, so a plan counts on that part only while all the day's time off is shorter.
   */
  private boolean fitsDay(int[] state, int at) {
    int elapsed = state[at + DAY_ELAPSED];
    if (elapsed > daySpan && !has(state, at, LONG)) {
      state[at + FLAGS] |= LONG;
      state[at + REDUCED]++;
    }
    return elapsed <= longSpan
        && state[at + REDUCED] <= reducedRests
        && (several || !has(state, at, SPLIT) || elapsed - state[at + DAY_WORKED] < rest);
  }

  /** Runs each clock forward over room that another keeps the driver from using. */
  private void normalise(int[] state, int at) {
    int spanLeft = longSpan - state[at + DAY_ELAPSED];
    state[at + DAY_DRIVEN] = max(state[at + DAY_DRIVEN], dayDriving - spanLeft);
    state[at + STINT_ELAPSED] = max(state[at + STINT_ELAPSED], stintSpan - spanLeft);
    state[at + STINT_DRIVEN] = stintDriving - min(stintLeft(state, at), dayLeftAtMost(state, at));
  }

  private static void newStint(int[] state, int at) {
    state[at + FLAGS] &= ~HALF;
    state[at + STINT_DRIVEN] = 0;
    state[at + STINT_ELAPSED] = 0;
    state[at + STINT_LATEST] = NEVER;
  }
}
