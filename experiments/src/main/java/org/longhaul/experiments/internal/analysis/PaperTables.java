package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.model.Objective;
import tools.jackson.databind.JsonNode;

/** The tables of §7 of the PDTDSP paper that the rest of a report does not give. */
final class PaperTables {
  private PaperTables() {}

  /** Tables 3 and 4, where some run goes without preprocessing. */
  static List<Section> preprocessing(Study study) {
    if (Trial.results(study.trials()).stream()
        .noneMatch(run -> run.options().getOrDefault("--without", "").contains("preprocessing"))) {
      return List.of();
    }
    List<String> header = List.of("runs", "optimal", "dual bound", "mean seconds");
    String text =
        "A run has a dual bound once it has solved the root or proved its plan optimal. The mean counts a run that stopped with the time that it took.";
    return List.of(
        new Section(
            "preprocessing-by-size",
            "Preprocessing, by size",
            text,
            study.table("requests", study::size, header, PaperTables::proofRow)),
        new Section(
            "preprocessing-by-windows",
            "Preprocessing, by window width",
            text,
            study.table("window hours", study::windows, header, PaperTables::proofRow)));
  }

  private static List<String> proofRow(List<Trial> trials) {
    return List.of(
        String.valueOf(trials.size()),
        TableMath.count(trials, Trial::solved),
        TableMath.count(
            trials, trial -> trial.solved() || trial.figure(run -> stat(run, "rootBound")) != null),
        Report.meanSeconds(Trial.results(trials)));
  }

  /** Tables 5 and 6, where runs for profit are repeated with several seeds. */
  static List<Section> gapsOverSeeds(Study study) {
    Map<String, Double> bounds = new HashMap<>();
    Map<String, Double> profits = new HashMap<>();
    for (RunResult run : Trial.results(study.trials())) {
      Double bound = run.bound();
      Double profit = run.profit();
      if (run.objective() == Objective.PROFIT && profit != null) {
        profits.merge(run.problem(), profit, Math::max);
        // A bound from before the root is solved says nothing of a heuristic.
        if (bound != null && (stat(run, "rootBound") != null || run.status().equals("optimal"))) {
          bounds.merge(run.problem(), bound, Math::min);
        }
      }
    }
    if (bounds.isEmpty() || study.trials().stream().map(Trial::seed).distinct().count() < 2) {
      return List.of();
    }
    Function<RunResult, @Nullable Double> gap =
        run -> {
          Double bound = bounds.get(run.problem());
          Double profit = run.profit();
          double best = profits.getOrDefault(run.problem(), 0.0);
          return bound == null || profit == null || best == 0
              ? null
              : (bound - profit) / Math.abs(best);
        };
    return List.of(
        new Section(
            "gaps-over-seeds",
            "Gaps to the best bound, over seeds",
            "The best dual bound of any run less the run's profit, over the best profit: the least, the mean and the greatest over an instance's seeds, each as a mean over the instances that have a dual bound. The coefficient of variation is a mean over all instances.",
            study.table(
                "requests",
                study::size,
                List.of(
                    "instances",
                    "with dual bound",
                    "least gap %",
                    "mean gap %",
                    "greatest gap %",
                    "CV %"),
                trials -> gapRow(trials, gap))));
  }

  private static List<String> gapRow(
      List<Trial> trials, Function<RunResult, @Nullable Double> gap) {
    List<List<Trial>> instances = List.copyOf(TableMath.split(trials, Trial::instance).values());
    List<List<Double>> gaps = instances.stream().map(seeds -> figures(seeds, gap)).toList();
    return List.of(
        String.valueOf(instances.size()),
        TableMath.count(gaps, own -> !own.isEmpty()),
        TableMath.percent(TableMath.mean(TableMath.of(gaps, TableMath::min))),
        TableMath.percent(TableMath.mean(TableMath.of(gaps, TableMath::mean))),
        TableMath.percent(TableMath.mean(TableMath.of(gaps, TableMath::max))),
        TableMath.percent(
            TableMath.mean(
                TableMath.of(
                    instances, seeds -> TableMath.variation(figures(seeds, RunResult::profit))))));
  }

  /** Tables 9 and 10, where one configuration shares trucks and one does not. */
  static List<Section> truckloads(Study study) {
    List<Trial> full = study.trials().stream().filter(trial -> isFull(trial, true)).toList();
    List<Trial> shared = study.trials().stream().filter(trial -> isFull(trial, false)).toList();
    if (full.isEmpty() || shared.isEmpty() || study.configurations().size() != 2) {
      return List.of();
    }
    Map<String, List<Trial>> rivals = TableMath.split(full, Trial::instance);
    List<List<String>> rows = new ArrayList<>();
    List<Function<Trial, String>> keys =
        List.of(
            trial -> study.size(trial) + " requests",
            trial -> Grouping.tonnes(trial.instance()) + " tonnes",
            trial -> study.windows(trial) + " hours",
            trial -> "all");
    for (Function<Trial, String> key : keys) {
      TableMath.split(shared, key).forEach((name, own) -> rows.add(ratioRow(name, own, rivals)));
    }
    return List.of(
        new Section(
            "truckloads",
            "Less than truckload against full truckload",
            "For each instance, the mean over its seeds with shared trucks, as a percentage of that with one load at a time; and the mean of that over the instances. One whose full-truckload figure is not above 0 is left out.",
            Sheet.of(
                List.of(
                    "instances of", "instances", "profit %", "requests served %", "iterations %"),
                rows)));
  }

  private static boolean isFull(Trial trial, boolean full) {
    RunResult run = trial.result();
    return run != null && run.options().containsKey("--full-truckload") == full;
  }

  private static List<String> ratioRow(
      String name, List<Trial> shared, Map<String, List<Trial>> full) {
    List<Double> profits = ratios(shared, full, RunResult::profit);
    return List.of(
        name,
        String.valueOf(profits.size()),
        TableMath.percent(TableMath.mean(profits)),
        TableMath.percent(TableMath.mean(ratios(shared, full, PaperTables::served))),
        TableMath.percent(TableMath.mean(ratios(shared, full, run -> stat(run, "iterations")))));
  }

  private static List<Double> ratios(
      List<Trial> shared,
      Map<String, List<Trial>> full,
      Function<RunResult, @Nullable Double> figure) {
    List<Double> ratios = new ArrayList<>();
    TableMath.split(shared, Trial::instance)
        .forEach(
            (instance, seeds) -> {
              Double own = TableMath.mean(figures(seeds, figure));
              Double base = TableMath.mean(figures(full.getOrDefault(instance, List.of()), figure));
              if (own != null && base != null && base > 0) {
                ratios.add(own / base);
              }
            });
    return ratios;
  }

  private static List<Double> figures(
      List<Trial> trials, Function<RunResult, @Nullable Double> figure) {
    return TableMath.of(trials, trial -> trial.figure(figure));
  }

  private static @Nullable Double served(RunResult run) {
    JsonNode plan = run.plan();
    return plan == null ? null : Double.valueOf(run.requests() - plan.path("unserved").size());
  }

  private static @Nullable Double stat(RunResult run, String name) {
    JsonNode plan = run.plan();
    return plan != null && plan.path("stats").path(name).isNumber()
        ? plan.path("stats").path(name).doubleValue()
        : null;
  }
}
