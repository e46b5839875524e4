package org.longhaul.scheduling.internal.routes;

import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.files.FileRules;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.scheduling.internal.congestion.DepartureScheduler;
import org.longhaul.scheduling.internal.idling.IdlingScheduler;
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
    boolean speeds = instance.speeds() != null;
    boolean idling = instance.idling() != null;
    if (Hindrances.of(instance).isEmpty()) {
      return new ClockScheduler(rules, ticksPerMinute);
    }
    if (!speeds && IdlingScheduler.honours(rules) && (idling || UsLimits.of(rules, 1) != null)) {
      return new IdlingScheduler(rules, instance.idling(), ticksPerMinute);
    }
    if (idling) {
      throw new InputException(
          "no scheduler honours idling under "
              + rules.name()
              + (speeds ? " with speeds" : "")
              + ".\nChoose US rules without the sleeper split and fixed speeds, or leave idling out. It also needs fresh drivers, no maxDuration, no night ban and no rolling week.");
    }
    RouteScheduler stepped =
        new SteppedScheduler(rules.clocks(ticksPerMinute), instance.speedsFromStart());
    RuleSet family = rules instanceof FileRules file ? file.law() : rules;
    return DepartureScheduler.honours(family)
        ? new DepartureScheduler(family, instance.speedsFromStart(), stepped)
        : stepped;
  }
}
