package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.max;
import static org.longhaul.experiments.internal.TableMath.mean;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Plot;
import org.longhaul.experiments.internal.documents.Section;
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
    @Nullable Double at(RunResult run, RunResult.Point point);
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
            (run, point) -> shortfall(run, point, study.known().best(run))));
    if (study.trials().stream().anyMatch(Trial::hasBound)) {
      sections.add(
          section(
              study,
              "convergence-bounds",
              "Convergence of the bounds",
              "gap",
              "The gap between a run's own plan and bound",
              Progression::gap));
    }
    return sections;
  }

  private static @Nullable Double shortfall(
      RunResult run, RunResult.Point point, @Nullable Worth best) {
    Double profit = point.profit();
    return profit == null || best == null
        ? null
        : Worth.of(run, profit, point.vehicles()).behind(best);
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
    double longest = Objects.requireNonNullElse(max(study.trials(), Trial::seconds), 0.0);
    double end = 1.1 * Math.max(10 * FIRST_SECONDS, longest);
    Plot.Axis time = new Plot.Axis("seconds", FIRST_SECONDS, end, true);
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>().add("configuration", own -> own.get(0).configuration());
    for (double mark : time.ticks()) {
      if (mark >= end / 1000) {
        columns.percent(
            Plot.number(mark) + " s", own -> meanOpen(Trial.byInstance(own), distance, mark));
      }
    }
    columns.percent(
        "end", own -> meanOpen(Trial.byInstance(own), distance, Double.POSITIVE_INFINITY));
    Collection<List<Trial>> configurations = study.configurations().values();
    List<Plot.Curve> curves =
        configurations.stream().map(own -> curve(own, distance, end)).toList();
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
        columns.sheet(configurations),
        new Plot(time, new Plot.Axis("mean " + figure + " %", low, 100, true), curves));
  }

  private static Plot.Curve curve(List<Trial> own, Distance distance, double end) {
    Collection<List<Trial>> instances = Trial.byInstance(own);
    List<Plot.Point> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double seconds = FIRST_SECONDS * Math.pow(end / FIRST_SECONDS, (double) step / STEPS);
      points.add(new Plot.Point(seconds, 100 * meanOpen(instances, distance, seconds)));
    }
    return new Plot.Curve(own.get(0).configuration(), points);
  }

  private static double meanOpen(
      Collection<List<Trial>> instances, Distance distance, double seconds) {
    return Objects.requireNonNull(
        mean(instances, seeds -> mean(seeds, trial -> open(trial, distance, seconds))));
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
    Double open = last == null ? null : distance.at(run, last);
    return open == null ? 1 : Math.min(1, open);
  }
}
