package org.longhaul.pricing.internal.network;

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
import org.longhaul.rules.Clocks;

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
  private final Problem real;
  private final EndPrices endPrices;
  private final Restrictions none;
  private final long memoryBytes;
  private final int mostWork;

  /** The cost of the mean road for each tick that it takes. */
  private final double costPerTick;

  private final BitSet core = new BitSet();
  private final BitSet critical = new BitSet();

  private @Nullable SoftRoutes soft;

  /** The real problem is the one that the network's relaxes, or that itself. */
  FamilyFlow(LoadNetwork network, List<VehicleFamily> members, Problem real, long memoryBytes) {
    this.network = network;
    this.members = members;
    this.memoryBytes = memoryBytes;
    family = network.family;
    problem = family.problem;
    this.real = real;
    endPrices = new EndPrices(family, real);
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

  public int[] groups() {
    return family.groups.clone();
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
    soft = graph == null ? null : new SoftRoutes(graph, endPrices);
    return soft != null;
  }

  /** See {@link SoftRoutes#spread}. */
  public double spread(Prices prices, double workPrice, double temperature, double[] served) {
    return Objects.requireNonNull(soft)
        .spread(family.stopPrizes(prices, none), prices, workPrice, mostWork, temperature, served);
  }

  /** Labels the whole network backwards. Null if the deadline passes. */
  public @Nullable Pass pass(Prices prices, double workPrice, Deadline deadline) {
    double[] charges = endPrices.refunded(prices.charge());
    PricedNetwork priced =
        PricedNetwork.unbounded(network, prices, none)
            .charging(charges, endPrices.tolls(workPrice));
    CompletionBounds completions =
        new BackwardLabeling(priced, workPrice).run(memoryBytes, deadline);
    return completions == null
        ? null
        : new Pass(priced.with(completions).charging(charges, endPrices.tolls(0)), workPrice);
  }

  /** The completion bounds at some prices, and what follows from them. */
  public final class Pass {
    private final PricedNetwork bounded;
    private final double workPrice;
    private final List<FirstRequests> kinds;

    private Pass(PricedNetwork bounded, double workPrice) {
      this.bounded = bounded;
      this.workPrice = workPrice;
      kinds =
          members.stream()
              .map(member -> new FirstRequests(bounded.of(member), workPrice, mostWork))
              .toList();
    }

    /** What the family's vehicles add to the Lagrangian bound. */
    public double credit() {
      return kinds.stream().mapToDouble(FirstRequests::credit).sum();
    }

    /** The work of {@link #lower} is about in proportion to this. */
    public int effort() {
      return FirstRequests.mostLabels(bounded);
    }

    /** Lowers that by labeling under the drivers' own clocks. */
    public void lower(Deadline deadline) {
      for (FirstRequests kind : kinds) {
        kind.lower(critical, effort() / kinds.size(), memoryBytes, deadline);
      }
    }

    /** Adds the load sets of the best routes to the core. */
    public void growCore(Deadline deadline) {
      core.or(
          new PromisingArcs(bounded, workPrice)
              .run(GROWTH * problem.requests(), memoryBytes, deadline));
    }
  }

  /**
   * Routes for the real vehicles of one group, which heuristic labeling finds along the moves of
   * the core. Their profits are those of the relaxation.
   *
   * @param beam see {@link HeuristicLabeling}
   */
  public List<Tour> routes(
      int group, Clocks clocks, Prices prices, double workPrice, double beam, Deadline deadline) {
    TimedGraph graph = Objects.requireNonNull(soft).graph;
    Problem.Kind kind = real.kindOf(group);
    VehicleFamily member = family.narrowed(group, kind, clocks);
    Prices folded = folded(prices, workPrice);
    double[] prizes = folded.prize();
    Arrays.setAll(prizes, r -> kind.carries()[r] ? prizes[r] : Double.NEGATIVE_INFINITY);
    PricedNetwork priced = PricedNetwork.unbounded(graph.network.of(member), folded, none);
    return new HeuristicLabeling(priced, List.of(member), graph, beam).run(memoryBytes, deadline);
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
