package org.longhaul.heuristics.internal.routes;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Parking;
import org.longhaul.model.Speeds;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.routes.Timetable;

/**
 * What a stop order shows of speeds and parking before any driver's clock is run. It refutes no
 * legal route, and belongs to one thread.
 */
final class QuickTiming {
  private final Problem problem;
  private final Estimates estimates;
  private final @Nullable Speeds speeds;
  private final @Nullable DutySpells spells;
  private final double wage;

  QuickTiming(
      Problem problem, Clocks clocks, Estimates estimates, Timetables source, Timetable timetable) {
    this.problem = problem;
    this.estimates = estimates;
    speeds = source.instance().speedsFromStart();
    Parking parking = source.instance().parking();
    spells =
        parking == null || parking.atStops()
            ? null
            : new DutySpells(
                problem, clocks, estimates, timetable, speeds == null ? 1 : speeds.fastest());
    wage = source.wage(problem);
  }

  /** Whether it knows more than the problem does. */
  boolean helps() {
    return speeds != null || spells != null;
  }

  /** The least wages for waiting in any timing of the stops; infinite if none can be legal. */
  double waitingCost(int group, int[] stops) {
    if (stops.length == 0) {
      return 0;
    }
    if (speeds != null && !beatsTraffic(speeds, group, stops)) {
      return Double.POSITIVE_INFINITY;
    }
    long waits = spells == null ? 0 : spells.leastWaits(group, stops);
    return waits >= Problem.NEVER ? Double.POSITIVE_INFINITY : wage * waits;
  }

  /** Who leaves first arrives first, so no driver is earlier than one who never pauses. */
  private boolean beatsTraffic(Speeds traffic, int group, int[] stops) {
    Problem.Kind kind = problem.kindOf(group);
    int at = problem.groups()[group].start();
    int time = problem.groups()[group].from();
    for (int stop : stops) {
      int to = problem.place()[stop];
      time = arrival(traffic, time, kind.travel()[at * problem.places() + to]);
      time = estimates.end(stop, problem.service(kind, at, stop), time, 0);
      if (time >= Problem.NEVER) {
        return false;
      }
      at = to;
    }
    int home =
        kind.end() == Problem.NOWHERE ? 0 : kind.travel()[at * problem.places() + kind.end()];
    return arrival(traffic, time, home) <= kind.until();
  }

  private int arrival(Speeds traffic, int time, int travel) {
    if (travel == 0 || travel >= Problem.NEVER) {
      return Math.max(time, travel);
    }
    // The travel may have been rounded up by a tick.
    double scale = problem.ticksPerMinute();
    double driven = scale * traffic.arrival(time / scale, (travel - 1) * traffic.fastest() / scale);
    return (int)
        Math.min(Problem.NEVER, Math.max(driven, (double) time + estimates.elapsed(travel)));
  }
}
