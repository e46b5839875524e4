package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;
import org.longhaul.experiments.internal.statistics.Estimate;
import org.longhaul.experiments.internal.statistics.Holm;
import org.longhaul.experiments.internal.statistics.SignedRank;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * Whether two configurations differ beyond noise. The instances are the sample, and seeds are
 * repeats within them.
 */
public final class Contrast {
  private final List<Trial> first;
  private final List<Trial> second;
  private final List<Pairing> pairings = new ArrayList<>();

  /**
   * One way in which they may differ. A logarithmic effect is shown as a factor.
   *
   * @param cutOff the instances with a time that is not known in full
   */
  private record Measure(
      String name,
      String unit,
      SignedRank test,
      Estimate effect,
      boolean logarithmic,
      long cutOff) {}

  /**
   * Pairs the trials of two configurations.
   *
   * @throws InputException if they share no instance, or a name stands for two problems that cannot
   *     be compared
   */
  public Contrast(List<Trial> first, List<Trial> second) {
    this.first = List.copyOf(first);
    this.second = List.copyOf(second);
    Map<String, List<Trial>> theirs = split(second, Trial::instance);
    for (List<Trial> ours : Trial.byInstance(first)) {
      String name = ours.get(0).instance();
      Pairing pairing = Pairing.of(ours, theirs.getOrDefault(name, List.of()));
      if (!pairing.first().isEmpty()) {
        requireAlike(name, pairing);
        pairings.add(pairing);
      }
    }
    if (pairings.isEmpty()) {
      throw new InputException(
          "the two configurations have no results for the same instance.\nRun both on the same instances.");
    }
  }

  /** What each side ran. */
  public Sheet sides() {
    return Sheet.of(
        List.of(
            "side",
            "configuration",
            "runs",
            "failed",
            "missing",
            "paired",
            "solved",
            "other options"),
        List.of(
            side("first", first, second, Pairing::first),
            side("second", second, first, Pairing::second)));
  }

  /** A row for each measure, with its verdict. */
  public Sheet verdicts() {
    List<Measure> measures = measures();
    // A test that no choice of signs could pass raises no false alarm, and needs no correction.
    List<Double> family =
        measures.stream()
            .map(Measure::test)
            .filter(test -> test.leastP() <= SignedRank.LEVEL)
            .map(SignedRank::p)
            .toList();
    return new Columns<Measure>()
        .add("measure", Measure::name)
        .add("first better", measure -> measure.test().below())
        .add("second better", measure -> measure.test().above())
        .add("tied", measure -> pairings.size() - measure.test().below() - measure.test().above())
        .add("cut off", measure -> measure.logarithmic() ? measure.cutOff() : null)
        .add("effect", measure -> shown(measure, measure.effect().value()))
        .add("95 % from", measure -> shown(measure, measure.effect().low()))
        .add("to", measure -> shown(measure, measure.effect().high()))
        .add("unit", Measure::unit)
        .add("p", measure -> shown(corrected(measure.test(), family)))
        .add("verdict", measure -> verdict(measure, family))
        .sheet(measures);
  }

  /** What the reader must know to trust the verdicts. */
  public List<String> warnings() {
    List<Trial> all = Stream.concat(first.stream(), second.stream()).toList();
    List<String> warnings = new ArrayList<>(Ledger.doubts(all));
    long alone = all.stream().map(Trial::instance).distinct().count() - pairings.size();
    if (alone > 0) {
      warnings.add("Instances left out, as they have no results from both sides: " + alone + ".");
    }
    int spare = Trial.results(all).size() - paired().size();
    if (spare > 0) {
      warnings.add("Runs left out, as the other side has fewer on their instance: " + spare + ".");
    }
    return warnings;
  }

  private List<Trial> paired() {
    return pairings.stream().flatMap(Pairing::both).toList();
  }

  private List<Measure> measures() {
    SignedRank objective = new SignedRank(TableMath.of(pairings, Pairing::objective));
    List<Double> solved = TableMath.of(pairings, Pairing::solved);
    return List.of(
        new Measure("objective", "% better", objective, objective.shift(), false, 0),
        seekProofs()
            ? time("time to a proof", (pairing, trial) -> trial.secondsToProof())
            : time(
                "run time",
                (pairing, trial) ->
                    Objects.requireNonNullElse(trial.seconds(), Double.POSITIVE_INFINITY)),
        time("time to an equal plan", Pairing::secondsToEqualPlan),
        new Measure(
            "solved",
            "% of instances more",
            new SignedRank(solved),
            Estimate.ofShares(solved),
            false,
            0));
  }

  /** False if all runs were given a number of iterations, or none has a bound. */
  private boolean seekProofs() {
    return !Trial.results(paired()).stream()
            .allMatch(run -> run.options().containsKey("--iterations"))
        && paired().stream().anyMatch(trial -> trial.solved() || trial.hasBound());
  }

  private Measure time(String name, ToDoubleBiFunction<Pairing, Trial> seconds) {
    double longest =
        Trial.results(paired()).stream().mapToDouble(RunResult::seconds).max().orElseThrow();
    SignedRank test =
        new SignedRank(
            TableMath.of(
                pairings,
                pairing ->
                    pairing.speedUp(trial -> seconds.applyAsDouble(pairing, trial), longest)));
    long cutOff =
        pairings.stream()
            .filter(
                pairing ->
                    !pairing.stopped(trial -> seconds.applyAsDouble(pairing, trial)).isEmpty())
            .count();
    return new Measure(name, "times as fast", test, test.shift(), true, cutOff);
  }

  private static double corrected(SignedRank test, List<Double> family) {
    return test.leastP() <= SignedRank.LEVEL ? Holm.correct(test.p(), family) : test.p();
  }

  private String verdict(Measure measure, List<Double> family) {
    SignedRank test = measure.test();
    if (corrected(test, family) <= SignedRank.LEVEL) {
      return test.balance() > 0 ? "second is better" : "first is better";
    }
    if (test.above() + test.below() + measure.cutOff() == 0
        && Math.pow(2, 1.0 - pairings.size()) <= SignedRank.LEVEL) {
      return "tied on every instance";
    }
    return test.leastP() * Math.max(1, family.size()) > SignedRank.LEVEL
        ? "too few instances to tell"
        : "no difference beyond noise";
  }

  private static String shown(double p) {
    return p < 0.0001 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", p);
  }

  private static String shown(Measure measure, double value) {
    if (Double.isInfinite(value)) {
      return "";
    }
    return measure.logarithmic() ? TableMath.number(Math.exp(value)) : TableMath.percent(value);
  }

  private List<String> side(
      String side, List<Trial> own, List<Trial> other, Function<Pairing, List<Trial>> part) {
    List<Trial> paired = pairings.stream().map(part).flatMap(List::stream).toList();
    List<String> options = new ArrayList<>(Ledger.options(own));
    options.removeAll(Ledger.options(other));
    return List.of(
        side,
        own.get(0).configuration(),
        String.valueOf(own.size()),
        count(own, Trial::failed),
        count(own, Trial::missing),
        String.valueOf(paired.size()),
        count(paired, Trial::solved),
        String.join(" ", options));
  }

  private static void requireAlike(String name, Pairing pairing) {
    List<RunResult> runs = Trial.results(pairing.both().filter(trial -> !trial.failed()).toList());
    if (runs.stream().map(run -> run.sha256() + run.objective()).distinct().count() > 1) {
      throw new InputException(
          Names.quote(name)
              + " was run from different files, or for different objectives.\nLeave it out with --match, or run it again.");
    }
  }
}
