package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.heuristics.internal.routes.Absences;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;

/**
 * One thread's attempt to do with a vehicle less. It drops a short route and walks with the others
 * until they serve everything, and then drops the next. Half the rounds go on where the last one
 * ended, and the others start anew from the best plan.
 */
final class FleetReduction {
  /** The temperature, as a share of the cost of a typical request. */
  private static final double HEAT = 0.3;

  private final AlnsThread thread;
  private final WorkingSolution solution;
  private final FleetObjective fleet;
  private final Absences absences;
  private List<Tour> attempt = List.of();
  private int target;

  /** The fewest requests that the attempt has left out, or 0 while it is new. */
  private int nearest;

  FleetReduction(AlnsThread thread, FleetObjective fleet) {
    this.thread = thread;
    this.fleet = fleet;
    solution = thread.solution;
    absences = new Absences(solution.facts().requests());
  }

  /**
   * Returns the complete plan with the fewest vehicles that it reached.
   *
   * @param plan complete
   * @param scale the cost of a typical request
   */
  List<Tour> shrink(List<Tour> plan, double scale, Allowance allowance, Deadline deadline) {
    List<Tour> smallest = plan;
    absences.scale(scale);
    while (smallest.size() > fleet.least() && allowance.used() < share() && !deadline.passed()) {
      if (target != smallest.size() - 1) {
        target = smallest.size() - 1;
        attempt = withoutShortRoute(smallest);
        nearest = 0;
      } else if (thread.random.nextBoolean()) {
        attempt = withoutShortRoute(smallest);
      }
      double share = share();
      thread.aimAt(target, fleet.charge(), absences);
      thread.startFrom(attempt, deadline);
      thread.walk(
          allowance.stepsLeft(),
          step -> {
            nearest = nearest == 0 ? solution.absent() : Math.min(nearest, solution.absent());
            if (solution.absent() == 0 || allowance.used() >= share) {
              return -1;
            }
            allowance.take();
            return HEAT * scale;
          },
          deadline);
      attempt = solution.tours();
      if (solution.absent() > 0) {
        break;
      }
      smallest = attempt;
    }
    return smallest;
  }

  /** How much of a round the attempt gets: the nearer it has come, the more. */
  private double share() {
    double near = Math.max(1, solution.facts().requests() / 50.0);
    return nearest <= near ? 0.5 : nearest <= 4 * near ? 0.35 : nearest <= 8 * near ? 0.12 : 0.04;
  }

  private List<Tour> withoutShortRoute(List<Tour> plan) {
    List<Tour> rest = new ArrayList<>(plan);
    int shortest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rest.size(); i++) {
      double length = rest.get(i).stops().length * thread.random.nextDouble(1, 1.5);
      if (length < least && !solution.facts().pins.bind(rest.get(i).stops())) {
        shortest = i;
        least = length;
      }
    }
    rest.remove(shortest);
    return rest;
  }
}
