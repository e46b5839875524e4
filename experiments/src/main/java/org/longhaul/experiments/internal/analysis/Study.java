package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;
import org.longhaul.model.Objective;

/** The runs of one report, with what is known of their instances. */
public final class Study {
  private final List<Trial> trials;
  private final References references;
  private final Grouping grouping;
  private final BenchTables tables;

  /** The best plan of any run, by {@link RunResult#problem}. */
  private final Map<String, Worth> found = new HashMap<>();

  /** A run that did not fail, by instance. It tells the size for those that did. */
  private final Map<String, RunResult> samples = new HashMap<>();

  /** The other runs are not shown. They only count towards the best known results. */
  public Study(
      List<Trial> trials, References references, List<RunResult> others, Grouping grouping) {
    this.trials = List.copyOf(trials);
    this.references = references;
    this.grouping = grouping;
    List<RunResult> runs = Trial.results(trials);
    tables = new BenchTables(runs, references, others);
    for (RunResult run : Stream.concat(runs.stream(), others.stream()).toList()) {
      Worth worth = Worth.of(run);
      if (worth != null) {
        found.merge(run.problem(), worth, (old, next) -> old.reaches(next) ? old : next);
      }
      if (run.error() == null) {
        samples.merge(run.instance(), run, (old, next) -> old.requests() > 0 ? old : next);
      }
    }
  }

  /** A line for each run that contradicts a known result. */
  public List<String> contradictions() {
    return trials.stream()
        .filter(trial -> !contradiction(trial).isEmpty())
        .map(
            trial ->
                trial.configuration()
                    + ", "
                    + trial.instance()
                    + ", seed "
                    + trial.seed()
                    + ": "
                    + contradiction(trial))
        .toList();
  }

  List<Trial> trials() {
    return trials;
  }

  /** The trials by configuration. */
  Map<String, List<Trial>> configurations() {
    return TableMath.split(trials, Trial::configuration);
  }

  /** The number of requests. */
  String size(Trial trial) {
    RunResult sample = samples.get(trial.instance());
    return sample != null && sample.requests() > 0
        ? String.valueOf(sample.requests())
        : Objects.toString(Grouping.requests(trial.instance()), "unknown");
  }

  /** The width of the time windows in hours, such as 12-24. */
  String windows(Trial trial) {
    return Objects.toString(Grouping.windows(trial.instance()), "unknown");
  }

  String group(Trial trial) {
    RunResult sample = samples.get(trial.instance());
    return sample == null ? grouping.of(trial.instance()) : grouping.of(sample);
  }

  /**
   * A table with, for each configuration, a row for each value of a key if there are several, and
   * one for all its trials.
   *
   * @param figures gives the cells under the header for the trials of one row
   */
  Sheet table(
      String keyName,
      Function<Trial, String> key,
      List<String> header,
      Function<List<Trial>, List<String>> figures) {
    List<List<String>> rows = new ArrayList<>();
    configurations()
        .forEach(
            (name, own) -> {
              Map<String, List<Trial>> parts = TableMath.split(own, key);
              parts.forEach(
                  (value, part) ->
                      rows.add(
                          join(
                              name,
                              value.equals("other") && parts.size() == 1 ? "all" : value,
                              figures.apply(part))));
              if (parts.size() > 1) {
                rows.add(join(name, "all", figures.apply(own)));
              }
            });
    return Sheet.of(join("configuration", keyName, header), rows);
  }

  /**
   * The best of all plans for the same problem, and of the reference. Null for a trial with no
   * plan.
   */
  @Nullable Worth best(Trial trial) {
    RunResult run = trial.result();
    Worth best = run == null || trial.worth() == null ? null : found.get(run.problem());
    if (run == null || best == null) {
      return null;
    }
    Reference reference = references.of(run);
    Double value = reference == null ? null : reference.value();
    if (reference == null || value == null) {
      return best;
    }
    if (run.objective() == Objective.PROFIT) {
      return new Worth(0, Math.max(value, best.value()));
    }
    if (reference.reachedBy(run.objective(), -best.value(), best.vehicles())) {
      return best;
    }
    return new Worth(
        run.objective().vehiclesFirst()
            ? Objects.requireNonNullElse(reference.vehicles(), best.vehicles())
            : 0,
        -value);
  }

  /** The fraction by which the plan is worse than the {@link #best}. */
  @Nullable Double shortfall(Trial trial) {
    Worth worth = trial.worth();
    Worth best = best(trial);
    return worth == null || best == null ? null : worth.behind(best);
  }

  /** The fraction by which the plan is worse than its reference. */
  @Nullable Double excess(Trial trial) {
    return trial.figure(run -> tables.of(run).excess(run));
  }

  @Nullable Double reference(Trial trial) {
    RunResult sample = samples.get(trial.instance());
    Reference reference = references.of(trial.instance(), sample == null ? 0 : sample.requests());
    return reference == null ? null : reference.value();
  }

  boolean reachesReference(Trial trial) {
    RunResult run = trial.result();
    return run != null && tables.of(run).reaches(run);
  }

  String contradiction(Trial trial) {
    RunResult run = trial.result();
    return run == null ? "" : tables.of(run).contradiction(run);
  }

  private static List<String> join(String first, String second, List<String> rest) {
    return Stream.concat(Stream.of(first, second), rest.stream()).toList();
  }
}
