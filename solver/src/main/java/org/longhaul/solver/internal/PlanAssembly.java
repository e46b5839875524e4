package org.longhaul.solver.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Audit;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.IdlingBill;
import org.longhaul.scheduling.internal.reasons.UnservedReasons;
import org.longhaul.scheduling.internal.routes.Rescheduling;
import org.longhaul.search.internal.Incumbent;

/** Turns stop orders into a timed plan, and lets none out that fails the audit. */
final class PlanAssembly {
  private final Instance instance;
  private final Problem problem;
  private final RuleSet rules;
  private final TimelineCache timelines;
  private final UnservedReasons reasons;

  PlanAssembly(
      Instance instance,
      Problem problem,
      RuleSet rules,
      TimelineCache timelines,
      UnservedReasons reasons) {
    this.instance = instance;
    this.problem = problem;
    this.rules = rules;
    this.timelines = timelines;
    this.reasons = reasons;
  }

  /** The plan of these routes, with its totals as the audit finds them. */
  Plan.Builder plan(Incumbent incumbent) {
    List<Tour> tours = incumbent.tours();
    Plan.Builder plan = Rescheduling.heading(instance, rules).routes(routes(tours));
    Audit audit = PlanChecker.check(instance, plan.build(), rules);
    if (!audit.legal()) {
      throw new IllegalStateException(
          "the plan found fails its audit: " + audit.violations().get(0).message());
    }
    double claimed = incumbent.profit() + tours.size() * problem.vehiclePenalty();
    double scale = tours.stream().mapToDouble(tour -> Math.abs(tour.profit())).sum();
    if (Math.abs(claimed - audit.profit()) > 1e-6 * (1 + scale)) {
      throw new IllegalStateException(
          "the plan found has the profit " + audit.profit() + ", not " + claimed);
    }
    if (instance.idling() != null) {
      plan.stats(Map.of("idling", IdlingBill.of(instance, audit.timed().routes()).figures()));
    }
    plan.conditions(audit.conditions());
    // Last, as the reasons get what time is left.
    plan.unserved(unserved(tours));
    return plan.profit(audit.profit()).vehicles(audit.vehicles()).distance(audit.distance());
  }

  /** The result where there is no plan, with each request's part in that. */
  Plan.Builder noPlan(Plan.Status status) {
    boolean proved = status == Plan.Status.INFEASIBLE;
    String otherwise =
        proved
            ? "no plan serves all the required requests together"
            : "no plan that serves all the required requests was found";
    List<Unserved> unserved = new ArrayList<>();
    for (int request = 0; request < problem.requests(); request++) {
      String reason = reasons.impossible(request);
      if (reason == null && !proved && problem.required()[request]) {
        reason = reasons.reason(request);
      }
      unserved.add(new Unserved(id(request), reason == null ? otherwise : reason));
    }
    return Rescheduling.heading(instance, rules).unserved(unserved).vehicles(0).distance(0.0);
  }

  private List<Route> routes(List<Tour> tours) {
    int[] used = new int[problem.groups().length];
    Map<Integer, Route> byVehicle = new TreeMap<>();
    for (Tour tour : tours) {
      int vehicle = problem.groups()[tour.group()].vehicles()[used[tour.group()]++];
      Route route = timelines.of(vehicle, tour);
      if (route == null) {
        throw new IllegalStateException("a route that was found has no legal timing: " + tour);
      }
      byVehicle.put(vehicle, route);
    }
    return List.copyOf(byVehicle.values());
  }

  private List<Unserved> unserved(List<Tour> tours) {
    BitSet served = new BitSet();
    for (Tour tour : tours) {
      for (int stop : tour.stops()) {
        served.set(Problem.request(stop));
      }
    }
    List<Unserved> unserved = new ArrayList<>();
    for (int r = served.nextClearBit(0); r < problem.requests(); r = served.nextClearBit(r + 1)) {
      unserved.add(new Unserved(id(r), reasons.reason(r)));
    }
    return unserved;
  }

  private String id(int request) {
    return instance.requests().get(request).id();
  }
}
