package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/**
 * Historical Knowledge Removal: takes the requests whose position cost (equation 14) is furthest
 * above the least that they have had in a plan that the search moved to. p_historical is 3.
 */
public final class HistoricalRemoval implements Operator.Removal {
  private static final double POWER = 3;

  private double[] least = {};

  @Override
  public String name() {
    return "historical";
  }

  @Override
  public void observe(Draft plan) {
    if (least.length != plan.facts().requests()) {
      least = new double[plan.facts().requests()];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
    }
    for (int request : plan.served()) {
      least[request] = Math.min(least[request], plan.positionCost(request));
    }
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    observe(plan);
    new RankedRemoval(name(), this::excess, POWER).remove(plan, count, random);
  }

  private double excess(Draft plan, int request) {
    return plan.positionCost(request) - least[request];
  }
}
