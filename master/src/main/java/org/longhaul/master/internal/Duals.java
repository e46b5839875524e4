package org.longhaul.master.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.CutDuals;
import org.longhaul.pricing.internal.Prices;

/**
 * Multipliers of the master's rows, in money. Those of inequalities are at least 0.
 *
 * @param request by request
 * @param group by group
 * @param fleet of the number of all vehicles; any sign
 * @param cut by cut
 * @param weight of the true objective: 1, or 0 in the search for feasibility
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Duals(double[] request, double[] group, double fleet, double[] cut, double weight) {
  /** With all others at 0. */
  static Duals ofRequests(Problem problem, double[] request) {
    return new Duals(request, new double[problem.groups().length], 0, new double[0], 1);
  }

  /** What the rows of the vehicles take from a route of the group. */
  double vehicle(int g) {
    return group[g] + fleet;
  }

  public Prices prices(Problem problem, List<Cut> cuts, double tolerance) {
    double[] prize = new double[request.length];
    for (int r = 0; r < prize.length; r++) {
      prize[r] = weight * problem.revenue()[r] - request[r];
    }
    double[] charge = new double[group.length];
    for (int g = 0; g < charge.length; g++) {
      charge[g] = weight * problem.groups()[g].fixedCost() + vehicle(g);
    }
    return new Prices(
        prize, charge, weight, tolerance, cuts.isEmpty() ? null : CutDuals.of(problem, cuts, cut));
  }

  /**
   * The Lagrangian bound on every plan, which holds at any multipliers. The limits on vehicles are
   * not relaxed: it takes the best choice of {@code fewest} to {@code most} of them.
   *
   * @param bestReducedProfit by kind: no route has a greater one. Each vehicle is credited with its
   *     kind's.
   */
  double bound(Problem problem, List<Cut> cuts, double[] bestReducedProfit, int fewest, int most) {
    double bound = 0;
    for (double dual : request) {
      bound += dual;
    }
    for (int c = 0; c < cut.length; c++) {
      bound += cut[c] * cuts.get(c).rhs();
    }
    // No plan uses more vehicles than there are requests.
    DoubleStream.Builder credits = DoubleStream.builder();
    for (int g = 0; g < group.length; g++) {
      Problem.Group vehicles = problem.groups()[g];
      for (int v = 0; v < Math.min(vehicles.size(), request.length); v++) {
        credits.add(vehicle(g) + bestReducedProfit[vehicles.kind()]);
      }
    }
    double[] rising = credits.build().sorted().toArray();
    int usable = Math.min(most, Math.min(rising.length, request.length));
    if (fewest > usable
        || (fewest > 0 && rising[rising.length - fewest] == Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int v = 1; v <= usable; v++) {
      double credit = rising[rising.length - v];
      bound += v <= fewest ? credit : Math.max(0, credit);
    }
    return bound;
  }

  /**
   * The duals at which no reduced profit is positive: each group pays its kind's best reduced
   * profit on top.
   */
  Duals absorbing(Problem problem, double[] bestReducedProfit) {
    double[] raised = group.clone();
    for (int g = 0; g < raised.length; g++) {
      raised[g] += Math.max(0, bestReducedProfit[problem.groups()[g].kind()]);
    }
    return new Duals(request, raised, fleet, cut, weight);
  }
}
