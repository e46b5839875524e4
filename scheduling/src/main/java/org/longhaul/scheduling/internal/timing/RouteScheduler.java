package org.longhaul.scheduling.internal.timing;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/**
 * Times fixed routes for one vehicle. {@code Schedulers} chooses the one that suits it. One thread
 * uses it at a time.
 */
public interface RouteScheduler {
  /** How hard to look for the best timing. */
  enum Effort {
    /** For the many routes of a solve. It finds a timing wherever {@link #allows} does. */
    BRISK,
    FULL
  }

  Schedule schedule(FixedRoute route, Aim aim, Effort effort);

  /** With full effort. */
  default Schedule schedule(FixedRoute route, Aim aim) {
    return schedule(route, aim, Effort.FULL);
  }

  /**
   * Does all the search for a brisk timing; null if it finds none. Most routes of a solve never
   * reach the plan, so writing the timeline out may be left to one later call.
   */
  default @Nullable Supplier<List<Activity>> prepare(FixedRoute route, Aim aim) {
    List<Activity> timeline = schedule(route, aim, Effort.BRISK).timeline();
    return timeline == null ? null : () -> timeline;
  }

  /**
   * For heuristics: the minutes or cost of some legal timing; infinite if none is below the cap.
   */
  double estimate(FixedRoute route, Aim aim, double cap);

  /** For heuristics: its quickest test for a legal timing. */
  boolean allows(FixedRoute route);
}
