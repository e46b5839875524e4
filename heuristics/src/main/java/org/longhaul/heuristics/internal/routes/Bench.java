package org.longhaul.heuristics.internal.routes;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.routes.Timetable;

/** The tools of a {@link RouteCache} for the vehicles that share one set of clocks. */
public final class Bench {
  final Clocks clocks;
  public final Estimates estimates;
  final IdleTime idle;
  final TripBuilder builder;
  final InsertionPositions scan;

  /** Null where it would know no more than the problem does. */
  final @Nullable QuickTiming outlook;

  /** The timetable is the thread's own, and is given wherever the timetables are. */
  Bench(
      Problem problem,
      Clocks clocks,
      Estimates estimates,
      @Nullable Timetables timetables,
      @Nullable Timetable timetable) {
    this.clocks = clocks;
    this.estimates = estimates;
    if (timetables == null || timetable == null) {
      outlook = null;
      idle = new IdleTime(problem, clocks, estimates, null, 0);
    } else {
      QuickTiming ahead = new QuickTiming(problem, clocks, estimates, timetables, timetable);
      outlook = ahead.helps() ? ahead : null;
      idle =
          new IdleTime(
              problem,
              clocks,
              estimates,
              timetables.charges() ? timetables.surcharges(timetable, problem, clocks) : null,
              timetables.leastEquipment());
    }
    builder = new TripBuilder(problem, clocks, estimates);
    PlacementScan plain = new PlacementScan(problem, estimates);
    scan = outlook == null ? plain : new OutlookScan(problem, plain, outlook);
  }
}
