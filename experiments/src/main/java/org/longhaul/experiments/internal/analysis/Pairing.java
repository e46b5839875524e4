package org.longhaul.experiments.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.runs.Worth;

/**
 * The runs of two configurations on one instance, as many of each. Each figure is above 0 where the
 * second is better, and changes only its sign if the sides are swapped. So if they are alike, both
 * signs are equally likely, which is all that the test assumes.
 */
record Pairing(List<Trial> first, List<Trial> second) {
  /** Times that are within this fraction of each other count as equal. */
  private static final double SAME_TIME = 0.01;

  /** Pairs the runs that were made, those with a seed that both sides have before the others. */
  static Pairing of(List<Trial> first, List<Trial> second) {
    List<Trial> ours = first.stream().filter(trial -> !trial.missing()).toList();
    List<Trial> theirs = second.stream().filter(trial -> !trial.missing()).toList();
    return new Pairing(matched(ours, theirs), matched(theirs, ours));
  }

  /** The mean lead of a run of the second over a run of the first. Any plan leads none by 1. */
  double objective() {
    double sum = 0;
    for (Trial one : first) {
      for (Trial other : second) {
        Worth ours = one.worth();
        Worth theirs = other.worth();
        sum +=
            ours == null || theirs == null
                ? Integer.signum(Boolean.compare(theirs != null, ours != null))
                : theirs.leadOver(ours);
      }
    }
    return sum / first.size() / second.size();
  }

  /** The difference in the share of seeds that are solved. */
  double solved() {
    return (double)
            (second.stream().filter(Trial::solved).count()
                - first.stream().filter(Trial::solved).count())
        / first.size();
  }

  /** The seconds after which a run had the worst plan that any of these ended with. */
  double secondsToEqualPlan(Trial trial) {
    return both()
        .flatMap(each -> Stream.ofNullable(each.worth()))
        .min(Worth.ORDER)
        .map(worst -> worst.reachedAfter(Objects.requireNonNull(trial.result())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The runs that never got there. */
  List<Trial> stopped(ToDoubleFunction<Trial> seconds) {
    return both().filter(trial -> Double.isInfinite(seconds.applyAsDouble(trial))).toList();
  }

  Stream<Trial> both() {
    return Stream.concat(first.stream(), second.stream());
  }

  /**
   * The logarithm of the first's time over the second's, each a geometric mean over seeds. Of a run
   * that stopped short we know only that it needs longer, so all times are cut off where the first
   * such run stopped. A failed run needs for ever, and is cut off at the longest time.
   */
  double speedUp(ToDoubleFunction<Trial> seconds, double longest) {
    double horizon =
        Objects.requireNonNullElse(
            TableMath.min(TableMath.of(stopped(seconds), Trial::seconds)), longest);
    ToDoubleFunction<Trial> logarithm =
        trial ->
            Math.log(
                Math.max(Profiles.LEAST_SECONDS, Math.min(horizon, seconds.applyAsDouble(trial))));
    double gain =
        (first.stream().mapToDouble(logarithm).sum() - second.stream().mapToDouble(logarithm).sum())
            / first.size();
    return Math.abs(gain) < SAME_TIME ? 0 : gain;
  }

  private static List<Trial> matched(List<Trial> own, List<Trial> other) {
    Set<Long> seeds = other.stream().map(Trial::seed).collect(Collectors.toSet());
    return own.stream()
        .sorted(
            Comparator.comparing((Trial trial) -> !seeds.contains(trial.seed()))
                .thenComparingLong(Trial::seed))
        .limit(other.size())
        .toList();
  }
}
