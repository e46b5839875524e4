package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Plot;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;

/** Convergence: how the plans and the bounds of each configuration close in over time. */
final class Progression {
  private static final int STEPS = 100;
  private static final double FIRST_SECONDS = 0.01;
  private static final double LEAST_PERCENT = 0.001;

  private Progression() {}

  /** A fraction that a run with a plan had yet to close at a point of its trace. */
  private interface Distance {
    @Nullable Double at(Trial trial, RunResult run, RunResult.Point point);
  }

  static List<Section> sections(Study study) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        section(
            study,
            "convergence",
            "Convergence of the plans",
            "shortfall",
            "The shortfall against the best known plan",
            (trial, run, point) -> {
              Double profit = point.profit();
              Worth best = study.best(trial);
              return profit == null || best == null
                  ? null
                  : Worth.of(run, profit, point.vehicles()).behind(best);
            }));
    if (study.trials().stream().anyMatch(trial -> trial.figure(RunResult::bound) != null)) {
      sections.add(
          section(
              study,
              "convergence-bounds",
              "Convergence of the bounds",
              "gap",
              "The gap between a run's own plan and bound",
              (trial, run, point) -> gap(run, point)));
    }
    return sections;
  }

  private static @Nullable Double gap(RunResult run, RunResult.Point point) {
    Double profit = point.profit();
    Double bound = point.bound();
    if (profit == null || bound == null) {
      return null;
    }
    return TableMath.reaches(profit, bound)
        ? 0
        : (bound - profit) / Math.abs(Worth.of(run, profit, null).value());
  }

  private static Section section(
      Study study, String id, String title, String figure, String meaning, Distance distance) {
    double end =
        1.1
            * Math.max(
                10 * FIRST_SECONDS,
                Trial.results(study.trials()).stream()
                    .filter(run -> run.error() == null)
                    .mapToDouble(RunResult::seconds)
                    .max()
                    .orElse(0));
    Plot.Axis time = new Plot.Axis("seconds", FIRST_SECONDS, end, true);
    List<Double> marks = time.ticks().stream().filter(tick -> tick >= end / 1000).toList();
    List<String> header = new ArrayList<>(List.of("configuration"));
    marks.forEach(mark -> header.add(Plot.number(mark) + " s"));
    header.add("end");
    List<List<String>> rows = new ArrayList<>();
    List<Plot.Curve> curves = new ArrayList<>();
    study
        .configurations()
        .forEach(
            (name, own) -> {
              Collection<List<Trial>> instances = TableMath.split(own, Trial::instance).values();
              List<String> row = new ArrayList<>(List.of(name));
              marks.forEach(mark -> row.add(TableMath.percent(mean(instances, distance, mark))));
              row.add(TableMath.percent(mean(instances, distance, Double.POSITIVE_INFINITY)));
              rows.add(row);
              curves.add(
                  new Plot.Curve(
                      name,
                      IntStream.rangeClosed(0, STEPS)
                          .mapToObj(
                              step ->
                                  FIRST_SECONDS
                                      * Math.pow(end / FIRST_SECONDS, (double) step / STEPS))
                          .map(
                              seconds ->
                                  new Plot.Point(seconds, 100 * mean(instances, distance, seconds)))
                          .toList()));
            });
    double least =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Plot.Point::y)
            .min()
            .orElse(0);
    double low = Math.max(LEAST_PERCENT, Math.pow(10, Math.floor(Math.log10(least / 2))));
    return new Section(
        id,
        title,
        meaning
            + " in per cent, as a mean over seeds and then over instances. It counts as 100 where it is larger or not defined yet, and throughout for a run that failed or is missing. The plot's lower edge stands for all less, 0 included.",
        Sheet.of(header, rows),
        new Plot(time, new Plot.Axis("mean " + figure + " %", low, 100, true), curves));
  }

  private static double mean(Collection<List<Trial>> instances, Distance distance, double seconds) {
    return instances.stream()
        .mapToDouble(
            seeds ->
                seeds.stream()
                    .mapToDouble(trial -> open(trial, distance, seconds))
                    .average()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  private static double open(Trial trial, Distance distance, double seconds) {
    RunResult run = trial.result();
    if (run == null || run.profit() == null) {
      return trial.secondsToProof() <= seconds && trial.solved() ? 0 : 1;
    }
    RunResult.Point last = null;
    for (RunResult.Point point : run.trace()) {
      if (point.seconds() <= seconds) {
        last = point;
      }
    }
    Double open = last == null ? null : distance.at(trial, run, last);
    return open == null ? 1 : Math.min(1, open);
  }
}
