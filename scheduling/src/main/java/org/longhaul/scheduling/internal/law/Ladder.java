package org.longhaul.scheduling.internal.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Law;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Situation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.eu.quick.QuickRules;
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
    FleetLaw plain = rung(Ladder::cheapest);
    return Stream.of(plain, narrow(), own).distinct().toList();
  }

  /** The own rules, with a narrow beam. */
  public FleetLaw narrow() {
    return rung((vehicle, rules) -> PartRules.on(rules, Rung.OWN, 2));
  }

  /** Rules whose complete relaxations give bounds, the cheapest first. The last are the own. */
  public List<FleetLaw> looser() {
    long last = Arrays.stream(problem.kinds()).mapToLong(problem::lastServiceEnd).max().orElse(0);
    // The window and the service may have been rounded down.
    double lastService = (last + 2.0) / problem.ticksPerMinute();
    FleetLaw week =
        instance.vehicles().stream().allMatch(vehicle -> isInOneWeek(vehicle, lastService))
            ? on(Rung.ONE_WEEK)
            : own;
    return week.equals(own)
        ? Stream.of(on(Rung.COARSE), on(Rung.LOOSE), own).distinct().toList()
        : List.of(week, own);
  }

  /**
   * The kinds for which the first of those relaxations is sure to allow every route that a later
   * one does. A relaxed cap or sliding window may be looser than its counterpart there.
   */
  public BitSet nested() {
    BitSet kinds = new BitSet();
    for (Problem.Group group : problem.groups()) {
      Vehicle vehicle = instance.vehicles().get(group.vehicles()[0]);
      kinds.set(group.kind(), quick(vehicle, open(vehicle)) != null);
    }
    return kinds;
  }

  /** The own rules, but with a complete relaxation that keeps the working time. */
  public FleetLaw tight() {
    return on(Rung.TIGHT);
  }

  /** The complete relaxations of which none is as tight as another in all. */
  public List<FleetLaw> tightest() {
    return Stream.of(on(Rung.TIGHT_WEEKS), tight()).map(this::forBounds).distinct().toList();
  }

  private FleetLaw on(Rung rung) {
    return rung((vehicle, rules) -> PartRules.on(rules, rung, PartRules.BREADTH));
  }

  /** Whether the driver is fresh, and all work ends in the calendar week of minute 0. */
  private boolean isInOneWeek(Vehicle vehicle, double lastService) {
    WallClock clock = WallClock.from(instance.start());
    double end =
        vehicle.end() == null
            ? Math.min(vehicle.availableUntil(), lastService)
            : vehicle.availableUntil();
    return vehicle.driver() == null && end <= clock.minuteAt(7 - clock.weekday(0), 0);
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

  private static RuleSet cheapest(Vehicle vehicle, RuleSet rules) {
    RuleSet quick = quick(vehicle, rules);
    return quick != null ? quick : PartRules.on(rules, hasLog(vehicle) ? Rung.OWN : Rung.PLAIN, 1);
  }

  /** Null but for one fresh driver with no cap, under the EU rules with weeks. */
  private static @Nullable RuleSet quick(Vehicle vehicle, RuleSet rules) {
    boolean plain =
        vehicle.driver() == null && vehicle.crew() == 1 && Double.isInfinite(vehicle.maxDuration());
    return plain ? QuickRules.of(rules) : null;
  }

  /** The vehicle's rule set, for a fresh driver on no date. */
  private RuleSet open(Vehicle vehicle) {
    RuleSet chosen = VehicleLaw.chosen(vehicle, fleet);
    return chosen instanceof Law built ? built.in(Situation.PLAIN) : chosen;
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
        RuleSet open = open(vehicle);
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
