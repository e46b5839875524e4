package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.median;
import static org.longhaul.experiments.internal.TableMath.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.documents.Plot;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;

/**
 * The performance profiles of Dolan and Moré: for each factor, the share of instances on which a
 * configuration is within that factor of the fastest.
 */
final class Profiles {
  /** Shorter times count as this long: their ratios would be noise. */
  static final double LEAST_SECONDS = 0.1;

  private static final List<Integer> FACTORS = List.of(1, 2, 4, 10, 100);

  private Profiles() {}

  static List<Section> sections(Study study) {
    List<Section> sections = new ArrayList<>();
    if (study.trials().stream().anyMatch(Trial::solved)) {
      sections.add(section(study, "profile-proof", "time to a proof", Trial::secondsToProof));
    }
    sections.add(
        section(
            study,
            "profile-plan",
            "time to the best known plan",
            trial -> secondsToBest(study, trial)));
    return sections;
  }

  private static double secondsToBest(Study study, Trial trial) {
    RunResult run = trial.result();
    Worth best = run == null ? null : study.known().best(run);
    return run == null || best == null ? Double.POSITIVE_INFINITY : best.reachedAfter(run);
  }

  /** For each configuration, its time over the least time on each instance that all were to run. */
  private static Map<String, List<Double>> ratios(Study study, ToDoubleFunction<Trial> seconds) {
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    study.configurations().keySet().forEach(name -> ratios.put(name, new ArrayList<>()));
    for (List<Trial> instance : Trial.byInstance(study.trials())) {
      Map<String, Double> times = new HashMap<>();
      for (List<Trial> seeds : split(instance, Trial::configuration).values()) {
        double time = Objects.requireNonNull(median(seeds, seconds::applyAsDouble));
        times.put(seeds.get(0).configuration(), Math.max(LEAST_SECONDS, time));
      }
      if (times.size() == ratios.size()) {
        double least = Collections.min(times.values());
        times.forEach(
            (name, time) ->
                Objects.requireNonNull(ratios.get(name))
                    .add(time.isInfinite() ? Double.POSITIVE_INFINITY : time / least));
      }
    }
    return ratios;
  }

  private static Section section(
      Study study, String id, String measure, ToDoubleFunction<Trial> seconds) {
    Map<String, List<Double>> ratios = ratios(study, seconds);
    double end =
        1.25
            * ratios.values().stream()
                .flatMap(List::stream)
                .filter(Double::isFinite)
                .reduce(2.0, Math::max);
    Columns<List<Double>> columns = new Columns<List<Double>>().add("instances", List::size);
    for (int factor : FACTORS) {
      columns.add(factor == 1 ? "fastest" : "within " + factor + "x", own -> within(own, factor));
    }
    columns.add("at all", own -> count(own, Double::isFinite));
    List<List<String>> rows = new ArrayList<>();
    List<Plot.Curve> curves = new ArrayList<>();
    ratios.forEach((name, own) -> rows.add(columns.row(own, name)));
    ratios.forEach((name, own) -> curves.add(new Plot.Curve(name, points(own, end))));
    int apart = Trial.byInstance(study.trials()).size() - ratios.values().iterator().next().size();
    return new Section(
        id,
        "Performance profile: " + measure,
        "The instances on which a configuration is within a factor of the fastest (Dolan and Moré). Its time is the median over seeds, and at least "
            + LEAST_SECONDS
            + " s. A run that did not get there, failed or is missing takes for ever."
            + (apart == 0
                ? ""
                : " Instances left out, as not every configuration was to run them: "
                    + apart
                    + "."),
        Sheet.of(columns.header("configuration"), rows),
        new Plot(
            new Plot.Axis("factor of the fastest time", 1, end, true),
            new Plot.Axis("instances %", 0, 100, false),
            curves));
  }

  private static List<Plot.Point> points(List<Double> ratios, double end) {
    return Stream.concat(Stream.of(1.0, end), ratios.stream().filter(Double::isFinite))
        .sorted()
        .distinct()
        .map(x -> new Plot.Point(x, 100.0 * within(ratios, x) / Math.max(1, ratios.size())))
        .toList();
  }

  private static long within(List<Double> ratios, double factor) {
    return ratios.stream().filter(ratio -> ratio <= factor * (1 + 1e-9)).count();
  }
}
