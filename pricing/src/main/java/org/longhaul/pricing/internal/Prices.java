package org.longhaul.pricing.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * The objective of one pricing pass. A route's gain, its reduced profit, is the prizes of its
 * requests, less its group's charge, less {@code costWeight} times the cost of its km and its
 * handling.
 *
 * @param prize by request: revenue less its dual; any sign
 * @param charge by group: fixed cost plus its dual and that of the whole fleet; any sign
 * @param costWeight 1, or 0 while the master seeks only a feasible solution
 * @param tolerance a gain up to this is rounding noise; above 0
 * @param penalties of the cuts, if any. They only lower gains, so a bound may ignore them
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record Prices(
    double[] prize,
    double[] charge,
    double costWeight,
    double tolerance,
    @Nullable Penalties penalties) {
  public Prices(double[] prize, double[] charge, double costWeight, double tolerance) {
    this(prize, charge, costWeight, tolerance, null);
  }

  /** What a vehicle of the kind gains by the request, its km aside. */
  public double prize(Problem.Kind kind, int request) {
    return prize[request] - costWeight * kind.handling()[request];
  }

  public double gain(Problem problem, Tour tour) {
    double gain = -charge[tour.group()] - (penalties == null ? 0 : penalties.paidBy(problem, tour));
    for (int stop : tour.stops()) {
      gain +=
          problem.isFirst(stop) ? prize(problem.kindOf(tour.group()), Problem.request(stop)) : 0;
    }
    double km = problem.km(tour.group(), tour.stops());
    return gain - costWeight * problem.kindOf(tour.group()).costPerKm() * km;
  }
}
