package org.longhaul.solver.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/** The routes of a user's plan that a search starts from, with their audited timelines. */
record StartPlan(Map<Tour, Route> timelines) {
  static final StartPlan NONE = new StartPlan(Map.of());

  List<Tour> tours() {
    return List.copyOf(timelines.keySet());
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
    IdTranslator ids = new IdTranslator(instance, compiled.safe());
    Map<Tour, Route> timelines = new LinkedHashMap<>();
    for (Route route : audit.timed().routes()) {
      Tour tour = ids.tour(route);
      if (tour != null) {
        timelines.put(tour, route);
      }
    }
    return new StartPlan(timelines);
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

  private static InputException refusal(String vehicle, String cause) {
    return new InputException("the start plan's route for " + vehicle + " is not legal: " + cause);
  }
}
