package org.longhaul.solver.internal.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Rates;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/**
 * One vehicle's timeline, parted into what is settled and what is not.
 *
 * @param past from its first work to its last settled work; empty if it has not started
 * @param future the rest, up to its last work
 * @param from when it is free again
 * @param tied whether it has started, and may not stand for free. A remainder's route starts at no
 *     cost whenever it likes, so such a truck is cut only at work, and is pinned to that moment
 */
public record TimelineSplit(
    Vehicle vehicle, List<Activity> past, List<Activity> future, double from, boolean tied) {

  /**
   * One for each vehicle of the instance. The plan may lack required requests, which are then new.
   *
   * @throws InputException if a route is not legal
   */
  public static List<TimelineSplit> all(
      Instance instance, Plan plan, RuleSet rules, double moment) {
    Audit audit = PlanChecker.check(instance, Plan.builder().routes(plan.routes()).build(), rules);
    for (Violation violation : audit.violations()) {
      if (violation.vehicle() != null) {
        throw new InputException(
            "the plan is not legal under "
                + rules.name()
                + ": "
                + violation
                + ".\nOnly a legal plan can be cut. 'longhaul check' lists all that is wrong.");
      }
    }
    Map<String, List<Activity>> timelines = new HashMap<>();
    for (Route route : audit.timed().routes()) {
      if (!route.visits().isEmpty()) {
        timelines.put(route.vehicle(), worked(route.activities()));
      }
    }
    return instance.vehicles().stream()
        .map(v -> of(instance, v, timelines.getOrDefault(v.id(), List.of()), moment))
        .toList();
  }

  private static TimelineSplit of(
      Instance instance, Vehicle vehicle, List<Activity> route, double moment) {
    if (route.isEmpty() || route.get(0).start() >= moment) {
      return new TimelineSplit(
          vehicle, List.of(), route, Math.max(moment, vehicle.availableFrom()), false);
    }
    Parking parking = instance.parking();
    boolean tied =
        Rates.of(instance.objective(), vehicle).perRouteHour() > 0
            || (parking != null && !parking.atStops());
    List<Activity> all = new ArrayList<>(route);
    int settled = settle(all, moment, tied);
    if (parking != null && all.get(settled - 1).type() == Activity.Type.DRIVE) {
      for (int i = settled; i < all.size() && !all.get(i).type().isService(); i++) {
        settled = isWork(all.get(i)) ? i + 1 : settled;
      }
    }
    double from = Math.max(moment, all.get(settled - 1).end());
    List<Activity> future = all.subList(settled, all.size());
    return new TimelineSplit(
        vehicle,
        List.copyOf(all.subList(0, settled)),
        tied ? List.copyOf(future) : worked(future),
        from,
        tied);
  }

  /** The number of activities up to the last settled work. It splits a drive that is under way. */
  private static int settle(List<Activity> all, double moment, boolean tied) {
    int settled = 0;
    for (int i = 0; i < all.size(); i++) {
      Activity next = all.get(i);
      if (!isWork(next)) {
        continue;
      }
      boolean begun = next.start() < moment;
      if (!begun && !(tied && all.get(settled - 1).end() < moment)) {
        break;
      }
      settled = i + 1;
      double until = begun ? moment : next.start() + 1;
      if (next.type() == Activity.Type.DRIVE && until < next.end()) {
        all.set(i, Activity.of(Activity.Type.DRIVE, next.start(), until));
        all.add(i + 1, Activity.of(Activity.Type.DRIVE, until, next.end()));
        break;
      }
    }
    return settled;
  }

  /** The activities from the first work to the last. */
  static List<Activity> worked(List<Activity> activities) {
    List<Activity> worked =
        new ArrayList<>(activities.stream().dropWhile(a -> !isWork(a)).toList());
    while (!worked.isEmpty() && !isWork(worked.get(worked.size() - 1))) {
      worked.remove(worked.size() - 1);
    }
    return List.copyOf(worked);
  }

  private static boolean isWork(Activity activity) {
    return activity.type().isService()
        || (activity.type() == Activity.Type.DRIVE && activity.end() > activity.start());
  }

  boolean started() {
    return !past.isEmpty();
  }

  /** When its route must be over. A cap counts from the first work. */
  double until() {
    return started()
        ? Math.min(vehicle.availableUntil(), past.get(0).start() + vehicle.maxDuration())
        : vehicle.availableUntil();
  }

  /** Whether it can take no more work: its time is up, or it is tied and its route has ended. */
  boolean over() {
    return future.isEmpty() && (from > until() || (tied && past.get(past.size() - 1).end() < from));
  }
}
