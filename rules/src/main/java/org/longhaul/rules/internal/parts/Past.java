package org.longhaul.rules.internal.parts;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.rules.Leg.NEVER;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.rules.Budget;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.Definition.Form;
import org.longhaul.rules.internal.FamilySet;

/**
 * A driver's figures, as the limits of a law read them. All are minutes.
 *
 * @param law that whose breaks and rests the figures speak of
 */
public record Past(Driver driver, WallClock clock, Definition law) {
  /** Null for a fresh driver. */
  public static @Nullable Past of(Definition law, Situation situation) {
    Driver driver = situation.driver();
    return driver == null ? null : new Past(driver, situation.clock(), law);
  }

  public double asOf() {
    return DriverFigures.asOf(driver, 0);
  }

  /** Whether the time off that is under way belongs to such a rest. */
  public boolean isIn(Rest rest) {
    return (rest.kind() == Rest.Kind.WEEKLY ? since(rest) : driver.sinceRest()) == 0;
  }

  /** What a limit that does not read the clock has counted. */
  public double counted(Limit limit) {
    if (isDerived(limit)) {
      return 0;
    }
    Rest rest = limit.rest();
    if (rest != null && limit.count() == Count.ELAPSED) {
      return since(rest);
    }
    boolean driving = limit.count() == Count.DRIVING;
    double shift =
        driver.sinceRest() == 0 ? 0 : driving ? driver.drivenSinceRest() : workedSinceRest();
    if (rest == null || rest.kind() == Rest.Kind.WEEKLY) {
      double days = byDay(limit).stream().mapToDouble(Double::doubleValue).sum();
      return law.isOfFamily(limit) ? days : max(days, shift);
    }
    if (rest.kind() == Rest.Kind.DAILY) {
      return shift;
    }
    return min(
        shift,
        driving
            ? driver.drivenSinceBreak()
            : max(0, driver.sinceBreak() - firstPart(Rest.Kind.BREAK)));
  }

  /** Whether a relaxation has made it of a limit that reads the figures as a {@link PastLog}. */
  private boolean isDerived(Limit limit) {
    return law.limits(Form.TIMED).stream().anyMatch(own -> own.name().equals(limit.name()));
  }

  /** What each day adds to a limit, the latest first, as far back as it may count. */
  private List<Double> byDay(Limit limit) {
    WallClock days = daysOf(limit);
    int today = days.dayOf(asOf());
    int count = isDerived(limit) ? 0 : driver.days().size();
    Rest rest = limit.rest();
    FamilySet family = law.family();
    boolean standsForWeek = family != null && law.isOfFamily(limit) && !limit.readsTheClock();
    if (family != null && standsForWeek) {
      count = min(count, family.daysInTotals(days.weekday(today)));
    }
    Double since =
        rest == null
            ? (standsForWeek ? driver.sinceWeeklyRest() : null)
            : standsForWeek || limit.readsTheClock() ? given(rest) : Double.valueOf(since(rest));
    if (since != null) {
      count = min(count, today - days.dayOf(asOf() - since) + 1);
    }
    return driver.days().stream()
        .limit(count)
        .map(day -> limit.count() == Count.DRIVING ? day.driven() : day.worked())
        .toList();
  }

  /** What they add to each day, or week, of a limit. */
  public NavigableMap<Integer, Double> byPeriod(Limit limit) {
    NavigableMap<Integer, Double> periods = new TreeMap<>();
    int day = daysOf(limit).dayOf(asOf());
    for (double minutes : byDay(limit)) {
      periods.merge(
          limit.days() > 0 ? day : Math.floorDiv(day + clock.weekday(0), 7), minutes, Double::sum);
      day--;
    }
    return periods;
  }

  private WallClock daysOf(Limit limit) {
    return limit.weeks() > 0 ? clock : clock.withDaysFrom(law.dayStart());
  }

  /**
   * The time since a rest, if the figures say. A reduced weekly rest is the shortest of its kind.
   */
  private @Nullable Double given(Rest rest) {
    if (rest.kind() != Rest.Kind.WEEKLY) {
      return rest.kind() == Rest.Kind.DAILY
          ? driver.sinceRest()
          : min(driver.sinceRest(), driver.sinceBreak());
    }
    boolean longer =
        law.rests().stream()
            .anyMatch(other -> other.kind() == rest.kind() && other.shortest() < rest.shortest());
    return driver.reducedWeeklyRest() && longer ? null : driver.sinceWeeklyRest();
  }

