package org.longhaul.branching.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.search.internal.Context;

/**
 * Tries both branches of several candidates, and takes the one with the greatest product of losses.
 * It remembers the products, and tries again what did well. Both the tree and {@link
 * RouteSelection} use it.
 *
 * @param <D> a decision with a yes and a no branch
 */
final class StrongBranching<D> {
  private static final int RETRIALS = 3;

  /** A branch counts as closing at least this share of the gap. */
  private static final double LEAST_LOSS = 0.005;

  /** Solves one branch's LP. */
  interface Probe<D> {
    /** Its value. Once that is known to reach {@code enough}, any value from there up will do. */
    double value(D decision, boolean yes, double enough);
  }

  /** A decision, with the value of each branch. */
  record Choice<D>(D decision, double yes, double no) {}

  private final Context context;
  private final boolean exact;
  private final Map<D, Double> products = new HashMap<>();

  /** Where probes are {@code exact}, and no estimates, a branch that is settled ends the trials. */
  StrongBranching(Context context, boolean exact) {
    this.context = context;
    this.exact = exact;
  }

  boolean isNew(D decision) {
    return !products.containsKey(decision);
  }

  /**
   * Chooses at a node whose LP has this value.
   *
   * @param open all decisions that split its solution; not empty
   * @param fresh those of the {@link #isNew} ones that are to be tried
   */
  Choice<D> choose(List<D> open, List<D> fresh, double value, Probe<D> probe) {
    Stream<D> known =
        open.stream()
            .filter(products::containsKey)
            .sorted(Comparator.<D>comparingDouble(products::get).reversed())
            .limit(RETRIALS);
    double gap = context.absoluteGap(value);
    double least = Double.isFinite(gap) ? LEAST_LOSS * gap : context.tolerances().unit();
    Choice<D> best = new Choice<>(open.get(0), value, value);
    double greatest = 0;
    for (D decision : Stream.concat(known, fresh.stream()).toList()) {
      // A branch is given up as soon as it cannot lose enough to make this the best decision.
      double no =
          probe.value(decision, false, value - Math.max(greatest > 0 ? least : 0, greatest / gap));
      double lossOnNo = Math.max(least, Math.min(gap, value - no));
      double yes =
          no < value || greatest == 0
              ? probe.value(decision, true, value - greatest / lossOnNo)
              : value;
      double product = lossOnNo * Math.max(least, Math.min(gap, value - yes));
      products.merge(decision, product, (before, now) -> (before + now) / 2);
      if (exact && (context.settles(yes) || context.settles(no))) {
        return new Choice<>(decision, yes, no);
      }
      if (product > greatest) {
        greatest = product;
        best = new Choice<>(decision, yes, no);
      }
    }
    return best;
  }
}
