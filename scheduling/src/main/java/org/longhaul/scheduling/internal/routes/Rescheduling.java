package org.longhaul.scheduling.internal.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.Schedule;

/** A plan's stop orders, each timed afresh, and then audited. */
public final class Rescheduling {
  /** Times a route in place of the instance's own scheduler. */
  public interface Timer {
    Schedule time(String vehicle, FixedRoute fixedRoute, Aim aim);
  }

  /**
   * How to time the routes.
   *
   * @param priced the instance, or a copy with other prices of idling
   * @param timer null for the scheduler that the instance and the rules call for
   */
  public record Way(Instance priced, Aim aim, @Nullable Timer timer) {}

  private final Instance instance;
  private final RuleSet rules;
  private final Audit audit;
  private final List<Violation> violations;
  private final Map<String, String> vehicleOf = new HashMap<>();
  private final List<String> unproved = new ArrayList<>();

  /** Times for the instance's objective. The times, totals and claims of the plan play no part. */
  public Rescheduling(Instance instance, Plan given, RuleSet rules) {
    this(instance, given, rules, null);
  }

  /** Times in the given way. The instance alone says what is legal, and what the profit is. */
  public Rescheduling(Instance instance, Plan given, RuleSet rules, @Nullable Way way) {
    this.instance = instance;
    this.rules = rules;
    List<Route> orders =
        given.routes().stream().map(r -> Route.ordered(r.vehicle(), r.visits())).toList();
    orders.forEach(r -> r.visits().forEach(visit -> vehicleOf.put(visit.request(), r.vehicle())));
    List<Route> routes = way == null ? orders : timed(orders, way, rules);
    // The checker says why a route that is still a bare order has no timing.
    audit = PlanChecker.check(instance, Plan.builder().routes(routes).build(), rules);
    violations =
        way == null || way.timer() == null || !audit.legal() ? audit.violations() : missed(routes);
  }

  private List<Route> timed(List<Route> orders, Way way, RuleSet rules) {
    Instance priced =
        way.aim() == Aim.COST
            ? way.priced().toBuilder().objective(Objective.COST).build()
            : way.priced();
    Compiled compiled = Compiled.of(priced);
    Timetable timetable = new Timetable(priced, compiled.safe(), rules);
    List<String> vehicles = priced.vehicles().stream().map(Vehicle::id).toList();
    Map<Visit, Integer> known = StopOrders.stops(priced);
    Timer timer = way.timer();
    List<Route> routes = new ArrayList<>();
    for (Route order : orders) {
      int vehicle = vehicles.indexOf(order.vehicle());
      int[] stops =
          order.visits().stream().mapToInt(visit -> known.getOrDefault(visit, -1)).toArray();
      Route route = null;
      if (vehicle >= 0 && stops.length > 0 && Arrays.stream(stops).allMatch(stop -> stop >= 0)) {
        int group = compiled.groupOf(vehicle);
        Schedule schedule =
            timer == null || Double.isInfinite(compiled.safe().km(group, stops))
                ? timetable.schedule(group, stops, way.aim())
                : timer.time(
                    order.vehicle(), timetable.fixedRoute(vehicle, group, stops), way.aim());
        if (schedule instanceof Schedule.Found found) {
          route = Route.timed(order.vehicle(), found.timeline());
        }
        if (!schedule.proved()) {
          unproved.add(order.vehicle());
        }
      }
      routes.add(route == null ? order : route);
    }
    return routes;
  }

  /** The routes that only the checker could time. */
  private static List<Violation> missed(List<Route> routes) {
    return routes.stream()
        .filter(route -> !route.timed() && !route.visits().isEmpty())
        .map(
            route ->
                Violation.of("not-found", "has a legal timing, but the chosen scheduler found none")
                    .withVehicle(route.vehicle()))
        .toList();
  }

  /** What every plan says of its origin. */
  public static Plan.Builder heading(Instance instance, RuleSet rules) {
    return Plan.builder()
        .instance(instance.name())
        .objective(instance.objective())
        .rules(rules.name())
        .ruleFile(rules.source());
  }

  /** The vehicles whose timing, in the way asked for, is legal but not proved optimal. */
  public List<String> unproved() {
    return List.copyOf(unproved);
  }

  public Audit audit() {
    return audit;
  }

  /** Those of the audit, or else the routes that could not be timed in the way asked for. */
  public List<Violation> violations() {
    return violations;
  }

  /** The timed plan; or, if the stop orders fail the audit, a result with no routes. */
  public Plan plan() {
    Plan.Builder plan = heading(instance, rules);
    plan.unserved(
        instance.requests().stream()
            .map(Request::id)
            .filter(id -> !violations.isEmpty() || !vehicleOf.containsKey(id))
            .map(id -> new Unserved(id, reason(id)))
            .toList());
    if (!violations.isEmpty()) {
      Plan.Status status =
          StopOrders.undecided(violations) ? Plan.Status.UNKNOWN : Plan.Status.INFEASIBLE;
      return plan.status(status).vehicles(0).distance(0.0).build();
    }
    return plan.status(Plan.Status.FEASIBLE)
        .routes(audit.timed().routes().stream().filter(r -> !r.visits().isEmpty()).toList())
        .conditions(audit.conditions())
        .profit(audit.profit())
        .vehicles(audit.vehicles())
        .distance(audit.distance())
        .build();
  }

  private String reason(String request) {
    String vehicle = vehicleOf.get(request);
    if (vehicle == null) {
      return "it is in none of the given stop orders";
    }
    return "the given stop orders fail: "
        + violations.stream()
            .filter(v -> vehicle.equals(v.vehicle()))
            .findFirst()
            .orElse(violations.get(0));
  }
}
