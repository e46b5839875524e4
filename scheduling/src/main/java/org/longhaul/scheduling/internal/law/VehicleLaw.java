package org.longhaul.scheduling.internal.law;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Plugins;
import org.longhaul.rules.internal.dated.Dated;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.scheduling.internal.cap.Capped;
import org.longhaul.scheduling.internal.past.Resumed;

/** Puts together all that limits the hours of one vehicle. */
public final class VehicleLaw {
  private VehicleLaw() {}

  /** The vehicle's own rule set or else the fleet's, as it stands in the book. */
  public static RuleSet chosen(Vehicle vehicle, RuleSet fleet) {
    String own = vehicle.rules();
    Rulebook book = Rulebook.of(fleet);
    return own == null ? book.main() : book.named(own);
  }

  /**
   * The vehicle's own rule set or else the fleet's, for its crew, its driver's past and its cap.
   *
   * @throws InputException if that set is unknown, or cannot honour them
   */
  public static RuleSet of(Instance instance, Vehicle vehicle, RuleSet fleet) {
    return PluginFaults.blaming(instance, fleet, () -> honoured(instance, vehicle, fleet));
  }

  private static RuleSet honoured(Instance instance, Vehicle vehicle, RuleSet fleet) {
    try {
      return bound(instance, vehicle, chosen(vehicle, fleet));
    } catch (InputException e) {
      throw new InputException("vehicle " + Names.quote(vehicle.id()) + ": " + e.getMessage(), e);
    }
  }

  private static RuleSet bound(Instance instance, Vehicle vehicle, RuleSet rules) {
    Situation situation =
        Situation.PLAIN.withClock(WallClock.from(instance.start())).withCrew(vehicle.crew());
    Driver driver = vehicle.driver();
    RuleSet law;
    if (driver == null) {
      law = situated(instance, rules, situation);
    } else {
      double asOf = DriverFigures.asOf(driver, vehicle.availableFrom());
      law = situated(instance, rules, situation.withDriver(driver.toBuilder().asOf(asOf).build()));
      law = Resumed.of(law, driver, asOf, vehicle.id());
    }
    return Capped.of(law, vehicle.maxDuration());
  }

  /** A plugin that is the same on every date, and is not shiftable, is shown the dates too. */
  private static RuleSet situated(Instance instance, RuleSet rules, Situation situation) {
    RuleSet law = rules.in(situation);
    if (!Plugins.isPlugin(law) && !(law instanceof Dated)) {
      return law;
    }
    RuleSet undated = rules.in(situation.withClock(WallClock.MONDAY));
    if (!(law instanceof Dated || law.equals(undated)) || undated.clocks(1).shiftable()) {
      return law;
    }
    refuseChangeOfClocks(instance, rules);
    return law instanceof Dated
        ? law
        : Dated.of(rules.in(Dated.shown(situation)), situation.clock());
  }

  /** Days of 24 hours would put the plugin's calendar an hour off. */
  private static void refuseChangeOfClocks(Instance instance, RuleSet rules) {
    ZonedDateTime start = instance.start();
    if (start == null) {
      return;
    }
    ZoneOffsetTransition change = start.getZone().getRules().nextTransition(start.toInstant());
    if (change != null
        && Duration.between(start.toInstant(), change.getInstant()).toMinutes()
            < instance.horizon()) {
      throw new InputException(
          "the clocks change on %s, within the horizon, and %s does not read them.\n"
                  .formatted(change.getDateTimeBefore().toLocalDate(), rules.name())
              + "Let RuleSet.in use the situation's clock, or Clocks.shiftable say that times of day do not matter.");
    }
  }
}
