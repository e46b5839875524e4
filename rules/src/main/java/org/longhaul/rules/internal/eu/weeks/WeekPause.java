package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.eu.days.EuLimits;

/**
 * One way to count a period off under the rules for weeks. Lengths are ticks.
 *
 * @param daily what it is to the clocks of the days; {@link #WAIT} for nothing
 * @param length the least length, without compensation
 * @param tail the first parts at its end, which follow a weekly rest
 * @param pays whether it is longer by the compensation that is owed
 * @param hold what it lasts until, if that comes later
 */
record WeekPause(
    int daily, Activity.Type type, Level level, int length, int tail, boolean pays, Hold hold) {
  static final int WAIT = -1;

  /** What it is to the six days between weekly rests. */
  enum Level {
    DAILY,
    REDUCED,
    REGULAR
  }

  /** What a driver may have to wait for. */
  enum Hold {
    NOTHING,
    /** The week that lets the driver go on. */
    NEW_WEEK,
    /** The whole shift being put off until the night is over. */
    DAWN
  }

  /** Every kind that the rules have. Those of the days come first, in their own order. */
  static List<WeekPause> all(Days days, WeekRules rules, int ticksPerMinute) {
    WeekLimits weeks = rules.weeks();
    List<Pause> daily = days.clocks.pauses();
    List<WeekPause> kinds = new ArrayList<>();
    for (int kind = 0; kind < daily.size(); kind++) {
      Pause pause = daily.get(kind);
      kinds.add(
          new WeekPause(kind, pause.type(), Level.DAILY, pause.length(), 0, false, Hold.NOTHING));
    }
    for (int kind = 0; kind < daily.size(); kind++) {
      if (weeks.hasRests() && days.restsInFull(kind)) {
        int tail = daily.get(kind).length() - days.rest;
        if (weeks.mayReduce()) {
          kinds.add(
              weekly(
                  kind, Level.REDUCED, EuLimits.ticks(weeks.reducedRest(), ticksPerMinute), tail));
        }
        kinds.add(
            weekly(kind, Level.REGULAR, EuLimits.ticks(weeks.regularRest(), ticksPerMinute), tail));
      }
    }
    for (WeekPause kind : List.copyOf(kinds)) {
      if (weeks.hasRests() && !rules.relaxed() && kind.endsDay() && kind.level != Level.REDUCED) {
        kinds.add(kind.with(true, Hold.NOTHING));
      }
    }
    if (weeks.byCalendar()) {
      List.copyOf(kinds).forEach(kind -> kinds.add(kind.with(kind.pays, Hold.NEW_WEEK)));
      kinds.add(new WeekPause(WAIT, Activity.Type.WAIT, Level.DAILY, 0, 0, false, Hold.NEW_WEEK));
    }
    if (!rules.relaxed()) {
      addForShifts(kinds, days, rules.work(), ticksPerMinute);
    }
    return List.copyOf(kinds);
  }

  /** The breaks of the Directive, where the days have none that are just as long. */
  private static void addForShifts(
      List<WeekPause> kinds, Days days, WorkLimits work, int ticksPerMinute) {
    for (int minutes : new int[] {work.breakPart(), work.breaks(), work.longBreaks()}) {
      int ticks = minutes * ticksPerMinute;
      WeekPause kind =
          new WeekPause(
              days.kindOf(ticks), Activity.Type.BREAK, Level.DAILY, ticks, 0, false, Hold.NOTHING);
      if (work.hasBreaks() && !kinds.contains(kind)) {
        kinds.add(kind);
      }
    }
    if (work.limitsNights()) {
      kinds.add(new WeekPause(WAIT, Activity.Type.WAIT, Level.DAILY, 0, 0, false, Hold.DAWN));
    }
  }

  private static WeekPause weekly(int daily, Level level, int rest, int tail) {
    return new WeekPause(daily, Activity.Type.REST, level, rest + tail, tail, false, Hold.NOTHING);
  }

  private WeekPause with(boolean paying, Hold holding) {
    return new WeekPause(daily, type, level, length, tail, paying, holding);
  }

  boolean endsDay() {
    return type == Activity.Type.REST;
  }

  boolean isWeekly() {
    return level != Level.DAILY;
  }

  /** A length of zero would stand for an option. */
  Pause shown() {
    return new Pause(type, max(1, length));
  }
}
