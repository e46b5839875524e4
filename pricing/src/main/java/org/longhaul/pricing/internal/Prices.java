package org.longhaul.pricing.internal;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * The objective of one pricing pass. A route's reduced profit is the prizes of its requests, less
 * its group's charge, less {@code costWeight} times the cost of its km and its handling.
 *
 * @param prize by request: revenue less its dual; any sign
 * @param charge by group: fixed cost plus its dual and that of the whole fleet; any sign
 * @param costWeight 1, or 0 while the master seeks only a feasible solution
 * @param tolerance a reduced profit up to this is rounding noise; above 0
 * @param cutDuals of the cuts, if any. They only lower reduced profits, so a bound may ignore them
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record Prices(
    double[] prize,
    double[] charge,
    double costWeight,
    double tolerance,
    @Nullable CutDuals cutDuals) {
  public Prices(double[] prize, double[] charge, double costWeight, double tolerance) {
    this(prize, charge, costWeight, tolerance, null);
  }

  /** What the request adds to the reduced profit in a vehicle of the kind, its km aside. */
  public double prize(Problem.Kind kind, int request) {
    return prize[request] - costWeight * kind.handling()[request];
  }

  public double reducedProfit(Problem problem, Tour tour) {
    double reducedProfit =
        costWeight * (tour.profit() + problem.groups()[tour.group()].fixedCost())
            - charge[tour.group()]
            - (cutDuals == null ? 0 : cutDuals.paidBy(problem, tour));
    for (int stop : tour.stops()) {
      int request = Problem.request(stop);
      reducedProfit +=
          problem.isFirst(stop) ? prize[request] - costWeight * problem.revenue()[request] : 0;
    }
    return reducedProfit;
  }

  /** The routes by falling reduced profit. */
  public Stream<Tour> bestFirst(Problem problem, Stream<Tour> tours) {
    record Ranked(Tour tour, double reducedProfit) {}
    return tours
        .map(tour -> new Ranked(tour, reducedProfit(problem, tour)))
        .sorted(Comparator.comparingDouble(Ranked::reducedProfit).reversed())
        .map(Ranked::tour);
  }
}
