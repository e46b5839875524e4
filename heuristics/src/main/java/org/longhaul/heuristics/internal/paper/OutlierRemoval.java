package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/**
 * Outlier Removal: takes the request without which its route's average time falls most.
 *
 * <p>Lindseth et al. leave the average open. Here it is the least travel time from the first stop
 * to the last, pauses included, divided by the number of stops. Only ties are left to chance.
 */
public final class OutlierRemoval implements Operator.Removal {
  private static final int NOBODY = -1;

  @Override
  public String name() {
    return "outlier";
  }

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Ranking.remove(plan, count, request -> fall(plan, request), Double.POSITIVE_INFINITY, random);
  }

  private static double fall(Draft plan, int request) {
    int[] stops = plan.stops(plan.vehicleOf(request));
    return average(plan.facts(), stops, NOBODY) - average(plan.facts(), stops, request);
  }

  private static double average(Facts facts, int[] stops, int without) {
    double minutes = 0;
    int visits = 0;
    int previous = 0;
    for (int stop : stops) {
      if (stop / 2 != without) {
        minutes += visits == 0 ? 0 : facts.leastMinutes(previous, stop);
        previous = stop;
        visits++;
      }
    }
    return visits == 0 ? 0 : minutes / visits;
  }
}
