package org.longhaul.solver.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.internal.RouteCheck;
import org.longhaul.rules.internal.Timetable;

/**
 * Whether a route may go into the plan. Clocks that do not find every timing may disagree with the
 * timetable, so for those the timetable decides. One thread uses it at a time.
 */
final class Legality implements Predicate<Tour> {
  private static final int MOST_VERDICTS = 100_000;

  private final Problem problem;
  private final boolean complete;
  private final RouteCheck check;
  private final Timetable timetable;
  private final Map<Tour, Boolean> verdicts = new HashMap<>();

  Legality(Instance instance, Problem problem, RuleSet rules) {
    this.problem = problem;
    complete = rules.complete();
    RuleSet checked = complete ? rules : RuleSets.named("none");
    check = new RouteCheck(problem, checked.clocks(problem.ticksPerMinute()));
    timetable = new Timetable(instance, problem, rules);
  }

  @Override
  public boolean test(Tour tour) {
    if (verdicts.size() > MOST_VERDICTS) {
      verdicts.clear();
    }
    return verdicts.computeIfAbsent(tour, this::judge);
  }

  private boolean judge(Tour tour) {
    int vehicle = problem.groups()[tour.group()].vehicles()[0];
    return check.legal(tour.group(), tour.stops())
        && (complete || timetable.route(vehicle, tour.group(), tour.stops()) != null);
  }
}
