package org.longhaul.experiments.internal.runs;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;

/**
 * How good a plan is, under any objective.
 *
 * @param vehicles 0 unless they come first
 * @param value the profit, or minus the total that is minimised
 */
public record Worth(int vehicles, double value) {
  /** From the worst to the best, without any tolerance. */
  public static final Comparator<Worth> ORDER =
      Comparator.comparingInt(Worth::vehicles).reversed().thenComparingDouble(Worth::value);

  /** Null without a plan. */
  public static @Nullable Worth of(RunResult run) {
    Double profit = run.profit();
    return profit == null ? null : of(run, profit, run.vehicles());
  }

  /** The worth of a profit that a run with a plan had on its way. */
  public static Worth of(RunResult run, double profit, @Nullable Integer vehicles) {
    return new Worth(
        run.objective().vehiclesFirst() && vehicles != null ? vehicles : 0, profit + offset(run));
  }

  public boolean reaches(Worth other) {
    return vehicles == other.vehicles
        ? TableMath.reaches(value, other.value)
        : vehicles < other.vehicles;
  }

  /** The fraction of the best that this lacks; null with more vehicles, or below a best of 0. */
  public @Nullable Double behind(Worth best) {
    if (reaches(best)) {
      return 0.0;
    }
    return vehicles != best.vehicles || best.value == 0
        ? null
        : (best.value - value) / Math.abs(best.value);
  }

  /** From -1 to 1: the difference over the larger size. Fewer vehicles lead by 1. */
  public double leadOver(Worth other) {
    if (vehicles != other.vehicles) {
      return Integer.signum(other.vehicles - vehicles);
    }
    if (reaches(other) && other.reaches(this)) {
      return 0;
    }
    return Math.max(
        -1, Math.min(1, (value - other.value) / Math.max(Math.abs(value), Math.abs(other.value))));
  }

  /** When a run first had a plan as good as this; infinite if it ended with none. */
  public double reachedAfter(RunResult run) {
    Worth last = of(run);
    if (last == null || !last.reaches(this)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.min(
        run.seconds(),
        run.secondsTo(
            value - offset(run),
            run.objective().vehiclesFirst() ? Double.valueOf(vehicles) : null));
  }

  private static double offset(RunResult run) {
    Double cost = run.cost();
    Double profit = run.profit();
    return cost == null || profit == null ? 0 : -cost - profit;
  }
}
