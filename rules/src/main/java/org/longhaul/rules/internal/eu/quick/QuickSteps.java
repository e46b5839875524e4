package org.longhaul.rules.internal.eu.quick;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;

/**
 * The steps of the {@link QuickClocks}. A wait is taken off by a longer daily rest, as far as no
 * work moves into another week. No two weekly rests in a row are reduced, and a regular one pays
 * all debts at once.
 */
final class QuickSteps {
  static final int TIME = 0;

  // Since the daily rest. The latest is the time to which that rest can be stretched.
  static final int DRIVEN = 1;
  static final int WORKED = 2;
  static final int ELAPSED = 3;
  static final int LATEST = 4;
  static final int BREAKS = 5;

  /** The driving since a whole break, and the work since any. */
  static final int STINT = 6;

  static final int ROW = 7;

  // 1 with the first part of a break, with credit for a short rest, and on an extended day.
  static final int PART = 8;
  static final int CREDIT = 9;
  static final int EXTENDED = 10;

  // The reduced rests and the extended days that are left.
  static final int REDUCTIONS = 11;
  static final int EXTENSIONS = 12;

  /** When the weekly rest is due; NEVER in the first shift after one, which may yet be put off. */
  static final int DUE = 13;

  // The calendar week.
  static final int MONDAY = 14;
  static final int WEEK_DRIVEN = 15;
  static final int WEEK_WORKED = 16;
  static final int LAST_DRIVEN = 17;

  // 1 after a reduced weekly rest; the compensation, and when all work is over unless that is paid.
  static final int SHORT_WEEK = 18;
  static final int OWED = 19;
  static final int PAY_BY = 20;
  static final int WIDTH = 21;

  private final QuickLimits law;

  QuickSteps(QuickLimits law) {
    this.law = law;
  }

  void start(int[] s, int at, int time) {
    Arrays.fill(s, at, at + WIDTH, 0);
    s[at + TIME] = time;
    s[at + LATEST] = NEVER;
    s[at + DUE] = NEVER;
    s[at + PAY_BY] = NEVER;
    s[at + REDUCTIONS] = law.reducedRests;
    pass(s, at, time);
  }

  /** The work that the breaks so far allow. */
  int untilBreak(int[] s, int at, boolean driving) {
    int breaks = s[at + BREAKS];
    int above = breaks < law.breaks ? law.rowWork : breaks < law.longBreaks ? law.longWork : NEVER;
    int room = min(law.rowWork - s[at + ROW], above - s[at + WORKED]);
    return driving ? min(room, law.stintDriving - s[at + STINT]) : room;
  }

  /** The shortest break after which so much work may follow. */
  int breakFor(int[] s, int at, boolean driving, int ticks) {
    int worked = s[at + WORKED] + ticks;
    int needed = worked > law.longWork ? law.longBreaks : worked > law.rowWork ? law.breaks : 0;
    int length = max(law.breakPart, needed - s[at + BREAKS]);
    return driving && s[at + STINT] + ticks > law.stintDriving
        ? max(length, wholeBreak(s, at))
        : length;
  }

  int wholeBreak(int[] s, int at) {
    return s[at + PART] == 1 ? law.secondPart : law.wholeBreak;
  }

  int spanLeft(int[] s, int at) {
    return (s[at + CREDIT] == 1 ? law.longSpan : law.daySpan) - s[at + ELAPSED];
  }

  int drivingLeft(int[] s, int at) {
    return (s[at + EXTENDED] == 1 ? law.extendedDriving : law.dayDriving) - s[at + DRIVEN];
  }

  /** The work that the totals of the week allow. */
  int weekLeft(int[] s, int at, boolean driving) {
    int work = law.weekWork - s[at + WEEK_WORKED];
    return driving
        ? min(
            work,
            min(law.weekDriving, law.twoWeekDriving - s[at + LAST_DRIVEN]) - s[at + WEEK_DRIVEN])
        : work;
  }

  int due(int[] s, int at) {
    long due = s[at + DUE] < NEVER ? s[at + DUE] : (long) began(s, at) + law.weekSpan;
    return (int) min(min(NEVER - 1, due), s[at + PAY_BY]);
  }

  /** The length of a regular weekly rest now, with the compensation if that cannot wait. */
  int regularWeek(int[] s, int at) {
    boolean pays = s[at + PAY_BY] - s[at + TIME] < law.weeklyRest + law.weekSpan;
    return law.weeklyRest + (pays ? s[at + OWED] : 0);
  }

  boolean mayReduceWeek(int[] s, int at) {
    return s[at + SHORT_WEEK] == 0
        && law.reducedWeek < law.weeklyRest
        && regularWeek(s, at) == law.weeklyRest;
  }

  /** A reduced weekly rest. It owes all that one may lack. */
  boolean reduceWeek(int[] s, int at, int ticks) {
    if (!mayReduceWeek(s, at)) {
      return false;
    }
    int lack = law.weeklyRest - law.reducedWeek;
    int deadline = law.weeks.start(law.weeks.of(s[at + TIME]) + law.weeksToPay + 1);
    s[at + PAY_BY] = min(s[at + PAY_BY], deadline - s[at + OWED] - law.weeklyRest) - lack;
    s[at + OWED] += lack;
    s[at + SHORT_WEEK] = 1;
    renew(s, at, ticks, true);
    return true;
  }

  /** How many of so many ticks the night lets the driver work at once. */
  int beforeNight(int[] s, int at, int ticks) {
    int free = law.nightWork - s[at + WORKED];
    return ticks <= free ? ticks : min(ticks, max(free, dusk(s, at) - s[at + TIME]));
  }

