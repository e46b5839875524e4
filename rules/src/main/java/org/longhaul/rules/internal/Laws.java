package org.longhaul.rules.internal;

import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.cap.Capped;
import org.longhaul.rules.internal.dated.Dated;
import org.longhaul.rules.internal.resume.Resumed;

/** Puts together all that limits the hours of one vehicle. */
public final class Laws {
  private Laws() {}

  /** The vehicle's own rule set or else the fleet's, as it stands in the book. */
  static RuleSet chosen(Vehicle vehicle, RuleSet fleet) {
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
    return Plugins.blaming(instance, fleet, () -> honoured(instance, vehicle, fleet));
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
      law = situated(rules, situation);
    } else {
      double asOf = DriverFigures.asOf(driver, vehicle.availableFrom());
      law = situated(rules, situation.withDriver(driver.toBuilder().asOf(asOf).build()));
      law = Resumed.of(law, driver, asOf, vehicle.id());
    }
    return Capped.of(law, vehicle.maxDuration());
  }

  /** A plugin that is the same on every date, and is not shiftable, is shown the dates too. */
  private static RuleSet situated(RuleSet rules, Situation situation) {
    RuleSet law = rules.in(situation);
    boolean blind =
        Plugins.isPlugin(law)
            && law.equals(rules.in(situation.withClock(WallClock.MONDAY)))
            && !law.clocks(1).shiftable();
    return blind ? Dated.of(rules.in(Dated.shown(situation)), situation.clock()) : law;
  }
}
