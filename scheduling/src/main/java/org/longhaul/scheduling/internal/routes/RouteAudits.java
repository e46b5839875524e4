package org.longhaul.scheduling.internal.routes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.FleetLaw;

/** Audits routes for the groups of a problem. */
public final class RouteAudits {
  private final Instance instance;
  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final Map<String, Request> requests = new HashMap<>();

  public RouteAudits(Instance instance, Problem problem, FleetLaw fleetLaw) {
    this.instance = instance;
    this.problem = problem;
    this.fleetLaw = fleetLaw;
    instance.requests().forEach(request -> requests.put(request.id(), request));
  }

  /** One that stands for all the vehicles of a group. */
  public Vehicle vehicle(int group) {
    return instance.vehicles().get(problem.groups()[group].vehicles()[0]);
  }

  /** The finished audit of a route, timed or not. */
  public RouteAudit of(int group, Route route) {
    RuleSet rules = fleetLaw.rules(problem.groups()[group].kind());
    RouteAudit audit = new RouteAudit(instance, requests, vehicle(group), rules);
    audit.check(route);
    return audit;
  }

  public RouteAudit of(int group, List<Activity> timeline) {
    return of(group, Route.timed(vehicle(group).id(), timeline));
  }
}
