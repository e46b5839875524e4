package org.longhaul.master.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.pricing.internal.RelaxedRoute;
import org.longhaul.search.internal.Context;

/**
 * A Lagrangian bound that needs no master. At any duals of the requests, their sum plus each
 * vehicle's best reduced profit in a relaxation bounds all plans. The duals move by the volume
 * algorithm (Barahona and Anbil 2000): from the best so far, along an average of the recent
 * subgradients.
 */
public final class VolumeBound {
  /** The most weight of a new subgradient in the average. It has at least a tenth of this. */
  private static final double MOST_WEIGHT = 0.5;

  /** A pace of 1 is the step that would reach the best plan's profit, if the bound were linear. */
  private static final double FIRST_PACE = 0.5;

  private static final double MOST_PACE = 2;
  private static final double LEAST_PACE = 0.02;
  private static final double FASTER = 1.1;
  private static final double SLOWER = 0.66;

  /** The pace falls after so many trials in a row that do not lower the bound. */
  private static final int MISSES = 5;

  /** A request's steps grow with its margin, plus this share of the mean margin. */
  private static final double LEAST_SCALE = 0.2;

  private final Context context;
  private final Problem problem;
  private final Function<Prices, @Nullable List<RelaxedRoute>> relaxation;

  /** By request: the size of its steps. */
  private final double[] scale;

  /** The duals of the best bound so far. */
  private double[] centre;

  /** The bound at some duals, and how much more often than once each request is then served. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(double bound, double[] excess) {}

  /**
   * Starts from the margins of the capacity bound.
   *
   * @param relaxation gives each group's best route, or null if its time is up
   */
  public VolumeBound(
      Context context,
      Function<Prices, @Nullable List<RelaxedRoute>> relaxation,
      Deadline deadline) {
    this.context = context;
    this.relaxation = relaxation;
    problem = context.problem();
    centre = CapacityBound.margins(problem, deadline);
    double least =
        context.tolerances().unit()
            + LEAST_SCALE * Arrays.stream(centre).map(Math::abs).average().orElse(0);
    scale = Arrays.stream(centre).map(margin -> Math.abs(margin) + least).toArray();
  }

  /**
   * Lowers the bound until it stalls or meets the incumbent. Without an incumbent it makes no step.
   *
   * @param bounds told of each better bound
   */
  public void run(DoubleConsumer bounds, Deadline deadline) {
    Trial best = evaluate(centre);
    if (best == null) {
      return;
    }
    bounds.accept(best.bound);
    double[] direction = best.excess.clone();
    double pace = FIRST_PACE;
    int misses = 0;
    while (pace > LEAST_PACE && !deadline.passed()) {
      double gap = best.bound - context.incumbent().profit();
      double step = pace * gap / product(direction, direction, direction);
      if (gap <= context.tolerances().tolerance() || !Double.isFinite(step)) {
        return;
      }
      double[] duals = moved(direction, step);
      Trial trial = evaluate(duals);
      if (trial == null) {
        return;
      }
      boolean agrees = product(trial.excess, direction, direction) >= 0;
      blend(direction, trial.excess);
      if (trial.bound < best.bound - context.tolerances().unit()) {
        best = trial;
        centre = duals;
        bounds.accept(best.bound);
        pace = agrees ? Math.min(MOST_PACE, FASTER * pace) : pace;
        misses = 0;
      } else if (++misses % MISSES == 0) {
        pace *= SLOWER;
      }
    }
  }

  /** A request that may stay unserved has no dual below 0. */
  private double[] moved(double[] direction, double step) {
    double[] duals = new double[centre.length];
    for (int r = 0; r < duals.length; r++) {
      double dual = centre[r] + step * scale[r] * direction[r];
      duals[r] = problem.required()[r] ? dual : Math.max(0, dual);
    }
    return duals;
  }

  /** Gives the subgradient the weight in the direction that makes it shortest. */
  private void blend(double[] direction, double[] subgradient) {
    double[] change = new double[direction.length];
    Arrays.setAll(change, r -> subgradient[r] - direction[r]);
    double shortest =
        -product(direction, change, direction)
            / Math.max(Double.MIN_NORMAL, product(change, change, direction));
    double weight = Math.min(MOST_WEIGHT, Math.max(MOST_WEIGHT / 10, shortest));
    Arrays.setAll(direction, r -> direction[r] + weight * change[r]);
  }

  /** The scaled inner product, over the duals that can move in the direction. */
  private double product(double[] a, double[] b, double[] direction) {
    double sum = 0;
    for (int r = 0; r < a.length; r++) {
      if (centre[r] > 0 || direction[r] > 0 || problem.required()[r]) {
        sum += scale[r] * a[r] * b[r];
      }
    }
    return sum;
  }

  private @Nullable Trial evaluate(double[] duals) {
    Duals at = new Duals(duals, new double[problem.groups().length], 0, new double[0], 1);
    List<RelaxedRoute> routes =
        relaxation.apply(at.prices(problem, List.of(), context.tolerances().tolerance()));
    if (routes == null) {
      return null;
    }
    double bound = Arrays.stream(duals).sum();
    double[] excess = new double[duals.length];
    Arrays.fill(excess, -1);
    for (RelaxedRoute route : routes) {
      int vehicles = Math.min(problem.requests(), problem.groups()[route.group()].size());
      bound += vehicles * Math.max(0, route.reducedProfit());
      for (int stop : route.stops()) {
        excess[Problem.request(stop)] += problem.isFirst(stop) ? vehicles : 0;
      }
    }
    return new Trial(bound, excess);
  }
}
