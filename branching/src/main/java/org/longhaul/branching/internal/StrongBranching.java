package org.longhaul.branching.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.master.internal.ColumnGeneration;
import org.longhaul.master.internal.LpSolution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.pricing.internal.Decision;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/** Chooses the decision whose two branches lose most on the routes that are known. */
final class StrongBranching {
  /** For each kind of branching: how many new decisions are tried at a node. */
  private static final int TRIALS = 3;

  /** How many decisions that did well before are tried again. */
  private static final int RETRIALS = 3;

  /** A branch counts as closing at least this share of the gap. */
  private static final double LEAST_LOSS = 0.005;

  private final Context context;
  private final ColumnGeneration columns;
  private final List<Branching> order;
  private final Map<Decision, Double> merit = new HashMap<>();

  StrongBranching(Context context, ColumnGeneration columns, List<Branching> order) {
    this.order = order;
    this.context = context;
    this.columns = columns;
  }

  /** The two branches of the node with these decisions and this solution; none if it is whole. */
  List<Decision> split(List<Decision> made, LpSolution solution, Deadline deadline) {
    List<Decision> known = new ArrayList<>();
    List<Decision> fresh = new ArrayList<>();
    for (Branching kind : order) {
      List<Decision> open = kind.open(context.problem(), solution);
      open.stream().filter(merit::containsKey).forEach(known::add);
      int trials = kind == Branching.SERVED ? 3 * TRIALS : TRIALS;
      open.stream().filter(d -> !merit.containsKey(d)).limit(trials).forEach(fresh::add);
    }
    known.sort(Comparator.<Decision>comparingDouble(merit::get).reversed());
    double value = columns.estimate(restrictions(made), Double.POSITIVE_INFINITY, deadline);
    double slack = context.absoluteGap(value);
    double gap =
        Double.isFinite(slack)
            ? Math.max(context.tolerances().unit(), slack)
            : 1000 * context.tolerances().unit();
    Decision best = null;
    double bestMerit = 0;
    for (Decision yes : Stream.concat(known.stream().limit(RETRIALS), fresh.stream()).toList()) {
      double onNo = loss(made, Branching.opposite(yes), value, bestMerit / gap, deadline);
      onNo = Math.max(LEAST_LOSS * gap, Math.min(gap, onNo));
      double onYes =
          onNo * gap > bestMerit ? loss(made, yes, value, bestMerit / onNo, deadline) : 0;
      double product = onNo * Math.max(LEAST_LOSS * gap, Math.min(gap, onYes));
      merit.merge(yes, product, (before, now) -> (before + now) / 2);
      if (best == null || product > bestMerit) {
        best = yes;
        bestMerit = product;
      }
    }
    return best == null ? List.of() : List.of(best, Branching.opposite(best));
  }

  /**
   * What the branch loses of the node's value. A loss below {@code least} may come out too high.
   */
  private double loss(
      List<Decision> made, Decision next, double value, double least, Deadline deadline) {
    List<Decision> all = new ArrayList<>(made);
    all.add(next);
    double loss = value - columns.estimate(restrictions(all), value - least, deadline);
    return Double.isNaN(loss) ? 0 : loss;
  }

  private Restrictions restrictions(List<Decision> decisions) {
    return new Restrictions(context.problem(), decisions);
  }
}
