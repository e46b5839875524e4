package org.longhaul.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.Judge;
import org.longhaul.master.internal.Verdict;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.model.internal.Watch;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.routes.Arbiter;
import org.longhaul.scheduling.internal.routes.Refuter;
import org.longhaul.scheduling.internal.routes.RouteAudits;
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
  private final Problem problem;
  private final Refuter refuter;
  private final Arbiter arbiter;
  private final RouteAudits audits;
  private final RouteCheck lastRung;
  private final BiConsumer<Tour, List<Activity>> found;
  private final @Nullable Timetable timetable;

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

    this.problem = problem;
    audits = new RouteAudits(instance, problem, ladder.own());
    refuter = new Refuter(problem, ladder.narrow(), ladder.tightest());
    timetable =
        Hindrances.of(instance).isEmpty() ? null : new Timetable(instance, problem, ladder.own());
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
  public Verdict decide(Tour tour, double earned, Deadline deadline) {
    try {
      return Watch.until(deadline, () -> decide(tour, earned));
    } catch (Overdue ignored) {
      // The route stays undecided, and its node keeps its bound.
      return new Verdict.AtMost(tour.profit());
    }
  }

  private Verdict decide(Tour tour, double earned) {
    double cost = income(tour) - earned;
    if (Double.isInfinite(cost)) {
      Arbiter.Finding finding = arbiter.decide(tour.group(), tour.stops());
      Stretch illegal = finding.illegal();
      List<Activity> timeline = finding.timeline();
      if (timeline == null) {
        return illegal == null ? new Verdict.AtMost(tour.profit()) : new Verdict.Illegal(illegal);
      }
      found.accept(tour, timeline);
      cost = audits.of(tour.group(), timeline).cost();
    }
    double least =
        problem.chargesIdleTime()
            ? arbiter.leastCost(
                tour.group(), tour.stops(), cost, timeline -> found.accept(tour, timeline))
            : Double.NEGATIVE_INFINITY;
    return new Verdict.AtMost(Math.min(tour.profit(), income(tour) - least));
  }

  @Override
  public boolean tighterRungForbids(Tour tour) {
    return !lastRung.legal(tour.group(), tour.stops());
  }

  /** That of the tour, if the timeline rests on rounded times and fails its audit. */
  private double profit(Tour tour, List<Activity> timeline) {
    RouteAudit audit = audits.of(tour.group(), timeline);
    return audit.violations().isEmpty() ? income(tour) - audit.cost() : tour.profit();
  }

  private double income(Tour tour) {
    return problem.revenue(tour) - problem.vehiclePenalty();
  }
}
