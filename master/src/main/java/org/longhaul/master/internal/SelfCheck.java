package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Contradiction;
import org.longhaul.search.internal.Tolerances;

/**
 * Takes nothing that pricing says on trust. It works out each route's reduced profit anew, and
 * holds each bound against the known routes. A failure is a {@link Contradiction}.
 */
final class SelfCheck {
  static final boolean ON = Boolean.getBoolean("longhaul.selfCheck");

  private final Problem problem;
  private final Tolerances tolerances;
  private final UnaryOperator<Tour> column;
  private final Supplier<List<Tour>> known;

  /** After arc fixing, the pricer may overlook the routes that these did not ask about. */
  private final List<RouteEnumerator.Query> fixings = new ArrayList<>();

  /**
   * Prepares the checks.
   *
   * @param column a route at the profit that the pricer sees; minus infinity if its rules forbid it
   * @param known routes from any search, under any rules and at any profit
   */
  SelfCheck(Context context, UnaryOperator<Tour> column, Supplier<List<Tour>> known) {
    this.problem = context.problem();
    this.tolerances = context.tolerances();
    this.column = column;
    this.known = known;
  }

  /** Checks a pass. The reduced profit must come from the master's rows, not from the prices. */
  void priced(
      Priced priced, Prices prices, Restrictions restrictions, ToDoubleFunction<Tour> reduced) {
    double error = error(prices);
    for (Tour tour : priced.tours()) {
      requireSound(tour, restrictions, error);
      double reducedProfit = reduced.applyAsDouble(tour);
      if (!(Math.abs(reducedProfit - prices.reducedProfit(problem, tour)) <= error)) {
        throw fault(
            tour,
            "has the reduced profit "
                + reducedProfit
                + ", but "
                + prices.reducedProfit(problem, tour)
                + " in pricing");
      }
    }
    if (Arrays.stream(priced.bound()).allMatch(bound -> bound == Double.POSITIVE_INFINITY)) {
      return;
    }
    for (Tour tour : known()) {
      double reducedProfit = reduced.applyAsDouble(tour);
      double bound = priced.bound()[problem.groups()[tour.group()].kind()];
      if (!(reducedProfit <= bound + error) && isOwed(tour, restrictions)) {
        throw fault(
            tour,
            "has the reduced profit " + reducedProfit + ", above pricing's bound of " + bound);
      }
    }
  }

  void enumerated(RouteEnumerator.Query query, RouteEnumerator.Enumerated enumeration) {
    Prices prices = query.prices();
    double error = error(prices);
    Map<Tours.Cover, Double> enumerated = new HashMap<>();
    for (Tour tour : enumeration.tours()) {
      enumerated.merge(Tours.Cover.of(tour), tour.profit(), Math::max);
    }
    // Under cuts a route may give way to a cheaper order of its stops with a lower reduced profit.
    for (Tour tour : prices.cutDuals() == null ? known() : List.<Tour>of()) {
      double reducedProfit = prices.reducedProfit(problem, tour);
      double profit = enumerated.getOrDefault(Tours.Cover.of(tour), Double.NEGATIVE_INFINITY);
      if (reducedProfit > enumeration.missing() + error
          && tour.profit() > profit + error
          && isOwed(tour, query.restrictions())) {
        throw fault(
            tour,
            "has the reduced profit "
                + reducedProfit
                + ", but an enumeration down to "
                + enumeration.missing()
                + " lacks it");
      }
    }
  }

  void fixedArcs(RouteEnumerator.Query query) {
    fixings.add(query);
  }

  private void requireSound(Tour tour, Restrictions restrictions, double error) {
    double profit = column.apply(tour).profit();
    if (!restrictions.allows(tour) || Double.isInfinite(profit)) {
      throw fault(tour, "is illegal, or barred by " + restrictions.decisions());
    }

    if (!(Math.abs(profit - tour.profit()) <= error)) {
      throw fault(tour, "has the profit " + profit);
    }
  }

  /** Whether the pricer must answer for the route. */
  private boolean isOwed(Tour tour, Restrictions restrictions) {
    return restrictions.allows(tour)
        && fixings.stream().allMatch(query -> asksFor(query, tour))
        && Double.isFinite(column.apply(tour).profit());
  }

  private boolean asksFor(RouteEnumerator.Query query, Tour tour) {
    return query.restrictions().allows(tour)
        && query.prices().reducedProfit(problem, tour) >= -query.gap() + error(query.prices());
  }

  private List<Tour> known() {
    return known.get().stream()
        .map(
            tour ->
                problem.chargesIdleTime()
                    ? column.apply(tour)
                    : problem.tour(tour.group(), tour.stops()))
        .filter(tour -> Double.isFinite(tour.profit()))
        .toList();
  }

  /** What rounding can do to a reduced profit. */
  private double error(Prices prices) {
    double size = Arrays.stream(prices.prize()).map(Math::abs).sum();
    size += Arrays.stream(prices.charge()).map(Math::abs).sum();
    return tolerances.tolerance() + tolerances.rounding(size);
  }

  private static Contradiction fault(Tour tour, String finding) {
    return new Contradiction("self-check: the route of " + tour + " " + finding);
  }
}
