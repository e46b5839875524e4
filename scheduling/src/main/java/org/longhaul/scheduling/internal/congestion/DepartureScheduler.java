package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Speeds;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/**
 * Finds the departure times with the least duty time, or the earliest finish, under varying speeds
 * and EU rules or none: the problem of Kok, Hans and Schutten, solved by labels that are convex
 * sets of states.
 *
 * <p>It is exact where the truck stops only at stops and listed places, unless the search runs out
 * of effort. It is never worse than the {@link SteppedScheduler}.
 */
public final class DepartureScheduler implements RouteScheduler {
  private static final long STEPS = 100_000_000;

  private final RuleSet rules;
  private final Law law;
  private final Traffic traffic;
  private final RouteScheduler quick;

  /** Takes rules that it {@link #honours}, and a scheduler for the same rules and speeds. */
  public DepartureScheduler(RuleSet rules, @Nullable Speeds speeds, RouteScheduler quick) {
    this.rules = rules;
    this.law = Objects.requireNonNull(Law.of(rules), "rules of the EU family, or none");
    this.traffic = new Traffic(speeds);
    this.quick = quick;
  }

  /** Whether it knows these rules, which are as their family made them. */
  public static boolean honours(RuleSet rules) {
    return Law.of(rules) != null;
  }

  /**
   * Of equally short timings it prefers the earliest, and of equally early ones the shortest. A
   * cost is taken as duration.
   */
  @Override
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    if (effort == Effort.FULL) {
      return search(route, aim, STEPS);
    }
    // Where time is free, any legal timing will do.
    return aim == Aim.FINISH && quick.schedule(route, aim) instanceof Schedule.Found legal
        ? legal
        : search(route, aim, STEPS / 100);
  }

  @Override
  public double estimate(FixedRoute route, Aim aim, double cap) {
    return quick.estimate(route, aim, cap);
  }

  @Override
  public boolean allows(FixedRoute route) {
    return quick.allows(route);
  }

  private Schedule search(FixedRoute route, Aim aim, long steps) {
    if (route.stages().stream()
        .anyMatch(
            stage -> stage.leg().travel() >= Leg.NEVER || Double.isInfinite(stage.minutes()))) {
      return Schedule.of(null, true);
    }
    RouteSteps bare = new RouteSteps(route, traffic, new TreeSet<>());
    if (bare.size() == 0) {
      return Schedule.of(List.of(), true);
    }
    Goal goal = Goal.of(aim);
    List<Activity> given =
        quick.schedule(route, goal.shortest() ? Aim.DURATION : Aim.FINISH).timeline();
    Roadside roadside =
        route.anywhere() && law.binds() ? new Roadside(route, traffic, law, rules) : null;
    WideningSearch search = new WideningSearch(bare, law, rules);
    Schedule outcome =
        roadside == null
            ? search.improve(goal, given, Integer.MAX_VALUE, new StepBudget(steps))
            : roadside.improve(goal, given, new StepBudget(steps));
    List<Activity> best = outcome.timeline();
    if (best == null) {
      return outcome;
    }
    WideningSearch ties =
        roadside == null
            ? search
            : new WideningSearch(roadside.around(best, 0, new TreeSet<>()), law, rules);
    Schedule tidied =
        ties.improve(
            goal.tieBreak(best),
            best,
            WideningSearch.NARROW * WideningSearch.WIDER,
            new StepBudget(steps / 10));
    return Schedule.of(tidied.timeline(), outcome.proved());
  }
}
