package org.longhaul.scheduling.internal.complete;

import static org.longhaul.rules.Leg.NEVER;

import java.util.List;
import java.util.Set;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;

/**
 * One search under all limits. In a ruling, a legal route seldom gets as far as the lenient one.
 */
public record OneSearch(RuleSet rules, Trip trip, int stride) {
  /** From a stop on, or from the start for a negative one; null if there is no timeline. */
  public List<Period> timeline(boolean lenient, int first) {
    return timeline(
        new Pass(lenient, stride, stride, 0, Pass.Booking.EARLIEST, NEVER, NEVER), first);
  }

  List<Period> timeline(Pass pass, int first) {
    VehicleRules vehicle = VehicleRules.of(rules, trip.route().ticksPerMinute());
    Set<String> all = Set.copyOf(StateLayout.names(vehicle.law()));
    List<Labeling.Finish> finishes =
        new Labeling(vehicle, trip, null)
            .search(pass, first, trip.stops(), all, Double.POSITIVE_INFINITY);
    return finishes.isEmpty()
        ? null
        : TimelineAudit.log(
            new Timelines(vehicle).latest(finishes.get(0).label()), trip.route().atStops());
  }
}
