package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.scheduling.internal.timing.Aim;

/**
 * What a search minimises, and what a timing must keep to.
 *
 * @param shortest whether it minimises the duration; if not, the finish
 */
record Goal(boolean shortest, double longest, double deadline) {
  /** A timing is better if it gains so many minutes. */
  static final double GAIN = 1e-6;

  static Goal of(Aim aim) {
    return new Goal(aim != Aim.FINISH, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  double value(List<Activity> timeline) {
    double finish = timeline.get(timeline.size() - 1).end();
    return shortest ? finish - timeline.get(0).start() : finish;
  }

  /** Admits only what is better than a timeline, if there is one. */
  Goal beating(@Nullable List<Activity> timeline) {
    return timeline == null ? this : within(value(timeline) - GAIN);
  }

  /** Minimises the other measure among the timings that are as good as this one. */
  Goal tieBreak(List<Activity> timeline) {
    Goal tied = within(value(timeline));
    return new Goal(!shortest, tied.longest, tied.deadline);
  }

  boolean needsStart() {
    return shortest || Double.isFinite(longest);
  }

  private Goal within(double value) {
    return new Goal(shortest, shortest ? value : longest, shortest ? deadline : value);
  }
}
