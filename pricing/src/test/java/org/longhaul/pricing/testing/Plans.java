package org.longhaul.pricing.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Tours;

/** Every way to give some of the routes to the vehicles, for problems of a few requests. */
public final class Plans {
  private Plans() {}

  /** The plans that serve all required requests and obey the node, the most profitable first. */
  public static List<List<Tour>> of(Problem problem, List<Tour> tours, Restrictions node) {
    List<List<Tour>> plans = new ArrayList<>();
    grow(problem, tours.stream().filter(node::allows).toList(), List.of(), plans);
    plans.removeIf(plan -> !obeys(problem, plan, node));
    plans.sort(Comparator.comparingDouble(Plans::profit).reversed());
    return plans;
  }

  /** The greatest profit of such a plan, or minus infinity. */
  public static double optimum(Problem problem, List<Tour> tours, Restrictions node) {
    List<Tour> best = Tours.bestPerRequestSet(tours.stream().filter(node::allows).toList());
    List<List<Tour>> plans = of(problem, best, node);
    return plans.isEmpty() ? Double.NEGATIVE_INFINITY : profit(plans.get(0));
  }

  public static double profit(List<Tour> plan) {
    return plan.stream().mapToDouble(Tour::profit).sum();
  }

  private static void grow(
      Problem problem, List<Tour> fitting, List<Tour> plan, List<List<Tour>> plans) {
    plans.add(plan);
    for (int i = 0; i < fitting.size(); i++) {
      Tour next = fitting.get(i);
      long used = plan.stream().filter(tour -> tour.group() == next.group()).count();
      if (used < problem.groups()[next.group()].size()) {
        BitSet served = Tours.Cover.of(next).requests();
        List<Tour> rest =
            fitting.subList(i + 1, fitting.size()).stream()
                .filter(tour -> !Tours.Cover.of(tour).requests().intersects(served))
                .toList();
        grow(problem, rest, Stream.concat(plan.stream(), Stream.of(next)).toList(), plans);
      }
    }
  }

  private static boolean obeys(Problem problem, List<Tour> plan, Restrictions node) {
    BitSet served = new BitSet();
    plan.forEach(tour -> served.or(Tours.Cover.of(tour).requests()));
    return plan.size() >= node.fewestVehicles()
        && plan.size() <= node.mostVehicles()
        && IntStream.range(0, problem.requests()).allMatch(r -> served.get(r) || !node.requires(r));
  }
}
