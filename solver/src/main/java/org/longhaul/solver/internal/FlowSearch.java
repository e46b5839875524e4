package org.longhaul.solver.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.FlowBound;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.OptimisticFleet;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.network.FamilyFlow;
import org.longhaul.pricing.internal.network.FlowNetworks;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.SharedWork;

/**
 * Runs the {@link FlowBound} on the problem's {@link OptimisticFleet} or, if that has too many load
 * sets, on that without its lightest loads.
 */
final class FlowSearch {
  /** Kinds of different capacities merge into so many. */
  private static final int SIZES = 5;

  /** Each try that finds too many load sets grants this share of the requests their revenue. */
  private static final double GRANTED = 0.08;

  private static final int TRIES = 5;

  private final Context context;
  private final FleetLaw fleetLaw;
  private final GlobalBounds globalBounds;
  private final SharedWork work;
  private final Closures closures = new Closures();

  /** The rules are complete, and allow every legal timing. */
  FlowSearch(Context context, FleetLaw fleetLaw, GlobalBounds globalBounds, SharedWork work) {
    this.work = work;
    this.context = context;
    this.fleetLaw = fleetLaw;
    this.globalBounds = globalBounds;
  }

  /**
   * Proves bounds until they stall.
   *
   * @param known the network of the problem itself, if there is one
   * @param plans rules whose timings are all legal, if a plan is wanted too
   * @return whether its network has all the requests
   */
  boolean run(@Nullable NetworkPricer known, @Nullable FleetLaw plans, Deadline deadline) {
    globalBounds.enter("flow bound");
    OptimisticFleet fleet = OptimisticFleet.of(context.problem(), fleetLaw, SIZES);
    if (known != null && fleet.problem().equals(context.problem())) {
      prove(fleet.problem(), known.flows(), 0, 0, plans, deadline);
      return true;
    }
    if (attempt(fleet.problem(), fleet.fleetLaw(), 0, plans, deadline)) {
      return true;
    }
    SubsetRelaxation subsets =
        SubsetRelaxation.of(fleet.problem(), fleet.fleetLaw(), closures, deadline);
    for (int tries = 1; subsets != null && tries <= TRIES && !deadline.passed(); tries++) {
      BitSet tracked = heaviest(fleet.problem(), 1 - tries * GRANTED);
      Problem part = subsets.tracking(tracked);
      if (attempt(part, subsets.fleetLaw(), subsets.granted(tracked), null, deadline)) {
        break;
      }
    }
    return false;
  }

  /** False if the relaxation's networks are too large. */
  private boolean attempt(
      Problem problem,
      FleetLaw rules,
      double granted,
      @Nullable FleetLaw plans,
      Deadline deadline) {
    FlowNetworks networks =
        new FlowNetworks(context.problem(), context.techniques(), closures, work);
    List<FamilyFlow> flows = networks.build(problem, rules, ExactSearch.memory(), deadline);
    if (flows != null) {
      prove(problem, flows, granted, networks.passSeconds(), plans, deadline);
    }
    return flows != null;
  }

  private void prove(
      Problem problem,
      List<FamilyFlow> flows,
      double granted,
      double passSeconds,
      @Nullable FleetLaw plans,
      Deadline deadline) {
    new FlowBound(context, problem, granted, flows, work, deadline)
        .run(bound -> globalBounds.prove(bound, "the flow bound"), passSeconds, plans, deadline);
  }

  /** The share of the requests that fill most of a truck. */
  private static BitSet heaviest(Problem problem, double share) {
    double[] capacity = problem.kinds()[0].capacity();
    double[] fill = new double[problem.requests()];
    for (int i = 0; i < problem.load().length; i++) {
      fill[i / capacity.length] =
          Math.max(fill[i / capacity.length], problem.load()[i] / capacity[i % capacity.length]);
    }
    BitSet heaviest = new BitSet();
    IntStream.range(0, fill.length)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> -fill[r]))
        .limit((long) (share * fill.length))
        .forEach(heaviest::set);
    return heaviest;
  }
}
