package org.longhaul.rules.internal.eu.days;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.eu.weeks.WeekLimits;
import org.longhaul.rules.internal.eu.weeks.WeekRules;

/** A driver's figures, with the days summed up by week. All are minutes. */
public record EuPast(Driver driver, WallClock clock) {
  /** Null for a fresh driver. */
  public static @Nullable EuPast of(Situation situation) {
    Driver driver = situation.driver();
    return driver == null ? null : new EuPast(driver, situation.clock());
  }

  public double asOf() {
    return DriverFigures.asOf(driver, 0);
  }

  public boolean rested() {
    return driver.sinceRest() == 0;
  }

  /** The totals of the calendar week of the figures, or of one so many weeks before it. */
  public Driver.Day week(int before) {
    int days = clock.weekday(today()) + 1 + 7 * before;
    return sum(Math.max(0, days - 7), days);
  }

  /** What totals over the whole plan begin with: this week's days since the last weekly rest. */
  Driver.Day beforePlan() {
    Double since = driver.sinceWeeklyRest();
    int days = clock.weekday(today()) + 1;
    return sum(0, since == null ? days : Math.min(days, today() - clock.dayOf(asOf() - since) + 1));
  }

  /**
   * The time since the last weekly rest. Where it is not given, that rest is taken to have ended as
   * the first working day began that follows the last two free days in a row.
   */
  public double sinceWeeklyRest() {
    Double given = driver.sinceWeeklyRest();
    if (given != null) {
      return given;
    }
    double since = driver.sinceRest();
    List<Driver.Day> days = driver.days();
    // The day of the figures is not over, and so is no free day.
    for (int back = 0, free = -1; back < days.size() && free < 2; back++) {
      if (days.get(back).worked() > 0) {
        since = Math.max(since, asOf() - clock.minuteAt(today() - back, 0));
        free = 0;
      } else {
        free++;
      }
    }
    return since;
  }

  /** The week of the reduced weekly rest for which compensation is owed, at the earliest. */
  public int weekOfDebt(WeekLimits limits) {
    double since = sinceWeeklyRest() + limits.regularRest();
    if (!driver.reducedWeeklyRest()) {
      since += limits.span() + limits.regularRest();
    }
    return new Weeks(clock).of(asOf() - since);
  }

  /**
   * The time since the last weekly rest, for counting the rests of two weeks. A driver who is
   * overdue is taken to be just due, as no later rest could make up for a week that had none.
   */
  public double sinceCountedRest(WeekLimits limits) {
    return Math.min(sinceWeeklyRest(), limits.span());
  }

  /**
   * The week in which the weekly rest before the last is taken to count. That one was regular. If
   * the last was not, it ended as early as it can have.
   */
  public int weekOfRestBefore(WeekLimits limits) {
    double ended = asOf() - sinceCountedRest(limits);
    Weeks weeks = new Weeks(clock);
    return Math.max(
        weeks.of(asOf()) - 2,
        driver.reducedWeeklyRest()
            ? weeks.of(ended - limits.regularRest() - limits.span())
            : weeks.of(ended) - 1);
  }

  /** The breaks since the last daily rest that the figures vouch for. */
  public int breaksSinceRest(WeekRules rules) {
    int whole = driver.sinceBreak() < driver.sinceRest() ? rules.limits().breakLength() : 0;
    return Math.max(
        whole + breakPart(rules), driver.restPart() ? rules.options().restFirstPart() : 0);
  }

  /** The most that can have been worked since the last daily rest. */
  public double workedSinceRest(WeekRules rules) {
    double most = driver.sinceRest() - breaksSinceRest(rules);
    Driver.Day days = sum(0, today() - clock.dayOf(asOf() - driver.sinceRest()) + 1);
    // Totals that leave out driving of this shift say nothing of its work.
    boolean whole = days.worked() > 0 && days.driven() >= driver.drivenSinceRest();
    return Math.max(driver.drivenSinceRest(), whole ? Math.min(most, days.worked()) : most);
  }

  /** Likewise since the last break, or part of one. */
  public double workedSinceBreak(WeekRules rules) {
    return Math.max(0, Math.min(workedSinceRest(rules), driver.sinceBreak() - breakPart(rules)));
  }

  private int breakPart(WeekRules rules) {
    return driver.breakPart() ? rules.options().breakFirstPart() : 0;
  }

  /** An amount in ticks, rounded up. */
  public static int ticks(double minutes, int ticksPerMinute) {
    return (int) Math.min(Leg.NEVER, Math.ceil((minutes - TOLERANCE) * ticksPerMinute));
  }

  /** A time that has elapsed in ticks, up to the first tick at or after the figures' minute. */
  public int elapsed(double minutes, int ticksPerMinute) {
    long now = (long) Math.ceil((asOf() - TOLERANCE) * ticksPerMinute);
    long then = (long) Math.floor((asOf() - minutes + TOLERANCE) * ticksPerMinute);
    return (int) Math.min(Leg.NEVER / 4, now - then);
  }

  private int today() {
    return clock.dayOf(asOf());
  }

  private Driver.Day sum(int from, int to) {
    double driven = 0;
    double worked = 0;
    for (int back = from; back < Math.min(to, driver.days().size()); back++) {
      driven += driver.days().get(back).driven();
      worked += driver.days().get(back).worked();
    }
    return new Driver.Day(driven, worked);
  }
}
