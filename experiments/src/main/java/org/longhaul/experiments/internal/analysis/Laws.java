package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Plot;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.runs.RunResult;

/** What the rules cost: the profit and its bound under each, on the same instances. */
final class Laws {
  /** The name of a configuration in a sweep: what is swept, and its value. */
  private static final Pattern SWEPT = Pattern.compile("(.*\\D)-(\\d+(?:\\.\\d+)?)");

  private Laws() {}

  /** Only for a study of profit whose configurations have different rules. */
  static List<Section> sections(Study study) {
    List<RunResult> runs =
        Trial.results(study.trials()).stream().filter(run -> run.error() == null).toList();
    if (TableMath.split(runs, RunResult::instance).values().stream()
            .allMatch(own -> own.stream().map(RunResult::rules).distinct().count() == 1)
        || runs.stream().anyMatch(RunResult::minimises)) {
      return List.of();
    }
    Set<String> unplanned =
        study.trials().stream()
            .filter(trial -> trial.figure(RunResult::profit) == null)
            .map(Trial::instance)
            .collect(Collectors.toSet());
    Collection<List<Trial>> laws =
        TableMath.split(
                study.trials().stream()
                    .filter(trial -> !unplanned.contains(trial.instance()))
                    .toList(),
                Trial::configuration)
            .values();
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("configuration", own -> own.get(0).configuration())
            .add("instances", own -> Trial.byInstance(own).size())
            .add("proved", own -> TableMath.count(own, Trial::solved) + " of " + own.size())
            .number("mean profit", own -> mean(own, RunResult::profit))
            .number("mean bound", own -> mean(own, RunResult::bound));
    return laws.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "rules",
                "Profit under each set of rules",
                "Means over the instances on which every run has a plan. The mean of the optima lies between the two figures. A bound is left out if any run lacks one.",
                columns.sheet(laws),
                sweep(laws)));
  }

  private static @Nullable Double mean(
      List<Trial> trials, Function<RunResult, @Nullable Double> figure) {
    List<Double> values = TableMath.of(trials, trial -> trial.figure(figure));
    return values.size() < trials.size() ? null : TableMath.mean(values);
  }

  /** Null unless the names differ only in a number at their end. */
  private static @Nullable Plot sweep(Collection<List<Trial>> laws) {
    NavigableMap<Double, List<Trial>> byValue = new TreeMap<>();
    Set<String> swept = new HashSet<>();
    for (List<Trial> own : laws) {
      Matcher name = SWEPT.matcher(own.get(0).configuration());
      if (name.matches()) {
        swept.add(name.group(1));
        byValue.put(Double.valueOf(name.group(2)), own);
      }
    }
    if (swept.size() != 1 || byValue.size() < Math.max(2, laws.size())) {
      return null;
    }
    List<Plot.Curve> curves =
        List.of(
            curve("mean profit", byValue, RunResult::profit),
            curve("mean bound", byValue, RunResult::bound));
    DoubleSummaryStatistics heights =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Plot.Point::y)
            .summaryStatistics();
    double margin = Math.max(1, (heights.getMax() - heights.getMin()) / 10);
    return new Plot(
        new Plot.Axis(swept.iterator().next(), byValue.firstKey(), byValue.lastKey(), false),
        new Plot.Axis("profit", heights.getMin() - margin, heights.getMax() + margin, false),
        curves,
        false);
  }

  private static Plot.Curve curve(
      String name, Map<Double, List<Trial>> byValue, Function<RunResult, @Nullable Double> figure) {
    List<Plot.Point> points = new ArrayList<>();
    byValue.forEach(
        (value, own) -> {
          Double mean = mean(own, figure);
          if (mean != null) {
            points.add(new Plot.Point(value, mean));
          }
        });
    return new Plot.Curve(name, points);
  }
}
