package org.longhaul.solver.internal.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.rules.Audit;
import org.longhaul.rules.Pause;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.Rescheduling;

/** Puts the settled pasts in front of a plan for the remainder. */
public final class Junction {
  private final Instance whole;
  private final RuleSet rules;
  private final List<TimelineSplit> cuts;
  private final Remainder remainder;

  public Junction(Instance whole, RuleSet rules, List<TimelineSplit> cuts, Remainder remainder) {
    this.whole = whole;
    this.rules = rules;
    this.cuts = cuts;
    this.remainder = remainder;
  }

  /**
   * The plan for the whole instance.
   *
   * @throws InputException if the given plan is not a legal one for the remainder
   */
  public Plan join(Plan next) {
    Set<String> requests = whole.requests().stream().map(Request::id).collect(Collectors.toSet());
    Set<String> vehicles = whole.vehicles().stream().map(Vehicle::id).collect(Collectors.toSet());
    Set<String> extended =
        next.routes().stream()
            .filter(route -> !route.visits().isEmpty())
            .filter(
                route ->
                    !vehicles.contains(route.vehicle())
                        || route.visits().stream()
                            .map(Visit::request)
                            .anyMatch(id -> !requests.contains(id) && !remainder.isMarker(id)))
            .map(Route::vehicle)
            .collect(Collectors.toSet());
    Map<String, Route> later = new LinkedHashMap<>();
    for (Route route : timed(next, extended)) {
      later.put(route.vehicle(), route);
    }
    List<Route> routes = new ArrayList<>();
    for (TimelineSplit cut : cuts) {
      Route route = later.remove(cut.vehicle().id());
      routes.add(join(cut, route == null ? List.of() : TimelineSplit.worked(route.activities())));
    }
    routes.addAll(later.values());
    routes.removeIf(route -> route.visits().isEmpty());
    if (!extended.isEmpty()) {
      return Rescheduling.heading(whole, rules)
          .routes(routes)
          .conditions(next.conditions())
          .build();
    }
    return Remainder.audited(whole, rules, routes).toBuilder()
        .unserved(unserved(next, routes))
        .build();
  }

  /** Of a route with new ids, only what they cannot affect is audited. */
  private List<Route> timed(Plan next, Set<String> extended) {
    Audit audit =
        PlanChecker.check(
            remainder.instance(), Plan.builder().routes(next.routes()).build(), rules);
    for (Violation violation : audit.violations()) {
      String vehicle = violation.vehicle();
      if (vehicle == null
          || !extended.contains(vehicle)
          || violation.rule().equals("availability")) {
        throw refusal(violation.toString());
      }
    }
    List<Route> routes =
        audit.timed().routes().stream().filter(route -> !route.visits().isEmpty()).toList();
    for (Route route : routes) {
      if (!route.timed()) {
        throw refusal(route.vehicle() + ": a bare stop order with new ids cannot be timed");
      }
    }
    return routes;
  }

  private static InputException refusal(String cause) {
    return new InputException(
        "the new plan does not fit what remains: "
            + cause
            + ".\nGive the instance, the plan, the rules and the moment that the remainder was made from.");
  }

  private Route join(TimelineSplit cut, List<Activity> later) {
    List<Activity> all = new ArrayList<>(cut.past());
    for (Activity activity : later) {
      if (remainder.isMarker(activity.request())) {
        continue;
      }
      Activity last = all.isEmpty() ? activity : all.get(all.size() - 1);
      if (!all.isEmpty() && activity.start() > last.end()) {
        all.add(off(cut.vehicle(), /* start= */ last.end(), /* end= */ activity.start()));
      } else if (!all.isEmpty()
          && last.type() == Activity.Type.DRIVE
          && activity.type() == last.type()) {
        all.set(all.size() - 1, Activity.of(last.type(), last.start(), activity.end()));
        continue;
      }
      all.add(activity);
    }
    return Route.timed(cut.vehicle().id(), TimelineSplit.worked(all));
  }

  /** Time off, named after the longest kind of pause that it could be. */
  private Activity off(Vehicle vehicle, double start, double end) {
    Activity.Type type =
        VehicleLaw.of(whole, vehicle.toBuilder().driver(null).build(), rules)
            .clocks(1)
            .pauses()
            .stream()
            .filter(pause -> pause.length() > 0 && pause.length() <= end - start + 1e-6)
            .max(Comparator.comparingInt(Pause::length))
            .map(Pause::type)
            .orElse(Activity.Type.WAIT);
    return Activity.of(type, start, end);
  }

  private List<Unserved> unserved(Plan next, List<Route> routes) {
    Map<String, String> reasons = new HashMap<>();
    next.unserved().forEach(entry -> reasons.put(entry.request(), entry.reason()));
    Set<String> served =
        routes.stream()
            .flatMap(route -> route.visits().stream())
            .map(Visit::request)
            .collect(Collectors.toSet());
    return whole.requests().stream()
        .map(Request::id)
        .filter(id -> !served.contains(id))
        .map(id -> new Unserved(id, reasons.getOrDefault(id, "it is in none of the given routes")))
        .toList();
  }
}
