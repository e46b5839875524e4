package org.longhaul.scheduling.internal.complete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longhaul.rules.Leg;

/**
 * A route, as the {@link CompleteScheduler} takes it.
 *
 * @param from when the vehicle may first work
 * @param legs to each stop, and then to the vehicle's end if it has one
 * @param arrivals for each stop: its service alone, as in a route that begins there
 * @param earliest when any vehicle that could serve these stops may first work
 */
public record Trip(int from, List<Leg> legs, List<Leg> arrivals, int earliest) {
  /** The same on ticks that are so many times as long, with less work and wider windows. */
  Trip dividedBy(int ticks) {
    return new Trip(from / ticks, divided(legs, ticks), divided(arrivals, ticks), earliest / ticks);
  }

  private static List<Leg> divided(List<Leg> legs, int ticks) {
    List<Leg> divided = new ArrayList<>();
    for (Leg leg : legs) {
      int[] windows = new int[2 * leg.windows()];
      Arrays.setAll(
          windows, i -> i % 2 == 0 ? leg.open(i / 2) / ticks : up(leg.close(i / 2), ticks));
      divided.add(
          new Leg()
              .set(
                  leg.travel() / ticks, windows, leg.service() / ticks, up(leg.deadline(), ticks)));
    }
    return divided;
  }

  private static int up(int time, int ticks) {
    return -Math.floorDiv(-time, ticks);
  }
}
