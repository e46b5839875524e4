package org.longhaul.solver.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.longhaul.heuristics.internal.SubsetChooser;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.NodeSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.SubsetRelaxation;
import org.longhaul.pricing.internal.network.NetworkPricer;
import org.longhaul.search.internal.ColumnPool;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Incumbent;

/**
 * Bounds a problem whose network is too large to price, by column generation on growing {@link
 * SubsetRelaxation} of its requests. The time that one subset takes sets the size of the next.
 */
final class SubsetBound {
  private static final double FIRST_ARCS = 8_000;

  /** Each kind is priced by itself, so more kinds than this start with a smaller network. */
  private static final double FEW_KINDS = 4;

  /** The network grows so much in a round, or in the last round by up to its square. */
  private static final double GROWTH = 3.0;

  /** The share of the time left that a round is planned to take. */
  private static final double CAUTION = 0.8;

  /** A round's time grows with about this power of its arcs. */
  private static final double STEEPNESS = 1.25;

  private static final int POOL_SIZE = 30_000;

  private final Context context;
  private final SubsetRelaxation subsets;
  private final SubsetChooser chooser;
  private final GlobalBounds globalBounds;
  private final LongSupplier memory;
  private final ColumnPool found;
  private List<Tour> routes = List.of();

  /**
   * Prepares the first subset.
   *
   * @param found routes for all the requests, whose counterparts are used as columns
   */
  SubsetBound(
      Context context,
      SubsetRelaxation subsets,
      long seed,
      GlobalBounds globalBounds,
      ColumnPool found,
      LongSupplier memory) {
    this.context = context;
    this.subsets = subsets;
    this.globalBounds = globalBounds;
    this.found = found;
    this.memory = memory;
    chooser = new SubsetChooser(on(subsets.whole()), subsets.fleetLaw(), seed);
  }

  /**
   * Runs rounds until time or memory gives out, and returns whether the last had all the requests.
   */
  boolean run(Deadline deadline) {
    double arcs = FIRST_ARCS / Math.max(1, subsets.whole().kinds().length / FEW_KINDS);
    while (!deadline.passed()) {
      double size = arcs;
      context.statistics().run("choosing subsets", () -> chooser.growTo(size, deadline));
      long started = System.nanoTime();
      BitSet tracked = chooser.chosen();
      if (!solve(tracked, deadline)) {
        return false;
      }
      if (tracked.cardinality() == subsets.whole().requests()) {
        return true;
      }
      double affordable = CAUTION * deadline.secondsLeft() * 1e9 / (System.nanoTime() - started);
      if (affordable < 1) {
        return false;
      }
      arcs *= affordable > GROWTH * GROWTH ? GROWTH : Math.pow(affordable, 1 / STEEPNESS);
    }
    return false;
  }

  /** Returns whether the relaxation was solved. */
  private boolean solve(BitSet tracked, Deadline deadline) {
    Context part = on(subsets.tracking(tracked));
    Problem problem = part.problem();
    NetworkPricer network =
        context
            .statistics()
            .time(
                "preprocessing",
                () ->
                    NetworkPricer.build(
                        problem,
                        subsets.fleetLaw(),
                        context.techniques(),
                        memory.getAsLong(),
                        Double.POSITIVE_INFINITY,
                        deadline));
    if (network == null) {
      return false;
    }
    part.incumbent().offer(counterparts(chooser.plan(), tracked));
    ColumnPool pool = new ColumnPool(POOL_SIZE);
    for (List<Tour> known : List.of(found.tours(), chooser.routes(), routes)) {
      pool.addAll(counterparts(known, tracked));
    }
    network.seed(pool.tours());
    double granted = subsets.granted(tracked);
    String source = "a subset of " + tracked.cardinality() + " requests";
    DoubleConsumer bounds = bound -> globalBounds.prove(granted + bound, source);
    try (ColumnGeneration columns =
        new ColumnGeneration(part, ExactSearch.pricing(part, subsets.fleetLaw(), network), pool)) {
      NodeSolution root = columns.solve(new Restrictions(problem, List.of()), bounds, deadline);
      bounds.accept(root.bound());
      routes = pool.tours();
      if (root instanceof NodeSolution.Solved solved && part.incumbent().exists()) {
        chooser.review(part.incumbent().tours(), solved.prices().prize(), deadline);
      }
      return !(root instanceof NodeSolution.Stopped);
    }
  }

  private List<Tour> counterparts(List<Tour> tours, BitSet tracked) {
    return tours.stream()
        .map(tour -> subsets.counterpart(tour, tracked))
        .filter(tour -> tour.stops().length > 0)
        .toList();
  }

  private Context on(Problem problem) {
    return new Context(
        problem,
        context.tolerances(),
        new Incumbent(problem, tour -> true),
        context.statistics(),
        context.programs(),
        0,
        context.techniques());
  }
}
