package org.longhaul.scheduling.internal.complete;

import java.util.List;
import java.util.Set;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;

/**
 * One search under all limits. In a ruling, a legal route seldom gets as far as the lenient one.
 */
public record OneSearch(RuleSet rules, Trip trip, int stride) {
  /** From a stop on, or from the start for a negative one; null if there is no timeline. */
  public List<Period> timeline(boolean lenient, int first) {
    VehicleRules vehicle = VehicleRules.of(rules, 1);
    return new CompleteScheduler(vehicle, trip)
        .search(
            new Pass(stride, lenient),
            first,
            trip.arrivals().size(),
            Set.copyOf(StateLayout.names(vehicle.law())));
  }
}
