package org.longhaul.scheduling.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Law;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.internal.Wrapper;
import org.longhaul.rules.internal.eu.weeks.WeekRules;
import org.longhaul.rules.internal.parts.PartRules;

/**
 * Cheaper rules on both sides of a fleet's own, where those are dear to search under: the EU rules
 * that read the calendar, and parts that remember earlier days. A vehicle under any other set keeps
 * it on every rung.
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
        rung(
            (vehicle, rules) ->
                narrow(hasLog(vehicle) ? rules : onWeeks(rules, WeekRules::withoutOptions), 1));
    return Stream.of(plain, rung((vehicle, rules) -> narrow(rules, 2)), own).distinct().toList();
  }

  private static RuleSet narrow(RuleSet rules, int states) {
    return PartRules.withBreadth(onWeeks(rules, weeks -> weeks.withBreadth(states)), states);
  }

  /** Rules whose complete relaxations give bounds, the cheapest first. The last are the own. */
  public List<FleetLaw> looser() {
    FleetLaw days = rung((vehicle, rules) -> coarse(onWeeks(rules, WeekRules::loosestDays)));
    FleetLaw weeks = rung((vehicle, rules) -> onWeeks(rules, WeekRules::loosestWeeks));
    return Stream.of(days, weeks, own).distinct().toList();
  }

  /**
   * A rung's complete relaxation. A problem that leaves parking or speeds out has less work than
   * its instance, and only monotone rules never hold that against a route.
   */
  public FleetLaw forBounds(FleetLaw rung) {
    boolean hindered = !Hindrances.of(instance).isEmpty();
    return rung.map(RuleSet::completeRelaxation)
        .map(
            rules ->
                hindered && !rules.clocks(problem.ticksPerMinute()).monotone()
                    ? RuleSets.named("none")
                    : rules);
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

  /** A rule set with its EU rules for weeks changed, whether they are all of it or its base. */
  private static RuleSet onWeeks(RuleSet rules, Function<WeekRules, RuleSet> change) {
    RuleSet core = Wrapper.core(rules);
    if (core instanceof PartRules parts) {
      return Wrapper.under(rules, law -> parts.on(onWeeks(parts.law().base(), change)));
    }
    return core instanceof WeekRules weeks ? change.apply(weeks) : rules;
  }

  private static RuleSet coarse(RuleSet rules) {
    return Wrapper.core(rules) instanceof PartRules parts
        ? Wrapper.under(rules, law -> parts.coarse())
        : rules;
  }
}
