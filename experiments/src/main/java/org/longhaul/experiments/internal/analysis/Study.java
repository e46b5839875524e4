package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.Reference;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.References;
import org.longhaul.experiments.internal.runs.RunResult;

/** The runs of one report, with what is known of their instances. */
public final class Study {
  private final List<Trial> trials;
  private final References references;
  private final Grouping grouping;
  private final KnownResults known;

  /** A run that did not fail, by instance. It tells the size for those that did. */
  private final Map<String, RunResult> samples = new HashMap<>();

  /** The other runs are not shown. They only count towards the best known results. */
  public Study(
      List<Trial> trials, References references, List<RunResult> others, Grouping grouping) {
    this.trials = List.copyOf(trials);
    this.references = references;
    this.grouping = grouping;
    List<RunResult> runs = Trial.results(trials);
    known = new KnownResults(references, runs, others);
    for (RunResult run : Stream.concat(runs.stream(), others.stream()).toList()) {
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

  KnownResults known() {
    return known;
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
   */
  Sheet table(String keyName, Function<Trial, String> key, Columns<List<Trial>> columns) {
    List<List<String>> rows = new ArrayList<>();
    for (List<Trial> own : configurations().values()) {
      String name = own.get(0).configuration();
      Map<String, List<Trial>> parts = TableMath.split(own, key);
      boolean ungrouped = parts.keySet().equals(Set.of("other"));
      parts.forEach((value, part) -> rows.add(columns.row(part, name, ungrouped ? "all" : value)));
      if (parts.size() > 1) {
        rows.add(columns.row(own, name, "all"));
      }
    }
    return Sheet.of(columns.header("configuration", keyName), rows);
  }

  @Nullable Double shortfall(Trial trial) {
    return trial.figure(known::shortfall);
  }

  @Nullable Double excess(Trial trial) {
    return trial.figure(known::excess);
  }

  @Nullable Double reference(Trial trial) {
    RunResult sample = samples.get(trial.instance());
    Reference reference = references.of(trial.instance(), sample == null ? 0 : sample.requests());
    return reference == null ? null : reference.value();
  }

  boolean reachesReference(Trial trial) {
    RunResult run = trial.result();
    return run != null && known.reaches(run);
  }

  String contradiction(Trial trial) {
    RunResult run = trial.result();
    return run == null ? "" : known.contradiction(run);
  }
}
