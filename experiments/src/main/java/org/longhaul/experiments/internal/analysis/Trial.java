package org.longhaul.experiments.internal.analysis;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.runs.Worth;

/**
 * A run that was meant to be made.
 *
 * @param configuration its name in the report
 * @param result null if it is missing
 */
public record Trial(String configuration, String instance, long seed, @Nullable RunResult result) {
  /** This trial under another name of its configuration. */
  public Trial named(String name) {
    return new Trial(name, instance, seed, result);
  }

  boolean missing() {
    return result == null;
  }

  boolean failed() {
    return result != null && result.error() != null;
  }

  String status() {
    return result == null ? "missing" : result.status();
  }

  /** Whether it proved its plan optimal, or that there is none. */
  boolean solved() {
    return result != null && (result.optimal() || result.infeasible());
  }

  /** A figure of its result; null if the run failed or is missing. */
  @Nullable Double figure(Function<RunResult, @Nullable Double> figure) {
    return result == null || failed() ? null : figure.apply(result);
  }

  @Nullable Double seconds() {
    return figure(RunResult::seconds);
  }

  @Nullable Double gap() {
    return figure(RunResult::gap);
  }

  boolean hasBound() {
    return figure(RunResult::bound) != null;
  }

  @Nullable Worth worth() {
    return result == null ? null : Worth.of(result);
  }

  /** Infinite unless it is solved. */
  double secondsToProof() {
    return result != null && solved() ? result.seconds() : Double.POSITIVE_INFINITY;
  }

  /** For each instance, the trials with its seeds. */
  static Collection<List<Trial>> byInstance(List<Trial> trials) {
    return TableMath.split(trials, Trial::instance).values();
  }

  /** The results of those that are not missing. */
  static List<RunResult> results(List<Trial> trials) {
    return trials.stream().flatMap(trial -> Stream.ofNullable(trial.result())).toList();
  }
}
