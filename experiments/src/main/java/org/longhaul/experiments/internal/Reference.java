package org.longhaul.experiments.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Objective;

/**
 * A known result for an instance.
 *
 * @param value a profit, or the total that the instance minimises; null if only a limit is known
 * @param vehicles of that plan, if they are known
 * @param slack half a unit of the last decimal that its table shows
 * @param least what the total is proved not to fall below, if anything
 */
public record Reference(
    @Nullable Double value, @Nullable Integer vehicles, double slack, @Nullable Double least) {
  private static final double NOISE = 1e-9;

  /** Whether a plan with this profit or cost is as good. A cost is rounded as the value was. */
  public boolean reachedBy(Objective objective, double total, @Nullable Integer used) {
    if (value == null) {
      return false;
    }
    if (objective.vehiclesFirst() && vehicles != null && !vehicles.equals(used)) {
      return used != null && used < vehicles;
    }
    return objective == Objective.PROFIT
        ? TableMath.reaches(total, value)
        : total <= value + slack + NOISE * Math.abs(value);
  }

  /** Whether a plan is better by more than the rounding. */
  public boolean beatenBy(Objective objective, double total, @Nullable Integer used) {
    if (value == null) {
      return false;
    }
    if (objective.vehiclesFirst() && vehicles != null && !vehicles.equals(used)) {
      return used != null && used < vehicles;
    }
    return objective == Objective.PROFIT
        ? !TableMath.reaches(value, total)
        : total < value - slack - NOISE * Math.abs(value);
  }

  /** Whether a plan is better than what is proved possible. */
  public boolean rulesOut(Objective objective, double cost, @Nullable Integer used) {
    return least != null
        && new Reference(least, vehicles, slack, null).beatenBy(objective, cost, used);
  }
}
