package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.SharedWork;

/**
 * A Lagrangian bound that needs no master. At any duals of the requests, their sum plus each
 * vehicle's best reduced profit in a relaxation bounds all plans. It takes {@link SoftDuals}, in
 * rounds of which each is colder and finer than the last.
 */
public final class FlowBound {
  /**
   * How hard a round works. For the rest, see {@link SoftDuals#settle}.
   *
   * @param sets the best load sets of each request, which join the core. Fewer where there are
   *     several cores
   * @param edges of the core over time, for each request
   */
  private record Round(int sets, int edges, double hot, double cold, int steps) {}

  private static final Round FIRST = new Round(12, 500, 5, 1.6, 60);
  private static final Round SECOND = new Round(20, 1000, 2, 0.8, 80);
  private static final Round LATER = new Round(24, 2000, 1.1, 0.5, 90);

  /** A smaller problem gets the edges of one with so many requests. */
  private static final int FEW_REQUESTS = 500;

  /** The steps of a round take at most this share of the time that is left. */
  private static final double ROUND_SHARE = 0.25;

  /** The second round takes about so many times as long as the first. */
  private static final double SECOND_PER_FIRST = 1.5;

  /** The plan takes at most this share of the time that is left. */
  private static final double PLAN_SHARE = 0.45;

  /** It comes before the passes if so many times their seconds are left. */
  private static final double EARLY_PLAN = 2.5;

  /** Work is worth less to a real truck than to one that outdoes it, by about this factor. */
  private static final double MERGED_WORK_SHARE = 0.3;

  /** It ends with a round that closes less than this share of the gap. */
  private static final double STALL = 0.02;

  private final Context context;
  private final Problem problem;
  private final List<FamilyFlow> flows;
  private final double granted;
  private final SharedWork work;
  private final SoftDuals duals;

  /**
   * Starts from the margins of the capacity bound.
   *
   * @param problem that of the flows, which may be a relaxation of the context's
   * @param granted what the requests that it leaves out can add
   */
  public FlowBound(
      Context context,
      Problem problem,
      double granted,
      List<FamilyFlow> flows,
      SharedWork work,
      Deadline deadline) {
    this.granted = granted;
    this.work = work;
    this.context = context;
    this.problem = problem;
    this.flows = flows;
    duals =
        new SoftDuals(
            problem, context.tolerances(), flows, work, CapacityBound.margins(problem, deadline));
  }

  /**
   * Tells of ever lower bounds, until they stall.
   *
   * @param passSeconds what a backward pass over all networks may take
   * @param plans rules under which to build a plan of the context's own problem, if one is wanted
   */
  public void run(
      DoubleConsumer bounds, double passSeconds, @Nullable FleetLaw plans, Deadline deadline) {
    if (!prepare(passSeconds, deadline)) {
      return;
    }
    // ALNS can improve an early plan, but the passes must not run out of time for it.
    boolean early = deadline.secondsLeft() > EARLY_PLAN * passSeconds;
    if (plans != null && early) {
      plan(plans, deadline);
    }
    double best = prove(bounds, early ? null : plans, deadline);
    for (boolean goesOn = true; goesOn && !context.settles(best) && settle(LATER, deadline); ) {
      double bound = prove(bounds, null, deadline);
      goesOn = best - bound > STALL * context.absoluteGap(bound);
      best = bound;
    }
  }

  /**
   * Brings the duals near their best, or less near if that would not leave so many seconds. False
   * if the deadline passes.
   */
  private boolean prepare(double keptSeconds, Deadline deadline) {
    long started = System.nanoTime();
    if (!settle(FIRST, deadline)) {
      return false;
    }
    double needed = keptSeconds + SECOND_PER_FIRST * (System.nanoTime() - started) / 1e9;
    return deadline.secondsLeft() < needed || settle(SECOND, deadline);
  }

  /** Proves a bound. If a plan is still wanted, it comes before the bound is lowered. */
  private double prove(DoubleConsumer bounds, @Nullable FleetLaw plans, Deadline deadline) {
    Prices prices = duals.prices();
    List<FamilyFlow.Pass> passes =
        work
            .<Integer, FamilyFlow.@Nullable Pass>map(
                duals.families(), f -> flows.get(f).pass(prices, duals.workPrice(f), deadline))
            .stream()
            .filter(Objects::nonNull)
            .toList();
    if (passes.size() < flows.size()) {
      return Double.POSITIVE_INFINITY;
    }

    bounds.accept(bound(passes));
    if (plans != null) {
      plan(plans, deadline);
    }
    work.map(duals.families(), f -> lower(passes.subList(f, passes.size()), deadline));
    double bound = bound(passes);

    bounds.accept(bound);
    passes.forEach(pass -> pass.growCore(deadline));
    return bound;
  }

  /** Gives the first of some passes its share of the time. */
  private static FamilyFlow.Pass lower(List<FamilyFlow.Pass> left, Deadline deadline) {
    FamilyFlow.Pass pass = left.get(0);
    double effort = left.stream().mapToDouble(FamilyFlow.Pass::effort).sum();
    pass.lower(deadline.within(pass.effort() / effort * deadline.secondsLeft()));
    return pass;
  }

  private void plan(FleetLaw rules, Deadline deadline) {
    double workShare = problem.equals(context.problem()) ? 1 : MERGED_WORK_SHARE;
    new DualGreedy(context, flows, duals, rules, workShare)
        .run(deadline.within(PLAN_SHARE * deadline.secondsLeft()));
  }

  private double bound(List<FamilyFlow.Pass> passes) {
    return granted
        + Arrays.stream(duals.ofRequests()).sum()
        + passes.stream().mapToDouble(FamilyFlow.Pass::credit).sum();
  }

  private boolean settle(Round round, Deadline deadline) {
    long edges = (long) round.edges * Math.max(FEW_REQUESTS, problem.requests()) / flows.size();
    int sets = (int) Math.ceil(round.sets / Math.cbrt(flows.size()));
    Prices prices = duals.prices();
    Function<Integer, Boolean> widens =
        f ->
            !deadline.passed()
                && flows.get(f).widen(prices, duals.workPrice(f), sets, edges, deadline);
    if (work.map(duals.families(), widens).contains(false)) {
      return false;
    }
    duals.settle(
        round.hot, round.cold, round.steps, deadline.within(ROUND_SHARE * deadline.secondsLeft()));

    return !deadline.passed();
  }
}
