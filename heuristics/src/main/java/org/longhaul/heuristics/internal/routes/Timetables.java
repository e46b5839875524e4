package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Power;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Rates;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/** What a search needs where its problem is only a relaxation, and routes are timed apart. */
public record Timetables(Instance instance, FleetLaw fleetLaw) {
  /** A timetable for one thread. */
  Timetable open(Problem problem) {
    return new Timetable(instance, problem, fleetLaw);
  }

  /** The prices of idling; null if there are none, or the objective ignores them. */
  @Nullable Idling prices() {
    return instance.objective().servesAll() ? null : instance.idling();
  }

  /** What the driver earns in a tick on duty. */
  public double wage(Problem problem) {
    Idling prices = prices();
    return prices == null ? 0 : prices.driverPerHour() / 60 / problem.ticksPerMinute();
  }

  /** Whether a legal route can cost more than the problem says. */
  boolean charges() {
    return prices() != null
        || instance.objective().timesRoutes()
        || instance.vehicles().stream()
            .anyMatch(
                v -> paysForDelays(v) || Rates.of(instance.objective(), v).perRouteHour() > 0);
  }

  private boolean paysForDelays(Vehicle vehicle) {
    return instance.speeds() != null
        && !instance.objective().servesAll()
        && vehicle.costPerHour() > 0;
  }

  /** For one thread: what a route costs above its tour; infinite if the timetable refuses it. */
  ToDoubleFunction<Tour> surcharges(Timetable timetable, Problem problem, Clocks clocks) {
    RouteScheduler quick = new SteppedScheduler(clocks, instance.speedsFromStart());
    return tour -> {
      double surcharge = timetable.surcharge(tour.group(), tour.stops(), Double.POSITIVE_INFINITY);
      int index = problem.groups()[tour.group()].vehicles()[0];
      Vehicle vehicle = instance.vehicles().get(index);
      // The tour has paid for driving at the fastest speed. Only a timeline tells the rest.
      List<Activity> timeline =
          Double.isFinite(surcharge) && paysForDelays(vehicle)
              ? quick
                  .schedule(timetable.fixedRoute(index, tour.group(), tour.stops()), Aim.FINISH)
                  .timeline()
              : null;
      if (timeline == null) {
        return surcharge;
      }
      double driving =
          timeline.stream()
              .filter(activity -> activity.type() == Activity.Type.DRIVE)
              .mapToDouble(activity -> activity.end() - activity.start())
              .sum();
      int[] service = problem.kindOf(tour.group()).service();
      long fastest =
          problem.busy(tour.group(), tour.stops())
              - Arrays.stream(tour.stops()).mapToLong(stop -> service[stop]).sum();
      double delay = driving - (double) fastest / problem.ticksPerMinute();
      return surcharge + Math.max(0, delay) * vehicle.costPerHour() / 60;
    };
  }

  /**
   * The least that a route pays for equipment. Few places are electrified, so that option aside.
   */
  double leastEquipment() {
    Idling prices = prices();
    return prices == null
        ? 0
        : prices.options().stream()
            .filter(power -> power != Power.EPS)
            .mapToDouble(prices::perRoute)
            .min()
            .orElse(0);
  }

  /** The most that a route pays for its driver and its power if it stands so many hours. */
  double mostStanding(double hours) {
    Idling prices = prices();
    return prices == null
        ? 0
        : hours * prices.driverPerHour()
            + prices.options().stream()
                .mapToDouble(power -> prices.perRoute(power) + hours * prices.perHour(power))
                .sum();
  }
}
