package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.max;
import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.night.Night;
import org.longhaul.rules.internal.parts.Past;

/**
 * Judges the limits that hold for a shift: the work between two periods that can be a daily rest.
 */
final class WorkingTimeAudit {
  private final List<Limit> limits;
  private final int rest;
  private final int part;
  private final @Nullable Night night;
  private Findings found = Findings.NONE;

  // The shift that is under way. The log holds none of it that lies before the driver's figures.
  private final List<Period> shift = new ArrayList<>();
  private double worked;
  private double breaks;
  private boolean atNight;

  /** Time off since the last work. It is a break only with work on both sides. */
  private double sinceWork;

  WorkingTimeAudit(List<Limit> limits, WallClock clock, @Nullable Past past) {
    this.limits = limits;
    rest = Objects.requireNonNull(limits.get(0).rest()).shortest();
    part = limits.stream().mapToInt(Limit::blocks).max().orElse(0);
    night =
        limits.stream()
            .map(Limit::onlyTouching)
            .filter(Objects::nonNull)
            .map(hours -> Night.of(hours, 0, clock))
            .findAny()
            .orElse(null);
    if (past != null && past.driver().sinceRest() > 0) {
      worked = past.workedSinceRest();
      breaks = past.breaksSinceRest();
      atNight = isAtNight(past.asOf() - past.driver().sinceRest(), past.asOf());
    }
  }

  private boolean isAtNight(double start, double end) {
    return night != null && night.minutesIn(start, end) > TOLERANCE;
  }

  List<Violation> violations(Log log) {
    for (int i = 0; i < log.work.size(); i++) {
      Span pause = log.pauses.get(i);
      if (pause.lasts(rest)) {
        endShift();
      } else if (pause.lasts(part)) {
        sinceWork += pause.length();
      }
      Period period = log.work.get(i);
      if (period.minutes() > 0) {
        breaks += worked > 0 ? sinceWork : 0;
        sinceWork = 0;
        shift.add(period);
        worked += period.minutes();
        atNight = atNight || isAtNight(period.start(), period.end());
      }
    }
    endShift();
    return found.violations();
  }

  /** Of the limits on breaks, only the one that asks for the most is reported. */
  private void endShift() {
    Limit need =
        limits.stream()
            .filter(limit -> limit.onlyAbove() > 0 && worked > limit.onlyAbove() + TOLERANCE)
            .max(Comparator.comparingInt(Limit::minutes).thenComparingInt(Limit::onlyAbove))
            .orElse(null);
    if (need != null && breaks < need.minutes() - TOLERANCE) {
      report(
          need,
          "%s minutes of breaks in a shift with %s of work, which needs %s"
              .formatted(text(breaks), text(worked), need.minutes()),
          need.minutes() - breaks,
          worked - need.onlyAbove());
    }
    for (Limit limit : limits) {
      double excess = worked - limit.minutes();
      if (night != null && limit.onlyTouching() != null && atNight && excess > TOLERANCE) {
        report(
            limit,
            "%s minutes of work in a shift that has some %s, and the limit is %s"
                .formatted(text(worked), night.hours(), limit.minutes()),
            excess,
            excess);
      }
    }
    shift.clear();
    worked = 0;
    breaks = 0;
    atNight = false;
  }

  /** Dates a fault by the moment at which the last so many minutes of work began. */
  private void report(Limit limit, String message, double excess, double lastMinutes) {
    int index = shift.size() - 1;
    double left = lastMinutes;
    while (index > 0 && left > shift.get(index).minutes() + TOLERANCE) {
      left -= shift.get(index--).minutes();
    }
    if (index >= 0) {
      Period period = shift.get(index);
      found =
          found.plus(
              limit.name(),
              message + Wording.quoted(limit.article()),
              max(period.start(), period.end() - left),
              excess);
    }
  }
}
