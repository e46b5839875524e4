package org.longhaul.scheduling.internal.idling;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.us.UsLimits;
import org.longhaul.rules.internal.us.UsLimits.Breaks;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.ClockScheduler;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.Schedule;

/**
 * Times a route for the least cost, the least duration or the earliest finish, under US rules
 * without the sleeper split or under none. It is exact, except that {@link #estimate} does not go
 * out of its way for electrified places. The method is in docs/methods/idling-method.md.
 */
public final class IdlingScheduler implements RouteScheduler {
  private static final UsLimits UNLIMITED =
      new UsLimits(0, Leg.NEVER, Leg.NEVER, Leg.NEVER, Breaks.NONE, 0, Leg.NEVER, false, 0, 0);

  private final UsLimits limits;
  private final @Nullable Tariff tariff;
  private final int ticksPerMinute;
  private final Set<Pruning> pruning;
  private final ClockScheduler unparked;

  /**
   * Prepares for routes in these ticks.
   *
   * @param idling null if there are no prices; {@link Aim#COST} then asks for the least duration
   * @throws InputException unless it {@link #honours} the rules
   */
  public IdlingScheduler(RuleSet rules, @Nullable Idling idling, int ticksPerMinute) {
    this(rules, idling, ticksPerMinute, EnumSet.allOf(Pruning.class));
  }

  IdlingScheduler(
      RuleSet rules, @Nullable Idling idling, int ticksPerMinute, Set<Pruning> pruning) {
    if (!honours(rules)) {
      throw new InputException(
          "idling cannot be scheduled under the rule set "
              + rules.name()
              + ". Use us-2009, us-2013, us-2020, none, or a rule file of the US family without sleeperSplit");
    }
    this.limits = Objects.requireNonNullElse(UsLimits.of(rules, ticksPerMinute), UNLIMITED);
    this.tariff =
        idling == null
            ? null
            : new Tariff(idling, ticksPerMinute, pruning.contains(Pruning.EQUIPMENT));
    this.ticksPerMinute = ticksPerMinute;
    this.pruning = pruning;
    this.unparked = new ClockScheduler(rules, ticksPerMinute);
  }

  /** Whether it can schedule under these rules. */
  public static boolean honours(RuleSet rules) {
    UsLimits limits = UsLimits.of(rules, 1);
    return limits == null ? rules.clocks(1) instanceof NoRules : !limits.sleeper();
  }

  @Override
  public Schedule schedule(FixedRoute route, Aim aim, Effort effort) {
    return Schedule.of(timeline(route, aim), true);
  }

  private @Nullable List<Activity> timeline(FixedRoute route, Aim aim) {
    if (route.stages().isEmpty()) {
      return List.of();
    }
    if (route.anywhere()) {
      List<Activity> activities = unparked.schedule(route, aim).timeline();
      return activities == null || tariff == null
          ? activities
          : tariff.power(activities, new BitSet());
    }
    PlaceGraph graph = PlaceGraph.of(route, limits, pruning);
    RouteTiming best = graph == null ? null : best(graph, aim);
    if (graph == null || best == null) {
      return null;
    }
    ActivityWriter log = new ActivityWriter(graph, best);
    return tariff == null ? log.activities : tariff.power(log.activities, log.electrified);
  }

  private @Nullable RouteTiming best(PlaceGraph graph, Aim aim) {
    if (aim == Aim.FINISH) {
      EvenLabel end = earliest(graph);
      if (end == null) {
        return null;
      }
      graph.finishBy(end.time);
    }
    graph.limitStart();
    return aim == Aim.COST && tariff != null
        ? new EquipmentSearch(graph, tariff, Double.POSITIVE_INFINITY).evenly().exactly().best()
        : new EvenSearch(graph, 1, 0, Double.POSITIVE_INFINITY).best();
  }

  @Override
  public double estimate(FixedRoute route, Aim aim, double cap) {
    double value;
    if (route.stages().isEmpty()) {
      value = aim == Aim.FINISH ? (double) route.from() / ticksPerMinute : 0;
    } else if (aim != Aim.COST) {
      value = route.anywhere() ? unparked.estimate(route, aim, cap) : minutes(route, aim, cap);
    } else if (tariff == null) {
      value = allows(route) ? 0 : Double.POSITIVE_INFINITY;
    } else {
      value = route.anywhere() ? unparkedCost(route, tariff) : cost(route, tariff, cap);
    }
    return value < cap ? value : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean allows(FixedRoute route) {
    if (route.anywhere()) {
      return unparked.allows(route);
    }
    PlaceGraph graph = PlaceGraph.of(route, limits, pruning);
    return graph != null && earliest(graph) != null;
  }

  private static @Nullable EvenLabel earliest(PlaceGraph graph) {
    return new EvenSearch(graph, 0, 0, Double.POSITIVE_INFINITY).search();
  }

  private double minutes(FixedRoute route, Aim aim, double cap) {
    PlaceGraph graph = PlaceGraph.of(route, limits, pruning);
    if (graph == null) {
      return Double.POSITIVE_INFINITY;
    }
    graph.limitStart();
    double room = cap * ticksPerMinute - graph.start().workLeft + 1;
    EvenLabel end =
        aim == Aim.FINISH ? earliest(graph) : new EvenSearch(graph, 1, 0, room).search();
    return end == null
        ? Double.POSITIVE_INFINITY
        : (double) (aim == Aim.FINISH ? end.time : end.duration) / ticksPerMinute;
  }

  private double cost(FixedRoute route, Tariff prices, double cap) {
    PlaceGraph graph = PlaceGraph.of(route, limits, pruning);
    if (graph == null) {
      return Double.POSITIVE_INFINITY;
    }
    graph.limitStart();
    return new EquipmentSearch(graph, prices, cap).evenly().cost();
  }

  /** Where the truck may stand anywhere all standing has one price, so the shortest is best. */
  private double unparkedCost(FixedRoute route, Tariff prices) {
    return prices.unplugged(
        route, unparked.estimate(route, Aim.DURATION, Double.POSITIVE_INFINITY));
  }
}
