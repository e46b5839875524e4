package org.longhaul.scheduling.internal.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;

/** What a {@link RouteScheduler} has found out about a route. */
public sealed interface Schedule {
  /**
   * A legal timing.
   *
   * @param timeline gapless, in minutes
   * @param optimal whether it is proved that no legal timing is better for the aim
   */
  record Found(@Override List<Activity> timeline, boolean optimal) implements Schedule {}

  /** It is proved that no timing is legal. */
  record Infeasible() implements Schedule {}

  /** No timing was found, but one may exist. */
  record Unknown() implements Schedule {}

  /** The result of a search that found this timeline or none, and did or did not try them all. */
  static Schedule of(@Nullable List<Activity> timeline, boolean proved) {
    if (timeline != null) {
      return new Found(timeline, proved);
    }
    return proved ? new Infeasible() : new Unknown();
  }

  /** Null unless a timing was found. */
  default @Nullable List<Activity> timeline() {
    return null;
  }

  /** Whether it is the last word: an optimal timing, or a proof that there is none. */
  default boolean proved() {
    return this instanceof Found found ? found.optimal() : this instanceof Infeasible;
  }
}
