package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.eu.days.Weeks;

/**
 * What is left of the driving and the work of the calendar week, in ticks. The offsets that the
 * methods take are those of its own {@link #WIDTH} ints.
 *
 * <p>In place of a wait the clocks count on the day's work being put off, which may move some of it
 * into the new week. As much as may have moved counts in both weeks.
 *
 * <p>A relaxation has running totals: what a week leaves unused goes on to the next. Work that is
 * put off then never breaks a limit, and so its clocks miss no timing.
 */
final class WeekTotals {
  static final int WEEK = 0;
  static final int END = 1;
  static final int DRIVING = 2;
  static final int WORK = 3;

  /** What the two-week limit leaves to the next week; with running totals, what that week adds. */
  private static final int NEXT = 4;

  /** The work since the last rest. */
  private static final int TODAY = 5;

  /** The part of it that lies in the week before and may yet be put off into this one. */
  private static final int MOVABLE = 6;

  /** With running totals: 1 once the first week is over. */
  private static final int LATER = 6;

  static final int WIDTH = 7;

  /** The ends of so many weeks, from the earliest of a driver's past, are kept in a table. */
  private static final int KNOWN = 64;

  private static final int EARLIEST = -10;

  private static final int WEEK_MINUTES = 10_080;

  final boolean byCalendar;
  final boolean running;
  private final Weeks weeks;
  private final int ticksPerMinute;
  private final int[] ends = new int[KNOWN];
  private final int oneWeek;
  private final int twoWeeks;
  private final int weekWork;
  private final int[] first = new int[WIDTH];

  WeekTotals(WeekRules rules, int ticksPerMinute) {
    this.ticksPerMinute = ticksPerMinute;
    weeks = new Weeks(rules.situation().clock());
    byCalendar = rules.weeks().byCalendar();
    running = rules.relaxed() || !byCalendar;
    for (int i = 0; i < KNOWN; i++) {
      ends[i] = ticks(weeks.end(EARLIEST + i));
    }
    oneWeek = byCalendar ? ticks(rules.limits().weekDriving()) : 0;
    int both = ticks(rules.weeks().twoWeekDriving());
    twoWeeks = running ? min(2 * oneWeek, both) : both;
    weekWork = byCalendar ? ticks(rules.limits().weekWork()) : 0;
    EuPast past = rules.past();
    int driven = past == null ? 0 : EuPast.ticks(past.week(0).driven(), ticksPerMinute);
    int before = past == null ? 0 : EuPast.ticks(past.week(1).driven(), ticksPerMinute);
    int worked = past == null ? 0 : EuPast.ticks(past.week(0).worked(), ticksPerMinute);
    int driving = max(0, min(oneWeek, both - before) - driven);
    first[DRIVING] = byCalendar ? driving : NEVER;
    first[WORK] = byCalendar ? max(0, weekWork - worked) : NEVER;
    first[NEXT] = running ? max(0, min(oneWeek, both - driven - driving)) : both - driven;
  }

  private int ticks(double minutes) {
    return (int) max(-NEVER, min(NEVER, minutes * ticksPerMinute));
  }

  /** The tick at which a week ends. */
  int end(int week) {
    int known = week - EARLIEST;
    return known >= 0 && known < KNOWN ? ends[known] : ticks(weeks.end(week));
  }

  /** The week that holds a tick. */
  int of(int time) {
    int week = (int) Math.floorDiv((long) time - end(-1), (long) WEEK_MINUTES * ticksPerMinute);
    return time < end(week - 1) ? week - 1 : time < end(week) ? week : week + 1;
  }

  void start(int[] state, int at, int time) {
    System.arraycopy(first, 0, state, at, WIDTH);
    state[at + WEEK] = of(time);
    state[at + END] = end(state[at + WEEK]);
  }

  int left(int[] state, int at) {
    return min(state[at + DRIVING], state[at + WORK]);
  }

  /** How many of so many ticks may be driven from a time on, into the next week at most. */
  int drivable(int[] state, int at, int time, int ticks) {
    int toEnd = state[at + END] - time;
    int left = left(state, at);
    if (ticks <= toEnd || left < toEnd) {
      return min(ticks, left);
    }
    long driving = driving(state, at, 1) - toEnd;
    long next =
        running
            ? min(driving, work(state, at, 1) - toEnd)
            : min(driving - state[at + MOVABLE], min(oneWeek, weekWork));
    int length = end(state[at + WEEK] + 1) - state[at + END];
    return (int) min(ticks, toEnd + max(0, min(next, length)));
  }

  /** When the driver may drive again, if this week allows no more. */
  int release(int[] state, int at) {
    int ahead = 1;
    while (ahead < 3 && driving(state, at, ahead) <= 0) {
      ahead++;
    }
    return end(state[at + WEEK] + ahead - 1);
  }

