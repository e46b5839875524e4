package org.longhaul.scheduling.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Law;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.parts.PartRules;
import org.longhaul.rules.internal.parts.Rung;

/**
 * Cheaper rules on both sides of a fleet's own, where those are dear to search under. A vehicle
 * whose rule set has no such {@link Rung} keeps that set.
 */
public final class Ladder {
  private final Instance instance;
  private final Problem problem;
  private final FleetLaw own;
  private final RuleSet fleet;

  /** Takes the {@link FleetLaw} that the fleet's rule set gives. */
  public Ladder(Instance instance, Problem problem, FleetLaw own, RuleSet fleet) {
    this.instance = instance;
    this.problem = problem;
    this.own = own;
    this.fleet = fleet;
  }

  public FleetLaw own() {
    return own;
  }

  /**
   * Rules whose timings are all legal under the fleet's own, the cheapest first. The last are the
   * own. A driver with a log keeps the options, as the log may have used them.
   */
  public List<FleetLaw> stricter() {
    FleetLaw plain =
        rung((vehicle, rules) -> PartRules.on(rules, hasLog(vehicle) ? Rung.OWN : Rung.PLAIN, 1));
    return Stream.of(plain, rung((vehicle, rules) -> PartRules.on(rules, Rung.OWN, 2)), own)
        .distinct()
        .toList();
  }

  /** Rules whose complete relaxations give bounds, the cheapest first. The last are the own. */
  public List<FleetLaw> looser() {
    Stream<FleetLaw> looser =
        Stream.of(Rung.COARSE, Rung.LOOSE)
            .map(loose -> rung((vehicle, rules) -> PartRules.on(rules, loose, PartRules.BREADTH)));
    return Stream.concat(looser, Stream.of(own)).distinct().toList();
  }

  /**
   * A rung's complete relaxation. A problem that leaves parking or speeds out has less work than
   * its instance, and only monotone rules never hold that against a route.
   */
  public FleetLaw forBounds(FleetLaw rung) {
    return Hindrances.of(instance).isEmpty()
        ? rung.map(RuleSet::completeRelaxation)
        : rung.map(rules -> FleetLaw.monotone(rules, problem.ticksPerMinute()));
  }

  private static boolean hasLog(Vehicle vehicle) {
    Driver driver = vehicle.driver();
    return driver != null && !driver.log().isEmpty();
  }

  private FleetLaw rung(BiFunction<Vehicle, RuleSet, RuleSet> change) {
    RuleSet[] rules = new RuleSet[problem.kinds().length];
    boolean differs = false;
    for (Problem.Group group : problem.groups()) {
      if (rules[group.kind()] == null) {
        Vehicle vehicle = instance.vehicles().get(group.vehicles()[0]);
        RuleSet chosen = VehicleLaw.chosen(vehicle, fleet);
        RuleSet open = chosen instanceof Law built ? built.in(Situation.PLAIN) : chosen;
        RuleSet changed = change.apply(vehicle, open);
        boolean keeps = changed.equals(open);
        rules[group.kind()] =
            keeps
                ? own.rules(group.kind())
                : VehicleLaw.of(instance, vehicle.toBuilder().rules(null).build(), changed);
        differs |= !keeps;
      }
    }
    return differs ? FleetLaw.byKind(Arrays.asList(rules)) : own;
  }
}
