package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.max;
import static org.longhaul.experiments.internal.TableMath.mean;
import static org.longhaul.experiments.internal.TableMath.median;
import static org.longhaul.experiments.internal.TableMath.share;
import static org.longhaul.experiments.internal.TableMath.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.runs.Worth;

/** The tables of a report that count and average runs by configuration and kind of instance. */
final class Tallies {
  private static final Columns<List<Trial>> SOLVED =
      new Columns<List<Trial>>()
          .add("runs", List::size)
          .add("failed", trials -> count(trials, Trial::failed))
          .add("missing", trials -> count(trials, Trial::missing))
          .add("with plan", trials -> count(trials, trial -> trial.worth() != null))
          .add("with bound", trials -> count(trials, Trial::hasBound))
          .add("solved", trials -> count(trials, Trial::solved))
          .number("mean seconds", trials -> mean(trials, Trial::seconds))
          .number(
              "mean seconds solved",
              trials -> mean(trials, trial -> trial.solved() ? trial.seconds() : null))
          .number("median seconds to proof", trials -> median(trials, Trial::secondsToProof));

  private Tallies() {}

  static List<Section> solved(Study study) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "solved-by-size",
            "Solved, by size",
            "A run is solved once it has proved its plan optimal, or that there is none. The mean seconds are those of the runs that did not fail, whether or not a limit stopped them. The median is over all runs, and one that is not solved counts as never.",
            study.table("requests", study::size, SOLVED)));
    if (study.trials().stream().anyMatch(trial -> Grouping.windows(trial.instance()) != null)) {
      sections.add(
          new Section(
              "solved-by-windows",
              "Solved, by window width",
              "The same figures by the width of the time windows, as the instance's name gives it.",
              study.table("window hours", study::windows, SOLVED)));
    }
    if (study.trials().stream().map(study::group).distinct().count() > 1) {
      sections.add(
          new Section(
              "solved-by-group",
              "Solved, by group",
              "The same figures for each group of instances.",
              study.table("group", study::group, SOLVED)));
    }
    return sections;
  }

  static List<Section> gaps(Study study) {
    Predicate<Trial> referenced = trial -> study.reference(trial) != null;
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("runs", List::size)
            .add("reach reference", trials -> share(trials, referenced, study::reachesReference))
            .percent("mean to reference %", trials -> mean(trials, study::excess))
            .percent("worst to reference %", trials -> max(trials, study::excess))
            .percent("mean shortfall %", trials -> mean(trials, study::shortfall))
            .percent("worst shortfall %", trials -> max(trials, study::shortfall))
            .add("no shortfall", trials -> count(trials, trial -> study.shortfall(trial) == null))
            .percent("mean gap %", trials -> mean(trials, Trial::gap))
            .percent("median gap %", trials -> median(trials, Trial::gap))
            .add("no gap", trials -> count(trials, trial -> trial.gap() == null));
    return List.of(
        new Section(
            "gaps",
            "Gaps",
            "How much worse the plans are than the reference (below 0: better), than the best known (the best of the reference and all runs on the same problem), and than their own bound. Means are over the runs that have the figure. A run has no shortfall without a plan, or with more vehicles where those come first.",
            study.table("group", study::group, columns)));
  }

  static List<Section> spread(Study study) {
    if (study.configurations().values().stream().allMatch(own -> repeated(own).isEmpty())) {
      return List.of();
    }
    Function<List<Trial>, List<List<Double>>> shortfalls =
        trials ->
            repeated(trials).stream().map(seeds -> TableMath.of(seeds, study::shortfall)).toList();
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("instances", trials -> repeated(trials).size())
            .add("runs", List::size)
            .add("no plan", trials -> count(trials, trial -> trial.worth() == null))
            .percent("best seed %", trials -> mean(shortfalls.apply(trials), TableMath::min))
            .percent("mean seed %", trials -> mean(shortfalls.apply(trials), TableMath::mean))
            .percent("worst seed %", trials -> mean(shortfalls.apply(trials), TableMath::max))
            .percent(
                "mean CV %",
                trials -> mean(repeated(trials), seeds -> variation(seeds, Tallies::value)))
            .percent(
                "worst CV %",
                trials -> max(repeated(trials), seeds -> variation(seeds, Tallies::value)));
    return List.of(
        new Section(
            "spread",
            "Spread over seeds",
            "For the instances that have plans from several seeds: the shortfall of the best seed, of the mean and of the worst seed, each as a mean over instances, and the coefficient of variation of the objective.",
            study.table("group", study::group, columns)));
  }

  /** The trials of each instance that has several plans. */
  private static List<List<Trial>> repeated(List<Trial> trials) {
    return Trial.byInstance(trials).stream()
        .filter(seeds -> TableMath.of(seeds, Tallies::value).size() > 1)
        .toList();
  }

  private static @Nullable Double value(Trial trial) {
    Worth worth = trial.worth();
    return worth == null ? null : worth.value();
  }
}
