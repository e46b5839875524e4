package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;

/**
 * What the vehicles of a kind add to a Lagrangian bound. No two of a group begin with the same
 * request, so each is credited with the best route from another. The completion bounds overrate
 * those routes, and labeling under the driver's own clocks lowers them.
 */
final class FirstRequests {
  /** A search may make so many labels, and one more for so many backward ones. */
  private static final int LEAST_LABELS = 20_000;

  private static final int BACKWARD_PER_FORWARD = 8;

  /**
   * The first looks this share of the best credit below that, and each later one so many times as
   * far.
   */
  private static final double FIRST_DEPTH = 0.1;

  private static final double DEEPER = 1.25;

  /**
   * Another follows while the credit of this share of the vehicles rests on the last one's floor.
   */
  private static final double UNSETTLED = 0.3;

  private final PricedNetwork priced;
  private final Problem problem;
  private final int[] groups;
  private final double workPrice;

  /**
   * By position in {@link #groups} and first stop: no route has a greater reduced profit. At least
   * 0.
   */
  private final double[][] credits;

  /**
   * The completion bounds charge a price for each tick of work, of which no route has more than so
   * many.
   */
  FirstRequests(PricedNetwork priced, double workPrice, int mostWork) {
    this.priced = priced;
    this.workPrice = workPrice;
    problem = priced.network().family.problem;
    groups = priced.network().family.groups;
    credits = new double[groups.length][];
    Arrays.setAll(credits, g -> relaxed(g, mostWork));
  }

  private double[] relaxed(int g, int mostWork) {
    LoadNetwork network = priced.network();
    Problem.Group group = problem.groups()[groups[g]];
    double best = priced.completions().after(network.startNode[g], group.from());
    double charge = priced.prices().charge()[groups[g]] - workPrice * mostWork;
    double[] byFirstStop = new double[problem.place().length];
    for (int arc = 0; arc < network.firstArc[1]; arc++) {
      int stop = network.arcStop[arc];
      int end = priced.pacedEnd(group.start(), group.from(), stop);
      if (end < Problem.NEVER) {
        double value =
            priced.reducedProfit(group.start(), stop)
                - workPrice * network.family.work(group.start(), stop)
                + priced.completions().after(network.arcTarget[arc], end);
        byFirstStop[stop] = Math.max(0, Math.min(best, value) - charge);
      }
    }
    return byFirstStop;
  }

  /** The sum of the credits. */
  double credit() {
    return IntStream.range(0, groups.length).mapToDouble(g -> Arrays.stream(best(g)).sum()).sum();
  }

  /** The labels that the searches of a family's kinds may make together, at each depth. */
  static int mostLabels(PricedNetwork priced) {
    return LEAST_LABELS + priced.completions().labels() / BACKWARD_PER_FORWARD;
  }

  /**
   * Lowers the credits in ever deeper searches.
   *
   * @param critical the requests that no route may serve twice. It adds to them
   */
  void lower(BitSet critical, int mostLabels, long memoryBytes, Deadline deadline) {
    double[] tops =
        Arrays.stream(credits).mapToDouble(own -> Arrays.stream(own).max().orElse(0)).toArray();
    PricedNetwork charged = charging(tops);
    double depth = FIRST_DEPTH * Arrays.stream(tops).max().orElse(0);
    for (boolean goesOn = depth > 0; goesOn && !deadline.passed(); ) {
      ForwardLabeling search = ForwardLabeling.pricingWork(charged, critical, -depth, workPrice);
      search.run(mostLabels, mostLabels, memoryBytes, deadline);
      goesOn = apply(search, tops) >= UNSETTLED && search.labels() <= mostLabels;
      critical.or(search.repeated());
      depth *= search.repeated().isEmpty() ? DEEPER : 1;
    }
  }

  /**
   * With its best credit charged to each group no route improves, and so none ends a search early.
   */
  private PricedNetwork charging(double[] tops) {
    double[] charges = priced.prices().charge().clone();
    for (int g = 0; g < groups.length; g++) {
      charges[groups[g]] += tops[g];
    }
    return priced.charging(charges, priced.tolls());
  }

  /**
   * Takes over what a search has shown, and returns the share of the vehicles whose credit a deeper
   * one could lower.
   */
  private double apply(ForwardLabeling search, double[] tops) {
    double[][] found = search.exactCompletions().byFirstStop();
    double vehicles = 0;
    double unsettled = 0;
    for (int g = 0; g < groups.length; g++) {
      double[] own = found[g];
      for (int stop = 0; stop < own.length; stop++) {
        credits[g][stop] = Math.max(0, Math.min(credits[g][stop], tops[g] + own[stop]));
      }
      for (double credit : best(g)) {
        vehicles++;
        unsettled += credit > 0 && credit <= tops[g] + search.unmet() ? 1 : 0;
      }
    }
    return unsettled / vehicles;
  }

  /** The greatest credits, one for each vehicle of a group. */
  private double[] best(int g) {
    return Arrays.stream(credits[g])
        .sorted()
        .skip(Math.max(0, credits[g].length - problem.groups()[groups[g]].size()))
        .toArray();
  }
}
