package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;

/** The tables of a report that count and average runs by configuration and kind of instance. */
final class Tallies {
  private static final List<String> SOLVED =
      List.of(
          "runs",
          "failed",
          "missing",
          "with plan",
          "with bound",
          "solved",
          "mean seconds",
          "mean seconds solved",
          "median seconds to proof");

  private Tallies() {}

  static List<Section> solved(Study study) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "solved-by-size",
            "Solved, by size",
            "A run is solved once it has proved its plan optimal, or that there is none. The mean seconds are those of the runs that did not fail, whether or not a limit stopped them. The median is over all runs, and one that is not solved counts as never.",
            study.table("requests", study::size, SOLVED, Tallies::solvedRow)));
    if (study.trials().stream().anyMatch(trial -> Grouping.windows(trial.instance()) != null)) {
      sections.add(
          new Section(
              "solved-by-windows",
              "Solved, by window width",
              "The same figures by the width of the time windows, as the instance's name gives it.",
              study.table("window hours", study::windows, SOLVED, Tallies::solvedRow)));
    }
    if (study.trials().stream().map(study::group).distinct().count() > 1) {
      sections.add(
          new Section(
              "solved-by-group",
              "Solved, by group",
              "The same figures for each group of instances.",
              study.table("group", study::group, SOLVED, Tallies::solvedRow)));
    }
    return sections;
  }

  static List<Section> gaps(Study study) {
    return List.of(
        new Section(
            "gaps",
            "Gaps",
            "How much worse the plans are than the reference (below 0: better), than the best known (the best of the reference and all runs on the same problem), and than their own bound. Means are over the runs that have the figure. A run has no shortfall without a plan, or with more vehicles where those come first.",
            study.table(
                "group",
                study::group,
                List.of(
                    "runs",
                    "reach reference",
                    "mean to reference %",
                    "worst to reference %",
                    "mean shortfall %",
                    "worst shortfall %",
                    "no shortfall",
                    "mean gap %",
                    "median gap %",
                    "no gap"),
                trials -> gapRow(study, trials))));
  }

  static List<Section> spread(Study study) {
    if (study.configurations().values().stream().allMatch(own -> repeated(own).isEmpty())) {
      return List.of();
    }
    return List.of(
        new Section(
            "spread",
            "Spread over seeds",
            "For the instances that have plans from several seeds: the shortfall of the best seed, of the mean and of the worst seed, each as a mean over instances, and the coefficient of variation of the objective.",
            study.table(
                "group",
                study::group,
                List.of(
                    "instances",
                    "runs",
                    "no plan",
                    "best seed %",
                    "mean seed %",
                    "worst seed %",
                    "mean CV %",
                    "worst CV %"),
                trials -> spreadRow(study, trials))));
  }

  private static List<String> solvedRow(List<Trial> trials) {
    return List.of(
        String.valueOf(trials.size()),
        TableMath.count(trials, Trial::failed),
        TableMath.count(trials, Trial::missing),
        TableMath.count(trials, trial -> trial.worth() != null),
        TableMath.count(trials, trial -> trial.figure(RunResult::bound) != null),
        TableMath.count(trials, Trial::solved),
        Report.meanSeconds(Trial.results(trials)),
        Report.meanSeconds(Trial.results(trials.stream().filter(Trial::solved).toList())),
        TableMath.number(TableMath.median(TableMath.of(trials, Trial::secondsToProof))));
  }

  private static List<String> gapRow(Study study, List<Trial> trials) {
    List<Double> excesses = TableMath.of(trials, study::excess);
    List<Double> shortfalls = TableMath.of(trials, study::shortfall);
    List<Double> gaps = TableMath.of(trials, trial -> trial.figure(RunResult::gap));
    return List.of(
        String.valueOf(trials.size()),
        TableMath.share(
            trials.stream().filter(trial -> study.reference(trial) != null).toList(),
            study::reachesReference),
        TableMath.percent(TableMath.mean(excesses)),
        TableMath.percent(TableMath.max(excesses)),
        TableMath.percent(TableMath.mean(shortfalls)),
        TableMath.percent(TableMath.max(shortfalls)),
        String.valueOf(trials.size() - shortfalls.size()),
        TableMath.percent(TableMath.mean(gaps)),
        TableMath.percent(TableMath.median(gaps)),
        String.valueOf(trials.size() - gaps.size()));
  }

  private static List<String> spreadRow(Study study, List<Trial> trials) {
    List<List<Trial>> instances = repeated(trials);
    List<List<Double>> shortfalls =
        instances.stream().map(seeds -> TableMath.of(seeds, study::shortfall)).toList();
    List<Double> variations = TableMath.of(instances, seeds -> TableMath.variation(values(seeds)));
    return List.of(
        String.valueOf(instances.size()),
        String.valueOf(trials.size()),
        TableMath.count(trials, trial -> trial.worth() == null),
        TableMath.percent(TableMath.mean(TableMath.of(shortfalls, TableMath::min))),
        TableMath.percent(TableMath.mean(TableMath.of(shortfalls, TableMath::mean))),
        TableMath.percent(TableMath.mean(TableMath.of(shortfalls, TableMath::max))),
        TableMath.percent(TableMath.mean(variations)),
        TableMath.percent(TableMath.max(variations)));
  }

  /** The trials of each instance that has several plans. */
  private static List<List<Trial>> repeated(List<Trial> trials) {
    return TableMath.split(trials, Trial::instance).values().stream()
        .filter(seeds -> values(seeds).size() > 1)
        .toList();
  }

  private static List<Double> values(List<Trial> trials) {
    return trials.stream()
        .flatMap(trial -> Stream.ofNullable(trial.worth()))
        .map(Worth::value)
        .toList();
  }
}
