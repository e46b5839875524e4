package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Penalties;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRows;

/**
 * Multipliers of the master's rows, in money. Those of inequalities are at least 0.
 *
 * @param request by request
 * @param group by group
 * @param cut by cut
 * @param weight of the true objective: 1, or 0 in the search for feasibility
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Duals(double[] request, double[] group, double[] cut, double weight) {
  public Prices prices(Problem problem, List<SubsetRows.Row> cuts, double tolerance) {
    double[] prize = new double[request.length];
    for (int r = 0; r < prize.length; r++) {
      prize[r] = weight * problem.revenue()[r] - request[r];
    }
    double[] charge = new double[group.length];
    for (int g = 0; g < charge.length; g++) {
      charge[g] = weight * problem.groups()[g].fixedCost() + group[g];
    }
    return new Prices(
        prize, charge, weight, tolerance, cuts.isEmpty() ? null : Penalties.of(problem, cuts, cut));
  }

  /**
   * The Lagrangian bound on every plan, which holds at any multipliers.
   *
   * @param bestGain by kind: no route gains more. Each vehicle is credited with its kind's.
   */
  public double bound(Problem problem, double[] bestGain) {
    double bound = 0;
    for (double dual : request) {
      bound += dual;
    }
    for (double dual : cut) {
      bound += dual;
    }
    // No plan uses more vehicles than there are requests.
    DoubleStream.Builder credits = DoubleStream.builder();
    for (int g = 0; g < group.length; g++) {
      Problem.Group vehicles = problem.groups()[g];
      for (int v = 0; v < Math.min(vehicles.size(), request.length); v++) {
        credits.add(-Math.max(0, group[g] + bestGain[vehicles.kind()]));
      }
    }
    return bound - credits.build().sorted().limit(request.length).reduce(0, Double::sum);
  }

  /** The duals at which no route gains: each group pays its kind's best gain on top. */
  Duals absorbing(Problem problem, double[] bestGain) {
    double[] raised = group.clone();
    for (int g = 0; g < raised.length; g++) {
      raised[g] += Math.max(0, bestGain[problem.groups()[g].kind()]);
    }
    return new Duals(request, raised, cut, weight);
  }

  /** The nearest duals for another master: 0 for a new cut, and no less for an optional request. */
  Duals carriedOver(
      List<SubsetRows.Row> before, List<SubsetRows.Row> after, Restrictions restrictions) {
    double[] moved =
        after.stream().mapToInt(before::indexOf).mapToDouble(at -> at < 0 ? 0 : cut[at]).toArray();
    double[] signed = new double[request.length];
    Arrays.setAll(signed, r -> restrictions.requires(r) ? request[r] : Math.max(0, request[r]));
    return new Duals(signed, group, moved, weight);
  }

  /** The point that lies the given share of the way from these duals to the others. */
  Duals towards(Duals other, double share) {
    return new Duals(
        mix(request, other.request, share),
        mix(group, other.group, share),
        mix(cut, other.cut, share),
        weight);
  }

  private static double[] mix(double[] from, double[] to, double share) {
    double[] mixed = new double[from.length];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = from[i] + share * (to[i] - from[i]);
    }
    return mixed;
  }
}
