package org.longhaul.solver.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/**
 * Whether a route may go into the plan. Clocks that do not find every timing may disagree with the
 * timetable, so for those the timetable decides. One thread uses it at a time.
 */
final class Legality implements Predicate<Tour> {
  private static final int MOST_VERDICTS = 100_000;

  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final boolean hindered;
  private final RouteCheck check;
  private final TimelineCache timelines;

  /** The cost of each route's idle time; infinite if it is illegal. */
  private final Map<Tour, Double> verdicts = new HashMap<>();

  Legality(Instance instance, Problem problem, FleetLaw fleetLaw, TimelineCache timelines) {
    hindered = !Hindrances.of(instance).isEmpty();
    this.problem = problem;
    this.fleetLaw = fleetLaw;
    this.timelines = timelines;
    check =
        new RouteCheck(problem, fleetLaw.map(own -> decides(own) ? own : RuleSets.named("none")));
  }

  /** Whether the clocks of these rules have the last word. */
  private boolean decides(RuleSet rules) {
    return rules.complete() && !hindered;
  }

  @Override
  public boolean test(Tour tour) {
    return Double.isFinite(idleCost(tour));
  }

  /** Likewise, for a route of the plan: its timeline is found now, while there is time. */
  boolean accepts(Tour tour) {
    if (!test(tour)) {
      return false;
    }
    if (!timelines.secure(tour)) {
      throw new IllegalStateException("the clocks allow a route that their steps cannot time");
    }
    return true;
  }

  /** What the route pays for its time off; infinite if it is illegal. */
  double idleCost(Tour tour) {
    if (verdicts.size() > MOST_VERDICTS) {
      verdicts.clear();
    }

    return verdicts.computeIfAbsent(tour, this::judge);
  }

  /** Takes a legal timeline of a route that is better than any so far. */
  void give(Tour tour, List<Activity> timeline) {
    timelines.give(tour, timeline);
    verdicts.remove(tour);
  }

  private double judge(Tour tour) {
    if (!timelines.isGiven(tour) && !check.legal(tour.group(), tour.stops())) {
      return Double.POSITIVE_INFINITY;
    }
    boolean idles = hindered || problem.kindOf(tour.group()).idleCost() > 0;
    RuleSet rules = fleetLaw.rules(problem.groups()[tour.group()].kind());
    if (!idles) {
      return decides(rules) || timelines.secure(tour) ? 0 : Double.POSITIVE_INFINITY;
    }
    int vehicle = problem.groups()[tour.group()].vehicles()[0];
    Route route = timelines.of(vehicle, tour);
    if (route == null) {
      return Double.POSITIVE_INFINITY;
    }
    RouteAudit audit = timelines.audit(tour, route);
    if (hindered && !audit.violations().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double charged =
        problem.revenue(tour)
            - problem.vehiclePenalty()
            - problem.tour(tour.group(), tour.stops()).profit();
    return audit.cost() - charged;
  }
}
