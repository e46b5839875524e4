package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;

/**
 * Finds the {@link DrivingLeft} by asking the rule set's auditor about longer logs, so that the
 * figures hold under any rules.
 */
final class Lookahead {
  /** Driving that may go on for this long has no limit. */
  private static final int LONG = 10_080;

  private static final int MOST_STEPS = 100;
  private static final int WAIT = 30;

  /** So many days are tried in one audit. */
  private static final int DAYS = 8;

  private final RuleSet rules;
  private final RuleSet rested;
  private final int[] breaks;
  private final int rest;

  /** A day with as much driving as can be repeated, from its first drive to its last. */
  private final List<Period> fullDay;

  /** Takes also the same rules for a driver with no past and no cap, and their pauses. */
  Lookahead(RuleSet rules, RuleSet rested, List<Pause> pauses) {
    this.rules = rules;
    this.rested = rested;
    List<Pause> daily =
        pauses.stream().filter(p -> p.length() > 0 && p.length() < WeeklyRests.SHORTEST).toList();
    breaks =
        daily.stream()
            .filter(p -> p.type() == Activity.Type.BREAK)
            .mapToInt(Pause::length)
            .distinct()
            .toArray();
    rest =
        daily.stream()
            .filter(p -> p.type() != Activity.Type.WAIT)
            .mapToInt(Pause::length)
            .max()
            .orElse(0);
    // By the third day the longer days that the rules allow now and then are mostly used up.
    List<Period> log = new ArrayList<>(List.of(new Period(Duty.OFF, 0, 0)));
    List<Period> last = List.of();
    for (int day = 0; day < 3; day++) {
      takeRest(log);
      int from = log.size();
      driveWithBreaks(log, rested, drive(log, rested));
      last = log.size() > from ? List.copyOf(log.subList(from, log.size())) : last;
    }
    fullDay = last;
  }

  /** The length of a daily rest; 0 if the rules have none. */
  int rest() {
    return rest;
  }

  /** Null if the log is legal only with what follows it, as half of a split rest may be. */
  @Nullable DrivingLeft after(List<Period> log) {
    // The shift alone allows no less than the whole log, and mostly just as much.
    int begins = log.size() - 1;
    while (begins > 0
        && !(log.get(begins).duty() == Duty.OFF && log.get(begins).minutes() >= rest)) {
      begins--;
    }
    List<Period> shift = new ArrayList<>(log.subList(begins, log.size()));
    double stint = drive(shift, rested);
    double day = driveWithBreaks(shift, rested, stint);
    List<Period> longer = new ArrayList<>(log.subList(0, begins));
    longer.addAll(shift);
    if (stint == 0 || !rules.audit(longer).isEmpty()) {
      longer = new ArrayList<>(log);
      stint = drive(longer, rules);
      if (stint == 0 && !rules.audit(log).isEmpty()) {
        return null;
      }
      day = driveWithBreaks(longer, rules, stint);
    }
    double week = day;
    for (int step = 0; week < LONG && step < MOST_STEPS; step++) {
      double more = driveDays(longer);
      if (more == 0) {
        break;
      }
      week += more;
    }
    return new DrivingLeft(orEndless(stint), orEndless(day), orEndless(week));
  }

  /** Lengthens a rest that ends in a ban, but not into a weekly one. */
  private void takeRest(List<Period> log) {
    int off = rest;
    while (off + WAIT < WeeklyRests.SHORTEST && NightBands.isBanned(rested, end(log) + off)) {
      off += WAIT;
    }
    append(log, Duty.OFF, off);
  }

  /** Adds full days up to the first limit that they meet, and returns their driving. */
  private double driveDays(List<Period> log) {
    int from = log.size();
    List<Period> tried = new ArrayList<>(log);
    for (int day = 0; day < DAYS; day++) {
      takeRest(tried);
      fullDay.forEach(period -> append(tried, period.duty(), period.minutes()));
    }
    return extend(log, tried.subList(from, tried.size()), rules);
  }

  /** Adds breaks and drives while they help, and returns the day's driving. */
  private double driveWithBreaks(List<Period> log, RuleSet law, double before) {
    double driven = before;
    for (int step = 0; driven < LONG && step < MOST_STEPS; step++) {
      List<Period> best = List.of();
      int most = -1;
      for (int length : breaks) {
        double start = end(log) + length;
        List<Period> tried =
            List.of(
                new Period(Duty.OFF, end(log), start), new Period(Duty.DRIVE, start, start + LONG));
        int more = likely(log, tried, law);
        best = more > most ? tried : best;
        most = Math.max(most, more);
      }
      most = extend(log, best, law, most);
      if (most == 0) {
        break;
      }
      driven += most;
    }
    return driven;
  }

  private static double drive(List<Period> log, RuleSet law) {
    return extend(log, List.of(new Period(Duty.DRIVE, end(log), end(log) + LONG)), law);
  }

  private static int extend(List<Period> log, List<Period> more, RuleSet law) {
    return extend(log, more, law, likely(log, more, law));
  }

  /** Adds as many whole minutes of these periods' driving as are legal, and returns them. */
  private static int extend(List<Period> log, List<Period> more, RuleSet law, int likely) {
    int legal = 0;
    int illegal = driving(more, Double.POSITIVE_INFINITY) + 1;
    for (int trial = 0; illegal - legal > 1; trial++) {
      int minutes =
          trial < 2
              ? Math.max(legal + 1, Math.min(illegal - 1, likely + trial))
              : (legal + illegal) / 2;
      if (isLegal(log, more, minutes, law)) {
        legal = minutes;
      } else {
        illegal = minutes;
      }
    }
    log.addAll(head(more, legal));
    return legal;
  }

  /** The driving before the first violation, which mostly begins just at the limit. */
  private static int likely(List<Period> log, List<Period> more, RuleSet law) {
    List<Period> longer = new ArrayList<>(log);
    longer.addAll(more);
    double limit =
        law.audit(longer).stream()
            .mapToDouble(violation -> Objects.requireNonNullElse(violation.time(), 0.0))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return driving(more, limit);
  }

  /** The whole minutes that are driven before a moment. */
  private static int driving(List<Period> periods, double until) {
    double minutes = 0;
    for (Period period : periods) {
      minutes +=
          period.duty() == Duty.DRIVE
              ? Math.max(0, Math.min(until, period.end()) - period.start())
              : 0;
    }
    return (int) (minutes + 1e-6);
  }

  private static boolean isLegal(List<Period> log, List<Period> more, int driving, RuleSet law) {
    List<Period> longer = new ArrayList<>(log);
    longer.addAll(head(more, driving));
    return law.audit(longer).isEmpty();
  }

  /** The periods up to so many minutes of driving. */
  private static List<Period> head(List<Period> periods, int driving) {
    List<Period> head = new ArrayList<>();
    double left = driving;
    for (int i = 0; i < periods.size() && left > 1e-6; i++) {
      Period period = periods.get(i);
      boolean drives = period.duty() == Duty.DRIVE;
      head.add(
          drives && period.minutes() > left
              ? new Period(Duty.DRIVE, period.start(), period.start() + left)
              : period);
      left -= drives ? period.minutes() : 0;
    }
    return head;
  }

  private static double end(List<Period> log) {
    return log.get(log.size() - 1).end();
  }

  private static void append(List<Period> log, Duty duty, double minutes) {
    log.add(new Period(duty, end(log), end(log) + minutes));
  }

  private static double orEndless(double minutes) {
    return minutes < LONG ? minutes : Double.POSITIVE_INFINITY;
  }
}