  /**
   * The time since a rest. Where a weekly one is not given, it is taken to have ended as the first
   * working day began that follows the last two free days in a row.
   */
  public double since(Rest rest) {
    Double given = given(rest);
    if (given != null) {
      return given;
    }
    double since =
        max(driver.sinceRest(), Objects.requireNonNullElse(driver.sinceWeeklyRest(), 0.0));
    List<Driver.Day> days = driver.days();
    // The day of the figures is not over, and so is no free day.
    for (int back = 0, free = -1; back < days.size() && free < 2; back++) {
      if (days.get(back).worked() > 0) {
        since = max(since, asOf() - clock.minuteAt(clock.dayOf(asOf()) - back, 0));
        free = 0;
      } else {
        free++;
      }
    }
    return since;
  }

  /** Whether the first part of a split rest is in hand. */
  public boolean hasFirstPart(Rest rest) {
    return rest.split() != null
        && driver.sinceRest() > 0
        && switch (rest.kind()) {
          case BREAK -> driver.breakPart();
          case DAILY -> driver.restPart();
          case WEEKLY -> false;
        };
  }

  /** The uses of an option of a rest, before the day that is under way. */
  public int used(Rest rest, Budget budget, boolean ofExtension) {
    boolean renewed = budget.since() != null && Objects.equals(driver.sinceWeeklyRest(), 0.0);
    return rest.kind() != Rest.Kind.DAILY || renewed
        ? 0
        : ofExtension ? driver.extendedDays() : driver.reducedRests();
  }

  private int firstPart(Rest.Kind kind) {
    return law.rests().stream()
        .filter(rest -> rest.kind() == kind && hasFirstPart(rest))
        .mapToInt(rest -> Objects.requireNonNull(rest.split()).first())
        .max()
        .orElse(0);
  }

  /** The breaks since the last daily rest that the figures vouch for. */
  public int breaksSinceRest() {
    int whole =
        law.rests().stream()
            .filter(rest -> rest.kind() == Rest.Kind.BREAK && !rest.serving())
            .filter(rest -> driver.sinceBreak() < driver.sinceRest())
            .mapToInt(Rest::length)
            .max()
            .orElse(0);
    return max(whole + firstPart(Rest.Kind.BREAK), firstPart(Rest.Kind.DAILY));
  }

  /** The most that can have been worked since the last daily rest. */
  public double workedSinceRest() {
    double most = driver.sinceRest() - breaksSinceRest();
    int count = clock.dayOf(asOf()) - clock.dayOf(asOf() - driver.sinceRest()) + 1;
    double driven = driver.days().stream().limit(count).mapToDouble(Driver.Day::driven).sum();
    double worked = driver.days().stream().limit(count).mapToDouble(Driver.Day::worked).sum();
    // Totals that leave out driving of this shift say nothing of its work.
    boolean whole = worked > 0 && driven >= driver.drivenSinceRest();
    return max(driver.drivenSinceRest(), whole ? min(most, worked) : most);
  }

  /** The week of the reduced weekly rest for which compensation is owed, at the earliest. */
  public int weekOfDebt(Rest rest) {
    double since =
        since(rest)
            + rest.length()
            + (driver.reducedWeeklyRest() ? 0 : law.span(rest) + rest.length());
    return new Weeks(clock).of(asOf() - since);
  }

  /**
   * When the last weekly rest ended, for counting the rests of two weeks. A driver who is overdue
   * is taken to be just due, as no later rest could make up for a week that had none.
   */
  public double endOfCounted(Rest rest) {
    return asOf() - min(since(rest), law.span(rest));
  }

  /**
   * The week in which the weekly rest before the last is taken to count. That one was regular. If
   * the last was not, it ended as early as it can have.
   */
  public int weekOfRestBefore(Rest rest) {
    double ended = endOfCounted(rest);
    Weeks weeks = new Weeks(clock);
    return max(
        weeks.of(asOf()) - 2,
        driver.reducedWeeklyRest()
            ? weeks.of(ended - rest.length() - law.span(rest))
            : weeks.of(ended) - 1);
  }

  /** A time that has elapsed in ticks, up to the first tick at or after the figures' minute. */
  public int elapsed(double minutes, int ticksPerMinute) {
    long now = (long) Math.ceil((asOf() - TOLERANCE) * ticksPerMinute);
    long then = (long) Math.floor((asOf() - minutes + TOLERANCE) * ticksPerMinute);
    return (int) min(NEVER / 4, now - then);
  }
}
