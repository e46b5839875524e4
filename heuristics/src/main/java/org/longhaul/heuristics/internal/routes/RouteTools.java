package org.longhaul.heuristics.internal.routes;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.routes.Timetable;

/** The tools of a {@link RouteCache} for the vehicles that share one set of clocks. */
public final class RouteTools {
  final Clocks clocks;
  public final Estimates estimates;
  final IdleTime idle;
  final RouteBuilder builder;
  final InsertionPositions scan;

  /** Null where it would know no more than the problem does. */
  final @Nullable QuickTiming timing;

  /** The timetable is the thread's own, and is given wherever the timetables are. */
  RouteTools(
      Problem problem,
      Clocks clocks,
      Estimates estimates,
      @Nullable Timetables timetables,
      @Nullable Timetable timetable) {
    this.clocks = clocks;
    this.estimates = estimates;
    if (timetables == null || timetable == null) {
      timing = null;
      idle = new IdleTime(problem, clocks, estimates, null, 0);
    } else {
      QuickTiming ahead = new QuickTiming(problem, clocks, estimates, timetables, timetable);
      timing = ahead.helps() ? ahead : null;
      idle =
          new IdleTime(
              problem,
              clocks,
              estimates,
              timetables.charges() ? timetables.surcharges(timetable, problem, clocks) : null,
              timetables.leastEquipment());
    }
    builder = new RouteBuilder(problem, clocks, estimates);
    PlacementScan plain = new PlacementScan(problem, estimates);
    scan = timing == null ? plain : new TimedPlacementScan(problem, plain, timing);
  }
}
