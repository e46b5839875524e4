package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;

/**
 * A Lagrangian bound that needs no master. At any duals of the requests, their sum plus each
 * vehicle's best reduced profit in a relaxation bounds all plans. It takes {@link SoftDuals}, in
 * rounds of which each is colder and finer than the last.
 */
public final class FlowBound {
  /**
   * How hard a round works. For the rest, see {@link SoftDuals#settle}.
   *
   * @param sets the best load sets of each request, which join the core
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

  /** The second round and a plan take so many times as long as the first round, at least. */
  private static final double SECOND_AND_PLAN = 2.5;

  /** It ends with a round that closes less than this share of the gap. */
  private static final double STALL = 0.02;

  private final Context context;
  private final Problem problem;
  private final List<FamilyFlow> flows;
  private final SoftDuals duals;

  /**
   * Starts from the margins of the capacity bound.
   *
   * @param problem that of the flows, which may be a relaxation of the context's
   */
  public FlowBound(Context context, Problem problem, List<FamilyFlow> flows, Deadline deadline) {
    this.context = context;
    this.problem = problem;
    this.flows = flows;
    duals =
        new SoftDuals(
            problem, context.tolerances(), flows, CapacityBound.margins(problem, deadline));
  }

  /**
   * Brings the duals near their best, or less near if that would not leave so many seconds. False
   * if the deadline passes.
   */
  public boolean prepare(double keptSeconds, Deadline deadline) {
    long started = System.nanoTime();
    if (!settle(FIRST, deadline)) {
      return false;
    }
    double needed = keptSeconds + SECOND_AND_PLAN * (System.nanoTime() - started) / 1e9;
    return deadline.secondsLeft() < needed || settle(SECOND, deadline);
  }

  /** After that: builds a plan of the context's own problem, under these rules. */
  public void plan(FleetLaw rules, Deadline deadline) {
    new DualGreedy(context, flows, duals, rules).run(deadline);
  }

  /** After that: tells of ever lower bounds, until they stall. */
  public void prove(DoubleConsumer bounds, Deadline deadline) {
    double best = Double.POSITIVE_INFINITY;
    do {
      double bound = proveOnce(bounds, deadline);
      if (best - bound <= STALL * context.absoluteGap(bound) || context.settles(bound)) {
        return;
      }
      best = bound;
    } while (settle(LATER, deadline));
  }

  /** The backward passes come first, as there is no bound without them all. */
  private double proveOnce(DoubleConsumer bounds, Deadline deadline) {
    List<FamilyFlow.Pass> passes = new ArrayList<>();
    for (int f = 0; f < flows.size(); f++) {
      FamilyFlow.Pass pass = flows.get(f).pass(duals.prices(), duals.workPrice(f), deadline);
      if (pass == null) {
        return Double.POSITIVE_INFINITY;
      }
      passes.add(pass);
    }
    bounds.accept(bound(passes));
    double effort = passes.stream().mapToDouble(FamilyFlow.Pass::effort).sum();
    for (FamilyFlow.Pass pass : passes) {
      pass.lower(deadline.within(pass.effort() / effort * deadline.secondsLeft()));
      effort -= pass.effort();
    }
    double bound = bound(passes);
    bounds.accept(bound);
    passes.forEach(pass -> pass.growCore(deadline));
    return bound;
  }

  private double bound(List<FamilyFlow.Pass> passes) {
    return Arrays.stream(duals.ofRequests()).sum()
        + passes.stream().mapToDouble(FamilyFlow.Pass::credit).sum();
  }

  private boolean settle(Round round, Deadline deadline) {
    long edges = (long) round.edges * Math.max(FEW_REQUESTS, problem.requests()) / flows.size();
    for (int f = 0; f < flows.size(); f++) {
      if (deadline.passed()
          || !flows.get(f).widen(duals.prices(), duals.workPrice(f), round.sets, edges, deadline)) {
        return false;
      }
    }
    duals.settle(
        round.hot, round.cold, round.steps, deadline.within(ROUND_SHARE * deadline.secondsLeft()));
    return !deadline.passed();
  }
}
