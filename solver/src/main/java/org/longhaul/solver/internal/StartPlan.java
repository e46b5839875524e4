package org.longhaul.solver.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/** Turns a user's plan into routes that a search can start from. */
final class StartPlan {
  static final StartPlan NONE = new StartPlan(List.of(), Map.of());

  final List<Tour> tours;

  /** The timelines that passed the audit. */
  final Map<Tour, Route> timelines;

  private StartPlan(List<Tour> tours, Map<Tour, Route> timelines) {
    this.tours = tours;
    this.timelines = timelines;
  }

  /**
   * The plan's stop orders as tours of the safe problem, without the empty ones. Its totals play no
   * part, and it may leave out required requests. A route whose timeline fails the audit is timed
   * anew.
   *
   * @throws InputException if a route has no legal timing, or does not fit the instance, or if the
   *     time is up before it is timed
   */
  static StartPlan of(Instance instance, Compiled compiled, RuleSet rules, Plan plan) {
    Plan given = Plan.builder().routes(withLegalTimelines(instance, rules, plan)).build();
    Audit audit;
    try {
      audit = PlanChecker.check(instance, given, rules);
    } catch (Overdue e) {
      throw new InputException(
          "the time was up before the start plan's stop orders were timed.\n"
              + "Raise the time limit, or give the plan with its activities.",
          e);
    }
    for (Violation violation : audit.violations()) {
      if (violation.vehicle() != null) {
        throw refusal(violation.vehicle(), violation.message());
      }
    }
    Map<String, Integer> vehicles = index(instance.vehicles().stream().map(Vehicle::id).toList());
    Map<String, Integer> requests = index(instance.requests().stream().map(Request::id).toList());
    Problem safe = compiled.safe();
    List<Tour> tours = new ArrayList<>();
    Map<Tour, Route> timelines = new HashMap<>();
    for (Route route : audit.timed().routes()) {
      int group = compiled.groupOf(Objects.requireNonNull(vehicles.get(route.vehicle())));
      int[] stops = route.visits().stream().mapToInt(visit -> stop(visit, requests)).toArray();
      if (stops.length > 0) {
        timelines.put(safe.tour(group, stops), route);
        tours.add(safe.tour(group, stops));
      }
    }
    return new StartPlan(tours, timelines);
  }

  /** The routes, as bare stop orders where their timelines are at fault. */
  private static List<Route> withLegalTimelines(Instance instance, RuleSet rules, Plan plan) {
    Plan timed =
        Plan.builder().routes(plan.routes().stream().filter(Route::timed).toList()).build();
    Set<@Nullable String> faulty = new HashSet<>();
    PlanChecker.check(instance, timed, rules)
        .violations()
        .forEach(violation -> faulty.add(violation.vehicle()));
    return plan.routes().stream()
        .map(r -> faulty.contains(r.vehicle()) ? Route.ordered(r.vehicle(), r.visits()) : r)
        .toList();
  }

  private static int stop(Visit visit, Map<String, Integer> requests) {
    int request = Objects.requireNonNull(requests.get(visit.request()));
    return visit.pickup() ? Problem.pickup(request) : Problem.delivery(request);
  }

  private static Map<String, Integer> index(List<String> ids) {
    Map<String, Integer> index = new HashMap<>();
    ids.forEach(id -> index.put(id, index.size()));
    return index;
  }

  private static InputException refusal(String vehicle, String cause) {
    return new InputException("the start plan's route for " + vehicle + " is not legal: " + cause);
  }
}
