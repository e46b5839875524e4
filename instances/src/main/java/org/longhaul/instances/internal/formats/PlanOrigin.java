package org.longhaul.instances.internal.formats;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Activity;
import org.longhaul.model.Condition;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Numbers;

/**
 * Where a reader chooses minute 0, as it does for Unix times, a stored plan may count from another.
 * It then keeps its dates. Where the user has moved a whole week, the plan keeps its minutes. The
 * windows tell the two apart.
 */
final class PlanOrigin {
  /** In minutes. The audit has the last word on a time. */
  private static final double SLACK = 1;

  private PlanOrigin() {}

  /** The plan in the instance's minutes, given the field that states its own minute 0. */
  static StatedPlan align(StatedPlan stated, Node start, Instance instance) {
    double shift = shift(start, instance);
    Plan plan = stated.plan();
    if (shift == 0 || meetsWindows(plan, instance)) {
      return stated;
    }
    Plan moved = moved(plan, shift);
    return meetsWindows(moved, instance)
        ? stated
            .withPlan(moved)
            .withWarning(
                "the plan's minute 0 is the instance's minute "
                    + Numbers.text(shift)
                    + ", so its times are moved by that to keep their dates")
        : stated;
  }

  private static double shift(Node start, Instance instance) {
    ZonedDateTime origin = instance.start();
    try {
      return origin != null && start.value() instanceof String text
          ? Duration.between(origin, OffsetDateTime.parse(text)).toSeconds() / 60.0
          : 0;
    } catch (DateTimeParseException e) {
      // A plan need not state its start, so one that cannot be read says nothing.
      return 0;
    }
  }

  private static boolean meetsWindows(Plan plan, Instance instance) {
    Map<String, Vehicle> vehicles = new HashMap<>();
    instance.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    Map<Visit, Stop> stops = new HashMap<>();
    for (Request request : instance.requests()) {
      stops.computeIfAbsent(new Visit(request.id(), true), visit -> request.pickup());
      stops.computeIfAbsent(new Visit(request.id(), false), visit -> request.delivery());
    }
    for (Route route : plan.routes()) {
      Vehicle vehicle = vehicles.get(route.vehicle());
      for (Activity activity : route.activities()) {
        double time = activity.start();
        String request = activity.request();
        Stop stop =
            request == null
                ? null
                : stops.get(new Visit(request, activity.type() == Activity.Type.PICKUP));
        if ((vehicle != null && !within(time, vehicle.availableFrom(), vehicle.availableUntil()))
            || (stop != null && !isOpen(stop, time))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isOpen(Stop stop, double time) {
    return stop.windows().isEmpty()
        || stop.windows().stream().anyMatch(window -> within(time, window.open(), window.close()));
  }

  private static boolean within(double time, double open, double close) {
    return open - SLACK <= time && time <= close + SLACK;
  }

  private static Plan moved(Plan plan, double shift) {
    List<Condition> conditions =
        plan.conditions().stream()
            .map(
                each ->
                    new Condition(
                        each.vehicle(), each.type(), each.start() + shift, each.end() + shift))
            .toList();
    return plan.toBuilder()
        .routes(plan.routes().stream().map(route -> moved(route, shift)).toList())
        .conditions(conditions)
        .build();
  }

  private static Route moved(Route route, double shift) {
    return route.timed()
        ? Route.timed(
            route.vehicle(), route.activities().stream().map(each -> moved(each, shift)).toList())
        : route;
  }

  private static Activity moved(Activity activity, double shift) {
    double start = activity.start() + shift;
    double end = activity.end() + shift;
    String request = activity.request();
    return (request == null
            ? Activity.of(activity.type(), start, end)
            : Activity.service(activity.type(), request, activity.location(), start, end))
        .withPower(activity.power());
  }
}
