package org.longhaul.scheduling.internal.congestion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.timing.Schedule;

/** Sweeps a track ever more widely, until nothing that was left out can be better. */
final class WideningSearch {
  static final int NARROW = 2;
  static final int WIDER = 6;

  /** After this width, a sweep keeps every label. */
  private static final int WIDEST_BEAM = 72;

  private final Track track;
  private final Law law;
  private final RuleSet rules;
  private final FinishBounds outlook;

  WideningSearch(Track track, Law law, RuleSet rules) {
    this.track = track;
    this.law = law;
    this.rules = rules;
    this.outlook = new FinishBounds(track, law);
  }

  /**
   * The best timeline within a goal, or the given one if none is better.
   *
   * <p>The weekly totals are followed only once a timeline breaks them. Labels also let a day go on
   * after any time off, while the auditor ends it after a whole rest. That can matter only with a
   * split rest, and if it does the search does without those and proves nothing.
   */
  Schedule improve(Goal goal, @Nullable List<Activity> given, int widest, StepBudget effort) {
    if (!track.onTime()) {
      return Schedule.of(given, given == null);
    }
    Law current = track.driving(0) > law.weekDriving(track.service[0]) ? law.withWeek() : law;
    List<Activity> best = given;
    int width = NARROW;
    while (width <= widest && !effort.isSpent()) {
      DepartureLabeling sweep = new DepartureLabeling(track, current, outlook, goal.beating(best));
      List<Activity> found = sweep.run(width, effort);
      if (found == null || !law.binds() || TimelineWriter.legal(found, track.route, rules)) {
        best = found == null ? best : found;
        if (sweep.dropped()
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
