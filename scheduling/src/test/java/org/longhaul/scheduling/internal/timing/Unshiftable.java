package org.longhaul.scheduling.internal.timing;

import org.longhaul.model.Driver;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.past.Resumed;

/** Rule sets under which the hour of a start matters. */
final class Unshiftable {
  private Unshiftable() {}

  /** A night ban, or a driver whose day began 300 minutes before the plan. */
  static RuleSet named(String name) {
    Driver tired = Driver.builder().spell(Driver.Status.DRIVE, -300, -60).build();
    return name.equals("night")
        ? RuleSets.named("eu-night")
        : Resumed.of(RuleSets.named("eu-basic"), tired, -300, "truck");
  }
}
