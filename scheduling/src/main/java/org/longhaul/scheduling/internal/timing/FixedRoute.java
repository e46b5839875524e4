package org.longhaul.scheduling.internal.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Visit;
import org.longhaul.rules.Leg;

/**
 * A fixed route with the places where the truck may stop.
 *
 * @param from the tick from which it may start
 * @param anywhere whether a drive may be interrupted at any point
 * @param atStops whether time off counts at a stop; if not, standing there is work
 */
public record FixedRoute(
    int ticksPerMinute, int from, List<Stage> stages, boolean anywhere, boolean atStops) {
  /**
   * A drive and the stop at its end.
   *
   * @param leg its travel is right only where speeds do not vary
   * @param minutes the driving time of the matrix
   * @param places ticks of that time from the leg's start, ascending and strictly inside
   * @param electrified by place
   * @param visit null for the way to the vehicle's end
   * @param to the id of the stop's location
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Stage(
      Leg leg,
      double minutes,
      int[] places,
      boolean[] electrified,
      @Nullable Visit visit,
      String to) {}
}
