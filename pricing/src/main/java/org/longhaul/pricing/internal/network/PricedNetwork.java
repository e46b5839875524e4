package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.RelaxedRoute;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;

/**
 * A network at given prices, with its completion bounds: what a forward search starts from.
 *
 * @param prizes by stop
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
record PricedNetwork(
    LoadNetwork network,
    Prices prices,
    Restrictions restrictions,
    double[] prizes,
    CompletionBounds completions) {

  /** With no backward pass. */
  static PricedNetwork unbounded(LoadNetwork network, Prices prices, Restrictions restrictions) {
    double[] prizes = network.family.stopPrizes(prices, restrictions);
    double ceiling = Arrays.stream(prizes).filter(prize -> prize > 0).sum();
    return new PricedNetwork(
        network, prices, restrictions, prizes, CompletionBounds.trivial(ceiling));
  }

  /** Runs the backward pass, or returns null if the deadline passes. */
  @Nullable PricedNetwork bounded(long bytes, Deadline deadline) {
    CompletionBounds bounds = new BackwardLabeling(this).run(bytes, deadline);
    return bounds == null ? null : with(bounds);
  }

  PricedNetwork with(CompletionBounds bounds) {
    return new PricedNetwork(network, prices, restrictions, prizes, bounds);
  }

  /** The same bounds for a {@link VehicleFamily#member} of its family. */
  PricedNetwork of(VehicleFamily member) {
    return new PricedNetwork(network.of(member), prices, restrictions, prizes, completions);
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
        && (!restrictions.hasArcs()
            || restrictions.allowsArc(labels.get(label, ForwardLabels.STOP), stop));
  }

  /** The reduced profit of the drive from a place to a stop and its service. */
  double reducedProfit(int place, int stop) {
    VehicleFamily family = network.family;
    int road = family.problem.place()[stop] * family.problem.places() + place;
    return prizes[stop] - prices.costWeight() * family.costInto[road];
  }

  /** The end of that service in surrogate time. */
  int pacedEnd(int place, int departure, int stop) {
    VehicleFamily family = network.family;
    int road = family.problem.place()[stop] * family.problem.places() + place;
    return family.paced.earliestEnd(stop, departure + family.paced.into[road]);
  }

  /** What the completion bounds promise a group of the family, given by its position. */
  RelaxedRoute relaxedRoute(int position) {
    VehicleFamily family = network.family;
    int group = family.groups[position];
    int node = network.startNode[position];
    int time = family.problem.groups()[group].from();
    double promise = completions.after(node, time) - prices.charge()[group];
    IntArrayList stops = new IntArrayList();
    // A cycle may take no time.
    while (promise > 0 && stops.size() < 4 * family.problem.requests()) {
      int set = network.nodeSet[node];
      int place = network.nodePlace[node];
      int departure = completions.roundedDown(time);
      boolean mayEnd = set == 0 && departure <= family.paced.lastDirectDeparture(place);
      double best =
          mayEnd ? -prices.costWeight() * family.costToEnd(place) : Double.NEGATIVE_INFINITY;
      int chosen = -1;
      for (int arc = network.firstArc[set]; arc < network.firstArc[set + 1]; arc++) {
        int end = pacedEnd(place, departure, network.arcStop[arc]);
        double value =
            end >= Problem.NEVER
                ? Double.NEGATIVE_INFINITY
                : reducedProfit(place, network.arcStop[arc])
                    + completions.after(network.arcTarget[arc], end);
        if (value > best) {
          best = value;
          chosen = arc;
          time = end;
        }
      }
      if (chosen < 0) {
        break;
      }
      stops.add(network.arcStop[chosen]);
      node = network.arcTarget[chosen];
    }
    return new RelaxedRoute(group, promise, stops.toIntArray());
  }

  /** The reduced profit of the route that ends after a label with no loads on board. */
  double reducedProfitAtEnd(ForwardLabels labels, int label) {
    int place = network.nodePlace[labels.get(label, ForwardLabels.NODE)];
    return labels.values[label] - prices.costWeight() * network.family.costToEnd(place);
  }

  /** Whether it may end there. The leg and the front are working space. */
  boolean canEnd(ForwardLabels labels, int label, Leg leg, Front front) {
    if (!restrictions.allowsArc(labels.get(label, ForwardLabels.STOP), Restrictions.DEPOT)) {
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
