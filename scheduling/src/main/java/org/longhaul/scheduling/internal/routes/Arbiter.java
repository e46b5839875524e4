package org.longhaul.scheduling.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Period;
import org.longhaul.rules.Rest;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.scheduling.internal.complete.CompleteScheduler;
import org.longhaul.scheduling.internal.complete.CompleteScheduler.Ruling;
import org.longhaul.scheduling.internal.complete.Trip;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.timing.Call;
import org.longhaul.scheduling.internal.timing.ShortestDuration;

/**
 * Takes a route that the clocks have neither timed nor refuted to the {@link CompleteScheduler}. It
 * works for as long as the thread's {@link org.longhaul.model.internal.Watch} allows.
 */
public final class Arbiter {
  /** The route has this legal timeline, or this illegal stretch, or neither is known. */
  public record Finding(@Nullable List<Activity> timeline, @Nullable Stretch illegal) {}

  private final Instance instance;
  private final Problem safe;
  private final Problem optimistic;
  private final FleetLaw fleetLaw;

  /** The two problems are the same one unless times had to be rounded. */
  public Arbiter(Instance instance, Problem safe, Problem optimistic, FleetLaw fleetLaw) {
    this.instance = instance;
    this.safe = safe;
    this.optimistic = optimistic;
    this.fleetLaw = fleetLaw;
  }

  public Finding decide(int group, int[] stops) {
    if (!Hindrances.of(instance).isEmpty()) {
      return new Finding(null, null);
    }
    Ruling ruling = rule(optimistic, group, stops);
    if (ruling instanceof CompleteScheduler.Illegal illegal) {
      return new Finding(null, Stretch.of(group, stops, illegal.first(), illegal.last()));
    }
    if (ruling instanceof CompleteScheduler.Legal && !safe.equals(optimistic)) {
      ruling = rule(safe, group, stops);
    }
    return new Finding(
        ruling instanceof CompleteScheduler.Legal legal
            ? activities(legal.timeline(), group, stops)
            : null,
        null);
  }

  private Ruling rule(Problem problem, int group, int[] stops) {
    Problem.Group vehicles = problem.groups()[group];
    return CompleteScheduler.decide(
        fleetLaw.rules(vehicles.kind()),
        problem.ticksPerMinute(),
        new Trip(
            vehicles.from(),
            ShortestDuration.legs(problem, group, stops),
            Arrays.stream(stops).mapToObj(stop -> Refuter.arrived(problem, group, stop)).toList(),
            Refuter.earliestStart(problem, group)));
  }

  private List<Activity> activities(List<Period> timeline, int group, int[] stops) {
    Rest daily = PartRules.definition(fleetLaw.rules(safe.groups()[group].kind())).dailyRest();
    Iterator<Call> calls = new Timetable(instance, safe, fleetLaw).calls(group, stops).iterator();
    List<Activity> activities = new ArrayList<>();
    Activity.Type off = Activity.Type.WAIT;
    for (Period period : timeline) {
      if (period.duty() == Period.Duty.OFF) {
        off = Activity.Type.BREAK;
        continue;
      }
      Activity last = activities.isEmpty() ? null : activities.get(activities.size() - 1);
      double start = period.start();
      if (last != null && last.end() < start) {
        boolean rests = daily != null && start - last.end() >= daily.shortest();
        activities.add(Activity.of(rests ? Activity.Type.REST : off, last.end(), start));
      } else if (last != null
          && last.type() == Activity.Type.DRIVE
          && period.duty() == Period.Duty.DRIVE) {
        start = activities.remove(activities.size() - 1).start();
      }
      off = Activity.Type.WAIT;
      activities.add(
          period.duty() == Period.Duty.DRIVE
              ? Activity.of(Activity.Type.DRIVE, start, period.end())
              : service(calls.next(), period));
    }
    return activities;
  }

  private static Activity service(Call call, Period period) {
    Visit visit = Objects.requireNonNull(call.visit());
    Activity.Type type = visit.pickup() ? Activity.Type.PICKUP : Activity.Type.DELIVERY;
    return Activity.service(type, visit.request(), call.to(), period.start(), period.end());
  }
}
