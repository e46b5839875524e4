package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.mean;
import static org.longhaul.experiments.internal.TableMath.split;
import static org.longhaul.experiments.internal.TableMath.variation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;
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
    Predicate<Trial> bounded =
        trial -> trial.solved() || trial.figure(run -> stat(run, "rootBound")) != null;
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("runs", List::size)
            .add("optimal", trials -> count(trials, Trial::solved))
            .add("dual bound", trials -> count(trials, bounded))
            .number("mean seconds", trials -> mean(trials, Trial::seconds));
    String text =
        "A run has a dual bound once it has solved the root or proved its plan optimal. The mean counts a run that stopped with the time that it took.";
    return List.of(
        new Section(
            "preprocessing-by-size",
            "Preprocessing, by size",
            text,
            study.table("requests", study::size, columns)),
        new Section(
            "preprocessing-by-windows",
            "Preprocessing, by window width",
            text,
            study.table("window hours", study::windows, columns)));
  }

  /** Tables 5 and 6, where runs for profit are repeated with several seeds. */
  static List<Section> gapsOverSeeds(Study study) {
    Map<String, Double> bounds = new HashMap<>();
    Map<String, Double> profits = new HashMap<>();
    for (RunResult run : Trial.results(study.trials())) {
      Double bound = run.bound();
      Double profit = run.profit();
      if (!run.minimises() && profit != null) {
        profits.merge(run.problem(), profit, Math::max);
        // A bound from before the root is solved says nothing of a heuristic.
        if (bound != null && (stat(run, "rootBound") != null || run.optimal())) {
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
            study.table("requests", study::size, gapColumns(gap))));
  }

  private static Columns<List<Trial>> gapColumns(Function<RunResult, @Nullable Double> gap) {
    Function<List<Trial>, List<List<Double>>> gaps =
        trials -> Trial.byInstance(trials).stream().map(seeds -> figures(seeds, gap)).toList();
    return new Columns<List<Trial>>()
        .add("instances", trials -> Trial.byInstance(trials).size())
        .add("with dual bound", trials -> count(gaps.apply(trials), own -> !own.isEmpty()))
        .percent("least gap %", trials -> mean(gaps.apply(trials), TableMath::min))
        .percent("mean gap %", trials -> mean(gaps.apply(trials), TableMath::mean))
        .percent("greatest gap %", trials -> mean(gaps.apply(trials), TableMath::max))
        .percent("CV %", trials -> mean(Trial.byInstance(trials), PaperTables::profitVariation));
  }

  private static @Nullable Double profitVariation(List<Trial> seeds) {
    return variation(seeds, trial -> trial.figure(RunResult::profit));
  }

  /** Tables 9 and 10, where one configuration shares trucks and one does not. */
  static List<Section> truckloads(Study study) {
    List<Trial> full = study.trials().stream().filter(trial -> isFull(trial, true)).toList();
    List<Trial> shared = study.trials().stream().filter(trial -> isFull(trial, false)).toList();
    if (full.isEmpty() || shared.isEmpty() || study.configurations().size() != 2) {
      return List.of();
    }
    Map<String, List<Trial>> rivals = split(full, Trial::instance);
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("instances", own -> ratios(own, rivals, RunResult::profit).size())
            .percent("profit %", own -> mean(ratios(own, rivals, RunResult::profit)))
            .percent("requests served %", own -> mean(ratios(own, rivals, PaperTables::served)))
            .percent(
                "iterations %", own -> mean(ratios(own, rivals, run -> stat(run, "iterations"))));
    List<List<String>> rows = new ArrayList<>();
    List<Function<Trial, String>> keys =
        List.of(
            trial -> study.size(trial) + " requests",
            trial -> Grouping.tonnes(trial.instance()) + " tonnes",
            trial -> study.windows(trial) + " hours",
            trial -> "all");
    for (Function<Trial, String> key : keys) {
      split(shared, key).forEach((name, own) -> rows.add(columns.row(own, name)));
    }
    return List.of(
        new Section(
            "truckloads",
            "Less than truckload against full truckload",
            "For each instance, the mean over its seeds with shared trucks, as a percentage of that with one load at a time; and the mean of that over the instances. One whose full-truckload figure is not above 0 is left out.",
            Sheet.of(columns.header("instances of"), rows)));
  }

  private static boolean isFull(Trial trial, boolean full) {
    RunResult run = trial.result();
    return run != null && run.options().containsKey("--full-truckload") == full;
  }

  private static List<Double> ratios(
      List<Trial> shared,
      Map<String, List<Trial>> full,
      Function<RunResult, @Nullable Double> figure) {
    return TableMath.of(
        Trial.byInstance(shared),
        seeds -> {
          Double own = mean(figures(seeds, figure));
          Double base =
              mean(figures(full.getOrDefault(seeds.get(0).instance(), List.of()), figure));
          return own != null && base != null && base > 0 ? own / base : null;
        });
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