  /** When it would be now, had the shift begun at the end of the night that it runs into. */
  int afterDawn(int[] s, int at) {
    return law.nights.dawn(law.nights.next(began(s, at))) + s[at + ELAPSED];
  }

  int drivable(int[] s, int at) {
    int day = min(spanLeft(s, at), drivingLeft(s, at));
    int week = min(weekLeft(s, at, true), min(due(s, at), s[at + MONDAY]) - s[at + TIME]);
    return max(0, beforeNight(s, at, min(untilBreak(s, at, true), min(day, week))));
  }

  void drive(int[] s, int at, int ticks) {
    s[at + DRIVEN] += ticks;
    s[at + STINT] += ticks;
    s[at + WEEK_DRIVEN] += ticks;
    work(s, at, ticks);
  }

  /** Serves now, if the law allows. The start may be put off until {@code close}. */
  boolean serve(int[] s, int at, int close, int service) {
    int room = min(spanLeft(s, at), due(s, at) - s[at + TIME]);
    if (service > room
        || (service > 0
            && service
                > beforeNight(
                    s, at, min(service, min(untilBreak(s, at, false), weekLeft(s, at, false)))))) {
      return false;
    }
    int monday = s[at + MONDAY];
    s[at + LATEST] = min(s[at + LATEST], close - s[at + ELAPSED]);
    work(s, at, service);
    // A service that spans two weeks counts in both.
    s[at + WEEK_WORKED] += s[at + TIME] > monday ? service : 0;
    return true;
  }

  private void work(int[] s, int at, int ticks) {
    if (ticks > 0) {
      int end = s[at + TIME] + ticks;
      int over =
          s[at + WORKED] + ticks > law.nightWork
              ? min(dusk(s, at), s[at + MONDAY])
              : s[at + MONDAY];
      s[at + WORKED] += ticks;
      s[at + ROW] += ticks;
      s[at + WEEK_WORKED] += ticks;
      s[at + ELAPSED] += ticks;
      s[at + LATEST] = min(s[at + LATEST], max(end, over) - s[at + ELAPSED]);
      pass(s, at, end);
    }
  }

  /** Waits. False if the shift then has as much time off as a rest, and would fall in two. */
  boolean await(int[] s, int at, int until) {
    s[at + ELAPSED] = max(s[at + ELAPSED], until - s[at + LATEST]);
    pass(s, at, until);
    return s[at + ELAPSED] - s[at + WORKED] < law.shortRest;
  }

  /** A break, which is a first part of the break or of the rest if it is long enough. */
  boolean takeBreak(int[] s, int at, int ticks) {
    if (s[at + ROW] == 0) {
      return false;
    }
    boolean whole = ticks >= wholeBreak(s, at);
    s[at + STINT] = whole ? 0 : s[at + STINT];
    s[at + PART] = whole ? 0 : ticks >= law.firstPart ? 1 : s[at + PART];
    s[at + CREDIT] |= ticks >= law.restPart ? 1 : 0;
    s[at + BREAKS] = min(law.longBreaks, s[at + BREAKS] + ticks);
    s[at + ROW] = 0;
    s[at + ELAPSED] += ticks;
    return await(s, at, s[at + TIME] + ticks);
  }

  /** A daily rest, which may be short, or a regular weekly one. */
  boolean rest(int[] s, int at, int ticks) {
    if (ticks < law.rest && s[at + CREDIT] == 0 && !reduce(s, at)) {
      return false;
    }
    boolean weekly = ticks >= law.weeklyRest;
    s[at + SHORT_WEEK] = weekly ? 0 : s[at + SHORT_WEEK];
    if (ticks >= law.weeklyRest + s[at + OWED] && s[at + TIME] <= s[at + PAY_BY]) {
      s[at + OWED] = 0;
      s[at + PAY_BY] = NEVER;
    }
    renew(s, at, ticks, weekly);
    return true;
  }

  private void renew(int[] s, int at, int ticks, boolean weekly) {
    boolean unbegun = s[at + LATEST] == NEVER && s[at + DUE] == NEVER;
    s[at + DUE] = weekly || unbegun ? NEVER : due(s, at);
    s[at + REDUCTIONS] = weekly ? law.reducedRests : s[at + REDUCTIONS];
    Arrays.fill(s, at + DRIVEN, at + EXTENDED + 1, 0);
    s[at + LATEST] = NEVER;
    pass(s, at, s[at + TIME] + ticks);
  }

  /** Pays for a long day and a short rest. */
  boolean reduce(int[] s, int at) {
    return spend(s, at + REDUCTIONS, at + CREDIT);
  }

  /** Pays for an extended day, once the plain one is over. */
  boolean extend(int[] s, int at) {
    return drivingLeft(s, at) == 0 && spend(s, at + EXTENSIONS, at + EXTENDED);
  }

  private static boolean spend(int[] s, int budget, int inUse) {
    if (s[budget] == 0 || s[inUse] == 1) {
      return false;
    }
    s[budget]--;
    s[inUse] = 1;
    return true;
  }

  private void pass(int[] s, int at, int time) {
    s[at + TIME] = time;
    if (time >= s[at + MONDAY]) {
      int week = law.weeks.of(time);
      s[at + LAST_DRIVEN] = law.weeks.start(week) == s[at + MONDAY] ? s[at + WEEK_DRIVEN] : 0;
      s[at + MONDAY] = law.weeks.start(week + 1);
      s[at + WEEK_DRIVEN] = 0;
      s[at + WEEK_WORKED] = 0;
      s[at + EXTENSIONS] = law.extendedDays;
    }
  }

  private static int began(int[] s, int at) {
    return s[at + TIME] - s[at + ELAPSED];
  }

  private int dusk(int[] s, int at) {
    return law.nights.dusk(law.nights.next(began(s, at)));
  }
}
