package org.longhaul.rules.internal.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.longhaul.model.Driver;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;

/**
 * Reads a driver's figures as the most tiring log that they allow, so that no part needs to know
 * figures. All work is as late as it can have been, and every pause as short. It is written from
 * its end, in whole minutes.
 */
final class PastLog {
  private static final int DAY = 1440;

  /** No rest that is shorter counts as a daily one. */
  private static final int DAILY = 240;

  /** The daily rest where the parts have none. */
  private static final int USUAL_REST = 480;

  private final Deque<Period> log = new ArrayDeque<>();
  private final Driver driver;
  private final WallClock days;
  private final int breakLength;
  private final int dailyRest;
  private final int weeklyRest;
  private final double now;

  /** The end of the last weekly rest. */
  private final double rested;

  /** All that is written lies after this. */
  private double time;

  private PastLog(Definition law, Situation situation, Driver driver) {
    this.driver = driver;
    days = situation.clock().withDaysFrom(law.dayStart());
    List<Integer> rests =
        law.limits().stream().map(Limit::rest).filter(Objects::nonNull).map(Rest::length).toList();
    breakLength = longest(rests, 0, DAILY, 0);
    dailyRest = longest(rests, DAILY, DAY, USUAL_REST);
    weeklyRest = longest(rests, DAY, Integer.MAX_VALUE, DAY);
    now = Math.floor(situation.asOf());
    time = now;
    Double since = driver.sinceWeeklyRest();
    rested =
        since == null
            ? Double.NEGATIVE_INFINITY
            : now - Math.ceil(Math.max(since, driver.sinceRest()));
  }

  /** The drives, the services and the stops; none for a fresh driver. */
  static List<Period> of(Definition law, Situation situation) {
    Driver driver = situation.driver();
    if (driver == null) {
      return List.of();
    }
    PastLog past = new PastLog(law, situation, driver);
    past.writeShift();
    past.writeDays();
    if (driver.sinceRest() > 0 && situation.asOf() > past.now) {
      past.log.addLast(new Period(Duty.WORK, situation.asOf(), situation.asOf()));
    }
    return List.copyOf(past.log);
  }

  private static int longest(List<Integer> rests, int least, int below, int otherwise) {
    return rests.stream()
        .filter(length -> length >= least && length < below)
        .max(Integer::compare)
        .orElse(otherwise);
  }

  private void writeShift() {
    double shift = Math.ceil(driver.sinceRest());
    double driven = Math.ceil(driver.drivenSinceRest());
    double stint = Math.ceil(driver.sinceBreak());
    double stintDriven = Math.ceil(driver.drivenSinceBreak());
    if (breakLength > 0 && shift - stint - breakLength >= Math.max(1, driven - stintDriven)) {
      write(stint, stintDriven);
      time -= breakLength;
      write(shift - stint - breakLength, driven - stintDriven);
    } else {
      write(shift, driven);
    }
    time -= dailyRest;
  }

  /** Between the last weekly rest and the shift, a stop each day keeps time off from being one. */
  private void writeDays() {
    int today = days.dayOf(now);
    for (int back = 0; back < driver.days().size() || isAfterWeeklyRest(); back++) {
      double start = Math.floor(days.minuteAt(today - back, 0));
      double end = Math.floor(days.minuteAt(today - back + 1, 0));
      Driver.Day day = back < driver.days().size() ? driver.days().get(back) : new Driver.Day(0, 0);
      double driven = Math.ceil(day.driven()) - written(start, end, true);
      double worked = Math.max(driven, Math.ceil(day.worked()) - written(start, end, false));
      time = Math.min(time, end);
      if (isAfterWeeklyRest()) {
        double after = Math.max(0, Math.min(worked, time - rested));
        stop();
        write(after, driven);
        worked -= after;
        driven -= after;
        if (start <= rested) {
          time = rested;
          stop();
        }
      }
      if (time <= rested) {
        time = Math.min(time, rested - weeklyRest);
      }
      write(Math.max(0, worked), driven);
    }
  }

  private boolean isAfterWeeklyRest() {
    return time > rested && Double.isFinite(rested);
  }

  private double written(double start, double end, boolean driving) {
    return log.stream()
        .filter(period -> !driving || period.duty() == Duty.DRIVE)
        .mapToDouble(p -> Math.max(0, Math.min(end, p.end()) - Math.max(start, p.start())))
        .sum();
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

  private void stop() {
    log.addFirst(new Period(Duty.WORK, time, time));
  }
}
