package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;

/**
 * A network at given prices, with its completion bounds: what a forward search starts from.
 *
 * @param prizes by stop
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
record Pass(
    Network network,
    Prices prices,
    Restrictions restrictions,
    double[] prizes,
    Completions completions) {

  /** Runs the backward pass, or returns null if the deadline passes. */
  static @Nullable Pass of(
      Network network, Prices prices, Restrictions restrictions, long bytes, Deadline deadline) {
    double[] prizes = network.fleet.stopPrizes(prices, restrictions);
    Completions completions =
        new BackwardPass(network, prizes, prices.costWeight()).run(bytes, deadline);
    return completions == null
        ? null
        : new Pass(network, prices, restrictions, prizes, completions);
  }

  /** With no backward pass. */
  static Pass unbounded(Network network, Prices prices, Restrictions restrictions) {
    double[] prizes = network.fleet.stopPrizes(prices, restrictions);
    double ceiling = Arrays.stream(prizes).filter(prize -> prize > 0).sum();
    return new Pass(network, prices, restrictions, prizes, Completions.trivial(ceiling));
  }

  /** What the drive from a place to a stop and its service gain. */
  double gain(int place, int stop) {
    Fleet fleet = network.fleet;
    int road = fleet.problem.place()[stop] * fleet.problem.places() + place;
    return prizes[stop] - prices.costWeight() * fleet.costInto[road];
  }

  /** The end of that service on the paced gauge. */
  int pacedEnd(int place, int departure, int stop) {
    Fleet fleet = network.fleet;
    int road = fleet.problem.place()[stop] * fleet.problem.places() + place;
    return fleet.paced.earliestEnd(stop, departure + fleet.paced.into[road]);
  }
}
