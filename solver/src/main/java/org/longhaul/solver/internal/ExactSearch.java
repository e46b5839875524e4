package org.longhaul.solver.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.branching.internal.Brancher;
import org.longhaul.branching.internal.Branching;
import org.longhaul.branching.internal.TreeSearch;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.ColumnGeneration.Pricing;
import org.longhaul.master.internal.Dive;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.master.internal.VolumeBound;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.depot.DepotPricer;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.internal.paper.PaperPricer;
import org.longhaul.pricing.internal.paper.Shortcut;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;
import org.longhaul.solver.SolveOptions;

/** Puts branch-and-price together as the profile says, and runs it. */
final class ExactSearch {
  /** More than a core does of the steps that find shortest paths. */
  private static final double PATH_STEPS_PER_SECOND = 1e9;

  /** Where the whole network is slow to price, this share of the time goes to subsets first. */
  private static final double SUBSET_SHARE = 0.04;

  /** For a dive beside ALNS, the root must promise to be solved in this share of the time. */
  private static final double DIVE_SHARE = 0.2;

  /** From so many stops a route and so many requests on, the master's duals settle slowly. */
  private static final int LONG_ROUTE = 16;

  private static final int MANY_REQUESTS = 40;

  private static final double VOLUME_SHARE = 0.15;

  private static final double MOST_SUBSET_SECONDS = 1800;

  private static final List<Branching> ORDER =
      List.of(Branching.SERVED, Branching.ARC, Branching.SERVED_BY, Branching.VEHICLES);

  private final Context context;
  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final SolveOptions options;
  private final GlobalBounds globalBounds;
  private final ColumnPool pool;
  private final Extensions extensions;

  ExactSearch(
      Context context,
      FleetLaw fleetLaw,
      SolveOptions options,
      GlobalBounds globalBounds,
      ColumnPool pool,
      Extensions extensions) {
    this.context = context;
    this.problem = context.problem();
    this.fleetLaw = fleetLaw.map(RuleSet::completeRelaxation);

    this.options = options;
    this.globalBounds = globalBounds;
    this.pool = pool;
    this.extensions = extensions;
  }

  /**
   * Searches, within the nodes that earlier searches have left.
   *
   * @param last whether no search under tighter rules follows. Otherwise the tree ends once it can
   *     no longer lower its bound
   */
  void run(Deadline deadline, boolean last) {
    // All pricers start from the shortest paths between all places.
    if (Math.pow(problem.places(), 3) <= PATH_STEPS_PER_SECOND * deadline.secondsLeft()) {
      chooseAndSearch(deadline, last);
    }
  }

  /**
   * The search that solves the root and dives from it; null unless the network is so small that
   * this takes little time.
   */
  @Nullable Consumer<Deadline> quickDive(Deadline deadline) {
    double seconds = DIVE_SHARE * deadline.secondsLeft();
    boolean cheap = Math.pow(problem.places(), 3) <= PATH_STEPS_PER_SECOND * seconds / 10;
    NetworkPricer network = cheap ? network(seconds, deadline.within(seconds / 10)) : null;
    return network == null || network.isSlow(deadline) ? null : end -> dive(network, end);
  }

  private void dive(NetworkPricer network, Deadline deadline) {
    network.seed(pool.tours());
    try (ColumnGeneration columns =
        new ColumnGeneration(context, pricing(context, fleetLaw, network), pool)) {
      Restrictions none = new Restrictions(problem, List.of());
      NodeSolution root =
          columns.solve(none, bound -> globalBounds.prove(bound, "column generation"), deadline);
      if (root instanceof NodeSolution.Solved) {
        Dive.fromNode(context, pool.tours(), List.of(), deadline);
      }
    }
  }

