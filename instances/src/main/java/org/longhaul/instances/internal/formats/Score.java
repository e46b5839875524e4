package org.longhaul.instances.internal.formats;

import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.internal.text.Distances;

/**
 * A profit as people read it under an objective: as itself, or as the total that is minimised.
 *
 * @param revenues the total that a profit of 0 stands for
 * @param distances how the km of the instance are shown
 */
public record Score(Objective objective, double revenues, Distances distances) {
  /** For km that are shown as they are, under this name. */
  public Score(Objective objective, double revenues, String unit) {
    this(objective, revenues, new Distances(unit, 1));
  }

  public static Score of(Instance instance) {
    PublicSet set = PublicSet.of(instance);
    Distances own = Distances.of(instance);
    return new Score(
        instance.objective(),
        instance.objective() == Objective.COST
            ? instance.requests().stream().mapToDouble(Request::revenue).sum()
            : 0,
        set == null || own.converts() ? own : new Distances(set.unit(), 1));
  }

  /** What an objective measures: profit, cost, distance or duration. */
  public static String name(Objective objective) {
    if (!objective.servesAll()) {
      return objective.word();
    }
    return objective.timesRoutes() ? "duration" : "distance";
  }

  public String name() {
    return name(objective);
  }

  public boolean minimises() {
    return objective != Objective.PROFIT;
  }

  /** Whether what is measured is a distance that people read in another unit than km. */
  public boolean converts() {
    return distances.converts() && objective.servesAll() && !objective.timesRoutes();
  }

  /** The score as files state it for programs. */
  public Score inKm() {
    return new Score(objective, revenues, "km");
  }

  public double shown(double profit) {
    double total = minimises() ? revenues - profit : profit;
    return converts() ? distances.shown(total) : total;
  }

  public @Nullable Double shownIfAny(@Nullable Double profit) {
    return profit == null ? null : shown(profit);
  }

  /** How far the bound is from a profit, as a fraction of what is shown for that profit. */
  public @Nullable Double gap(@Nullable Double profit, @Nullable Double bound) {
    if (profit == null || bound == null) {
      return null;
    }
    if (bound <= profit) {
      return 0.0;
    }
    double total = inKm().shown(profit);
    return total == 0 ? null : (bound - profit) / Math.abs(total);
  }
}
