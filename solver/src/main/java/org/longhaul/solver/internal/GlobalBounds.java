package org.longhaul.solver.internal;

import org.jspecify.annotations.Nullable;
import org.longhaul.model.Plan;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Contradiction;
import org.longhaul.search.internal.Tolerances;
import org.longhaul.solver.Progress;

/** What a solve knows at this moment. Any thread may write and read it. */
final class GlobalBounds {
  private final Context context;
  private final long started;
  private double bound = Double.POSITIVE_INFINITY;
  private String source = "";
  private double rootBound = Double.NaN;
  private volatile String phase = "preprocessing";

  GlobalBounds(Context context, long started) {
    this.context = context;
    this.started = started;
  }

  /**
   * Takes note that no legal plan, the incumbent included, has a profit above this. A bound on the
   * plans that beat some profit is one on all plans only once it is raised to that profit.
   *
   * @param from the relaxation that shows it, in words that follow "from"
   */
  synchronized void prove(double proved, String from) {
    if (proved < bound) {
      bound = proved;
      source = from;
    }
  }

  /** The relaxation behind the best bound. */
  synchronized String source() {
    return source;
  }

  /** Also true after a contradiction, so that the searches end and {@link #status} reports it. */
  synchronized boolean isSettled() {
    return context.settles(bound);
  }

  void enter(String next) {
    phase = next;
  }

  /** Keeps the best bound among the roots that were solved. */
  synchronized void rootBound(double value) {
    rootBound = Double.isNaN(rootBound) || value < rootBound ? value : rootBound;
  }

  synchronized @Nullable Double rootBound() {
    double shown = net(rootBound, context.incumbent().profit());
    return Double.isFinite(shown) ? shown : null;
  }

  /** Where vehicles come first: the fewest that any plan can have. */
  synchronized @Nullable Integer vehicleBound() {
    return context.problem().vehiclePenalty() == 0 || bound == Double.NEGATIVE_INFINITY
        ? null
        : context.tolerances().vehicles(Math.max(bound, profit()));
  }

  /**
   * Where vehicles come first, a bound says something of the rest only once it proves their count.
   */
  private double net(double proved, double profit) {
    Tolerances tolerances = context.tolerances();
    if (context.problem().vehiclePenalty() == 0 || !Double.isFinite(proved)) {
      return proved;
    }
    return Double.isFinite(profit) && tolerances.vehicles(proved) >= tolerances.vehicles(profit)
        ? tolerances.net(profit) + (proved - profit)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The incumbent's profit, held against the bound.
   *
   * @throws Contradiction if it lies above, or if there was to be no plan at all
   */
  private double profit() {
    Tolerances tolerances = context.tolerances();
    double profit = context.incumbent().profit();
    if (tolerances.refutes(profit, bound)) {
      throw new Contradiction(
          (bound == Double.NEGATIVE_INFINITY
                  ? "the proof of infeasibility"
                  : "the bound " + (tolerances.net(profit) + (bound - profit)))
              + " from "
              + source
              + " is false, as a legal plan has the profit "
              + tolerances.net(profit));
    }
    return profit;
  }

  synchronized Plan.Status status() {
    double profit = profit();
    boolean proved = context.tolerances().proves(bound, profit);
    if (profit > Double.NEGATIVE_INFINITY) {
      return proved ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;
    }
    return proved ? Plan.Status.INFEASIBLE : Plan.Status.UNKNOWN;
  }

  synchronized Progress snapshot() {
    double profit = profit();
    double shown =
        net(
            context.tolerances().proves(bound, profit)
                ? profit
                : context.tolerances().tighten(bound),
            profit);
    return new Snapshot(
        (System.nanoTime() - started) / 1e9,
        Double.isFinite(profit) ? context.tolerances().net(profit) : null,
        Double.isFinite(profit) && context.problem().vehiclePenalty() != 0
            ? context.tolerances().vehicles(profit)
            : null,
        Double.isFinite(shown) ? shown : null,
        context.statistics().nodes.sum(),
        context.statistics().columns.sum(),
        phase);
  }

  synchronized double absoluteGap() {
    return context.absoluteGap(bound);
  }

  /** The contract's gap; null where it is undefined. */
  static @Nullable Double gap(@Nullable Double profit, @Nullable Double bound) {
    if (profit == null || bound == null) {
      return null;
    }
    if (bound <= profit) {
      return 0.0;
    }
    return profit == 0 ? null : (bound - profit) / Math.abs(profit);
  }

  private record Snapshot(
      double seconds,
      @Nullable Double profit,
      @Nullable Integer vehicles,
      @Nullable Double bound,
      long nodes,
      long columns,
      String phase)
      implements Progress {
    @Override
    public @Nullable Double gap() {
      return GlobalBounds.gap(profit, bound);
    }
  }
}
