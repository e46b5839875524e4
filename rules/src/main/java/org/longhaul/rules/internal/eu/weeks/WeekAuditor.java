package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.eu.days.EuAuditor;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.eu.days.Reading;
import org.longhaul.rules.internal.eu.days.Weeks;

/**
 * Reads one driver's log for its breaks, daily rests and weekly rests. It uses no clocks.
 *
 * <p>Like the {@link EuAuditor}, it follows every way to count the periods off, and once none is
 * legal those that exceed the limits least.
 */
final class WeekAuditor {
  private final WeekRules rules;
  private final WeekLimits limits;
  private final Weeks weeks;
  private final @Nullable EuPast past;
  private final EuAuditor daily;

  /**
   * Time off, or the head of it.
   *
   * @param end the minute at which it ends
   * @param rested whether a daily rest came just before it
   * @param renewed whether a weekly rest did
   */
  private record Off(double minutes, double end, boolean rested, boolean renewed) {}

  WeekAuditor(WeekRules rules) {
    this.rules = rules;
    limits = rules.weeks();
    past = rules.past();
    weeks = new Weeks(rules.situation().clock());
    daily = new EuAuditor(rules.dayLimits(), rules.options(), rules.relaxed());
  }

  List<Violation> audit(List<Period> timeline) {
    List<Period> work = timeline.stream().filter(Logs::isWork).toList();
    if (work.isEmpty()) {
      return List.of();
    }
    // A fresh driver has been off for as long as can be of any use.
    double lastWork = past == null ? work.get(0).start() - limits.regularRest() : past.asOf();
    List<WeekReading> readings = List.of(first(lastWork));
    boolean rested = past == null || past.rested();
    boolean renewed = past == null || past.sinceWeeklyRest() == 0;
    int week = rules.firstWeek(timeline);
    for (Period period : work) {
      Off off = new Off(max(0, period.start() - lastWork), period.start(), rested, renewed);
      readings = count(readings, off, rules.relaxed() ? 2 : 0);
      for (Period part : weeks.split(period)) {
        if (limits.byCalendar() && weeks.of(part.start()) > week) {
          week = weeks.of(part.start());
          readings.forEach(reading -> reading.day().renewExtendedDays(rules.relaxed()));
        }
        readings.forEach(reading -> reading.day().work(part));
      }
      readings = readings.stream().map(reading -> work(reading, period)).toList();
      readings = Reading.kindest(readings, WeekReading::excess, WeekReading::dominates);
      lastWork = period.end();
      rested = false;
      renewed = false;
    }
    return readings.get(0).violations();
  }

  private WeekReading work(WeekReading reading, Period period) {
    WeekReading next = limits.hasRests() ? reading.work(period, limits.span()) : reading;
    return rules.countsRests() ? next.leavingTimeToRest(period, limits, weeks) : next;
  }

  /** A weekly rest that is still under way at this minute is counted once it has ended. */
  private WeekReading first(double asOf) {
    Reading day = new Reading(rules.dayLimits(), rules.options());
    if (past != null) {
      day.begin(past);
    }
    if (past == null || !limits.hasRests()) {
      CountedRests rests = CountedRests.upTo(weeks.of(asOf - limits.regularRest()));
      return new WeekReading(day, 0, rests, List.of(), null, List.of());
    }
    double since = past.sinceWeeklyRest();
    CountedRests rests = CountedRests.upTo(past.weekOfRestBefore(limits));
    if (since > 0) {
      double ended = asOf - past.sinceCountedRest(limits);
      rests = counted(rests, List.of(lastRest()), ended - lastRest(), ended);
    }
    List<WeekReading.Debt> debts =
        owing(List.of(), past.driver().restOwed(), past.weekOfDebt(limits));
    return new WeekReading(day, since, rests, debts, null, List.of());
  }

  /** The least length of the last weekly rest before the timeline. */
  private int lastRest() {
    return past != null && past.driver().reducedWeeklyRest()
        ? limits.reducedRest()
        : limits.regularRest();
  }

