package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;

/**
 * What a walk pays for leaving a required request out. A price rises with every step that its
 * request is absent, like the counters of Christiaens and Vanden Berghe (2020), so that requests
 * which are hard to place push out easier ones. Prices sink while the plan is complete, which lets
 * the walk cross incomplete plans where the fleet is tight.
 */
public final class Absences {
  // Prices are in costs of a typical request.
  private static final double LEAST = 2;
  private static final double RISE = 0.02;

  // Once a period, prices fall by a share of their way to the least.
  private static final int PERIOD = 64;
  private static final double FALL = 0.001;
  private static final double COMPLETE_FALL = 0.03;

  private final double[] prices;

  private double scale = 1;

  public Absences(int requests) {
    prices = new double[requests];
    Arrays.fill(prices, LEAST);
  }

  /** Sets the cost of a typical request. */
  public void scale(double cost) {
    scale = cost;
  }

  public double price(int request) {
    return scale * prices[request];
  }

  /** The prices of all that the plan leaves out. */
  double owed(WorkingSolution solution) {
    double owed = 0;
    for (int request : solution.unserved()) {
      owed += prices[request];
    }
    return scale * owed;
  }

  /** Counts a step that ended at this plan. */
  public void count(WorkingSolution solution, long step) {
    for (int request : solution.unserved()) {
      prices[request] += RISE;
    }
    if (step % PERIOD == 0) {
      double kept = 1 - (solution.absent() == 0 ? COMPLETE_FALL : FALL);
      for (int request = 0; request < prices.length; request++) {
        prices[request] = LEAST + kept * (prices[request] - LEAST);
      }
    }
  }
}
