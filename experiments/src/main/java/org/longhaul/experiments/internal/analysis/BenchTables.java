package org.longhaul.experiments.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.model.Objective;

/** The tables of a results folder. Runs for profit and runs that minimise have other columns. */
public final class BenchTables {
  private final List<RunResult> runs;
  private final @Nullable Report profits;
  private final @Nullable Report costs;

  /** The other runs are not shown. They only count towards the best known results. */
  public BenchTables(List<RunResult> runs, References references, List<RunResult> others) {
    this.runs = List.copyOf(runs);
    // A failed run names no objective, and goes with the rest.
    boolean minimising = runs.stream().anyMatch(run -> run.objective() != Objective.PROFIT);
    List<RunResult> forProfit =
        runs.stream()
            .filter(
                run -> run.objective() == Objective.PROFIT && !(minimising && run.error() != null))
            .toList();
    List<RunResult> forCost =
        runs.stream()
            .filter(run -> run.objective() != Objective.PROFIT || run.error() != null)
            .toList();
    profits =
        minimising && forProfit.isEmpty()
            ? null
            : new ProfitReport(forProfit, references.values(), others);
    costs = minimising ? new CostReport(forCost, references, others) : null;
  }

  public List<Sheet> runs() {
    return reports().map(Report::runs).toList();
  }

  public List<Sheet> summary(Grouping grouping) {
    return reports().map(report -> report.summary(grouping)).toList();
  }

  /** How soon these runs reached the results that the baseline's runs ended with. */
  public Sheet against(List<RunResult> baseline) {
    return Race.table(runs, baseline);
  }

  /** A line for each run that contradicts a known result. */
  public List<String> contradictions() {
    return reports().flatMap(report -> report.contradictions().stream()).toList();
  }

  /** The report that judges one of these runs. */
  Report of(RunResult run) {
    return Objects.requireNonNull(
        profits != null && run.objective() == Objective.PROFIT ? profits : costs);
  }

  private Stream<Report> reports() {
    return Stream.concat(Stream.ofNullable(profits), Stream.ofNullable(costs));
  }
}
