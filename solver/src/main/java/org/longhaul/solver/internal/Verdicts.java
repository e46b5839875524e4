package org.longhaul.solver.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.Judge;
import org.longhaul.master.internal.Verdict;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Watch;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.routes.Arbiter;
import org.longhaul.scheduling.internal.routes.Refuter;
import org.longhaul.scheduling.internal.routes.RouteCheck;
import org.longhaul.scheduling.internal.routes.Stretch;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.Schedule;

/**
 * Decides the routes that pricing allows, by the tightest relaxations of the law and, with parking,
 * idling or speeds, by their own schedulers. One thread uses it at a time.
 */
final class Verdicts implements Judge {
  private final Instance instance;
  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final Refuter refuter;
  private final Arbiter arbiter;
  private final RouteCheck lastRung;
  private final BiConsumer<Tour, List<Activity>> found;
  private final @Nullable Timetable timetable;
  private final Map<String, Request> requests = new HashMap<>();

  /**
   * Prepares them.
   *
   * @param problem its times are rounded in the truck's favour, if at all, and those of the safe
   *     one against
   * @param found told of each timeline that only the complete scheduler finds
   */
  Verdicts(
      Instance instance,
      Problem problem,
      Problem safe,
      Ladder ladder,
      BiConsumer<Tour, List<Activity>> found) {
    this.found = found;
    lastRung = new RouteCheck(problem, ladder.forBounds(ladder.own()));
    arbiter = new Arbiter(instance, safe, problem, ladder.own());
    this.instance = instance;
    this.problem = problem;
    fleetLaw = ladder.own();
    refuter = new Refuter(problem, ladder.narrow(), ladder.tightest());
    timetable =
        Hindrances.of(instance).isEmpty() ? null : new Timetable(instance, problem, fleetLaw);
    instance.requests().forEach(request -> requests.put(request.id(), request));
  }

  @Override
  public Verdict judge(Tour tour) {
    Stretch stretch = refuter.refute(tour);
    if (stretch != null) {
      return new Verdict.Illegal(stretch);
    }
    int[] stops = tour.stops();
    Schedule schedule =
        timetable == null ? null : timetable.schedule(tour.group(), stops, Aim.COST);
    if (timetable != null && schedule instanceof Schedule.Infeasible) {
      int legs = timetable.leastRefuted(tour.group(), stops);
      return new Verdict.Illegal(
          new Stretch(
              tour.group(),
              Arrays.copyOf(stops, Math.min(legs, stops.length)),
              true,
              legs > stops.length));
    }
    return new Verdict.AtMost(
        schedule instanceof Schedule.Found best && best.optimal()
            ? profit(tour, best.timeline())
            : tour.profit());
  }

  @Override
  public Verdict decide(Tour tour, Deadline deadline) {
    try {
      Arbiter.Finding finding =
          Watch.until(deadline, () -> arbiter.decide(tour.group(), tour.stops()));
      Stretch illegal = finding.illegal();
      if (illegal != null) {
        return new Verdict.Illegal(illegal);
      }
      List<Activity> timeline = finding.timeline();
      if (timeline != null) {
        found.accept(tour, timeline);
      }
    } catch (Overdue ignored) {
      // The route stays undecided, and its node keeps its bound.
    }
    return new Verdict.AtMost(tour.profit());
  }

  @Override
  public boolean tighterRungForbids(Tour tour) {
    return !lastRung.legal(tour.group(), tour.stops());
  }

  /** That of the tour, if the timeline rests on rounded times and fails its audit. */
  private double profit(Tour tour, List<Activity> timeline) {
    Problem.Group group = problem.groups()[tour.group()];
    Vehicle vehicle = instance.vehicles().get(group.vehicles()[0]);
    RouteAudit audit = new RouteAudit(instance, requests, vehicle, fleetLaw.rules(group.kind()));
    audit.check(Route.timed(vehicle.id(), timeline));
    return audit.violations().isEmpty()
        ? problem.revenue(tour) - problem.vehiclePenalty() - audit.cost()
        : tour.profit();
  }
}
