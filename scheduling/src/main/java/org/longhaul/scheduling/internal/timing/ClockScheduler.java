package org.longhaul.scheduling.internal.timing;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;

/**
 * Times a course on which the truck may stop anywhere and speeds do not change, by the clocks
 * alone. It knows no prices, and takes {@link Aim#COST} for the least duration.
 */
public final class ClockScheduler implements RouteScheduler {
  private final Clocks clocks;
  private final boolean complete;
  private final EarliestFinish finishes;
  private final ShortestDuration durations;

  public ClockScheduler(RuleSet rules, int ticksPerMinute) {
    clocks = rules.clocks(ticksPerMinute);
    complete = rules.complete();
    finishes = new EarliestFinish(clocks);
    durations = new ShortestDuration(clocks);
  }

  @Override
  public Schedule schedule(FixedRoute course, Aim aim, Effort effort) {
    if (aim == Aim.FINISH) {
      return Schedule.of(earliest(course, course.from()), complete);
    }
    ShortestDuration.Span span = shortest(course, Leg.NEVER);
    List<Activity> timeline = span == null ? null : earliest(course, span.start());
    if (timeline == null && !complete) {
      // Clocks that miss timings may disagree with their own steps.
      timeline = earliest(course, course.from());
    }
    // Under a calendar, only some starts are tried.
    return Schedule.of(timeline, complete && (timeline == null || clocks.shiftable()));
  }

  @Override
  public @Nullable Supplier<List<Activity>> prepare(FixedRoute course, Aim aim) {
    if (aim != Aim.FINISH) {
      return RouteScheduler.super.prepare(course, aim);
    }
    Timing timing =
        Timing.find(clocks, course.ticksPerMinute(), course.from(), calls(course), false);
    return timing == null ? null : timing::settle;
  }

  private @Nullable List<Activity> earliest(FixedRoute course, int from) {
    return Timing.earliest(clocks, course.ticksPerMinute(), from, calls(course));
  }

  private static List<Call> calls(FixedRoute course) {
    return course.stages().stream()
        .map(stage -> new Call(stage.leg(), stage.visit(), "", stage.to()))
        .toList();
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
