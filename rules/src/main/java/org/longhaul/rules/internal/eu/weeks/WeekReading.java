package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.eu.days.Reading;
import org.longhaul.rules.internal.eu.days.Weeks;

/**
 * The {@link WeekAuditor}'s meters under one way of counting the periods off so far.
 *
 * @param since the time since the last weekly rest
 * @param debts the compensation that is owed, the oldest first
 * @param overrun how far {@code since} is past its limit, if it is
 * @param found the other faults of the weekly rests
 */
record WeekReading(
    Reading day,
    double since,
    CountedRests rests,
    List<Debt> debts,
    @Nullable Violation overrun,
    List<Violation> found) {
  /** So many minutes must have been taken off, in one piece, by a minute. */
  record Debt(double minutes, double due) {}

  List<Violation> violations() {
    List<Violation> all = new ArrayList<>(day.violations());
    all.addAll(closed());
    return all;
  }

  double excess() {
    return day.excess() + Reading.excess(closed());
  }

  /** Whether every future that is legal after the other reading is legal after this one. */
  boolean dominates(WeekReading other) {
    return since <= other.since
        && rests.noWorseThan(other.rests)
        && day.dominates(other.day)
        && owesNoMoreThan(other.debts);
  }

  /** Each debt needs one of its own among the others that is no smaller and due no later. */
  private boolean owesNoMoreThan(List<Debt> others) {
    int next = 0;
    for (Debt other : others) {
      if (next < debts.size()
          && debts.get(next).minutes <= other.minutes
          && debts.get(next).due >= other.due) {
        next++;
      }
    }
    return next == debts.size();
  }

  /** After time off that is no weekly rest. */
  WeekReading after(Reading next, double off, List<Debt> unpaid) {
    return new WeekReading(next, since + off, rests, unpaid, overrun, found);
  }

  WeekReading afterWeeklyRest(CountedRests counted, List<Debt> unpaid) {
    Reading next = day.afterRest(true);
    next.renewReducedRests();
    return new WeekReading(next, 0, counted, unpaid, null, closed());
  }

  /** Runs the meters of the weekly rests. Work must leave time to pay what is owed. */
  WeekReading work(Period period, int span) {
    double now = since + period.minutes();
    Violation over = overrun;
    if (now - span > TOLERANCE) {
      over =
          Violation.of(
                  "weekly-rest",
                  text(now) + " minutes on duty without a weekly rest, and the limit is " + span)
              .withExcess(now - span)
              .withTime(
                  overrun == null
                      ? max(period.start(), period.end() - (now - span))
                      : Objects.requireNonNull(overrun.time()));
    }
    List<Debt> open = new ArrayList<>();
    List<Violation> faults = new ArrayList<>(found);
    double owed = 0;
    for (Debt debt : debts) {
      owed += debt.minutes;
      if (period.end() + owed > debt.due + TOLERANCE) {
        faults.add(
            Violation.of(
                    "weekly-compensation",
                    text(debt.minutes)
                        + " minutes are owed for a reduced weekly rest, and are not taken in time")
                .withExcess(debt.minutes)
                .withTime(max(period.start(), debt.due - owed)));
      } else {
        open.add(debt);
      }
    }
    return new WeekReading(day, now, rests, open, over, faults);
  }

  /**
   * Work must also leave time to begin the rests that two weeks in a row still lack. A rest that is
   * missed is reported once, and from then on counted as taken.
   */
  WeekReading leavingTimeToRest(Period period, WeekLimits limits, Weeks weeks) {
    double due = weeks.end(rests.dueWeek()) - (rests.twoAreDue() ? limits.reducedRest() : 0);
    if (period.end() <= due - TOLERANCE) {
      return this;
    }
    boolean regular = rests.regularIsDue();
    String lack = regular ? "no regular weekly rest" : "fewer than two weekly rests";
    List<Violation> faults = new ArrayList<>(found);
    faults.add(
        Violation.of("two-week-rests", "two calendar weeks in a row have " + lack)
            .withExcess(regular ? limits.regularRest() : limits.reducedRest())
            .withTime(max(period.start(), due)));
    return new WeekReading(day, since, rests.plus(rests.dueWeek(), regular), debts, overrun, faults)
        .leavingTimeToRest(period, limits, weeks);
  }

  private List<Violation> closed() {
    if (overrun == null) {
      return found;
    }
    List<Violation> all = new ArrayList<>(found);
    all.add(overrun);
    return all;
  }
}
