package org.longhaul.experiments.internal.idling;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.longhaul.model.Idling;
import org.longhaul.model.Power;

/** What powers the standing truck: terms (2) to (6) and rows (31) to (33) of Koç et al. */
final class PowerRows {
  private final Idling prices;
  private final Map<Power, Sum> fitted = new EnumMap<>(Power.class);
  private final Sum cost;

  /**
   * Shares the minutes of standing among the options.
   *
   * @param electrified those of them at electrified places
   * @param longest their bound
   */
  PowerRows(Mip mip, Idling prices, Sum standing, Sum electrified, double longest) {
    this.prices = prices;
    Sum powered = Sum.ZERO;
    Sum money = Sum.ZERO;
    for (Power power : prices.options()) {
      Sum minutes = mip.variable(0, longest);
      Sum has = prices.perRoute(power) == 0 ? Sum.of(1) : mip.binary();
      mip.atMost(minutes, has.times(longest));
      if (power == Power.EPS) {
        mip.atMost(minutes, electrified);
      }
      fitted.put(power, has);
      powered = powered.plus(minutes);
      money = money.plus(prices.perHour(power) / 60, minutes).plus(prices.perRoute(power), has);
    }
    mip.equal(powered, standing);
    cost = money;
  }

  Sum cost() {
    return cost;
  }

  /** The cheapest option that a solution has fitted and that the place allows. */
  Power at(boolean electrified, double[] values) {
    return prices.options().stream()
        .filter(power -> electrified || power != Power.EPS)
        .filter(power -> Objects.requireNonNull(fitted.get(power)).at(values) > 0.5)
        .min(Comparator.comparingDouble(prices::perHour))
        .orElse(Power.ENGINE);
  }
}
