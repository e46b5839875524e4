package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.ForbiddenPaths;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * A network at given prices, with its completion bounds: what a forward search starts from.
 *
 * @param prizes by stop
 * @param tolls by place: what a route pays to end from there, on top of the way. Empty if nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
record PricedNetwork(
    LoadNetwork network,
    Prices prices,
    Restrictions restrictions,
    double[] prizes,
    double[] tolls,
    CompletionBounds completions) {

  /** With no backward pass. */
  static PricedNetwork unbounded(LoadNetwork network, Prices prices, Restrictions restrictions) {
    double[] prizes = network.family.stopPrizes(prices, restrictions);
    return new PricedNetwork(
        network,
        prices,
        restrictions,
        prizes,
        new double[0],
        CompletionBounds.trivial(network.family.ceiling(prizes, prices)));
  }

  /** Runs the backward pass, or returns null if the deadline passes. */
  @Nullable PricedNetwork bounded(long bytes, Deadline deadline) {
    CompletionBounds bounds = new BackwardLabeling(this, 0).run(bytes, deadline);
    return bounds == null ? null : with(bounds);
  }

  PricedNetwork with(CompletionBounds bounds) {
    return new PricedNetwork(network, prices, restrictions, prizes, tolls, bounds);
  }

  /** With other charges by group, and other tolls. */
  PricedNetwork charging(double[] charges, double[] otherTolls) {
    Prices other =
        new Prices(
            prices.prize(), charges, prices.costWeight(), prices.tolerance(), prices.cutDuals());
    return new PricedNetwork(network, other, restrictions, prizes, otherTolls, completions);
  }

  double toll(int place) {
    return tolls.length == 0 ? 0 : tolls[place];
  }

  /** The same bounds for a {@link VehicleFamily#member} of its family. */
  PricedNetwork of(VehicleFamily member) {
    return new PricedNetwork(network.of(member), prices, restrictions, prizes, tolls, completions);
  }

  boolean hasPrizesOf(PricedNetwork other) {
    return prices.costWeight() == other.prices.costWeight() && Arrays.equals(prizes, other.prizes);
  }

  /** Whether a label may go on to a stop, whose request may or may not be served only once. */
  boolean allows(ForwardLabels labels, int label, int stop, boolean once) {
    return !(once
            && labels.hasServed(label, Problem.request(stop))
            && network.family.problem.isFirst(stop))
        && labels.fits(label, stop)
        && labels.mayGoOn(label, stop)
        && (!restrictions.hasArcs()
            || restrictions.allowsArc(labels.get(label, ForwardLabels.STOP), stop));
  }

  /** The reduced profit of the drive from a place to a stop and its service. */
  double reducedProfit(int place, int stop) {
    VehicleFamily family = network.family;
    Problem.Kind kind = family.kind;
    int road = place * family.problem.places() + family.problem.place()[stop];
    double cost = kind.travel()[road] < Problem.NEVER ? kind.km()[road] * kind.costPerKm() : 0;
    return prizes[stop] - prices.costWeight() * cost;
  }

  /** The end of that service in surrogate time. */
  int pacedEnd(int place, int departure, int stop) {
    VehicleFamily family = network.family;
    int road = place * family.problem.places() + family.problem.place()[stop];
    return family.paced.earliestEnd(stop, departure + family.paced.outOf[road]);
  }

  /** What a label pays for the idle time on its way to a state, with so many ticks of work. */
  double wages(ForwardLabels labels, int label, int[] state, int at, int busy) {
    Wages wages = network.family.wages;
    return wages == null
        ? 0
        : prices.costWeight() * wages.between(labels.ints, labels.stateAt(label), state, at, busy);
  }

  /** The most reduced profit of the route that ends after a label with no loads on board. */
  double promiseAtEnd(ForwardLabels labels, int label) {
    int place = network.nodePlace[labels.get(label, ForwardLabels.NODE)];
    return labels.values[label]
        - prices.costWeight() * network.family.costToEnd(place)
        - toll(place);
  }

  /**
   * Its reduced profit; minus infinity if it cannot end there. The leg and the front are working
   * space.
   */
  double reducedProfitAtEnd(ForwardLabels labels, int label, Leg leg, Front front) {
    if (!canEnd(labels, label, leg, front)) {
      return Double.NEGATIVE_INFINITY;
    }
    Wages wages = network.family.wages;
    double idle =
        wages == null || network.family.kind.end() == Problem.NOWHERE
            ? 0
            : wages.least(labels.ints, labels.stateAt(label), front, leg.travel());
    return promiseAtEnd(labels, label) - prices.costWeight() * idle;
  }

  private boolean canEnd(ForwardLabels labels, int label, Leg leg, Front front) {
    if (!restrictions.allowsArc(labels.get(label, ForwardLabels.STOP), Restrictions.DEPOT)
        || !labels.mayGoOn(label, ForbiddenPaths.END)) {
      return false;
    }
    VehicleFamily family = network.family;
    Problem.Kind kind = family.kind;
    if (kind.end() == Problem.NOWHERE) {
      return labels.ints[labels.stateAt(label)] <= kind.until();
    }
    int place = network.nodePlace[labels.get(label, ForwardLabels.NODE)];
    int travel = kind.travel()[place * family.problem.places() + kind.end()];
    if (travel >= Problem.NEVER) {
      return false;
    }
    leg.set(travel, family.endWindow, 0, kind.until());
    family.clocks.extend(labels.ints, labels.stateAt(label), leg, front);
    return front.size() > 0;
  }
}
