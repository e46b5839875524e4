package org.longhaul.rules.internal.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.rules.DayLimit;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;

/**
 * Reads a driver's figures as a log, so that no part needs to know figures. All work is as late as
 * it can have been, and stops of no length keep time off from being a rest that the figures do not
 * show. It is written from its end, in whole minutes.
 */
final class PastLog {
  private static final int DAY = 1440;

  /** No rest that is shorter counts as a daily one. */
  private static final int DAILY = 240;

  /** The daily rest where the parts have none. */
  private static final int USUAL_REST = 480;

  private final Deque<Period> log = new ArrayDeque<>();
  private final Definition law;
  private final Driver driver;
  private final int crew;
  private final WallClock days;
  private final double now;

  /** The end of the last weekly rest. */
  private final double rested;

  /** All that is written lies after this. */
  private double time;

  private PastLog(Definition law, Situation situation, Driver driver) {
    this.law = law;
    this.driver = driver;
    crew = situation.crew();
    days = situation.clock().withDaysFrom(law.dayStart());
    now = Math.floor(situation.asOf());
    time = now;
    Double since = driver.sinceWeeklyRest();
    rested =
        since == null
            ? Double.NEGATIVE_INFINITY
            : now - Math.ceil(Math.max(since, driver.sinceRest()));
  }

  /**
   * The drives, the services and the stops; none for a fresh driver.
   *
   * @throws InputException if a part needs to know more than the figures say
   */
  static List<Period> of(Definition law, Situation situation) {
    Driver driver = situation.driver();
    if (driver == null) {
      return List.of();
    }
    boolean budgets = !Options.never(law).equals(law);
    if (budgets
        && (law.hasBase() || (situation.crew() > 1 && law.teams()))
        && driver.reducedRests() + driver.extendedDays() > 0) {
      throw new InputException(
          law.name()
              + " cannot tell which of its options reducedRests and extendedDays have used.\nGive the driver's log in their place.");
    }
    PastLog past = new PastLog(law, situation, driver);
    past.writeShift();
    past.writeDays();
    if (driver.sinceRest() > 0 && situation.asOf() > past.now) {
      past.log.addLast(new Period(Duty.WORK, situation.asOf(), situation.asOf()));
    }
    return List.copyOf(past.log);
  }

  /** The lengths of the law's rests from one figure to below another. */
  private IntStream rests(int least, int below) {
    return law.limits().stream()
        .map(Limit::rest)
        .filter(Objects::nonNull)
        .mapToInt(Rest::length)
        .filter(length -> length >= least && length < below);
  }

  private void writeShift() {
    double start = now - Math.ceil(driver.sinceRest());
    double stint = now - Math.ceil(driver.sinceBreak());
    double driven = Math.ceil(driver.drivenSinceRest());
    double stintDriven = Math.ceil(driver.drivenSinceBreak());
    // Where only blocks of time off count, a sinceBreak of 0 is taken for a figure that is left
    // out.
    IntStream blocks =
        law.limits().stream().mapToInt(Limit::blocks).filter(length -> length > 0 && stint < now);
    int[] breaks = IntStream.concat(rests(0, DAILY), blocks).sorted().toArray();
    int longest = breaks.length == 0 ? 0 : breaks[breaks.length - 1];
    if (longest > 0 && stint - longest - start >= Math.max(1, driven - stintDriven)) {
      fill(stint, stintDriven, breaks[0]);
      time -= longest;
      fill(start, driven - stintDriven, DAILY);
    } else {
      fill(start, driven, breaks.length == 0 ? DAILY : breaks[0]);
    }
    time -= rests(DAILY, DAY).max().orElse(USUAL_REST);
  }

  /**
   * Writes back to a minute: all the work that its days allow, with no pause of so many minutes.
   */
  private void fill(double from, double driving, int pause) {
    for (double left = driving; time > from; ) {
      int day = days.dayOf(time - 1);
      double start = Math.max(from, opening(day));
      boolean listed = days.dayOf(now) - day < driver.days().size();
      double due = Math.max(0, left - (start - from));
      double worked = Math.min(time - start, listed ? Math.max(due, unwritten(day, false)) : DAY);
      double driven =
          Math.min(worked, Math.min(left, listed ? Math.max(due, unwritten(day, true)) : DAY));
      driven = start == from ? Math.min(left, time - start) : driven;
      write(Math.max(worked, driven), driven);
      left -= driven;
      idle(start, pause);
    }
  }

