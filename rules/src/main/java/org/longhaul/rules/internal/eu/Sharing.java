package org.longhaul.rules.internal.eu;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.InputException;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.Turn;

/**
 * Shares a truck's work between two drivers, so that each has half of the driving and half of the
 * service of every day and of every calendar week.
 *
 * <p>They change over after equal amounts of work, in an even number of turns. Wherever the first
 * change falls, each then has half of the work. To move it by a whole turn is to swap the drivers,
 * so somewhere on the way each also has half of the driving.
 *
 * @param longestTurn the most work in a turn; 0 if any will do
 * @param rest the least time off that can end a day
 */
public record Sharing(int longestTurn, int rest, WallClock clock) {
  /** Turns next to the end of a week are half as long, and may be half of that again. */
  private static final int BREAKS_IN_A_TURN = 4;

  private static final double EVEN = 1e-9;

  /** Refuses limits under which one driver's turn might be too short for the other's break. */
  static Sharing of(String name, EuLimits limits, EuOptions options, WallClock clock) {
    int turn = limits.hasBreaks() ? Math.min(limits.stintDriving(), limits.stintSpan()) : 0;
    if (turn < (long) BREAKS_IN_A_TURN * limits.breakLength()) {
      throw new InputException(
          "the breaks of "
              + name
              + " are too long for a crew to take in the second seat.\nMake breakDriving at least "
              + BREAKS_IN_A_TURN
              + " times breakLength, or give the vehicle one driver.");
    }
    return new Sharing(turn, options.shortRest(), clock);
  }

  /** All the work of a timeline in order of time, cut where the drivers change over. */
  public List<Turn> turns(List<Period> timeline) {
    List<Turn> turns = new ArrayList<>();
    List<Period> day = new ArrayList<>();
    for (Period period : timeline) {
      if (Logs.isWork(period)) {
        if (!day.isEmpty() && period.start() - day.get(day.size() - 1).end() >= rest - TOLERANCE) {
          shareDay(day, turns);
          day.clear();
        }
        day.add(period);
      }
    }
    if (!day.isEmpty()) {
      shareDay(day, turns);
    }
    return turns;
  }

  /** Where a week ends in the day, a turn before that and one after it may be the same driver's. */
  private void shareDay(List<Period> day, List<Turn> turns) {
    int first = clock.dayOf(day.get(0).start());
    double monday = clock.minuteAt(first + 7 - clock.weekday(first), 0);
    if (day.get(day.size() - 1).end() <= monday) {
      share(day, longestTurn, turns);
      return;
    }
    List<Period> before = new ArrayList<>();
    List<Period> after = new ArrayList<>();
    for (Period period : day) {
      if (period.start() < monday) {
        before.add(new Period(period.duty(), period.start(), Math.min(period.end(), monday)));
      }
      if (period.start() >= monday || period.end() > monday) {
        after.add(new Period(period.duty(), Math.max(period.start(), monday), period.end()));
      }
    }
    share(before, longestTurn / 2.0, turns);
    share(after, longestTurn / 2.0, turns);
  }

  private static void share(List<Period> work, double longest, List<Turn> turns) {
    double half = work.stream().mapToDouble(Period::minutes).sum() / 2;
    if (half <= EVEN) {
      work.forEach(period -> turns.add(new Turn(1, period)));
      return;
    }
    double turn = longest == 0 ? half : half / Math.max(1, Math.ceil(half / longest - EVEN));
    List<Turn> cut = cut(work, turn, turn);
    double whole = lead(cut);
    double low = 0;
    double high = turn;
    for (double lead = whole; Math.abs(lead) > EVEN && high - low > EVEN / 100; ) {
      double first = (low + high) / 2;
      cut = cut(work, first, turn);
      lead = lead(cut);
      if ((lead > 0) == (whole > 0)) {
        high = first;
      } else {
        low = first;
      }
    }
    turns.addAll(cut);
  }

  /** Driver 1 begins with so much work, and all later turns are alike. */
  private static List<Turn> cut(List<Period> work, double first, double turn) {
    List<Turn> turns = new ArrayList<>();
    int driver = 1;
    double left = first;
    for (Period period : work) {
      double from = period.start();
      while (period.end() - from > left + EVEN / 100) {
        if (left > EVEN / 100) {
          turns.add(new Turn(driver, new Period(period.duty(), from, from + left)));
          from += left;
        }
        driver = 3 - driver;
        left = turn;
      }
      turns.add(new Turn(driver, new Period(period.duty(), from, period.end())));
      left -= period.end() - from;
    }
    return turns;
  }

  /** How much more driver 1 drives than driver 2. */
  private static double lead(List<Turn> turns) {
    return turns.stream()
        .filter(turn -> turn.period().duty() == Duty.DRIVE)
        .mapToDouble(turn -> (turn.driver() == 1 ? 1 : -1) * turn.period().minutes())
        .sum();
  }
}
