package org.longhaul.master.internal;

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

  /** Brings the duals near their best. False if the deadline passes. */
  public boolean prepare(Deadline deadline) {
    return settle(FIRST, deadline) && settle(SECOND, deadline);
  }

  /** After that: builds a plan of the context's own problem, under these rules. */
  public void plan(FleetLaw rules, Deadline deadline) {
    new DualGreedy(context, flows, duals, rules).run(deadline);
  }

  /** After that: tells of ever lower bounds, until they stall. */
  public void prove(DoubleConsumer bounds, Deadline deadline) {
    double best = Double.POSITIVE_INFINITY;
    do {
      double bound = Arrays.stream(duals.ofRequests()).sum();
      for (int f = 0; f < flows.size(); f++) {
        bound += flows.get(f).bound(duals.prices(), duals.workPrice(f), deadline);
      }
      bounds.accept(bound);
      if (best - bound <= STALL * context.absoluteGap(bound) || context.settles(bound)) {
        return;
      }
      best = bound;
    } while (settle(LATER, deadline));
  }

  private boolean settle(Round round, Deadline deadline) {
    long edges = (long) round.edges * Math.max(FEW_REQUESTS, problem.requests()) / flows.size();
    for (int f = 0; f < flows.size(); f++) {
      if (deadline.passed()
          || !flows.get(f).widen(duals.prices(), duals.workPrice(f), round.sets, edges, deadline)) {
        return false;
      }
    }
    duals.settle(round.hot, round.cold, round.steps, deadline);
    return !deadline.passed();
  }
}
