package org.longhaul.experiments.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;

/** The tables of runs that minimise a total, as those on the public benchmark sets do. */
final class CostReport extends Report {
  private final References references;

  /** All runs with a plan, by {@link RunResult#problem}. */
  private final Map<String, List<RunResult>> found;

  /** The other runs are not shown. Their plans only put the bounds to the test. */
  CostReport(List<RunResult> runs, References references, List<RunResult> others) {
    super(runs);
    this.references = references;
    found =
        TableMath.split(
            Stream.concat(runs.stream(), others.stream())
                .filter(run -> run.cost() != null)
                .toList(),
            RunResult::problem);
  }

  @Override
  List<String> runHeader() {
    return List.of(
        "instance",
        "seed",
        "status",
        "vehicles",
        "cost",
        "bound",
        "seconds",
        "reference vehicles",
        "reference",
        "above reference %",
        "note");
  }

  @Override
  List<String> row(RunResult run) {
    Reference reference = references.of(run);
    return List.of(
        run.instance(),
        String.valueOf(run.seed()),
        run.status(),
        Objects.toString(run.vehicles(), ""),
        TableMath.number(run.cost()),
        TableMath.number(run.costBound()),
        TableMath.number(run.seconds()),
        reference == null ? "" : Objects.toString(reference.vehicles(), ""),
        reference == null ? "" : TableMath.number(reference.value()),
        TableMath.percent(excess(run)),
        note(run));
  }

  @Override
  List<String> summaryHeader() {
    return List.of(
        "group",
        "runs",
        "no plan",
        "proved",
        "reach reference",
        "proved at reference",
        "reach vehicles",
        "mean above %",
        "worst above %",
        "contradictions",
        "mean seconds");
  }

  @Override
  List<String> summarise(String name, List<RunResult> group) {
    List<RunResult> referenced = group.stream().filter(this::hasReference).toList();
    List<RunResult> counted =
        referenced.stream()
            .filter(
                run ->
                    run.objective().vehiclesFirst()
                        && holds(run, known -> known.vehicles() != null))
            .toList();
    List<Double> excesses = TableMath.of(group, this::excess);
    return List.of(
        name,
        String.valueOf(group.size()),
        TableMath.count(group, run -> run.cost() == null),
        TableMath.count(group, CostReport::proved),
        TableMath.share(referenced, this::reaches),
        TableMath.share(referenced, run -> proved(run) && reaches(run)),
        TableMath.share(counted, run -> run.cost() != null && extraVehicles(run) <= 0),
        TableMath.percent(TableMath.mean(excesses)),
        TableMath.percent(TableMath.max(excesses)),
        TableMath.count(group, run -> !contradiction(run).isEmpty()),
        meanSeconds(group));
  }

  @Override
  boolean hasReference(RunResult run) {
    return holds(run, known -> known.value() != null);
  }

  private static boolean proved(RunResult run) {
    return run.status().equals("optimal");
  }

  private boolean holds(RunResult run, Predicate<Reference> test) {
    Reference reference = references.of(run);
    return reference != null && test.test(reference);
  }

  @Override
  boolean reaches(RunResult run) {
    Double cost = run.cost();
    return cost != null
        && holds(run, known -> known.reachedBy(run.objective(), cost, run.vehicles()));
  }

  private boolean beats(RunResult run) {
    Double cost = run.cost();
    return cost != null
        && holds(run, known -> known.beatenBy(run.objective(), cost, run.vehicles()));
  }

  /** Beyond those of the reference; 0 unless vehicles come first. */
  private int extraVehicles(RunResult run) {
    Reference reference = references.of(run);
    Integer known = reference == null ? null : reference.vehicles();
    Integer used = run.vehicles();
    return known == null || used == null || !run.objective().vehiclesFirst() ? 0 : used - known;
  }

  /** The cost over the reference. Where vehicles come first, it is defined only for as many. */
  @Override
  @Nullable Double excess(RunResult run) {
    Reference reference = references.of(run);
    Double value = reference == null ? null : reference.value();
    Double cost = run.cost();
    if (value == null || cost == null || extraVehicles(run) != 0) {
      return null;
    }
    if (reaches(run) && !beats(run)) {
      return 0.0;
    }
    return value == 0 ? null : (cost - value) / Math.abs(value);
  }

  private String note(RunResult run) {
    String fault = Objects.toString(run.error(), contradiction(run)).lines().findFirst().orElse("");
    if (!fault.isEmpty()) {
      return fault;
    }
    return beats(run) ? "beats the reference" : extraVehicles(run) > 0 ? "more vehicles" : "";
  }

  @Override
  String contradiction(RunResult run) {
    if (holds(run, known -> cutsOff(run, known))) {
      return run.status().equals("infeasible")
          ? "INFEASIBLE, BUT A PLAN IS KNOWN"
          : "BOUND ABOVE REFERENCE";
    }
    Double cost = run.cost();
    if (cost != null
        && holds(run, known -> known.rulesOut(run.objective(), cost, run.vehicles()))) {
      return "PLAN BELOW A PROVED REFERENCE";
    }
    return found.getOrDefault(run.problem(), List.of()).stream()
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
    if (run.status().equals("infeasible")) {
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
