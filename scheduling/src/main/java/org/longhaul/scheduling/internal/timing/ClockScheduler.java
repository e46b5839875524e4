package org.longhaul.scheduling.internal.timing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * Times a course on which the truck may stop anywhere and speeds do not change, by the clocks
 * alone. It knows no prices, and takes {@link Aim#COST} for the least duration.
 */
public final class ClockScheduler implements RouteScheduler {
  private final Clocks clocks;
  private final EarliestFinish finishes;
  private final ShortestDuration durations;

  public ClockScheduler(Clocks clocks) {
    this.clocks = clocks;
    finishes = new EarliestFinish(clocks);
    durations = new ShortestDuration(clocks);
  }

  @Override
  public @Nullable List<Activity> schedule(FixedRoute course, Aim aim) {
    int from = course.from();
    if (aim != Aim.FINISH) {
      ShortestDuration.Span span = shortest(course, Leg.NEVER);
      if (span == null) {
        return null;
      }
      from = span.start();
    }
    List<Call> calls =
        course.stages().stream()
            .map(stage -> new Call(stage.leg(), stage.visit(), "", stage.to()))
            .toList();
    return Timing.earliest(clocks, course.ticksPerMinute(), from, calls);
  }

  @Override
  public double estimate(FixedRoute course, Aim aim, double cap) {
    int ticks;
    if (aim == Aim.FINISH) {
      ticks = finish(course);
    } else {
      ShortestDuration.Span span =
          shortest(course, (int) Math.min(Leg.NEVER, cap * course.ticksPerMinute() + 2));
      ticks = span == null ? Leg.NEVER : span.ticks();
    }
    double minutes = (double) ticks / course.ticksPerMinute();
    return ticks < Leg.NEVER && minutes < cap ? minutes : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean allows(FixedRoute course) {
    return finish(course) < Leg.NEVER;
  }

  private ShortestDuration.@Nullable Span shortest(FixedRoute course, int cap) {
    return durations.of(course.from(), legs(course), cap, course.ticksPerMinute());
  }

  private int finish(FixedRoute course) {
    return finishes.finish(course.from(), legs(course));
  }

  private static List<Leg> legs(FixedRoute course) {
    return course.stages().stream().map(FixedRoute.Stage::leg).toList();
  }
}
