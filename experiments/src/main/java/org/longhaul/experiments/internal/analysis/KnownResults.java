package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;

/** Judges a run by what is known of its instance: the reference, and the plans of all runs. */
final class KnownResults {
  private static final Reference NONE = new Reference(null, null, 0, null);

  private final References references;

  /** All runs with a plan, by {@link RunResult#problem}. */
  private final Map<String, List<RunResult>> plans = new HashMap<>();

  /** The best of each of those lists. */
  private final Map<String, Worth> found = new HashMap<>();

  KnownResults(References references, List<RunResult> runs, List<RunResult> others) {
    this.references = references;
    for (RunResult run : Stream.concat(runs.stream(), others.stream()).toList()) {
      Worth worth = Worth.of(run);
      if (worth != null) {
        plans.computeIfAbsent(run.problem(), problem -> new ArrayList<>()).add(run);
        found.merge(run.problem(), worth, BinaryOperator.maxBy(Worth.ORDER));
      }
    }
  }

  /** One without any figures if the instance has none. */
  Reference reference(RunResult run) {
    return Objects.requireNonNullElse(references.of(run), NONE);
  }

  /** Whether the plan is as good as its reference. */
  boolean reaches(RunResult run) {
    Double total = run.total();
    return total != null && reference(run).reachedBy(run.objective(), total, run.vehicles());
  }

  boolean beats(RunResult run) {
    Double total = run.total();
    return total != null && reference(run).beatenBy(run.objective(), total, run.vehicles());
  }

  /** Beyond those of the reference; 0 unless vehicles come first. */
  int extraVehicles(RunResult run) {
    Integer known = reference(run).vehicles();
    Integer used = run.vehicles();
    return known == null || used == null || !run.objective().vehiclesFirst() ? 0 : used - known;
  }

  /**
   * How much worse than its reference the plan is, as a fraction of it. Below 0 if it is better.
   * Where vehicles come first, it is defined only for as many.
   */
  @Nullable Double excess(RunResult run) {
    Double value = reference(run).value();
    Double total = run.total();
    if (value == null || total == null || extraVehicles(run) != 0) {
      return null;
    }
    if (reaches(run) && !beats(run)) {
      return 0.0;
    }
    double worse = run.minimises() ? total - value : value - total;
    return value == 0 ? null : worse / Math.abs(value);
  }

  /** The best of all plans for the same problem, and of the reference. */
  @Nullable Worth best(RunResult run) {
    Worth plan = found.get(run.problem());
    Reference reference = reference(run);
    Double value = reference.value();
    if (value == null) {
      return plan;
    }
    if (!run.minimises()) {
      return new Worth(0, plan == null ? value : Math.max(value, plan.value()));
    }
    if (plan == null || reference.reachedBy(run.objective(), -plan.value(), plan.vehicles())) {
      return plan;
    }
    int vehicles = Objects.requireNonNullElse(reference.vehicles(), plan.vehicles());
    return new Worth(run.objective().vehiclesFirst() ? vehicles : 0, -value);
  }

  /** The value of the {@link #best}, for a run for profit. */
  @Nullable Double bestProfit(RunResult run) {
    Worth best = best(run);
    return best == null ? null : best.value();
  }

  /** The fraction by which the plan is worse than the {@link #best}. */
  @Nullable Double shortfall(RunResult run) {
    Worth worth = Worth.of(run);
    Worth best = best(run);
    return worth == null || best == null ? null : worth.behind(best);
  }

  /** The first line of a run's error, or else its {@link #contradiction}. */
  String fault(RunResult run) {
    return Objects.toString(run.error(), contradiction(run)).lines().findFirst().orElse("");
  }

  /** Why a run cannot be right if its reference, or another run, is. Empty if it can. */
  String contradiction(RunResult run) {
    return run.minimises() ? contradictionInCost(run) : contradictionInProfit(run);
  }

  private String contradictionInProfit(RunResult run) {
    Double best = bestProfit(run);
    Double bound = run.bound();
    if (best != null && run.infeasible()) {
      return "INFEASIBLE, BUT A PROFIT IS KNOWN";
    }
    if (best == null || bound == null || TableMath.reaches(bound, best)) {
      return "";
    }
    Double reference = reference(run).value();
    return reference != null && !TableMath.reaches(bound, reference)
        ? "BOUND BELOW REFERENCE"
        : "BOUND BELOW BEST KNOWN";
  }

  private String contradictionInCost(RunResult run) {
    if (cutsOff(run, reference(run))) {
      return run.infeasible() ? "INFEASIBLE, BUT A PLAN IS KNOWN" : "BOUND ABOVE REFERENCE";
    }
    Double cost = run.cost();
    if (cost != null && reference(run).rulesOut(run.objective(), cost, run.vehicles())) {
      return "PLAN BELOW A PROVED REFERENCE";
    }
    return plans.getOrDefault(run.problem(), List.of()).stream()
            .anyMatch(other -> cutsOff(run, new Reference(other.cost(), other.vehicles(), 0, null)))
        ? "BOUND ABOVE BEST KNOWN"
        : "";
  }

  /** Where vehicles come first, a run's bound is on the plans with no more than its own. */
  private static boolean cutsOff(RunResult run, Reference plan) {
    Double value = plan.value();
    if (value == null) {
      return false;
    }
    if (run.infeasible()) {
      return true;
    }
    if (run.objective().vehiclesFirst()) {
      Integer known = plan.vehicles();
      if (known != null && Objects.requireNonNullElse(run.vehicleBound(), 0) > known) {
        return true;
      }
      if (known == null || known > Objects.requireNonNullElse(run.vehicles(), 0)) {
        return false;
      }
    }
    Double bound = run.costBound();
    return bound != null && !TableMath.reaches(value + plan.slack(), bound);
  }
}
