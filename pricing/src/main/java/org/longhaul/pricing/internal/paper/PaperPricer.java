package org.longhaul.pricing.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Priced;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/**
 * The pricing of §4 of Lindseth et al.: forward labeling over the stops, in a hierarchy of passes
 * from cheap to exact that ends with the first to find a legal route.
 */
public final class PaperPricer implements Pricer {
  private static final int[] FEW_ARCS = {5, 10};

  /** A pass on few arcs proves nothing, so beyond this many labels any route will do. */
  private static final int HEURISTIC_PATIENCE = 20_000;

  /** One step of the hierarchy. */
  private record Level(FleetLaw fleetLaw, int arcs) {
    boolean provesBound() {
      return arcs == Arcs.ALL;
    }
  }

  private final Problem problem;
  private final long memoryBytes;
  private final Set<Shortcut> shortcuts;
  private final List<Level> levels = new ArrayList<>();
  private final RouteCheck check;
  private final Tables tables;

  /** A pricer that takes every shortcut, and gives up before it outgrows {@code memoryBytes}. */
  public PaperPricer(Problem problem, FleetLaw fleetLaw, long memoryBytes) {
    this(problem, fleetLaw, memoryBytes, EnumSet.allOf(Shortcut.class));
  }

  /** A pricer that takes only some shortcuts, to measure what the others are worth. */
  public PaperPricer(
      Problem problem, FleetLaw fleetLaw, long memoryBytes, Set<Shortcut> shortcuts) {
    this.problem = problem;
    this.memoryBytes = memoryBytes;
    this.shortcuts = Set.copyOf(shortcuts);
    check = new RouteCheck(problem, fleetLaw);
    tables = new Tables(problem, memoryBytes / 4);
    if (shortcuts.contains(Shortcut.HIERARCHY)) {
      FleetLaw looser = fleetLaw.map(rules -> rules.relaxation().completeRelaxation());
      boolean relaxes = !looser.distinct().equals(fleetLaw.distinct());
      FleetLaw relaxed = relaxes ? looser : fleetLaw;
      for (int arcs : FEW_ARCS) {
        if (arcs < problem.requests()) {
          levels.add(new Level(relaxed, arcs));
        }
      }
      if (relaxes) {
        levels.add(new Level(relaxed, Arcs.ALL));
      }
    }
    levels.add(new Level(fleetLaw, Arcs.ALL));
  }

  @Override
  public Priced price(Prices prices, Restrictions restrictions, Deadline deadline) {
    BestTours tours = new BestTours(problem, prices, check);
    double[] bound = new double[problem.kinds().length];
    Arrays.fill(bound, Double.POSITIVE_INFINITY);
    long labels = 0;
    for (Level level : levels) {
      for (int kind = 0; kind < bound.length && !deadline.passed(); kind++) {
        if (bound[kind] > prices.tolerance()) {
          Clocks clocks = level.fleetLaw().clocks(kind, problem.ticksPerMinute());
          PaperPass pass = new PaperPass(problem, kind, clocks, prices, restrictions, deadline);
          labels += run(pass, level, tours, bound);
        }
      }
      if (!tours.isEmpty()) {
        break;
      }
    }
    return new Priced(tours.tours(), bound, labels);
  }

  /** Runs one pass, lowers the kind's bound if it proves one, and returns its number of labels. */
  private long run(PaperPass pass, Level level, BestTours tours, double[] bound) {
    PaperLabeling.Pruning pruning = prepare(pass, level);
    if (pruning == null) {
      return 0;
    }
    PaperLabeling labeling = new PaperLabeling(pass, pruning, tours);
    int patience = level.provesBound() ? Integer.MAX_VALUE : HEURISTIC_PATIENCE;
    if (labeling.run(() -> memoryBytes - tables.bytes(), patience) && level.provesBound()) {
      bound[pass.kindIndex()] = labeling.bestReducedProfit();
    }
    return labeling.labelsMade();
  }

  /** Null if the deadline passes. */
  private PaperLabeling.@Nullable Pruning prepare(PaperPass pass, Level level) {
    boolean unreachable = shortcuts.contains(Shortcut.UNREACHABLE_REQUESTS);
    boolean undeliverable = shortcuts.contains(Shortcut.UNDELIVERABLE_LOADS);
    boolean fewerLoads = shortcuts.contains(Shortcut.FEWER_LOADS) && pass.clocks().monotone();
    LatestTimes latest =
        unreachable || undeliverable
            ? tables.latestTimes(pass.kindIndex(), pass.clocks(), pass.deadline())
            : null;
    Detours detours = fewerLoads ? tables.detours(pass.kindIndex(), pass.deadline()) : null;
    long[] arcs = Arcs.best(pass, level.arcs());
    if (arcs == null || pass.deadline().passed()) {
      return null;
    }
    return new PaperLabeling.Pruning(
        arcs, unreachable ? latest : null, undeliverable ? latest : null, detours);
  }
}
