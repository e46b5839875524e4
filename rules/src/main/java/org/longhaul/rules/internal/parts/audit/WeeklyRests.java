package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.Past;
import org.longhaul.rules.internal.parts.Weeks;

/**
 * What a rest with the weekly option asks for, under one way to take the periods off so far.
 *
 * @param debts the compensation that is owed, the oldest first
 */
record WeeklyRests(Rest rest, Weeks weeks, CountedRests counted, List<Debt> debts) {
  /** So many minutes must have been taken off, in one piece, by a minute. */
  record Debt(double minutes, double due) {}

  /**
   * One way to take a period off.
   *
   * @param minutes what is left of it once some debts are paid
   * @param rested whether that is taken for one such rest or more
   */
  record Taken(WeeklyRests after, double minutes, boolean rested) {}

  /** A rest that is still under way at the minute of the figures is counted once it has ended. */
  static WeeklyRests of(Rest rest, Weeks weeks, @Nullable Past past, double start) {
    if (past == null) {
      return new WeeklyRests(
          rest, weeks, CountedRests.upTo(weeks.of(start - rest.length())), List.of());
    }
    WeeklyRests first =
        new WeeklyRests(rest, weeks, CountedRests.upTo(past.weekOfRestBefore(rest)), List.of());
    int last = lastLength(rest, past);
    double ended = past.endOfCounted(rest);
    return (past.isIn(rest) ? first : first.plus(List.of(last), ended - last, ended))
        .owing(past.driver().restOwed(), past.weekOfDebt(rest));
  }

  /** The least length of the last such rest before a timeline. */
  static int lastLength(Rest rest, @Nullable Past past) {
    return past != null && past.driver().reducedWeeklyRest() ? rest.shortest() : rest.length();
  }

  private WeeklyRests plus(List<Integer> lengths, double from, double until) {
    return new WeeklyRests(rest, weeks, counted.plus(lengths, from, until, rest, weeks), debts);
  }

  private WeeklyRests owing(double minutes, int week) {
    List<Debt> all = new ArrayList<>(debts);
    if (minutes > 0) {
      all.add(new Debt(minutes, weeks.end(week + Objects.requireNonNull(rest.weekly()).weeks())));
    }
    return new WeeklyRests(rest, weeks, counted, all);
  }

  /**
   * Every way to take a period.
   *
   * @param begun the length of a rest that it follows at once; 0 if it follows work
   */
  List<Taken> take(Span pause, int begun) {
    List<Taken> ways = new ArrayList<>();
    // Each bit stands for a debt that the period pays.
    for (int paid = 0; paid < 1 << debts.size(); paid++) {
      List<Debt> unpaid = new ArrayList<>();
      double minutes = pause.length();
      for (int i = 0; i < debts.size(); i++) {
        if (((paid >> i) & 1) == 0) {
          unpaid.add(debts.get(i));
        } else {
          minutes -= debts.get(i).minutes;
        }
      }
      WeeklyRests after = new WeeklyRests(rest, weeks, counted, unpaid);
      if (minutes >= (begun > 0 ? 0 : rest.shortest()) - TOLERANCE) {
        after.rest(pause, minutes, begun, ways);
      }
      if (begun == 0 && minutes > -TOLERANCE && minutes < rest.length() - TOLERANCE) {
        ways.add(new Taken(after, minutes, false));
      }
    }
    return ways;
  }

  /**
   * Counts so many minutes of a period as rests, back to back: all the regular ones that they hold,
   * or a reduced one before or after some of them.
   */
  private void rest(Span pause, double minutes, int begun, List<Taken> ways) {
    int most = (int) ((minutes + TOLERANCE) / rest.length());
    List<Integer> before = begun > 0 ? List.of(begun) : List.of();
    double from = pause.start() - begun;
    for (int regular = most; regular >= max(0, most - 1); regular--) {
      List<Integer> rests = new ArrayList<>(before);
      rests.addAll(Collections.nCopies(regular, rest.length()));
      if (regular == most && !rests.isEmpty()) {
        ways.add(new Taken(plus(rests, from, pause.end()), minutes, true));
      }
      double left = minutes - (double) regular * rest.length();
      if (rest.shortest() < rest.length() && left >= rest.shortest() - TOLERANCE) {
        double lack = rest.length() - (regular == most ? left : rest.shortest());
        for (int index : new int[] {before.size(), rests.size()}) {
          List<Integer> all = new ArrayList<>(rests);
          all.add(index, rest.shortest());
          double latestEnd = pause.end() - (double) (rests.size() - index) * rest.length();
          int week = plus(all.subList(0, index + 1), from, latestEnd).counted.last();
          ways.add(new Taken(plus(all, from, pause.end()).owing(lack, week), minutes, true));
        }
      }
    }
  }

  /**
   * Work must leave time to pay what is owed, and to begin the rests that two weeks in a row still
   * lack. What is missed is reported once, and from then on counted as taken.
   */
  void work(Period period, Reading reading) {
    List<Debt> open = new ArrayList<>();
    double owed = 0;
    for (Debt debt : debts) {
      owed += debt.minutes;
      if (period.end() + owed > debt.due + TOLERANCE) {
        reading.found =
            reading.found.plus(
                "weekly-compensation",
                text(debt.minutes)
                    + " minutes are owed for a reduced weekly rest, and are not taken in time",
                max(period.start(), debt.due - owed),
                debt.minutes);
      } else {
        open.add(debt);
      }
    }
    CountedRests rests = counted;
    while (period.end() > due(rests) - TOLERANCE) {
      boolean regular = rests.regularIsDue();
      reading.found =
          reading.found.plus(
              "two-week-rests",
              "two calendar weeks in a row have "
                  + (regular ? "no regular weekly rest" : "fewer than two weekly rests"),
              max(period.start(), due(rests)),
              regular ? rest.length() : rest.shortest());
      rests = rests.plus(rests.dueWeek(), regular);
    }
    reading.weekly = new WeeklyRests(rest, weeks, rests, open);
  }

  private double due(CountedRests rests) {
    return weeks.end(rests.dueWeek()) - (rests.twoAreDue() ? rest.shortest() : 0);
  }

  /** Each debt needs one of its own among the other's that is no smaller and due no later. */
  boolean isAsGoodAs(WeeklyRests other) {
    int next = 0;
    for (Debt debt : other.debts) {
      if (next < debts.size()
          && debts.get(next).minutes <= debt.minutes
          && debts.get(next).due >= debt.due) {
        next++;
      }
    }
    return next == debts.size() && counted.noWorseThan(other.counted);
  }
}
