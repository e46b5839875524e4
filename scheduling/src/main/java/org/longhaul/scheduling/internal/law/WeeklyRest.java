package org.longhaul.scheduling.internal.law;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.parts.PartRules;

/** The least lengths of a weekly rest that may be reduced, in minutes. */
public record WeeklyRest(int reduced, int regular) {
  /** Null if the vehicle's rules have no such rests. */
  public static @Nullable WeeklyRest of(Vehicle vehicle, RuleSet fleet) {
    return PartRules.definition(VehicleLaw.chosen(vehicle, fleet)).rests().stream()
        .filter(rest -> rest.weekly() != null)
        .map(rest -> new WeeklyRest(rest.shortest(), rest.length()))
        .findAny()
        .orElse(null);
  }
}
