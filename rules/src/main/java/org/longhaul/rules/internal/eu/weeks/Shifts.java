package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;

import java.util.Arrays;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.night.Nights;

/**
 * The clocks of Directive 2002/15/EC, in ticks: the breaks of Article 5 and the night limit of
 * Article 7. The offsets that the methods take are those of its own {@link #WIDTH} ints.
 *
 * <p>A route may end after any stop, so the breaks that a shift needs in all are taken before the
 * work that calls for them. A shift is clear of the night if it lies between a dawn and a dusk.
 */
final class Shifts {
  /** The work since the last daily rest, and since the last break. */
  private static final int WORKED = 0;

  private static final int IN_A_ROW = 1;

  /** The breaks since the last daily rest, up to the most that a shift needs. */
  private static final int BREAKS = 2;

  static final int WIDTH = 3;

  /** The most work in a row, and so the longest service. */
  final int withoutBreak;

  private final WorkLimits limits;
  private final int breakPart;
  private final int breaks;
  private final int longWork;
  private final int longBreaks;
  private final int nightWork;
  private final int shortRest;
  private final Nights nights;
  private final int[] first = new int[WIDTH];

  /** Unless the limits {@code bind}, work is counted and never refused. */
  Shifts(WeekRules rules, int ticksPerMinute, boolean bind) {
    limits = rules.work();
    boolean hasBreaks = bind && limits.hasBreaks();
    withoutBreak = hasBreaks ? limits.withoutBreak() * ticksPerMinute : NEVER;

    longWork = hasBreaks ? limits.longWork() * ticksPerMinute : NEVER;
    breakPart = limits.breakPart() * ticksPerMinute;
    breaks = limits.breaks() * ticksPerMinute;
    longBreaks = limits.longBreaks() * ticksPerMinute;
    nightWork = bind && limits.limitsNights() ? limits.nightWork() * ticksPerMinute : NEVER;
    shortRest = rules.options().shortRest() * ticksPerMinute;
    nights = new Nights(rules.night(), ticksPerMinute);
    EuPast past = rules.past();
    if (past != null && !past.rested()) {
      first[WORKED] = min(NEVER / 2, EuPast.ticks(past.workedSinceRest(rules), ticksPerMinute));
      first[IN_A_ROW] = min(NEVER / 2, EuPast.ticks(past.workedSinceBreak(rules), ticksPerMinute));
      first[BREAKS] = min(longBreaks, past.breaksSinceRest(rules) * ticksPerMinute);
    }
  }

  void start(int[] state, int at) {
    System.arraycopy(first, 0, state, at, WIDTH);
  }

  boolean hasWorkedSinceBreak(int[] state, int at) {
    return state[at + IN_A_ROW] > 0;
  }

  void work(int[] state, int at, int ticks) {
    state[at + WORKED] += ticks;
    state[at + IN_A_ROW] += ticks;
  }

  void pause(int[] state, int at, int ticks, boolean endsShift) {
    if (endsShift) {
      Arrays.fill(state, at, at + WIDTH, 0);
    } else if (ticks >= breakPart && state[at + WORKED] > 0) {
      state[at + IN_A_ROW] = 0;
      state[at + BREAKS] = min(longBreaks, state[at + BREAKS] + ticks);
    }
  }

  /**
   * The work that may be done before a break, once so much of the day has elapsed. Time off as long
   * as a daily rest would part the shift in two, and take its breaks from the second.
   */
  int untilBreak(int[] state, int at, int elapsed) {
    int taken = elapsed - state[at + WORKED] < shortRest ? state[at + BREAKS] : 0;
    int most = taken < breaks ? withoutBreak : taken < longBreaks ? longWork : NEVER;
    return min(withoutBreak - state[at + IN_A_ROW], most - state[at + WORKED]);
  }

  /** The work that is left to a shift whatever the time of day. */
  int untilNightLimit(int[] state, int at) {
    return nightWork - state[at + WORKED];
  }

  /** When a shift that began at this time must end to be clear of the night. */
  int dusk(int began) {
    return nights.dusk(nights.next(began));
  }

  /** By how much a shift must be put off to be clear of the night. */
  int delay(int began, int ends) {
    int night = nights.next(began);
    return ends <= nights.dusk(night) ? 0 : nights.dawn(night) - began;
  }

  /** The time off that brings the first driver level with the second; NEVER if only a rest does. */
  int lag(int[] one, int f, int[] other, int s) {
    if (limits.limitsNights() && one[f + WORKED] > other[s + WORKED]) {
      return NEVER;
    }
    if (!limits.hasBreaks()) {
      return 0;
    }
    int lacking = one[f + WORKED] > other[s + WORKED] ? longBreaks : other[s + BREAKS];
    lacking -= one[f + BREAKS];
    return lacking > 0 || one[f + IN_A_ROW] > other[s + IN_A_ROW] ? max(breakPart, lacking) : 0;
  }
}
