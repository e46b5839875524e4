package org.longhaul.scheduling.internal.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/** Times routes under parking, idling prices or varying speeds. One thread uses it at a time. */
public interface RouteScheduler {
  /** A gapless timeline in minutes; null if it finds none. It finds one wherever the others do. */
  @Nullable List<Activity> schedule(FixedRoute course, Aim aim);

  /**
   * For searches: the minutes or the cost of some legal timing; infinite if it finds none below the
   * cap.
   */
  double estimate(FixedRoute course, Aim aim, double cap);

  /** Its quickest test for a legal timing. */
  boolean allows(FixedRoute course);

  /** Whether {@link #schedule} finds the best timing of this route, or proves that it has none. */
  default boolean exact(FixedRoute course) {
    return false;
  }

  /**
   * Like {@link #schedule}, for the many routes of a solve: it may settle for a worse timing, or
   * for none where {@link #allows} finds none.
   */
  default @Nullable List<Activity> scheduleBriskly(FixedRoute course, Aim aim) {
    return schedule(course, aim);
  }
}
