package org.longhaul.heuristics.internal;

import java.util.List;
import org.longhaul.heuristics.internal.routes.Absences;
import org.longhaul.heuristics.internal.routes.WorkingSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** One thread's part in a round of the default recipe: fewer vehicles if they matter, then cost. */
final class Annealer {
  /** A round's first and last temperature, as shares of the mean cost of a served request. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.04;

  /** Where all requests are required, each round scales both by a factor from this to 1. */
  private static final double COOLEST = 0.4;

  /** The factor for a plan that the walk must not undo. */
  private static final double GENTLE = 0.2;

  /** Where fixed costs are only high, one round in so many may add vehicles. */
  private static final int FREE_ROUND = 4;

  private final AlnsThread thread;
  private final WorkingSolution solution;
  private final FleetObjective fleet;
  private final FleetReduction reduction;
  private final Absences absences;
  private int rounds;

  Annealer(AlnsThread thread, FleetObjective fleet) {
    this.thread = thread;
    this.fleet = fleet;
    solution = thread.solution;
    reduction = new FleetReduction(thread, fleet);
    absences = new Absences(solution.facts().requests());
  }

  /** With {@code gently}, the plan is far better than the walk could make again. */
  void round(List<Tour> start, boolean gently, Allowance allowance, Deadline deadline) {
    thread.aimAt(Integer.MAX_VALUE, 0, null);
    thread.startFrom(start, deadline);
    double scale = costPerRequest(thread.best());
    if (solution.facts().allRequired()) {
      absences.scale(scale);
      boolean free = thread.context.problem().vehiclePenalty() == 0 && ++rounds % FREE_ROUND == 0;
      if (fleet.comesFirst() && !free) {
        limitFleet(scale, allowance, deadline);
      } else {
        thread.aimAt(Integer.MAX_VALUE, 0, fleet.comesFirst() ? null : absences);
      }
    }
    double before = allowance.used();
    double heat =
        gently
            ? GENTLE * scale
            : solution.facts().allRequired() ? scale * thread.random.nextDouble(COOLEST, 1) : scale;

    thread.walk(
        allowance.stepsLeft(),
        step -> {
          double done = (allowance.used() - before) / (1 - before);
          allowance.take();
          return before < 1 && done < 1 ? heat * HOT * Math.pow(COLD / HOT, done) : -1;
        },
        deadline);
  }

  /** Makes the plan complete, then as small as it can, and holds the walk to that size. */
  private void limitFleet(double scale, Allowance allowance, Deadline deadline) {
    thread.aimAt(Integer.MAX_VALUE, fleet.charge(), absences);
    thread.walk(
        allowance.stepsLeft(),
        step -> {
          if (solution.absent() == 0 || allowance.used() >= 1) {
            return -1;
          }
          allowance.take();
          return HOT * scale;
        },
        deadline);
    if (solution.absent() == 0) {
      List<Tour> smallest = reduction.shrink(solution.tours(), scale, allowance, deadline);
      thread.aimAt(smallest.size(), fleet.charge(), absences);
      thread.startFrom(smallest, deadline);
    }
  }

  /** The size of a typical change: what the roads cost for a served request, were it alone. */
  private double costPerRequest(List<Tour> tours) {
    Problem problem = thread.context.problem();
    double cost = 0;
    int served = 0;
    for (Tour tour : tours) {
      Problem.Kind kind = problem.kindOf(tour.group());
      double direct = 0;
      for (int stop : tour.stops()) {
        served += problem.isFirst(stop) ? 1 : 0;
        if (!problem.isFirst(stop)) {
          double km =
              kind.km()[problem.place()[stop - 1] * problem.places() + problem.place()[stop]];
          direct += Double.isFinite(km) ? km : 0;
        }
      }
      cost += Math.max(direct, problem.km(tour.group(), tour.stops())) * kind.costPerKm();
    }
    return cost > 0 ? cost / served : 20 * thread.context.tolerances().unit();
  }
}
