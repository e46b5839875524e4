package org.longhaul.scheduling.internal.routes;

import java.util.Arrays;

/**
 * Stops that follow each other in a route.
 *
 * @param group whose route it is. Unless it starts there, any group of the kind may have it
 * @param starts whether the route begins with them
 * @param ends whether it ends with them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stretch(int group, int[] stops, boolean starts, boolean ends) {
  /**
   * A part of a route.
   *
   * @param first the position of a stop; negative for the vehicle's start
   * @param last likewise; after the last stop for the route's end
   */
  static Stretch of(int group, int[] route, int first, int last) {
    return new Stretch(
        group,
        Arrays.copyOfRange(route, Math.max(0, first), Math.min(last + 1, route.length)),
        first < 0,
        last >= route.length);
  }
}
