package org.longhaul.master.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.EnumeratedMaster.Relaxed;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/**
 * Looks quickly for a better plan among given routes: it commits to the route that the relaxation
 * uses most, solves again, and so on. When the bound falls to the incumbent it takes a choice back.
 */
public final class Dive {
  /** The relaxations that a dive from a node of the tree solves. */
  private static final int NODES = 50;

  private static final double STALL = 0.05;

  /** How many choices on one path may be taken back. */
  private static final int DISCREPANCIES = 3;

  private final Context context;
  private final Problem problem;
  private final EnumeratedMaster master;
  private int nodesLeft;

  private Dive(Context context, EnumeratedMaster master, int nodes) {
    this.context = context;
    this.problem = context.problem();
    this.master = master;
    nodesLeft = nodes;
  }

  /** Solves at most so many relaxations, and offers what it finds to the incumbent. */
  public static void run(Context context, List<Tour> tours, int nodes, Deadline deadline) {
    run(context, tours, List.of(), null, nodes, deadline);
  }

  /** Dives from a node of the tree, within its limits on the number of vehicles. */
  public static void fromNode(
      Context context,
      List<Tour> tours,
      List<Decision> fleetLimits,
      @Nullable LazyLaw judge,
      Deadline deadline) {
    context
        .statistics()
        .run("diving", () -> run(context, tours, fleetLimits, judge, NODES, deadline));
  }

  private static void run(
      Context context,
      List<Tour> tours,
      List<Decision> fleetLimits,
      @Nullable LazyLaw judge,
      int nodes,
      Deadline deadline) {
    Restrictions limits = new Restrictions(context.problem(), fleetLimits);
    try (EnumeratedMaster master = new EnumeratedMaster(context, limits, deadline)) {
      master.heed(judge);
      Relaxed root = master.cut(master.relax(tours, Double.POSITIVE_INFINITY), STALL);
      Dive dive = new Dive(context, master, nodes);
      dive.descend(root, DISCREPANCIES);
    }
  }

  private void descend(Relaxed node, int discrepancies) {
    if (!node.open()) {
      return;
    }
    List<Tour> refused =
        master.solution().shares().stream()
            .filter(share -> share.value() >= 1 - LpSolution.INTEGER)
            .map(LpSolution.Share::tour)
            .filter(tour -> context.incumbent().refuses(List.of(tour)))
            .toList();
    if (!refused.isEmpty()) {
      visit(node, tour -> !refused.contains(tour), discrepancies);
      return;
    }
    Tour chosen =
        master.solution().shares().stream()
            .filter(share -> share.value() < 1 - LpSolution.INTEGER)
            .max(Comparator.comparingDouble(LpSolution.Share::value))
            .map(LpSolution.Share::tour)
            .orElse(null);
    if (chosen != null && context.incumbent().refuses(List.of(chosen))) {
      visit(node, tour -> !tour.equals(chosen), discrepancies);
    } else if (chosen != null) {
      visit(node, compatibleWith(chosen), discrepancies);
      if (discrepancies > 0) {
        visit(node, tour -> !tour.equals(chosen), discrepancies - 1);
      }
    }
  }

  private void visit(Relaxed parent, Predicate<Tour> allowed, int discrepancies) {
    if (!context.settles(parent.bound()) && nodesLeft-- > 0) {
      descend(master.relax(master.only(parent.tours(), allowed), parent.bound()), discrepancies);
    }
  }

  /** With its rivals gone, the relaxation takes the whole route. */
  private Predicate<Tour> compatibleWith(Tour chosen) {
    BitSet taken = new BitSet();
    for (int stop : chosen.stops()) {
      taken.set(stop);
    }
    boolean soleVehicle = problem.groups()[chosen.group()].size() == 1;
    return tour -> {
      boolean clash = soleVehicle && tour.group() == chosen.group();
      for (int k = 0; k < tour.stops().length && !clash; k++) {
        clash = taken.get(tour.stops()[k]);
      }
      return !clash || tour.equals(chosen);
    };
  }
}
