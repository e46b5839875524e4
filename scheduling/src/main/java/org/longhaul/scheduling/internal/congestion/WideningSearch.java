package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.Schedule;

/** Runs ever wider passes of labels, until nothing that was left out can be better. */
final class WideningSearch {
  static final int NARROW = 2;
  static final int WIDER = 6;

  /** After this width, a pass keeps every label. */
  private static final int WIDEST_BEAM = 72;

  private final RouteSteps route;
  private final Law law;
  private final RuleSet rules;
  private final FinishBounds finishBounds;

  WideningSearch(RouteSteps route, Law law, RuleSet rules) {
    this.route = route;
    this.law = law;
    this.rules = rules;
    this.finishBounds = new FinishBounds(route, law);
  }

  /**
   * The best timeline within a goal, or the given one if none is better.
   *
   * <p>The weekly totals are followed only once a timeline breaks them. Labels also let a day go on
   * after any time off, while the auditor ends it after a whole rest. That can matter only with a
   * split rest, and if it does the search does without those and proves nothing.
   */
  Schedule improve(Goal goal, @Nullable List<Activity> given, int widest, StepBudget effort) {
    if (!route.onTime()) {
      return Schedule.of(given, given == null);
    }
    Law current = route.driving(0) > law.weekDriving(route.service[0]) ? law.withWeek() : law;
    List<Activity> best = given;
    int width = NARROW;
    while (width <= widest && !effort.isSpent()) {
      DepartureLabeling pass =
          new DepartureLabeling(route, current, finishBounds, goal.beating(best));
      List<Activity> found = pass.run(width, effort);
      if (found == null || !law.binds() || TimelineWriter.legal(found, route.fixed, rules)) {
        best = found == null ? best : found;
        if (pass.dropped()
            >= (best == null ? Double.POSITIVE_INFINITY : goal.value(best) - Goal.GAIN)) {
          return Schedule.of(best, current.splitRest() == law.splitRest());
        }
        width = width < WIDEST_BEAM ? width * WIDER : Integer.MAX_VALUE;
      } else if (!current.weekly()) {
        current = current.withWeek();
      } else if (current.splitRest()) {
        current = current.withoutSplitRest();
      } else {
        break;
      }
    }
    return Schedule.of(best, false);
  }
}