  private void chooseAndSearch(Deadline deadline, boolean last) {
    DepotPricer depot = depot(deadline.secondsLeft(), deadline);
    if (depot != null) {
      search(pricing(depot), ORDER, context.uses(Technique.DUAL_BOX), last, deadline);
      return;
    }
    NetworkPricer network =
        context.uses(Technique.LOAD_NETWORK)
            ? context
                .statistics()
                .time("preprocessing", () -> network(deadline.secondsLeft(), deadline))
            : null;
    if (network != null && context.uses(Technique.VOLUME_BOUND) && rootIsFar()) {
      boundByVolume(network, deadline.within(VOLUME_SHARE * deadline.secondsLeft()));
    }
    if (context.uses(Technique.SUBSET_BOUND) && context.uses(Technique.LOAD_NETWORK)) {
      double seconds = deadline.secondsLeft();
      if (network == null) {
        boundOnSubsets(deadline.within(Math.min(seconds, MOST_SUBSET_SECONDS)));
        // Lindseth et al.'s pricer needs far longer than subsets do. With less time, ALNS has
        // better use for the thread.
        if (deadline.secondsLeft() < MOST_SUBSET_SECONDS) {
          return;
        }
      } else if (network.isSlow(deadline)) {
        boundOnSubsets(deadline.within(SUBSET_SHARE * seconds));
      }
    }
    if (network == null) {
      Set<Shortcut> shortcuts =
          context.uses(Technique.PREPROCESSING)
              ? EnumSet.allOf(Shortcut.class)
              : EnumSet.of(Shortcut.FEWER_LOADS, Shortcut.HIERARCHY);
      Pricing pricing =
          new Pricing(fleetLaw, List.of(), new PaperPricer(problem, fleetLaw, memory(), shortcuts));
      List<Branching> order = List.of(Branching.ARC, Branching.SERVED, Branching.SERVED_BY);
      search(pricing, order, false, last, deadline);
    } else {
      network.seed(pool.tours());

      search(pricing(context, fleetLaw, network), ORDER, false, last, deadline);
    }
  }

  /** Whether no tree has begun, and the best plan promises a root of many rounds. */
  private boolean rootIsFar() {
    double stops =
        context.incumbent().tours().stream()
            .mapToInt(tour -> tour.stops().length)
            .average()
            .orElse(0);
    return context.statistics().nodes.sum() == 0
        && stops >= LONG_ROUTE
        && problem.requests() >= MANY_REQUESTS;
  }

  private void boundByVolume(NetworkPricer network, Deadline deadline) {
    globalBounds.enter("volume bound");
    VolumeBound volume =
        new VolumeBound(context, prices -> network.relax(prices, deadline), deadline);
    context
        .statistics()
        .run(
            "volume bound",
            () -> volume.run(bound -> globalBounds.prove(bound, "volume bound"), deadline));
  }

  private void boundOnSubsets(Deadline deadline) {
    SubsetRelaxation subsets = SubsetRelaxation.of(problem, fleetLaw, deadline);
    if (subsets != null) {
      globalBounds.enter("subset bound");
      new SubsetBound(context, subsets, options.seed(), globalBounds, pool, ExactSearch::memory)
          .run(deadline);
    }
  }

  static Pricing pricing(Context context, FleetLaw fleetLaw, NetworkPricer network) {
    return new Pricing(
        fleetLaw,
        context.uses(Technique.CORE_PRICING) ? List.of(network.reduced()) : List.of(),
        network);
  }

  private Pricing pricing(DepotPricer depot) {
    return new Pricing(
        fleetLaw, context.uses(Technique.CORE_PRICING) ? depot.heuristics() : List.of(), depot);
  }

  private @Nullable DepotPricer depot(double seconds, Deadline deadline) {
    return context.uses(Technique.DEPOT_PRICING)
        ? DepotPricer.build(problem, fleetLaw, context.techniques(), memory(), seconds, deadline)
        : null;
  }

  private @Nullable NetworkPricer network(double seconds, Deadline deadline) {
    return NetworkPricer.build(
        problem, fleetLaw, context.techniques(), memory(), seconds, deadline);
  }

  private void search(
      Pricing pricing, List<Branching> order, boolean dualBox, boolean last, Deadline deadline) {
    if (deadline.passed()) {
      return;
    }
    globalBounds.enter("branch-and-price");
    try (ColumnGeneration columns =
        new ColumnGeneration(context, pricing.with(extensions.pricers()), pool)) {

      if (dualBox) {
        columns.startNearIncumbent();
      }
      Brancher brancher = new Brancher(context, columns, order, extensions.rule());
      TreeSearch tree =
          new TreeSearch(
              context, columns, brancher, bound -> globalBounds.prove(bound, "branch-and-price"));

      tree.logTo(extensions.log());
      if (!last) {
        tree.seekBoundOnly();
      }
      tree.run(options.nodeLimit(), deadline);
      globalBounds.rootBound(tree.rootBound());
    }
  }

  /** What pricing may use: most of the heap that is free. */
  private static long memory() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    return Math.max(free, runtime.maxMemory() / 4) * 6 / 10;
  }
}
