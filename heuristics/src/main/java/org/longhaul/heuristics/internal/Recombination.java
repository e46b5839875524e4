package org.longhaul.heuristics.internal;

import java.util.Arrays;
import java.util.List;
import org.longhaul.master.internal.Dive;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;
import org.longhaul.search.internal.Tolerances;

/**
 * Selects among routes with no more vehicles of any group than a given plan has. Their fixed costs
 * are left out: the relaxation would spend all its freedom on saving a fraction of a vehicle.
 */
final class Recombination {
  private Recombination() {}

  /** Offers the incumbent the best plan that a dive of so many nodes finds. */
  static void withFleetOf(
      List<Tour> plan, Context context, List<Tour> routes, int nodes, Deadline deadline) {
    Problem problem = context.problem();
    int[] used = new int[problem.groups().length];
    plan.forEach(tour -> used[tour.group()]++);
    Problem.Group[] groups = new Problem.Group[used.length];
    for (int g = 0; g < groups.length; g++) {
      Problem.Group group = problem.groups()[g];
      int[] vehicles = Arrays.copyOf(group.vehicles(), used[g]);
      groups[g] = new Problem.Group(group.kind(), group.start(), group.from(), 0, vehicles);
    }
    // The routes have paid for their idle time.
    Problem.Kind[] kinds =
        Arrays.stream(problem.kinds())
            .map(kind -> idleFree(kind, kind.until()))
            .toArray(Problem.Kind[]::new);
    Problem limited =
        new Problem(
            problem.ticksPerMinute(),
            problem.places(),
            problem.dimensions(),
            problem.revenue(),
            problem.required(),
            problem.load(),
            problem.place(),
            problem.windows(),
            kinds,
            groups,
            0);
    Incumbent found = new Incumbent(limited, tour -> true);
    found.offer(plan.stream().map(tour -> unfixed(problem, tour)).toList());
    List<Tour> usable =
        routes.stream()
            .filter(tour -> used[tour.group()] > 0)
            .map(tour -> unfixed(problem, tour))
            .toList();
    // Idle time may cost fractions where all else is whole. Only the full problem's tolerances
    // know that.
    Dive.run(
        new Context(
            limited,
            problem.chargesIdleTime() ? context.tolerances() : new Tolerances(limited),
            found,
            context.statistics(),
            context.programs(),
            0,
            context.techniques()),
        usable,
        nodes,
        deadline);
    context
        .incumbent()
        .offer(
            found.tours().stream().map(tour -> problem.tour(tour.group(), tour.stops())).toList());
  }

  private static Tour unfixed(Problem problem, Tour tour) {
    return new Tour(
        tour.group(), tour.stops(), tour.profit() + problem.groups()[tour.group()].fixedCost());
  }

  /** The kind with no cost for idle time, whose routes must be over by the given tick. */
  static Problem.Kind idleFree(Problem.Kind kind, int until) {
    return new Problem.Kind(
        kind.travel(),
        kind.km(),
        kind.costPerKm(),
        kind.service(),
        kind.setup(),
        kind.handling(),
        0,
        kind.capacity(),
        kind.carries(),
        kind.end(),
        until);
  }
}
