package org.longhaul.instances.internal;

import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A driver's log as it was read.
 *
 * @param start the moment of minute 0, if it has dates
 */
public record DriverLog(List<Entry> entries, @Nullable ZonedDateTime start, List<String> warnings) {
  /** A period with its {@link DutyStatus}. */
  public record Entry(String status, double start, double end) {}

  /** The minutes with any of these statuses. */
  public double minutes(String... statuses) {
    return entries.stream()
        .filter(entry -> List.of(statuses).contains(entry.status()))
        .mapToDouble(entry -> entry.end() - entry.start())
        .sum();
  }
}
