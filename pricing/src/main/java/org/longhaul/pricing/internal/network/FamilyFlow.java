package org.longhaul.pricing.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * One family's routes in the relaxation of {@link BackwardLabeling}, for a Lagrangian bound. {@link
 * SoftRoutes} on a <em>core</em> of good load sets say how to move the duals, and a pass over the
 * whole network proves the bound. Where the law limits a route's work, that has a price too.
 */
public final class FamilyFlow {
  /** A pass adds so many arcs to the core for each request. */
  private static final int GROWTH = 10;

  /** With its share of the vertices, while the graph is built. */
  private static final int BYTES_PER_EDGE = 100;

  private final List<VehicleFamily> members;
  private final LoadNetwork network;
  private final VehicleFamily family;
  private final Problem problem;
  private final Restrictions none;
  private final long memoryBytes;
  private final int mostWork;

  /** The cost of the mean road for each tick that it takes. */
  private final double costPerTick;

  private final BitSet core = new BitSet();
  private final BitSet critical = new BitSet();

  private @Nullable SoftRoutes soft;

  FamilyFlow(LoadNetwork network, List<VehicleFamily> members, long memoryBytes) {
    this.network = network;
    this.members = members;
    this.memoryBytes = memoryBytes;
    family = network.family;
    problem = family.problem;
    none = new Restrictions(problem, List.of());
    int most = members.stream().mapToInt(member -> member.clocks.mostWork()).max().orElseThrow();
    mostWork = most < family.paced.lastEnd() ? most : 0;
    double driving =
        Arrays.stream(family.kind.travel())
            .filter(ticks -> ticks < Problem.NEVER)
            .asDoubleStream()
            .sum();
    costPerTick = Arrays.stream(family.costInto).sum() / Math.max(1, driving);
  }

  /** The most driving and service of a route; 0 if that has no limit. */
  public int mostWork() {
    return mostWork;
  }

  public int vehicles() {
    return Arrays.stream(family.groups).map(g -> problem.groups()[g].size()).sum();
  }

  /**
   * Adds the best sets at these prices to the core, and unrolls it. False if the deadline passes.
   */
  public boolean widen(
      Prices prices, double workPrice, int setsPerRequest, long edges, Deadline deadline) {
    soft = null;
    Prices folded = folded(prices, workPrice);
    double[] prizes =
        Arrays.stream(folded.prize()).map(prize -> prize / folded.costWeight()).toArray();
    core.or(new GoodSets(network, prizes).arcs(setsPerRequest));
    TimedGraph graph =
        TimedGraph.of(
            network.keep(network.closure(core)),
            Math.min(edges, memoryBytes / BYTES_PER_EDGE),
            deadline);
    soft = graph == null ? null : new SoftRoutes(graph);
    return soft != null;
  }

  /** See {@link SoftRoutes#spread}. */
  public double spread(Prices prices, double workPrice, double temperature, double[] served) {
    return Objects.requireNonNull(soft)
        .spread(family.stopPrizes(prices, none), prices, workPrice, mostWork, temperature, served);
  }

  /**
   * What its vehicles add to the Lagrangian bound; infinite if the deadline passes. The load sets
   * of the best routes join the core.
   */
  public double bound(Prices prices, double workPrice, Deadline deadline) {
    PricedNetwork priced = PricedNetwork.unbounded(network, prices, none);
    CompletionBounds completions =
        new BackwardLabeling(priced, workPrice).run(memoryBytes, deadline);
    if (completions == null) {
      return Double.POSITIVE_INFINITY;
    }
    PricedNetwork bounded = priced.with(completions);
    core.or(
        new PromisingArcs(bounded, workPrice)
            .run(GROWTH * problem.requests(), memoryBytes, deadline));
    double credit = 0;
    for (VehicleFamily member : members) {
      credit +=
          new FirstRequests(bounded.of(member), workPrice, mostWork)
              .credit(critical, members.size(), memoryBytes, deadline);
    }
    return credit;
  }

  /** Routes under other rules, which heuristic labeling finds along the moves of the core. */
  public List<Tour> routes(FleetLaw rules, Prices prices, double workPrice, Deadline deadline) {
    TimedGraph graph = Objects.requireNonNull(soft).graph;
    List<Tour> tours = new ArrayList<>();
    for (int kind :
        Arrays.stream(family.groups).map(g -> problem.groups()[g].kind()).distinct().toArray()) {
      VehicleFamily member = family.member(kind, rules.clocks(kind, problem.ticksPerMinute()));
      PricedNetwork priced =
          PricedNetwork.unbounded(graph.network.of(member), folded(prices, workPrice), none);
      tours.addAll(
          new HeuristicLabeling(priced, List.of(member), graph).run(memoryBytes, deadline));
    }
    return tours;
  }

  /** Prices that charge about as much for work, through the stops and the cost of the roads. */
  private Prices folded(Prices prices, double workPrice) {
    int[] service = family.kind.service();
    double[] prizes = new double[problem.requests()];
    Arrays.setAll(
        prizes,
        r ->
            prices.prize()[r]
                - workPrice * (service[Problem.pickup(r)] + service[Problem.delivery(r)]));
    double[] charges =
        Arrays.stream(prices.charge()).map(charge -> charge - workPrice * mostWork).toArray();
    double roads = costPerTick == 0 ? 0 : workPrice / costPerTick;
    return new Prices(prizes, charges, 1 + roads, prices.tolerance());
  }
}
