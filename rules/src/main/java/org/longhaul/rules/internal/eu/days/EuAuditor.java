package org.longhaul.rules.internal.eu.days;

import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Logs;

/**
 * Reads one driver's log against the EU limits, as an inspector would. It uses no clocks.
 *
 * <p>It follows every way to count the periods off. Once none is legal, it goes on with those that
 * exceed the limits least.
 *
 * @param several whether the end of a period may be cut off and counted as a first part
 */
public record EuAuditor(EuLimits limits, EuOptions options, boolean several) {

  /** The past is null for a fresh driver. */
  List<Violation> audit(@Nullable EuPast past, List<Period> timeline) {
    Reading first = new Reading(limits, options);
    if (past != null) {
      first.begin(past);
    }
    List<Reading> readings = List.of(first);
    double lastWork = past == null || past.rested() ? Double.NEGATIVE_INFINITY : past.asOf();
    for (Period period : timeline) {
      if (Logs.isWork(period)) {
        double off = Math.max(0, period.start() - lastWork);
        readings = count(readings, off, period.start(), several ? 2 : 0);
        readings.forEach(reading -> reading.work(period));
        readings = Reading.kindest(readings, Reading::excess, Reading::dominates);
        lastWork = period.end();
      }
    }
    return readings.get(0).violations();
  }

  /** New readings for every way to count a period, with up to so many parts cut off its end. */
  private List<Reading> count(List<Reading> readings, double off, double end, int cuts) {
    List<Reading> after = new ArrayList<>();
    readings.forEach(reading -> countWhole(reading, off, end, after));
    for (int part : new int[] {options.breakFirstPart(), options.restFirstPart()}) {
      if (cuts > 0 && part > 0 && off > part) {
        count(readings, off - part, end - part, cuts - 1)
            .forEach(head -> countWhole(head, part, end, after));
      }
    }
    return after;
  }

  /** Adds the readings for every way to count a whole period, which ends at a minute. */
  public void countWhole(Reading reading, double off, double end, List<Reading> after) {
    boolean fullRest = reaches(off, limits.rest());
    if (fullRest || (reaches(off, options.shortRest()) && reading.mayShortenRest())) {
      after.add(reading.afterRest(fullRest));
    } else if (reaches(off, options.shortRest()) && options.reducedRests() > 0) {
      after.add(reading.afterRestTooShort(off, end));
    }
    if (fullRest && !(several && Double.isFinite(off))) {
      return;
    }
    boolean restPart = options.splitRest() && reaches(off, options.restFirstPart());
    if (reaches(off, reading.hasBreakPart() ? options.breakSecondPart() : limits.breakLength())) {
      after.add(reading.afterBreak(off, restPart));
      if (!options.splitBreak()) {
        return;
      }
    }
    boolean breakPart = options.splitBreak() && reaches(off, options.breakFirstPart());
    after.add(reading.afterWait(off, breakPart, restPart));
  }

  private static boolean reaches(double off, int length) {
    return off >= length - TOLERANCE;
  }
}
