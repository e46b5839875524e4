package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.Schedule;

/**
 * Times a route on which the truck may stop anywhere. It tries places at even distances, and then
 * ever closer around the pauses of the best timeline. Only a lower bound can prove the result.
 */
record Roadside(FixedRoute route, Traffic traffic, Law law, RuleSet rules) {
  private static final int PLACES_PER_STINT = 9;
  private static final int MOST_PLACES = 150;
  private static final int ROUNDS = 6;
  private static final long ROUND_EFFORT = 5_000_000;
  private static final int WIDEST = WideningSearch.NARROW * WideningSearch.WIDER;

  /** The places around the pauses of a timeline, for a search that keeps near to it. */
  RouteSteps around(@Nullable List<Activity> timeline, double step, NavigableSet<Double> places) {
    double driven = 0;
    for (Activity activity : timeline == null ? List.<Activity>of() : timeline) {
      if (activity.type() == Activity.Type.DRIVE) {
        double change = traffic.nextChange(activity.start());
        if (change < activity.end()) {
          places.add(driven + traffic.covered(activity.start(), change));
        }
        driven += traffic.covered(activity.start(), activity.end());
      } else if (!activity.type().isService()) {
        for (int i = -2; i <= 2; i++) {
          places.add(driven + i * step);
        }
      }
    }
    return new RouteSteps(route, traffic, places);
  }

  Schedule improve(Goal goal, @Nullable List<Activity> given, StepBudget effort) {
    RouteSteps bare = new RouteSteps(route, traffic, new TreeSet<>());
    Schedule lawless =
        new WideningSearch(bare, Law.NONE, rules).improve(goal, null, Integer.MAX_VALUE, effort);
    List<Activity> ideal = lawless.timeline();
    if (lawless.proved() && (ideal == null || TimelineWriter.legal(ideal, route, rules))) {
      return ideal == null && given != null ? Schedule.of(given, false) : lawless;
    }
    if (bare.driving(0) > law.weekDriving(bare.service[0]) + Goal.GAIN) {
      return Schedule.of(given, given == null);
    }
    double floor =
        max(leastValue(goal, bare), lawless.proved() && ideal != null ? goal.value(ideal) : 0);
    double stint = law.limits().stintDriving() * traffic.fastest();
    double step = max(stint / PLACES_PER_STINT, bare.nominal[0] / MOST_PLACES);
    NavigableSet<Double> places = new TreeSet<>();
    for (int i = 1; i * step < bare.nominal[0]; i++) {
      places.add(i * step);
    }
    List<Activity> best = given;
    for (int round = 0;
        round < ROUNDS && (best == null ? round == 0 : goal.value(best) > floor + Goal.GAIN);
        round++) {
      RouteSteps tried = round == 0 ? around(best, 0, places) : around(best, step, new TreeSet<>());
      int widest = best == null ? Integer.MAX_VALUE : WIDEST;
      StepBudget share = best == null ? effort : new StepBudget(ROUND_EFFORT);
      best = new WideningSearch(tried, law, rules).improve(goal, best, widest, share).timeline();
      step /= 4;
    }
    return Schedule.of(best, best != null && goal.value(best) <= floor + Goal.GAIN);
  }

  /** The work at the greatest speed, and the pauses that so much work needs. */
  private double leastValue(Goal goal, RouteSteps bare) {
    int breaks = law.breaks(bare.driving(0), bare.work(0));
    int rests = law.rests(bare.driving(0), bare.work(0), law.fresh());
    return (goal.shortest() ? 0 : bare.earliest[0])
        + bare.work(0)
        + law.timeOff(breaks, rests, law.fresh());
  }
}
