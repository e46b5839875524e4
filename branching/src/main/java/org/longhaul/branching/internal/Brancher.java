package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** Chooses the decision to branch on. */
public final class Brancher {
  /** For each kind of branching: how many new decisions strong branching tries at a node. */
  private static final int TRIALS = 3;

  private final Context context;
  private final List<Branching> order;
  private final @Nullable Chooser chooser;
  private final ColumnGeneration columns;
  private final StrongBranching<Decision> strong;

  /**
   * Prepares for one tree.
   *
   * @param order all kinds of branching, the preferred first
   * @param chooser a user's rule, which is asked first
   */
  public Brancher(
      Context context, ColumnGeneration columns, List<Branching> order, @Nullable Chooser chooser) {
    this.context = context;
    this.order = order;
    this.chooser = chooser;
    this.columns = columns;
    strong = new StrongBranching<>(context, false);
  }

  /** The decisions of a node's children; none if it is settled or its solution is integer. */
  List<Decision> branch(Restrictions node, LpSolution solution, double bound, Deadline deadline) {
    if (context.settles(bound)) {
      return List.of();
    }
    Decision chosen = deadline.passed() ? null : chosen(node, solution, bound, deadline);
    if (chosen != null) {
      return List.of(chosen, Branching.opposite(chosen));
    }
    List<Decision> fleet = onFleet(solution, bound);
    if (!fleet.isEmpty()) {
      return fleet;
    }
    return context.uses(Technique.STRONG_BRANCHING) && !deadline.passed()
        ? strongest(node, solution, deadline)
        : Branching.split(context.problem(), solution, order);
  }

  private @Nullable Decision chosen(
      Restrictions node, LpSolution solution, double bound, Deadline deadline) {
    if (chooser == null) {
      return null;
    }
    Map<Decision, Double> shares = new LinkedHashMap<>();
    for (Branching kind : Branching.values()) {
      shares.putAll(kind.shares(context.problem(), solution));
    }
    return shares.isEmpty()
        ? null
        : chooser.choose(node.decisions(), solution, bound, shares, deadline);
  }

  /** Branches are valued on the known routes, with no pricing. */
  private List<Decision> strongest(Restrictions node, LpSolution solution, Deadline deadline) {
    List<Decision> open = new ArrayList<>();
    List<Decision> fresh = new ArrayList<>();
    for (Branching kind : order) {
      List<Decision> ofKind = kind.open(context.problem(), solution);
      open.addAll(ofKind);
      ofKind.stream()
          .filter(strong::isNew)
          .limit(kind == Branching.SERVED ? 3 * TRIALS : TRIALS)
          .forEach(fresh::add);
    }
    double value = columns.estimate(node, Double.POSITIVE_INFINITY, deadline);
    if (open.isEmpty() || Double.isNaN(value)) {
      return Branching.split(context.problem(), solution, order);
    }
    StrongBranching.Probe<Decision> probe =
        (decision, yes, enough) -> {
          List<Decision> all = new ArrayList<>(node.decisions());
          all.add(yes ? decision : Branching.opposite(decision));
          double branch = columns.estimate(columns.restrictions(all), enough, deadline);
          return Double.isNaN(branch) ? value : branch;
        };
    Decision best = strong.choose(open, fresh, value, probe).decision();
    return List.of(best, Branching.opposite(best));
  }

  /** The branches on the fleet, if the gap comes from paying for a part of a vehicle; else none. */
  List<Decision> onFleet(LpSolution solution, double bound) {
    return order.contains(Branching.VEHICLES) && fixedCostsDominate(solution, bound)
        ? Branching.split(context.problem(), solution, List.of(Branching.VEHICLES))
        : List.of();
  }

  /** Whether fixed costs are most of a solution's costs, or rounding them up is most of its gap. */
  private boolean fixedCostsDominate(LpSolution solution, double bound) {
    Problem problem = context.problem();
    double fixed = 0;
    double driven = 0;
    for (LpSolution.Share share : solution.shares()) {
      int group = share.tour().group();
      fixed += share.value() * problem.groups()[group].fixedCost();
      driven +=
          share.value()
              * problem.km(group, share.tour().stops())
              * problem.kindOf(group).costPerKm();
    }
    double used = solution.vehicles();
    double unpaid = (Math.ceil(used) - used) * fixed / used;
    // Where requests are optional, the solution can round down instead.
    boolean allRequired =
        IntStream.range(0, problem.requests()).allMatch(r -> problem.required()[r]);
    return fixed > driven || (allRequired && unpaid > 0 && 2 * unpaid > context.absoluteGap(bound));
  }
}
