package org.longhaul.pricing.internal.network;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.cap.DurationClocks;
import org.longhaul.scheduling.internal.timing.EarliestFinish;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/**
 * What one kind of vehicle pays for the time in which it neither drives nor serves. The rest of its
 * wages are in the costs of its roads and stops.
 *
 * @param rate for each tick
 */
record Wages(DurationClocks clocks, double rate) {
  /** Null where idle time is free, or the clocks do not see it. */
  static @Nullable Wages of(Problem.Kind kind, Clocks clocks) {
    return kind.idleCost() > 0 && clocks instanceof DurationClocks timed
        ? new Wages(timed, kind.idleCost())
        : null;
  }

  /** The cost of the idle time between two states, with so many ticks of work between them. */
  double between(int[] before, int beforeAt, int[] after, int afterAt, int busy) {
    return rate
        * ((double) clocks.duration(after, afterAt) - clocks.duration(before, beforeAt) - busy);
  }

  /** The least of that for any state of a front; infinite if it has none. */
  double least(int[] before, int beforeAt, Front front, int busy) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < front.size(); i++) {
      least = Math.min(least, between(before, beforeAt, front.states(), i * clocks.width(), busy));
    }
    return least;
  }

  /**
   * The most that a first driver has yet to pay above a second, if both go on alike; NaN if the
   * first may be unable to.
   */
  double risk(int[] first, int firstAt, int[] second, int secondAt) {
    int longer = clocks.longerBy(first, firstAt, second, secondAt);
    return longer >= Leg.NEVER
        ? Double.NaN
        : rate
            * ((double) longer
                + clocks.duration(second, secondAt)
                - clocks.duration(first, firstAt));
  }

  /** The route, less the cost of its least idle time. The finishes are working space. */
  Tour charged(Problem problem, Tour tour, EarliestFinish finishes) {
    int[] start = new int[clocks.width()];
    int from = problem.groups()[tour.group()].from();
    clocks.start(start, 0, from);
    finishes.finish(from, ShortestDuration.legs(problem, tour.group(), tour.stops()));
    double idle = least(start, 0, finishes.front(), (int) problem.busy(tour.group(), tour.stops()));
    return new Tour(tour.group(), tour.stops(), tour.profit() - idle);
  }
}
