package org.longhaul.rules.internal.parts.shifts;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.longhaul.rules.internal.parts.Calendar;

/**
 * The clocks that give any two weeks in a row two weekly rests, one of them regular (Article 8(6)).
 * The offsets that the methods take are those of its own {@link #WIDTH} ints, and times are ticks.
 *
 * <p>A later wait may stretch the last weekly rest into another week, or make it several. So the
 * state keeps the weeks of the rests before it, and counts it anew whenever its end moves.
 */
final class Fortnights {
  /** All work before the next weekly rest is over by then. */
  static final int DUE = 0;

  /** The week of the last regular rest. */
  private static final int REGULAR = 1;

  // The last rest: its start, its least end, and 1 if it is regular.
  private static final int FROM = 2;
  private static final int UNTIL = 3;
  private static final int IS_REGULAR = 4;

  // The weeks of the two rests before it, the earlier first, and of the regular one before it.
  private static final int SECOND_BEFORE = 5;
  private static final int FIRST_BEFORE = 6;
  private static final int REGULAR_BEFORE = 7;

  static final int WIDTH = 8;

  private final Calendar calendar;
  private final int regularRest;
  private final int reducedRest;

  /** A rest falls in a week if this much of it does. */
  private final int minute;

  Fortnights(int regularRest, int reducedRest, Calendar calendar, int ticksPerMinute) {
    this.calendar = calendar;
    this.regularRest = regularRest;
    this.reducedRest = reducedRest;
    minute = ticksPerMinute;
  }

  /** For a driver whose last weekly rest was taken so, and whose others count in the given week. */
  void start(int[] state, int at, int weekBefore, int from, int until, boolean regular) {
    state[at + SECOND_BEFORE] = weekBefore;
    state[at + FIRST_BEFORE] = weekBefore;
    state[at + REGULAR_BEFORE] = weekBefore;
    begin(state, at, from, until, regular);
  }

  /**
   * Takes a weekly rest.
   *
   * @param lastEnded when the one before it ended
   * @param until when it is long enough
   */
  void rest(int[] state, int at, int lastEnded, int from, int until, boolean regular) {
    count(state, at, lastEnded, true);
    // Only a log can have missed a rest, and no later one makes up for that.
    int oldest = calendar.of(from) - 2;
    for (int week = at + SECOND_BEFORE; week <= at + REGULAR_BEFORE; week++) {
      state[week] = max(state[week], oldest);
    }
    begin(state, at, from, until, regular);
  }

  private static void begin(int[] state, int at, int from, int until, boolean regular) {
    state[at + FROM] = from;
    state[at + UNTIL] = until;
    state[at + IS_REGULAR] = regular ? 1 : 0;
  }

  /** Sets the end of the last rest. */
  void endAt(int[] state, int at, int end) {
    count(state, at, end, false);
  }

  /** Cuts the rest into as many as it holds, and counts each as late as is of any use. */
  private void count(int[] state, int at, int ended, boolean isOver) {
    int end = max(ended, state[at + UNTIL]);
    int second = state[at + SECOND_BEFORE];
    int first = state[at + FIRST_BEFORE];
    int regular = state[at + REGULAR_BEFORE];
    int from = state[at + FROM];
    int until = state[at + UNTIL];
    boolean isRegular = state[at + IS_REGULAR] == 1;
    while (from < end && from <= calendar.start(min(second, regular) + 3) - minute) {
      until = end - until < regularRest ? end : until;
      int week = min(calendar.of(until - minute), min(second, regular) + 2);
      second = first;
      first = week;
      regular = isRegular ? week : regular;
      from = until;
      until += regularRest;
      isRegular = true;
    }
    int oldest = min(second, regular);
    state[at + DUE] = calendar.start(oldest + 3) - minute - (first == oldest ? reducedRest : 0);
    state[at + REGULAR] = regular;
    if (isOver) {
      state[at + SECOND_BEFORE] = second;
      state[at + FIRST_BEFORE] = first;
      state[at + REGULAR_BEFORE] = regular;
    }
  }

  /** Whether the first driver's next rest, and next regular one, are due no sooner. */
  static boolean noWorse(int[] one, int f, int[] other, int s) {
    return one[f + DUE] >= other[s + DUE] && one[f + REGULAR] >= other[s + REGULAR];
  }
}
