package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;
import static org.longhaul.scheduling.internal.congestion.Vertex.WEEK_DRIVEN;

import java.util.ArrayList;
import java.util.List;

/** Takes a region through a step: once for each window, or each linear piece of the travel time. */
record RegionSteps(RouteSteps route) {
  /** The regions after a step, for which nobody waits beyond a time. */
  List<Region> through(int step, Region region, double until) {
    List<Region> after =
        route.steps.get(step).drives() ? drive(step, region, until) : serve(step, region);
    after.removeIf(Region::isEmpty);
    return after;
  }

  private List<Region> serve(int step, Region region) {
    double minutes = route.steps.get(step).minutes();
    double[] windows = route.steps.get(step).windows();
    double last = region.most(TIME);
    List<Region> after = new ArrayList<>();
    for (int i = 0;
        i < windows.length && (i == 0 || windows[i - 1] < last - Region.TOLERANCE);
        i += 2) {
      Region open = region.upTo(TIME, windows[i + 1]).waitingFor(windows[i]);
      after.add(open.starting(step).changed(state -> state[TIME] += minutes));
    }
    return after;
  }

  /** Waiting pays only where it shortens the drive, and only while a limit on driving can bind. */
  private List<Region> drive(int step, Region region, double until) {
    Traffic traffic = route.traffic;
    double nominal = route.steps.get(step).minutes();
    boolean counts =
        !region.isFree(STINT_DRIVEN) || !region.isFree(DAY_DRIVEN) || !region.isFree(WEEK_DRIVEN);
    double last = region.most(TIME);
    double end =
        counts
            ? max(last, min(until, traffic.repeatsAt(last, traffic.arrival(last, nominal) - last)))
            : last;
    double quickest = traffic.arrival(last, nominal) - last;
    List<Region> after = new ArrayList<>();
    double right = region.least(TIME);
    do {
      double left = right;
      double corner = traffic.nextCorner(left, nominal);
      right = corner > end - Traffic.NEAR ? end : corner;
      double atRight = traffic.arrival(right, nominal) - right;
      boolean falls = counts && atRight < traffic.arrival(left, nominal) - left - Region.TOLERANCE;
      boolean reached = after.isEmpty() || left < last - Traffic.NEAR;
      if (falls && (reached || atRight < quickest - Region.TOLERANCE)) {
        double latest = right;
        Region piece = region.upTo(TIME, right).waitingFor(left);
        after.add(driven(step, piece.plus(piece.changed(state -> state[TIME] = latest))));
      } else if (reached) {
        after.add(driven(step, region.upTo(TIME, right).from(left)));
      }
      quickest = right > last ? min(quickest, atRight) : quickest;
    } while (right < end
        && (right < last || quickest > nominal / traffic.fastest() + Region.TOLERANCE));
    return after;
  }

  private Region driven(int step, Region piece) {
    double nominal = route.steps.get(step).minutes();
    return piece
        .starting(step)
        .changed(
            state -> {
              double arrival = route.traffic.arrival(state[TIME], nominal);
              for (int clock = STINT_DRIVEN; clock <= WEEK_DRIVEN; clock++) {
                Vertex.add(state, clock, arrival - state[TIME]);
              }
              state[TIME] = arrival;
            });
  }
}
