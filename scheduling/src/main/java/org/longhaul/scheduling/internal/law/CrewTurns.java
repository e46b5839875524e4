package org.longhaul.scheduling.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Turn;
import org.longhaul.rules.internal.eu.EuLimits;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.parts.Roster;

/** Says which of a crew drives and serves when. */
public final class CrewTurns {
  private CrewTurns() {}

  /**
   * The sharing that the auditor passes; under rules without a sharing of their own, that of {@code
   * eu-basic}. Empty for a vehicle with one driver.
   *
   * @param fleet the rules of the whole plan
   * @param timeline that of the vehicle's route
   */
  public static List<Turn> of(
      Instance instance, Vehicle vehicle, RuleSet fleet, List<Period> timeline) {
    if (vehicle.crew() == 1 || timeline.isEmpty()) {
      return List.of();
    }
    List<Period> whole = new ArrayList<>();
    Driver driver = vehicle.driver();
    if (driver != null) {
      for (Driver.Spell spell : driver.log()) {
        whole.add(new Period(Duty.valueOf(spell.status().name()), spell.start(), spell.end()));
      }
    }
    whole.addAll(timeline);
    RuleSet chosen = VehicleLaw.chosen(vehicle, fleet);
    WallClock clock = WallClock.from(instance.start());
    Roster roster = Roster.of(chosen.in(Situation.PLAIN.withClock(clock).withCrew(vehicle.crew())));
    List<Turn> turns =
        roster != null
            ? roster.turns(whole, clock)
            : Objects.requireNonNullElse(EuSet.of(chosen), new EuSet(EuLimits.BASIC))
                .sharing(chosen.name(), clock)
                .turns(whole);
    return turns.stream().filter(turn -> turn.period().start() >= timeline.get(0).start()).toList();
  }
}
