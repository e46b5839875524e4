package org.longhaul.instances.internal;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Period;
import org.longhaul.rules.internal.Logs;

/**
 * A driver's log as it was read.
 *
 * @param start the moment of minute 0, if it has dates
 */
public record DriverLog(List<Entry> entries, @Nullable ZonedDateTime start, List<String> warnings) {
  /** Shorter than any part of a break. */
  private static final double SLICE = 10;

  /** A period with its {@link DutyStatus}. */
  public record Entry(String status, double start, double end) {}

  /**
   * The log as the auditors take it.
   *
   * @param knowsAvailability whether the law has availability. It then becomes time off that stops
   *     cut too short to be a break. Any other law counts it as work
   */
  public List<Period> periods(boolean knowsAvailability) {
    List<Period> periods = new ArrayList<>();
    for (Entry entry : entries) {
      if (knowsAvailability && entry.status().equals(DutyStatus.AVAILABILITY)) {
        for (double at = entry.start(); at < entry.end(); at += SLICE) {
          periods.add(new Period(Period.Duty.WORK, at, at));
          periods.add(new Period(Period.Duty.OFF, at, Math.min(at + SLICE, entry.end())));
        }
        periods.add(new Period(Period.Duty.WORK, entry.end(), entry.end()));
      } else {
        periods.add(Logs.of(DutyStatus.spell(entry.status(), entry.start(), entry.end())));
      }
    }
    return Logs.withRestBefore(periods);
  }

  /** The minutes with any of these statuses. */
  public double minutes(String... statuses) {
    return entries.stream()
        .filter(entry -> List.of(statuses).contains(entry.status()))
        .mapToDouble(entry -> entry.end() - entry.start())
        .sum();
  }
}
