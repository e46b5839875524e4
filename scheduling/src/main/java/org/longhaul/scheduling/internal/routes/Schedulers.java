package org.longhaul.scheduling.internal.routes;

import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.FileRules;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.scheduling.internal.congestion.DepartureScheduler;
import org.longhaul.scheduling.internal.idling.IdlingScheduler;
import org.longhaul.scheduling.internal.idling.PoweredScheduler;
import org.longhaul.scheduling.internal.timing.ClockScheduler;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.SteppedScheduler;

/**
 * The one table that chooses a vehicle's scheduler. docs/methods/scheduling.md says what each
 * proves.
 */
public final class Schedulers {
  private Schedulers() {}

  /**
   * The best scheduler that honours the instance under one vehicle's rules.
   *
   * @throws InputException if there is none
   */
  public static RouteScheduler of(Instance instance, RuleSet rules, int ticksPerMinute) {
    Idling idling = instance.idling();
    if (idling == null) {
      return withoutIdling(instance, rules, ticksPerMinute);
    }
    if (instance.speeds() != null) {
      throw new InputException("no scheduler honours idling with speeds.\nLeave one of them out.");
    }
    return IdlingScheduler.honours(rules)
        ? new IdlingScheduler(rules, idling, ticksPerMinute)
        : new PoweredScheduler(
            withoutIdling(instance, rules, ticksPerMinute), idling, ticksPerMinute);
  }

  private static RouteScheduler withoutIdling(
      Instance instance, RuleSet rules, int ticksPerMinute) {
    if (instance.speeds() == null && instance.parking() == null) {
      return new ClockScheduler(rules, ticksPerMinute);
    }
    if (instance.speeds() == null
        && IdlingScheduler.honours(rules)
        && UsLimits.of(rules, 1) != null) {
      return new IdlingScheduler(rules, null, ticksPerMinute);
    }
    RouteScheduler stepped =
        new SteppedScheduler(rules.clocks(ticksPerMinute), instance.speedsFromStart());
    RuleSet family = rules instanceof FileRules file ? file.law() : rules;
    return DepartureScheduler.honours(family)
        ? new DepartureScheduler(family, instance.speedsFromStart(), stepped)
        : stepped;
  }
}
