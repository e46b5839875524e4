package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longhaul.heuristics.internal.routes.PinnedRequests;
import org.longhaul.model.internal.Problem;
import org.longhaul.scheduling.internal.law.FleetLaw;

/** What the searches of one problem share: its trucks, and the sizes of its costs and limits. */
final class TabuData {
  final Problem problem;
  final TabuVehicle[] trucks;
  final PinnedRequests pins;

  /** The requests that some vehicle may carry, and whose stops all have a window. */
  final int[] requests;

  /** By dimension: 1 over the mean load. */
  final double[] perLoad;

  /** The cost of a typical leg; above 0. */
  final double leg;

  /** More than any one move can gain. */
  final double stake;

  /** Costs that differ by less are equal. */
  final double tolerance;

  TabuData(Problem problem, FleetLaw fleetLaw) {
    this.problem = problem;
    pins = new PinnedRequests(problem);
    double longest = 0;
    double dearest = 0;
    double[] seen = {};
    for (Problem.Kind kind : problem.kinds()) {
      if (!Arrays.equals(kind.km(), seen)) {
        seen = kind.km();
        longest = Math.max(longest, Arrays.stream(seen).filter(Double::isFinite).max().orElse(0));
      }
      double idle = kind.idleCost() * Problem.NEVER;
      dearest = Math.max(dearest, 4 * longest * kind.costPerKm() + idle + largest(kind.handling()));
    }
    double missingKm = longest;
    trucks =
        IntStream.range(0, problem.groups().length)
            .mapToObj(g -> new TabuVehicle(problem, g, fleetLaw, missingKm))
            .toArray(TabuVehicle[]::new);
    requests = IntStream.range(0, problem.requests()).filter(r -> servable(problem, r)).toArray();
    perLoad =
        IntStream.range(0, problem.dimensions()).mapToDouble(d -> perLoad(problem, d)).toArray();
    double costPerKm =
        Arrays.stream(problem.kinds()).mapToDouble(Problem.Kind::costPerKm).average().orElse(0);
    leg = longest * costPerKm > 0 ? longest * costPerKm / 10 : 1;
    double fixed = Arrays.stream(trucks).mapToDouble(truck -> truck.fixedCost).max().orElse(0);
    stake = 2 * (leg + dearest + fixed + largest(problem.revenue()));
    tolerance = 1e-9 * leg + 1e-14 * (fixed + largest(problem.revenue())) * problem.requests();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private static boolean servable(Problem problem, int request) {
    return IntStream.of(Problem.pickup(request), Problem.delivery(request))
            .allMatch(
                stop ->
                    problem.place()[stop] == Problem.NOWHERE || problem.windows()[stop].length > 0)
        && Arrays.stream(problem.groups())
            .anyMatch(group -> problem.kinds()[group.kind()].carries()[request]);
  }

  private static double perLoad(Problem problem, int dimension) {
    double mean =
        IntStream.range(0, problem.requests())
            .mapToDouble(r -> problem.load()[r * problem.dimensions() + dimension])
            .average()
            .orElse(0);
    return mean > 0 ? 1 / mean : 1;
  }
}
