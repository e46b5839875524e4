package org.longhaul.solver.internal;

import java.util.BitSet;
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
import org.longhaul.master.internal.LazyLaw;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Closures;
import org.longhaul.pricing.internal.OptimisticFleet;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.depot.DepotPricer;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.pricing.internal.paper.PaperPricer;
import org.longhaul.pricing.internal.paper.Shortcut;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.SharedWork;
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

  private static final double FLOW_SHARE = 0.1;

  /** From so many requests on, neither the root nor a subset of them soon gives a good bound. */
  private static final int LARGE = 500;

  /** From so many kinds on, a larger subset gains more than merging them loses. */
  private static final int MANY_KINDS = 5;

  /** They merge into so many by capacity. */
  private static final int SUBSET_SIZES = 3;

  private static final double MOST_SUBSET_SECONDS = 1800;

  private static final List<Branching> ORDER =
      List.of(Branching.SERVED, Branching.ARC, Branching.SERVED_BY, Branching.VEHICLES);

  /**
   * What the searches of one solve share.
   *
   * @param lazy null where pricing leaves nothing out that a proof could add
   * @param strict cheap rules whose timings are all legal; null if no clocks can promise that
   * @param nested see {@link Ladder#nested}
   */
  record Shared(
      Context context,
      SolveOptions options,
      GlobalBounds globalBounds,
      ColumnPool pool,
      Extensions extensions,
      @Nullable LazyLaw lazy,
      @Nullable FleetLaw strict,
      BitSet nested,
      SharedWork work) {}

  private final Shared shared;
  private final Context context;
  private final Problem problem;
  private final GlobalBounds globalBounds;
  private final ColumnPool pool;
  private final FleetLaw fleetLaw;

  /** The same rules, with clocks by which the load network prices idle time. */
  private final FleetLaw timedLaw;

  /** The rules of the first search, if this is a later one. */
  private final @Nullable FleetLaw looser;

  /** The rules are complete, and allow every legal timing. */
  ExactSearch(Shared shared, FleetLaw fleetLaw, @Nullable FleetLaw looser) {
    this.looser = looser;
    this.shared = shared;
    this.fleetLaw = fleetLaw;
    context = shared.context();
    problem = context.problem();
    globalBounds = shared.globalBounds();
    pool = shared.pool();
    timedLaw = context.uses(Technique.PRICED_WAGES) ? fleetLaw.timed(problem) : fleetLaw;
  }

  /**
   * Searches, within the nodes that earlier searches have left.
   *
   * @param last whether no search under tighter rules follows. Otherwise the tree ends once it can
   *     no longer lower its bound
   * @return whether such a search could do better. It could not where even these rules are too dear
   *     for all the requests
   */
  boolean run(Deadline deadline, boolean last) {
    // All pricers start from the shortest paths between all places.
    return Math.pow(problem.places(), 3) <= PATH_STEPS_PER_SECOND * deadline.secondsLeft()
        && chooseAndSearch(deadline, last);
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
        new ColumnGeneration(context, pricing(context, timedLaw, network), pool)) {
      Restrictions none = new Restrictions(problem, List.of());
      NodeSolution root =
          columns.solve(none, bound -> globalBounds.prove(bound, "column generation"), deadline);
      if (root instanceof NodeSolution.Solved) {
        Dive.fromNode(context, pool.tours(), List.of(), null, deadline);
      }
    }
  }

  private boolean chooseAndSearch(Deadline deadline, boolean last) {
    DepotPricer depot = depot(deadline.secondsLeft(), deadline);
    if (depot != null) {
      search(pricing(depot), ORDER, context.uses(Technique.DUAL_BOX), last, deadline);
      return true;
    }
    NetworkPricer network =
        context.uses(Technique.LOAD_NETWORK)
            ? context
                .statistics()
                .time("preprocessing", () -> network(deadline.secondsLeft(), deadline))
            : null;
    boolean flows = beginsWithFlow() || (mayUseFlow() && network != null && rootIsFar());
    boolean flowed = flows && boundByFlow(network, deadline);
    if (context.uses(Technique.SUBSET_BOUND) && context.uses(Technique.LOAD_NETWORK)) {
      double seconds = deadline.secondsLeft();
      if (network == null) {
        // No subset does better than a flow of all the requests.
        boolean whole =
            !flowed && boundOnSubsets(deadline.within(Math.min(seconds, MOST_SUBSET_SECONDS)));
        // Lindseth et al.'s pricer needs far longer than subsets do. With less time, ALNS has
        // better use for the thread.
        if (deadline.secondsLeft() < MOST_SUBSET_SECONDS) {
          return whole;
        }
      } else if (looser == null && network.isSlow(deadline)) {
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
      if (looser != null) {
        lighten(network, looser, deadline);
      }
      search(pricing(context, timedLaw, network).with(shared.lazy()), ORDER, false, last, deadline);
    }
    return true;
  }

  /**
   * Spares the dear clocks of a later search, by cheap ones on both sides. These see no idle time.
   */
  private void lighten(NetworkPricer network, FleetLaw loosest, Deadline deadline) {
    FleetLaw strict = shared.strict();
    if (strict == null || problem.chargesIdleTime()) {
      return;
    }
    if (context.uses(Technique.STRICT_COLUMNS)) {
      network.guessUnder(strict);
    }
    NetworkPricer loose =
        context.uses(Technique.LOOSE_LABELS) && !shared.nested().isEmpty()
            ? NetworkPricer.build(
                problem,
                loosest,
                context.techniques(),
                memory(),
                Double.POSITIVE_INFINITY,
                deadline)
            : null;
    if (loose != null) {
      shared.nested().stream().forEach(kind -> network.boundBy(loose, kind));
    }
  }

  /** Whether its first bound and plan need no routes from ALNS. */
  boolean beginsWithFlow() {
    return mayUseFlow() && problem.requests() >= LARGE;
  }

  private boolean mayUseFlow() {
    return looser == null
        && context.uses(Technique.LOAD_NETWORK)
        && context.uses(Technique.FLOW_BOUND)
        && problem.vehiclePenalty() == 0;
  }

  /** Whether the best plan promises a root of many rounds. */
  private boolean rootIsFar() {
    double stops =
        context.incumbent().tours().stream()
            .mapToInt(tour -> tour.stops().length)
            .average()
            .orElse(0);
    return stops >= LONG_ROUTE && problem.requests() >= MANY_REQUESTS;
  }

  private boolean boundByFlow(@Nullable NetworkPricer network, Deadline deadline) {
    boolean large = problem.requests() >= LARGE;
    double share = !large ? FLOW_SHARE : network == null ? 1 : 0.5;
    FlowSearch flow = new FlowSearch(context, fleetLaw, globalBounds, shared.work());
    return context
        .statistics()
        .time(
            "flow bound",
            () ->
                flow.run(
                    network,
                    large ? shared.strict() : null,
                    deadline.within(share * deadline.secondsLeft())));
  }

  /** Returns whether the last subset had all the requests. */
  private boolean boundOnSubsets(Deadline deadline) {
    OptimisticFleet fleet =
        context.uses(Technique.SHARED_PRICING) && problem.kinds().length >= MANY_KINDS
            ? OptimisticFleet.of(problem, fleetLaw, SUBSET_SIZES)
            : new OptimisticFleet(problem, fleetLaw);
    SubsetRelaxation subsets =
        SubsetRelaxation.of(fleet.problem(), fleet.fleetLaw(), new Closures(), deadline);
    globalBounds.enter("subset bound");
    return subsets != null
        && new SubsetBound(
                context, subsets, shared.options().seed(), globalBounds, pool, ExactSearch::memory)
            .run(deadline);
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
        problem, timedLaw, context.techniques(), memory(), seconds, deadline);
  }

  private void search(
      Pricing pricing, List<Branching> order, boolean dualBox, boolean last, Deadline deadline) {
    if (deadline.passed()) {
      return;
    }
    globalBounds.enter("branch-and-price");
    try (ColumnGeneration columns =
        new ColumnGeneration(context, pricing.with(shared.extensions().pricers()), pool)) {

      if (dualBox) {
        columns.startNearIncumbent();
      }
      Brancher brancher = new Brancher(context, columns, order, shared.extensions().rule());
      TreeSearch tree =
          new TreeSearch(
              context, columns, brancher, bound -> globalBounds.prove(bound, "branch-and-price"));

      tree.logTo(shared.extensions().log());
      if (!last) {
        tree.seekBoundOnly();
      }
      LazyLaw lazy = pricing.lazy();
      tree.run(
          shared.options().nodeLimit(),
          last || lazy == null ? deadline : deadline.or(lazy.outgrown(globalBounds::absoluteGap)));
      globalBounds.rootBound(tree.rootBound());
    }
  }

  /** What pricing may use: most of the heap that is free. */
  static long memory() {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    return Math.max(free, runtime.maxMemory() / 4) * 6 / 10;
  }
}
