package org.longhaul.heuristics.internal.paper;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/**
 * Shaw Removal Scheduling: takes requests that are alike in place, time of service and the driver's
 * clocks (equation 13), as they are before the first removal. p_scheduling is 4.
 *
 * <p>Differences are absolute, and summed over both stops. Lindseth et al. give no weights for its
 * four variants. {@link PaperOperators} takes all terms; then distance and time alone; then those
 * two with the rest clocks; then with the break clocks.
 *
 * @param sinceRest the weight of each clock since a rest
 * @param sinceBreak the weight of each clock since a break
 */
record SchedulingRemoval(
    String name, double distance, double time, double sinceRest, double sinceBreak)
    implements Operator.Removal {
  private static final double POWER = 4;

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    Relatedness relatedness = new Relatedness();
    relatedness.addForStops(distance, plan.facts()::km);
    relatedness.addForStops(time, snapshot(plan, plan::finish));
    double[] clocks = {sinceRest, sinceRest, sinceBreak, sinceBreak};
    for (int c = 0; c < clocks.length; c++) {
      int clock = c;
      if (clocks[clock] > 0) {
        relatedness.addForStops(clocks[clock], snapshot(plan, stop -> plan.usage(stop, clock)));
      }
    }
    relatedness.remove(plan, count, POWER, random);
  }

  /** The difference in a value of the served stops. A lone stop stands in for the missing one. */
  private static Relatedness.Difference snapshot(Draft plan, IntToDoubleFunction valueOfStop) {
    double[] values = new double[2 * plan.facts().requests()];
    Arrays.fill(values, Double.NaN);
    for (int vehicle = 0; vehicle < plan.facts().vehicles(); vehicle++) {
      for (int stop : plan.stops(vehicle)) {
        values[stop] = valueOfStop.applyAsDouble(stop);
        if (Double.isNaN(values[stop ^ 1])) {
          values[stop ^ 1] = values[stop];
        }
      }
    }
    return (a, b) -> Math.abs(values[a] - values[b]);
  }
}
