package org.longhaul.rules.internal;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Violation;

/** Reads one driver's log against the EU limits, as an inspector would. It uses no clocks. */
final class EuAuditor {
  private final EuLimits limits;
  private final List<Violation> found = new ArrayList<>();
  private final Meter stintDriving;
  private final Meter stintSpan;
  private final Meter dayDriving;
  private final Meter daySpan;
  private final Meter weekDriving;
  private final Meter weekWork;

  EuAuditor(EuLimits limits) {
    this.limits = limits;
    stintDriving = new Meter("break-driving", limits.stintDriving(), "of driving without a break");
    stintSpan = new Meter("break-span", limits.stintSpan(), "on duty without a break");
    dayDriving = new Meter("daily-driving", limits.dayDriving(), "of driving without a rest");
    daySpan = new Meter("daily-span", limits.daySpan(), "on duty without a rest");
    weekDriving = new Meter("weekly-driving", limits.weekDriving(), "of driving in the week");
    weekWork = new Meter("weekly-work", limits.weekWork(), "of work in the week");
  }

  List<Violation> audit(List<Period> timeline) {
    double lastWork = Double.NEGATIVE_INFINITY;
    for (Period period : timeline) {
      if (period.duty() == Duty.WORK || (period.duty() == Duty.DRIVE && period.minutes() > 0)) {
        takeOff(Math.max(0, period.start() - lastWork));
        work(period);
        lastWork = period.end();
      }
    }
    return List.copyOf(found);
  }

  private void takeOff(double minutes) {
    if (minutes >= limits.rest() - TOLERANCE) {
      dayDriving.reset();
      daySpan.reset();
    } else {
      daySpan.reading += minutes;
    }
    if (minutes >= Math.min(limits.breakLength(), limits.rest()) - TOLERANCE) {
      stintDriving.reset();
      stintSpan.reset();
    } else {
      stintSpan.reading += minutes;
    }
  }

  private void work(Period period) {
    List<Meter> running = new ArrayList<>(List.of(daySpan, weekWork));
    if (period.duty() == Duty.DRIVE) {
      running.addAll(List.of(dayDriving, weekDriving));
    }
    if (limits.hasBreaks()) {
      running.add(stintSpan);
      if (period.duty() == Duty.DRIVE) {
        running.add(stintDriving);
      }
    }
    running.sort((a, b) -> Double.compare(a.limit - a.reading, b.limit - b.reading));
    running.forEach(meter -> meter.run(period));
  }

  /** Reports a limit once between resets: when it was first passed, and by how much in all. */
  private final class Meter {
    private final String rule;
    private final int limit;
    private final String what;
    private double reading;
    private int report = -1;
    private double passedAt;

    Meter(String rule, int limit, String what) {
      this.rule = rule;
      this.limit = limit;
      this.what = what;
    }

    void reset() {
      reading = 0;
      report = -1;
    }

    void run(Period period) {
      reading += period.minutes();
      double excess = reading - limit;
      if (excess <= TOLERANCE) {
        return;
      }
      String message = text(reading) + " minutes " + what + ", and the limit is " + limit;
      Violation violation = Violation.of(rule, message).withExcess(excess);
      if (report < 0) {
        report = found.size();
        passedAt = Math.max(period.start(), period.end() - excess);
        found.add(violation);
      }
      found.set(report, violation.withTime(passedAt));
    }
  }
}
