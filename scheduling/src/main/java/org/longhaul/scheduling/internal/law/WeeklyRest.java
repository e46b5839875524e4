package org.longhaul.scheduling.internal.law;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.files.RuleFile;

/** The least lengths of the EU's weekly rests, in minutes, as a vehicle's rule file has them. */
public record WeeklyRest(int reduced, int regular) {
  /** Null if the vehicle's rules have no such rests. */
  public static @Nullable WeeklyRest of(Vehicle vehicle, RuleSet fleet) {
    RuleSettings settings = RuleFile.euSettings(VehicleLaw.chosen(vehicle, fleet));
    return settings.option("weeklyRests")
        ? new WeeklyRest(settings.minutes("reducedWeeklyRest"), settings.minutes("weeklyRest"))
        : null;
  }
}