  private void writeDays() {
    boolean reduced = driver.reducedWeeklyRest();
    IntStream weekly = rests(DAY, Integer.MAX_VALUE);
    int weeklyRest = (reduced ? weekly.min() : weekly.max()).orElse(DAY);
    int today = days.dayOf(now);
    for (int day = today; today - day < driver.days().size() || isAfterWeeklyRest(); day--) {
      time = Math.min(time, opening(day + 1));
      if (isAfterWeeklyRest()) {
        stop();
        writeDay(day, Math.max(rested, opening(day)), true);
        if (opening(day) <= rested) {
          time = rested;
          stop();
        }
      }
      if (time <= rested || Double.isInfinite(rested)) {
        time = Double.isInfinite(rested) ? time : Math.min(time, rested - weeklyRest);
        writeDay(day, opening(day), false);
      }
    }
  }

  private boolean isAfterWeeklyRest() {
    return time > rested && Double.isFinite(rested);
  }

  /**
   * Writes what is left of a day's work. A team has shared it evenly.
   *
   * @param within whether it must lie after {@code from}, and else may reach further back
   */
  private void writeDay(int day, double from, boolean within) {
    double driven = unwritten(day, true);
    double worked = Math.max(driven, unwritten(day, false));
    worked = within ? Math.min(worked, time - from) : worked;
    if (worked <= 0) {
      return;
    }
    refuseHours();
    double handover = Math.floor(days.minuteAt(day, DAY / 2.0));
    if (crew > 1 && time > handover && from < handover) {
      double second = Math.min(Math.ceil(worked / 2), time - handover);
      write(second, Math.ceil(driven / 2));
      time = Math.min(time, Math.max(handover, from + worked - second));
      driven -= Math.min(second, Math.ceil(driven / 2));
      worked -= second;
    }
    write(worked, driven);
    int shortest =
        law.dayLimits().stream()
            .mapToInt(DayLimit::rest)
            .filter(rest -> rest > 0)
            .min()
            .orElse(2 * DAY);
    idle(Math.min(time, from), (shortest + 1) / 2 + 1);
  }

  private void refuseHours() {
    if (law.limits().stream()
            .anyMatch(
                limit ->
                    limit.minutes() > 0 && (limit.hours() != null || limit.onlyBeyond() != null))
        || law.dayLimits().stream().anyMatch(limit -> limit.hours() != null && limit.rest() == 0)) {
      throw new InputException(
          law.name()
              + " counts work by the hour of the day, and the driver's days do not say when it was done.\nGive the driver's log in their place.");
    }
  }

  private double opening(int day) {
    return Math.floor(days.minuteAt(day, 0));
  }

  /** What the figures have on a day, and the log has not yet. */
  private double unwritten(int day, boolean driving) {
    int back = days.dayOf(now) - day;
    if (back >= driver.days().size()) {
      return 0;
    }
    double start = opening(day);
    double end = opening(day + 1);
    double written =
        log.stream()
            .filter(period -> !driving || period.duty() == Duty.DRIVE)
            .mapToDouble(p -> Math.max(0, Math.min(end, p.end()) - Math.max(start, p.start())))
            .sum();
    Driver.Day given = driver.days().get(back);
    return Math.max(0, Math.ceil(driving ? given.driven() : given.worked()) - written);
  }

  /** Work that ends at the time, with its driving last. */
  private void write(double worked, double driven) {
    double drive = Math.max(0, Math.min(worked, driven));
    for (Period period :
        List.of(
            new Period(Duty.DRIVE, time - drive, time),
            new Period(Duty.WORK, time - worked, time - drive))) {
      if (period.minutes() > 0) {
        log.addFirst(period);
      }
    }
    time -= worked;
  }

  /** Stands back to a minute, between stops that leave no pause of so many minutes. */
  private void idle(double from, int pause) {
    if (time > from && (log.isEmpty() || log.getFirst().start() > time)) {
      stop();
    }
    while (time > from) {
      time = Math.max(from, time - Math.max(1, pause - 1));
      stop();
    }
  }

  private void stop() {
    log.addFirst(new Period(Duty.WORK, time, time));
  }
}
