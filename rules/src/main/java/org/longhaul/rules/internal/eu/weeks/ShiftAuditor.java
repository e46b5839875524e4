package org.longhaul.rules.internal.eu.weeks;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.eu.days.EuPast;
import org.longhaul.rules.internal.night.Night;

/**
 * Reads one driver's log for Articles 5 and 7 of Directive 2002/15/EC. It uses no clocks. A shift
 * is the work between two periods off that are long enough for a daily rest.
 */
final class ShiftAuditor {
  private final WeekRules rules;
  private final WorkLimits limits;
  private final int rest;
  private final Night night;

  private final List<Violation> found = new ArrayList<>();

  // The shift that is under way. The log holds none of it that lies before the driver's figures.
  private final List<Period> shift = new ArrayList<>();
  private double worked;
  private double breaks;
  private boolean atNight;

  /** Time off since the last work. It is a break only with work on both sides. */
  private double sinceWork;

  // The work since the last break, which begins at this index of the shift.
  private double inARow;
  private int rowStart;

  ShiftAuditor(WeekRules rules) {
    limits = rules.work();
    rest = rules.options().shortRest();
    night = rules.night();
    this.rules = rules;
  }

  List<Violation> audit(List<Period> timeline) {
    EuPast past = rules.past();
    double lastWork = Double.NEGATIVE_INFINITY;
    if (past != null && !past.rested()) {
      lastWork = past.asOf();
      worked = past.workedSinceRest(rules);
      inARow = past.workedSinceBreak(rules);
      breaks = past.breaksSinceRest(rules);
      atNight = night.minutesIn(lastWork - past.driver().sinceRest(), lastWork) > TOLERANCE;
    }
    for (Period period : timeline) {
      if (Logs.isWork(period)) {
        countOff(period.start() - lastWork);
        work(period);
        lastWork = period.end();
      }
    }
    countOff(rest);
    return found;
  }

  private void work(Period period) {
    if (period.minutes() > 0) {
      breaks += worked > 0 ? sinceWork : 0;
      sinceWork = 0;
      shift.add(period);
      worked += period.minutes();
      inARow += period.minutes();
      atNight |= limits.limitsNights() && night.minutesIn(period.start(), period.end()) > TOLERANCE;
    }
  }

  private void countOff(double off) {
    if (off >= rest - TOLERANCE) {
      endRow();
      endShift();
    } else if (off >= limits.breakPart() - TOLERANCE) {
      endRow();
      sinceWork += off;
    }
  }

  private void endRow() {
    double excess = inARow - limits.withoutBreak();
    if (limits.hasBreaks() && excess > TOLERANCE && rowStart < shift.size()) {
      String message = " minutes of work without a break, and the limit is ";
      report("work-without-break", text(inARow) + message + limits.withoutBreak(), excess, excess);
    }
    inARow = 0;
    rowStart = shift.size();
  }

  private void endShift() {
    if (!shift.isEmpty()) {
      checkBreaks();
      checkNight();
    }
    shift.clear();
    rowStart = 0;
    worked = 0;
    breaks = 0;
    atNight = false;
  }

  private void checkBreaks() {
    boolean isLong = worked > limits.longWork() + TOLERANCE;
    double beyond = worked - (isLong ? limits.longWork() : limits.withoutBreak());
    int needed = isLong ? limits.longBreaks() : limits.breaks();
    if (limits.hasBreaks() && beyond > TOLERANCE && breaks < needed - TOLERANCE) {
      String message =
          "%s minutes of breaks in a shift with %s of work, which needs %s"
              .formatted(text(breaks), text(worked), needed);
      report("work-breaks", message, needed - breaks, beyond);
    }
  }

  private void checkNight() {
    double excess = worked - limits.nightWork();
    if (limits.limitsNights() && atNight && excess > TOLERANCE) {
      String message =
          "%s minutes of work in a shift that has some %s, and the limit is %s"
              .formatted(text(worked), night.hours(), limits.nightWork());
      report("night-shift", message, excess, excess);
    }
  }

  /** Dates a fault by the moment at which the last so many minutes of work began. */
  private void report(String rule, String message, double excess, double lastMinutes) {
    int index = shift.size() - 1;
    double left = lastMinutes;
    while (index > 0 && left > shift.get(index).minutes() + TOLERANCE) {
      left -= shift.get(index--).minutes();
    }
    Period period = shift.get(index);
    found.add(
        Violation.of(rule, message)
            .withExcess(excess)
            .withTime(max(period.start(), period.end() - left)));
  }
}
