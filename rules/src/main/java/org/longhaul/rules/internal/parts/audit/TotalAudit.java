package org.longhaul.rules.internal.parts.audit;

import static java.lang.Math.min;
import static org.longhaul.rules.internal.Figures.TOLERANCE;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Limit;
import org.longhaul.rules.Limit.Count;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.Rest;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.parts.Past;

/** Adds up a log's driving or work by calendar day or week. */
public final class TotalAudit {
  private TotalAudit() {}

  /**
   * Judges a limit of that form.
   *
   * @param sharers the drivers who have shared the hours of the figures evenly
   */
  public static List<Violation> of(
      Limit limit,
      WallClock clock,
      int dayStart,
      @Nullable Past past,
      int sharers,
      List<Period> timeline) {
    Log log = new Log(timeline, past);
    Periods periods = new Periods(limit, clock, dayStart);
    NavigableMap<Integer, Double> counted = past == null ? new TreeMap<>() : past.byPeriod(limit);
    counted.replaceAll((period, minutes) -> minutes / sharers);
    Rest since = limit.rest();
    Findings found = Findings.NONE;
    for (int i = 0; i < log.work.size(); i++) {
      Period work = log.work.get(i);
      if (since != null && log.pauses.get(i).lasts(since.length())) {
        counted.clear();
      }
      boolean drives = work.duty() == Duty.DRIVE;
      for (double start = work.start();
          start < work.end() - TOLERANCE && (drives || limit.count() == Count.WORK); ) {
        int period = periods.of(start);
        Span part = new Span(start, min(work.end(), periods.opening(period + 1)));
        counted.merge(period, part.length(), Double::sum);
        counted.headMap(period - limit.days() - limit.weeks(), true).clear();
        double total = 0;
        for (double minutes : counted.values()) {
          total += minutes;
        }
        found =
            drives || limit.forbidsService()
                ? found.after(part, limit, period, total, limit.minutes())
                : found;
        start = part.end();
      }
    }
    return found.violations();
  }
}
