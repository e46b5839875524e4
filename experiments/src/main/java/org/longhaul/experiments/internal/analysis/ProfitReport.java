package org.longhaul.experiments.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.RunResult;

/** The tables of runs for profit. */
final class ProfitReport extends Report {
  private final Map<String, Double> references;

  /** The best profit of any run, by {@link RunResult#problem}. */
  private final Map<String, Double> found = new HashMap<>();

  /** The other runs are not shown. They only count towards the best known profits. */
  ProfitReport(List<RunResult> runs, Map<String, Double> references, List<RunResult> others) {
    super(runs);
    this.references = Map.copyOf(references);
    Stream.concat(runs.stream(), others.stream())
        .forEach(
            run -> {
              Double profit = run.profit();
              if (profit != null) {
                found.merge(run.problem(), profit, Math::max);
              }
            });
  }

  @Override
  List<String> runHeader() {
    return List.of(
        "instance",
        "seed",
        "status",
        "profit",
        "bound",
        "gap %",
        "seconds",
        "reference",
        "best known",
        "shortfall %",
        "note");
  }

  @Override
  List<String> row(RunResult run) {
    return List.of(
        run.instance(),
        String.valueOf(run.seed()),
        run.status(),
        TableMath.number(run.profit()),
        TableMath.number(run.bound()),
        TableMath.percent(run.gap()),
        TableMath.number(run.seconds()),
        TableMath.number(references.get(run.instance())),
        TableMath.number(bestKnown(run)),
        TableMath.percent(shortfall(run)),
        Objects.toString(run.error(), contradiction(run)).lines().findFirst().orElse(""));
  }

  @Override
  List<String> summaryHeader() {
    return List.of(
        "group",
        "runs",
        "no plan",
        "optimal",
        "reach reference",
        "mean shortfall %",
        "worst shortfall %",
        "mean gap %",
        "median gap %",
        "no gap",
        "mean seconds",
        "mean CV %",
        "worst CV %");
  }

  @Override
  List<String> summarise(String name, List<RunResult> group) {
    List<Double> shortfalls = TableMath.of(group, this::shortfall);
    List<Double> gaps = TableMath.of(group, RunResult::gap);
    List<Double> variations =
        TableMath.of(
            TableMath.split(group, RunResult::instance).values(),
            seeds -> TableMath.variation(TableMath.of(seeds, RunResult::profit)));
    return List.of(
        name,
        String.valueOf(group.size()),
        TableMath.count(group, run -> run.profit() == null),
        TableMath.count(group, run -> run.status().equals("optimal")),
        TableMath.share(group.stream().filter(this::hasReference).toList(), this::reaches),
        TableMath.percent(TableMath.mean(shortfalls)),
        TableMath.percent(TableMath.max(shortfalls)),
        TableMath.percent(TableMath.mean(gaps)),
        TableMath.percent(TableMath.median(gaps)),
        String.valueOf(group.size() - gaps.size()),
        meanSeconds(group),
        TableMath.percent(TableMath.mean(variations)),
        TableMath.percent(TableMath.max(variations)));
  }

  @Override
  boolean hasReference(RunResult run) {
    return references.containsKey(run.instance());
  }

  @Override
  @Nullable Double excess(RunResult run) {
    Double reference = references.get(run.instance());
    Double profit = run.profit();
    if (reference == null || profit == null) {
      return null;
    }
    if (reaches(run) && TableMath.reaches(reference, profit)) {
      return 0.0;
    }
    return reference == 0 ? null : (reference - profit) / Math.abs(reference);
  }

  @Override
  boolean reaches(RunResult run) {
    Double reference = references.get(run.instance());
    return reference != null && TableMath.reaches(run.profit(), reference);
  }

  private @Nullable Double bestKnown(RunResult run) {
    return TableMath.max(
        Stream.of(references.get(run.instance()), found.get(run.problem()))
            .filter(Objects::nonNull)
            .toList());
  }

  private @Nullable Double shortfall(RunResult run) {
    Double best = bestKnown(run);
    Double profit = run.profit();
    if (best == null || profit == null) {
      return null;
    }
    if (TableMath.reaches(profit, best)) {
      return 0.0;
    }
    return best == 0 ? null : (best - profit) / Math.abs(best);
  }

  @Override
  String contradiction(RunResult run) {
    Double best = bestKnown(run);
    Double bound = run.bound();
    if (best != null && run.status().equals("infeasible")) {
      return "INFEASIBLE, BUT A PROFIT IS KNOWN";
    }
    if (best == null || bound == null || TableMath.reaches(bound, best)) {
      return "";
    }
    Double reference = references.get(run.instance());
    return reference != null && !TableMath.reaches(bound, reference)
        ? "BOUND BELOW REFERENCE"
        : "BOUND BELOW BEST KNOWN";
  }
}