  /** The earliest start of a service that is longer than the work left in this week. */
  int earliestStart(int[] state, int at, int service) {
    int start = state[at + END] - state[at + WORK];
    for (int ahead = 1; running && byCalendar && work(state, at, ahead) < service; ahead++) {
      start = (int) max(start, end(state[at + WEEK] + ahead) - work(state, at, ahead));
    }
    return start;
  }

  /** Counts work within the week. Returns whether there was room for it. */
  boolean add(int[] state, int at, int ticks, boolean driving) {
    state[at + WORK] -= ticks;
    if (driving) {
      state[at + DRIVING] -= ticks;
    }
    if (!running) {
      state[at + TODAY] += ticks;
      state[at + NEXT] -= driving ? ticks : 0;
    }
    return state[at + WORK] >= 0;
  }

  /** Counts the work that may be put off into this week in place of a wait that ends in it. */
  boolean await(int[] state, int at, int from, int until) {
    return running
        || state[at + MOVABLE] == 0
        || move(state, at, min(state[at + MOVABLE], until - max(from, end(state[at + WEEK] - 1))));
  }

  /** The sum of this week and the last stays as it is. */
  private boolean move(int[] state, int at, int ticks) {
    state[at + MOVABLE] -= ticks;
    state[at + NEXT] -= ticks;
    state[at + WORK] -= ticks;
    int driven = twoWeeks - state[at + NEXT];
    state[at + DRIVING] = min(state[at + DRIVING], oneWeek - driven);
    return left(state, at) >= 0;
  }

  /** No work so far can be put off into a later week. */
  void fix(int[] state, int at, boolean rested) {
    if (!running) {
      state[at + TODAY] = 0;
      state[at + MOVABLE] = rested ? 0 : state[at + MOVABLE];
    }
  }

  /**
   * Begins the next week. Returns whether the one that ends has room for all that may lie in it.
   */
  boolean turn(int[] state, int at) {
    boolean legal = running || state[at + MOVABLE] == 0 || move(state, at, state[at + MOVABLE]);
    int driving = (int) max(0, min(running ? NEVER : oneWeek, driving(state, at, 1)));
    state[at + WORK] = (int) min(NEVER, work(state, at, 1));
    state[at + DRIVING] = driving;
    state[at + WEEK]++;
    state[at + END] = end(state[at + WEEK]);
    if (running) {
      state[at + NEXT] = twoWeeks - state[at + NEXT];
      state[at + LATER] = byCalendar ? 1 : 0;
    } else {
      state[at + NEXT] = twoWeeks;
      state[at + MOVABLE] = state[at + TODAY];
    }
    return legal;
  }

  /** Whether extended days are no longer counted, as in a relaxation after its first week. */
  boolean isLoose(int[] state, int at) {
    return running && state[at + LATER] > 0;
  }

  /** Whether the first driver has as much left as the second, in the second's week and after. */
  boolean noWorse(int[] one, int f, int[] other, int s) {
    int ahead = other[s + WEEK] - one[f + WEEK];
    return ahead >= 0
        && driving(one, f, ahead) >= other[s + DRIVING]
        && work(one, f, ahead) >= other[s + WORK]
        && driving(one, f, ahead + 1) >= driving(other, s, 1)
        && (ahead > 0 || isLoose(one, f) || !isLoose(other, s));
  }

  /** By how much the first driver has less left, in the later week of the two or the one after. */
  long shortfall(int[] one, int f, int[] other, int s) {
    int week = max(one[f + WEEK], other[s + WEEK]);
    int first = week - one[f + WEEK];
    int second = week - other[s + WEEK];
    long driving = min(oneWeek, driving(other, s, second)) - driving(one, f, first);
    long work = work(other, s, second) - work(one, f, first);
    long next = min(oneWeek, driving(other, s, second + 1)) - driving(one, f, first + 1);
    return byCalendar ? max(0, max(driving, max(work, next))) : 0;
  }

  /** The driving left so many weeks ahead, if there is none until then. One week's limit aside. */
  private long driving(int[] state, int at, int ahead) {
    if (ahead == 0) {
      return state[at + DRIVING];
    }
    if (!running) {
      return ahead == 1 ? state[at + NEXT] : twoWeeks;
    }
    return state[at + DRIVING]
        + (long) (ahead / 2) * twoWeeks
        + (ahead % 2 == 1 ? state[at + NEXT] : 0);
  }

  private long work(int[] state, int at, int ahead) {
    return running || ahead == 0 ? state[at + WORK] + (long) ahead * weekWork : weekWork;
  }
}
