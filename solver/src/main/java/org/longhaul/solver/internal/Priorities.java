package org.longhaul.solver.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Request;
import org.longhaul.model.Speeds;
import org.longhaul.model.Unserved;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.CostCeiling;
import org.longhaul.model.internal.Problem;
import org.longhaul.scheduling.internal.reasons.UnservedReasons;
import org.longhaul.search.internal.Tolerances;
import org.longhaul.solver.Method;
import org.longhaul.solver.SolveOptions;

/**
 * Solves an instance with priorities: the most priority first, and then the most profit. A short
 * search tries to serve all, after which they are simply required. Otherwise each unit of priority
 * earns a bonus that outweighs any difference in profit.
 */
public final class Priorities {
  private static final double TRIAL_SHARE = 0.2;
  private static final int TRIAL_STEPS_PER_REQUEST = 50;

  /** What "optimal" means in a plan. */
  private static final double PROOF = 1e-6;

  private final Instance instance;
  private final double bonus;
  private final long started = System.nanoTime();

  private Priorities(Instance instance) {
    this.instance = instance;
    Problem problem = Compiled.of(instance).safe();
    double span = Arrays.stream(problem.revenue()).map(Math::abs).sum();
    for (Problem.Group group : problem.groups()) {
      span += group.size() * (group.fixedCost() + timingCeiling(instance, problem, group));
    }
    bonus =
        Math.ceil(span)
            + CostCeiling.of(
                problem.kinds(), problem.place(), problem.places(), instance.vehicles().size());
  }

  /**
   * The most that parking, idling and speeds can make a route pay beyond the problem's own costs.
   */
  private static double timingCeiling(Instance instance, Problem problem, Problem.Group group) {

    double perHour = instance.vehicles().get(group.vehicles()[0]).costPerHour();
    Speeds speeds = instance.speeds();
    Problem.Kind kind = problem.kinds()[group.kind()];
    double hour = 60.0 * problem.ticksPerMinute();
    double cost = 0;
    if (speeds != null) {
      int longest =
          Arrays.stream(kind.travel()).filter(ticks -> ticks < Problem.NEVER).max().orElse(0);
      cost =
          perHour
              * (problem.place().length + 1)
              * (longest + 1)
              / hour
              * speeds.fastest()
              / speeds.slowest();
    }
    Idling idling = instance.idling();
    if (idling != null) {
      cost += idling.driverPerHour() * kind.until() / hour;
      for (Power power : idling.options()) {
        cost += idling.perRoute(power) + idling.perHour(power) * kind.until() / hour;
      }
    }
    return cost;
  }

  public static boolean areIn(Instance instance) {
    return instance.requests().stream().anyMatch(request -> request.priority() > 0);
  }

  public static Plan solve(Instance instance, SolveOptions options) {
    return new Priorities(instance).run(options);
  }

  /** The instance without priorities, in which those of them that the plan serves are required. */
  public static Instance keeping(Instance instance, Plan plan) {
    Set<String> served = served(plan);
    return changed(
        instance,
        r ->
            r.toBuilder()
                .priority(0)
                .required(r.required() || (r.priority() > 0 && served.contains(r.id())))
                .build());
  }

  private Plan run(SolveOptions options) {
    Instance rewarded =
        changed(
            instance,
            r -> r.toBuilder().priority(0).revenue(r.revenue() + bonus * r.priority()).build());
    // Profits with the bonus would mean nothing to the listener.
    SolveOptions silent = options.toBuilder().listener(progress -> {}).build();
    long steps =
        Math.min(options.iterations(), (long) TRIAL_STEPS_PER_REQUEST * instance.requests().size());
    SolveOptions brief =
        silent.toBuilder()
            .method(options.method() == Method.TABU ? Method.TABU : Method.ALNS)
            .iterations(steps)
            .timeLimit(TRIAL_SHARE * options.timeLimit())
            .operatorStatistics(uses -> {})
            .pricers(List.of())
            .branchingRule(null)
            .tree(null)
            .mps(null)
            .build();
    Plan trial = new Solve(rewarded, brief).run();
    Set<String> served = served(trial);
    boolean all =
        trial.profit() != null
            && instance.requests().stream()
                .allMatch(r -> r.priority() == 0 || served.contains(r.id()));
    SolveOptions rest =
        (all ? options : silent)
            .toBuilder()
                .start(trial)
                .timeLimit(Math.max(0, options.timeLimit() - seconds()))
                .build();
    Plan plan =
        all
            ? new Solve(keeping(instance, trial), rest).run()
            : withoutBonus(new Solve(rewarded, rest).run(bonus));
    return plan.toBuilder().seconds(Math.round(seconds() * 1000) / 1000.0).build();
  }

  /** The bound then holds for the plans that serve no less priority than this one. */
  private Plan withoutBonus(Plan plan) {
    Double inflated = plan.profit();
    if (inflated == null) {
      return plan.toBuilder().bound(null).boundFrom(null).build();
    }
    Set<String> served = served(plan);
    double paid =
        bonus
            * instance.requests().stream()
                .filter(r -> served.contains(r.id()))
                .mapToDouble(Request::priority)
                .sum();
    double profit = inflated - paid;
    // A proof is relative to the inflated profit. What it leaves open may matter to the true one.
    double open = PROOF * Math.abs(inflated);
    boolean harmless = open <= PROOF * Math.abs(profit) || (open < 1 && hasWholeProfits());
    double proved = Objects.requireNonNullElse(plan.bound(), Double.POSITIVE_INFINITY) - paid;
    double revenues = instance.requests().stream().mapToDouble(r -> Math.max(0, r.revenue())).sum();
    double bound = Math.min(revenues, harmless ? proved : Math.max(proved, profit + open));
    boolean optimal = plan.status() == Plan.Status.OPTIMAL && bound <= profit;
    return plan.toBuilder()
        .status(optimal ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE)
        .profit(profit)
        .bound(bound)
        .gap(GlobalBounds.gap(profit, bound))
        .unserved(plan.unserved().stream().map(Priorities::reworded).toList())
        .stats(withoutRootBound(plan))
        .build();
  }

  private boolean hasWholeProfits() {
    return new Tolerances(Compiled.of(instance).optimistic()).isWhole();
  }

  private static Map<String, Object> withoutRootBound(Plan plan) {
    Map<String, Object> stats = new LinkedHashMap<>(plan.stats());
    stats.remove("rootBound");
    return stats;
  }

  private static Unserved reworded(Unserved unserved) {
    return unserved.reason().startsWith(UnservedReasons.FOR_PROFIT)
        ? new Unserved(
            unserved.request(), "it can be served alone, but no better plan with it was found")
        : unserved;
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private static Set<String> served(Plan plan) {
    Set<String> served = new HashSet<>();
    plan.routes().forEach(route -> route.visits().forEach(visit -> served.add(visit.request())));
    return served;
  }

  private static Instance changed(Instance instance, UnaryOperator<Request> change) {
    return instance.toBuilder().requests(instance.requests().stream().map(change).toList()).build();
  }
}
