package org.longhaul.scheduling.internal.timing;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;

/**
 * Times a route on which the truck may stop anywhere and speeds do not change, by the clocks alone.
 * It knows no prices, and takes {@link Aim#COST} for the least duration.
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
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    if (aim == Aim.FINISH) {
      return Schedule.of(earliest(route, route.from()), complete);
    }
    ShortestDuration.Span span = shortest(route, Leg.NEVER);
    List<Activity> timeline = span == null ? null : earliest(route, span.start());
    if (timeline == null && !complete) {
      // Clocks that miss timings may disagree with their own steps.
      timeline = earliest(route, route.from());
    }
    // Under a calendar, only some starts are tried.
    return Schedule.of(timeline, complete && (timeline == null || clocks.shiftable()));
  }

  @Override
  public @Nullable Supplier<List<Activity>> prepare(FixedRoute route, Aim aim) {
    if (aim != Aim.FINISH) {
      return RouteScheduler.super.prepare(route, aim);
    }
    Timing timing =
        TimingSearch.find(clocks, route.ticksPerMinute(), route.from(), calls(route), false);
    return timing == null ? null : timing::settle;
  }

  private @Nullable List<Activity> earliest(FixedRoute route, int from) {
    return Timing.earliest(clocks, route.ticksPerMinute(), from, calls(route));
  }

  private static List<Call> calls(FixedRoute route) {
    return route.stages().stream()
        .map(stage -> new Call(stage.leg(), stage.visit(), "", stage.to()))
        .toList();
  }

  @Override
  public double estimate(FixedRoute route, Aim aim, double cap) {
    int ticks;
    if (aim == Aim.FINISH) {
      ticks = finish(route);
    } else {
      ShortestDuration.Span span =
          shortest(route, (int) Math.min(Leg.NEVER, cap * route.ticksPerMinute() + 2));
      ticks = span == null ? Leg.NEVER : span.ticks();
    }
    double minutes = (double) ticks / route.ticksPerMinute();
    return ticks < Leg.NEVER && minutes < cap ? minutes : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean allows(FixedRoute route) {
    return finish(route) < Leg.NEVER;
  }

  private ShortestDuration.@Nullable Span shortest(FixedRoute route, int cap) {
    return durations.of(route.from(), legs(route), cap, route.ticksPerMinute());
  }

  private int finish(FixedRoute route) {
    return finishes.finish(route.from(), legs(route));
  }

  private static List<Leg> legs(FixedRoute route) {
    return route.stages().stream().map(FixedRoute.Stage::leg).toList();
  }
}
