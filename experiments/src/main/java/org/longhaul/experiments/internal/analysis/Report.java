package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;

/** The tables that {@code bench} prints. The kind of objective gives their columns. */
abstract sealed class Report permits ProfitReport, CostReport {
  private final List<RunResult> runs;

  Report(List<RunResult> runs) {
    this.runs = List.copyOf(runs);
  }

  abstract List<String> runHeader();

  abstract List<String> row(RunResult run);

  abstract List<String> summaryHeader();

  abstract List<String> summarise(String name, List<RunResult> group);

  /** Why a run cannot be right if its reference, or another run, is. Empty if it can. */
  abstract String contradiction(RunResult run);

  abstract boolean hasReference(RunResult run);

  /** Whether the plan is as good as its reference. */
  abstract boolean reaches(RunResult run);

  /**
   * How much worse than its reference the plan is, as a fraction of it. Below 0 if it is better.
   */
  abstract @Nullable Double excess(RunResult run);

  /** A row for each run. */
  final Sheet runs() {
    return Sheet.of(runHeader(), runs.stream().map(this::row).toList());
  }

  /** A row for each group, if there are several, and one for all runs. */
  final Sheet summary(Grouping grouping) {
    List<List<String>> rows = new ArrayList<>();
    Map<String, List<RunResult>> groups = TableMath.split(runs, grouping::of);
    if (groups.size() > 1) {
      groups.forEach((name, members) -> rows.add(summarise(name, members)));
    }
    rows.add(summarise("all", runs));
    return Sheet.of(summaryHeader(), rows);
  }

  /** A line for each run with a {@link #contradiction}. */
  final List<String> contradictions() {
    return runs.stream()
        .filter(run -> !contradiction(run).isEmpty())
        .map(run -> run.instance() + ", seed " + run.seed() + ": " + contradiction(run))
        .toList();
  }

  static String meanSeconds(List<RunResult> runs) {
    return TableMath.number(
        TableMath.mean(TableMath.of(runs, run -> run.error() == null ? run.seconds() : null)));
  }
}
