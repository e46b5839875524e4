package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.WallClock;

/**
 * A growing log that stays short, so that it can be audited at each of thousands of stops. Of a
 * shift that is over it keeps the pauses, and between them only the totals of driving, short waits
 * and other work on each calendar day. The shift under way stays as it is.
 */
final class Digest {
  /** A log of up to so many periods is kept whole. */
  private static final int SHORT_LOG = 100;

  /** Waits are added up to less than so many minutes, which are no part of any rest. */
  private static final double WAITS = 60;

  private static final double SHORTEST_BREAK = 15;

  private final RuleSet law;
  private final WallClock clock;
  private final double rest;
  private List<Period> log = new ArrayList<>();
  private int shiftBegins;

  /** Time off of {@code rest} minutes ends a shift. */
  Digest(RuleSet law, WallClock clock, double rest) {
    this.law = law;
    this.clock = clock;
    this.rest = rest;
  }

  List<Period> log() {
    return log;
  }

  void add(Period period) {
    log.add(period);
    if (period.duty() == Duty.OFF && period.minutes() >= rest && log.size() > SHORT_LOG) {
      List<Period> shorter = new ArrayList<>(log.subList(0, shiftBegins));
      fold(log.subList(shiftBegins, log.size()), shorter);
      // The order of driving and service may be what made the shift legal.
      log = law.audit(shorter).isEmpty() ? shorter : log;
      shiftBegins = log.size();
    }
  }

  private void fold(List<Period> periods, List<Period> into) {
    List<Period> run = new ArrayList<>();
    for (Period period : periods) {
      boolean off = period.duty() == Duty.OFF;
      boolean kept =
          (off && period.minutes() >= SHORTEST_BREAK)
              || clock.dayOf(period.start()) != clock.dayOf(period.end());
      if (kept || (off && minutes(run, Duty.OFF) + period.minutes() >= WAITS)) {
        sum(run, into);
        into.add(period);
        run.clear();
      } else {
        run.add(period);
      }
    }
    sum(run, into);
  }

  /** Waits at either end stay there, as they are part of the pause beside them. */
  private static void sum(List<Period> run, List<Period> into) {
    int last = run.size() - 1;
    if (last > 0 && run.get(0).duty() == Duty.OFF) {
      into.add(run.get(0));
      sum(run.subList(1, run.size()), into);
    } else if (last > 0 && run.get(last).duty() == Duty.OFF) {
      sum(run.subList(0, last), into);
      into.add(run.get(last));
    } else if (last < 3 || minutes(run, Duty.DRIVE) == 0) {
      into.addAll(run);
    } else {
      double driven = run.get(0).start() + minutes(run, Duty.DRIVE);
      double waited = driven + minutes(run, Duty.OFF);
      into.add(new Period(Duty.DRIVE, run.get(0).start(), driven));
      if (waited > driven) {
        into.add(new Period(Duty.OFF, driven, waited));
      }
      into.add(new Period(Duty.WORK, waited, Math.max(waited, run.get(last).end())));
    }
  }

  private static double minutes(List<Period> periods, Duty duty) {
    return periods.stream().filter(p -> p.duty() == duty).mapToDouble(Period::minutes).sum();
  }
}