  /** New readings for every way to count a period, with up to so many parts cut off its end. */
  private List<WeekReading> count(List<WeekReading> readings, Off off, int cuts) {
    List<WeekReading> after = new ArrayList<>();
    readings.forEach(reading -> countWhole(reading, off, after));
    for (int part : new int[] {rules.options().breakFirstPart(), rules.options().restFirstPart()}) {
      if (cuts > 0 && part > 0 && off.minutes >= part + (off.rested ? -TOLERANCE : TOLERANCE)) {
        Off head = new Off(off.minutes - part, off.end - part, off.rested, off.renewed);
        Off tail = new Off(part, off.end, false, false);
        count(readings, head, cuts - 1).forEach(reading -> countWhole(reading, tail, after));
      }
    }
    return after;
  }

  private void countWhole(WeekReading reading, Off off, List<WeekReading> after) {
    double elapsed = limits.hasRests() ? off.minutes : 0;
    List<WeekReading.Debt> debts = reading.debts();
    // Each bit stands for a debt that the period pays.
    int ways =
        reaches(off.minutes, rules.options().shortRest()) || off.renewed ? 1 << debts.size() : 1;
    for (int paid = 0; paid < ways; paid++) {
      List<WeekReading.Debt> unpaid = new ArrayList<>();
      double rest = off.minutes;
      for (int i = 0; i < debts.size(); i++) {
        if (((paid >> i) & 1) == 0) {
          unpaid.add(debts.get(i));
        } else {
          rest -= debts.get(i).minutes();
        }
      }
      if (limits.hasRests() && (off.renewed || reaches(rest, limits.reducedRest()))) {
        countWeekly(reading, off, rest, unpaid, after);
        if (off.renewed || reaches(rest, limits.regularRest())) {
          continue;
        }
      }
      List<Reading> days = new ArrayList<>();
      if (paid == 0) {
        daily.countWhole(
            reading.day(), off.rested ? Double.POSITIVE_INFINITY : rest, off.end, days);
      } else if (reaches(rest, rules.options().shortRest())) {
        boolean full = off.rested || reaches(rest, rules.limits().rest());
        if (full || reading.day().mayShortenRest()) {
          days.add(reading.day().afterRest(full));
        }
      }
      days.forEach(day -> after.add(reading.after(day, elapsed, unpaid)));
    }
  }

  /**
   * Counts so many minutes of a period as weekly rests, back to back: all the regular ones that
   * they hold, or a reduced one before or after some of them.
   */
  private void countWeekly(
      WeekReading reading,
      Off off,
      double minutes,
      List<WeekReading.Debt> unpaid,
      List<WeekReading> after) {
    if (minutes < -TOLERANCE) {
      return;
    }
    int most = (int) ((minutes + TOLERANCE) / limits.regularRest());
    List<Integer> begun = off.renewed ? List.of(lastRest()) : List.of();
    double from = off.end - off.minutes - (off.renewed ? lastRest() : 0);
    for (int regular = most; regular >= max(0, most - 1); regular--) {
      List<Integer> rests = new ArrayList<>(begun);
      rests.addAll(Collections.nCopies(regular, limits.regularRest()));
      if (regular == most && !rests.isEmpty()) {
        after.add(reading.afterWeeklyRest(counted(reading.rests(), rests, from, off.end), unpaid));
      }
      double left = minutes - (double) regular * limits.regularRest();
      if (limits.mayReduce() && reaches(left, limits.reducedRest())) {
        double lack = limits.regularRest() - (regular == most ? left : limits.reducedRest());
        for (int index : new int[] {begun.size(), rests.size()}) {
          List<Integer> all = new ArrayList<>(rests);
          all.add(index, limits.reducedRest());
          double latestEnd = off.end - (double) (rests.size() - index) * limits.regularRest();
          int week = counted(reading.rests(), all.subList(0, index + 1), from, latestEnd).last();
          after.add(
              reading.afterWeeklyRest(
                  counted(reading.rests(), all, from, off.end), owing(unpaid, lack, week)));
        }
      }
    }
  }

  private CountedRests counted(CountedRests before, List<Integer> rests, double from, double to) {
    return rules.countsRests() ? before.plus(rests, from, to, limits, weeks) : before;
  }

  private List<WeekReading.Debt> owing(List<WeekReading.Debt> debts, double minutes, int week) {
    List<WeekReading.Debt> all = new ArrayList<>(debts);
    if (minutes > 0 && !rules.relaxed()) {
      all.add(new WeekReading.Debt(minutes, weeks.end(week + limits.compensationWeeks())));
    }
    return all;
  }

  private static boolean reaches(double off, int length) {
    return off >= length - TOLERANCE;
  }
}
