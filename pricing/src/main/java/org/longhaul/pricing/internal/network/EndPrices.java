package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import org.longhaul.model.internal.Problem;

/**
 * Keeps the routes of a merged kind from all ending where it suits them. A route may end at any of
 * its vehicles' real ends and pays that end's price, and each vehicle gets the price of its own end
 * back. So a real route loses nothing, whatever the prices are.
 */
final class EndPrices {
  /** The share of the way to balance that a step goes. */
  private static final double STEP = 0.4;

  /** In temperatures: a price is taken to be no further from balance. */
  private static final double FARTHEST = 1.5;

  private final VehicleFamily family;
  private final int places;

  /** By position in {@link VehicleFamily#groups}: the number of its end. */
  private final int[] endOf;

  private final double[] prices;

  // At {@code place * ends + end}: what the way there takes beyond that to the kind's own end. The
  // cost is infinite where there is no road.
  private final double[] costs;
  private final int[] work;

  /** Likewise: its weight at the last temperature. */
  private final double[] weights;

  /** The real problem has the same groups, and its places have the same numbers. */
  EndPrices(VehicleFamily family, Problem real) {
    this.family = family;
    places = family.problem.places();
    int[] own = Arrays.stream(family.groups).map(g -> real.kindOf(g).end()).toArray();
    int[] ends = Arrays.stream(own).distinct().sorted().toArray();
    endOf = Arrays.stream(own).map(end -> Arrays.binarySearch(ends, end)).toArray();
    prices = new double[ends.length];
    costs = new double[places * ends.length];
    work = new int[costs.length];
    weights = new double[costs.length];
    for (int way = 0; way < costs.length; way++) {
      int place = way / ends.length;
      int end = ends[way % ends.length];
      int travel = family.travel(place, end);
      double cost = end == Problem.NOWHERE ? 0 : family.costInto[end * places + place];
      int nearest = family.travel(place, family.kind.end());
      boolean road = Math.max(travel, nearest) < Problem.NEVER;
      costs[way] = road ? cost - family.costToEnd(place) : Double.POSITIVE_INFINITY;
      work[way] = road ? travel - nearest : 0;
    }
  }

  /** These charges by group, less what the family's groups get back. */
  double[] refunded(double[] charges) {
    double[] less = charges.clone();
    for (int g = 0; g < endOf.length; g++) {
      less[family.groups[g]] -= prices[endOf[g]];
    }
    return less;
  }

  /** By place: the least that a route pays to end from there, beyond the way to the kind's end. */
  double[] tolls(double workPrice) {
    double[] tolls = new double[places];
    Arrays.fill(tolls, Double.POSITIVE_INFINITY);
    for (int way = 0; way < costs.length; way++) {
      int place = way / prices.length;
      tolls[place] = Math.min(tolls[place], toll(way, workPrice));
    }
    return tolls;
  }

  private double toll(int way, double workPrice) {
    return costs[way] + workPrice * work[way] + prices[way % prices.length];
  }

  /** By place: the weight of all those tolls in {@link SoftRoutes}. */
  double[] weigh(double workPrice, double temperature) {
    double[] sums = new double[places];
    for (int way = 0; way < costs.length; way++) {
      weights[way] = SoftRoutes.exp(-toll(way, workPrice) / temperature);
      sums[way / prices.length] += weights[way];
    }
    return sums;
  }

  /**
   * After that: makes an end dearer if more routes go there than vehicles belong there, and returns
   * the driving beyond the ways to the kind's end.
   *
   * @param leaving by place: the routes that end from there, divided by its weight
   * @param used by position in {@link VehicleFamily#groups}: its vehicles in use
   */
  double balance(double[] leaving, double[] used, double temperature) {
    double[] arriving = new double[prices.length];
    double driving = 0;
    for (int way = 0; way < costs.length; way++) {
      double routes = leaving[way / prices.length] * weights[way];
      arriving[way % prices.length] += routes;
      driving += routes * work[way];
    }
    double[] due = new double[prices.length];
    for (int g = 0; g < endOf.length; g++) {
      due[endOf[g]] += used[g];
    }
    for (int end = 0; end < prices.length && prices.length > 1; end++) {
      double excess = Math.log(arriving[end] / due[end]);
      if (!Double.isNaN(excess)) {
        prices[end] += STEP * temperature * Math.max(-FARTHEST, Math.min(FARTHEST, excess));
      }
    }
    // Only the differences count, and a ceiling on completions needs tolls of at least 0.
    double least = Arrays.stream(prices).min().orElseThrow();
    Arrays.setAll(prices, end -> prices[end] - least);
    return driving;
  }
}
