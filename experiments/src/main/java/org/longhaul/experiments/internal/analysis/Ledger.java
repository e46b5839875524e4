package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.split;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Section;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.Hardware;
import org.longhaul.experiments.internal.runs.RunResult;

/**
 * The account of a report's runs: what made them, which went wrong, and what spoils a comparison.
 */
final class Ledger {
  private static final int MOST_NAMED = 5;
  private static final int LONGEST_REASON = 200;

  private Ledger() {}

  static List<String> warnings(Study study) {
    List<String> warnings = new ArrayList<>(doubts(study.trials()));
    List<String> changed = differing(study.trials(), RunResult::sha256);
    if (!changed.isEmpty()) {
      warnings.add("One name stands for different files: " + some(changed) + ".");
    }
    List<String> contradictions = study.contradictions();
    if (!contradictions.isEmpty()) {
      warnings.add(
          "A known result is contradicted, so one of the two is wrong or is for another problem: "
              + some(contradictions)
              + ".");
    }
    return warnings;
  }

  /** A sentence for each reason to be careful in comparing these trials. */
  static List<String> doubts(List<Trial> trials) {
    List<String> doubts = new ArrayList<>();
    List<RunResult> runs = Trial.results(trials);
    Set<String> builds = split(runs, run -> run.version() + " at commit " + run.commit()).keySet();
    if (builds.size() > 1) {
      doubts.add("The runs are from mixed builds: " + some(builds) + ".");
    }
    Set<String> machines = split(runs, Ledger::machine).keySet();
    if (machines.size() > 1) {
      doubts.add(
          "The runs are from mixed hardware, so their times are not comparable: "
              + some(machines)
              + ".");
    }
    if (!differing(trials, run -> run.problem().replace(run.sha256(), "")).isEmpty()) {
      doubts.add(
          "The configurations pose different problems on one instance, as under other rules. A better objective then need not mean a better search, and a reference holds for one of them only.");
    }
    if (trials.stream().anyMatch(trial -> trial.failed() || trial.missing())) {
      doubts.add(
          "Of "
              + trials.size()
              + " runs, "
              + count(trials, Trial::failed)
              + " failed and "
              + count(trials, Trial::missing)
              + " missing.");
    }
    return doubts;
  }

  static List<Section> failures(Study study) {
    List<Trial> faulty =
        study.trials().stream()
            .filter(trial -> trial.missing() || !note(study, trial).isEmpty())
            .toList();
    Columns<List<Trial>> columns =
        new Columns<List<Trial>>()
            .add("configuration", alike -> alike.get(0).configuration())
            .add("status", alike -> alike.get(0).status())
            .add("runs", List::size)
            .add("instances", alike -> some(split(alike, Trial::instance).keySet()))
            .add("why", alike -> shortened(note(study, alike.get(0))));
    return faulty.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "failures",
                "Failed, missing and contradicted runs",
                "These count as runs in every table. The file runs.csv lists each.",
                columns.sheet(alike(faulty, trial -> trial.status() + " " + note(study, trial)))));
  }

  static List<Section> setups(Study study) {
    Columns<List<Trial>> options =
        new Columns<List<Trial>>()
            .add("configuration", own -> own.get(0).configuration())
            .add("options", own -> String.join(" ", options(own)));
    Columns<List<Trial>> builds =
        new Columns<List<Trial>>()
            .add("configuration", alike -> alike.get(0).configuration())
            .add("runs", List::size)
            .add("version", alike -> stored(alike.get(0), RunResult::version))
            .add("commit", alike -> stored(alike.get(0), RunResult::commit))
            .add("hardware", alike -> stored(alike.get(0), Ledger::machine));
    List<Trial> made = study.trials().stream().filter(trial -> !trial.missing()).toList();
    Function<RunResult, String> build =
        run -> run.version() + " " + run.commit() + " " + machine(run);
    return List.of(
        new Section(
            "configurations",
            "Configurations",
            "The options of each, defaults included.",
            options.sheet(study.configurations().values())),
        new Section(
            "builds",
            "Version, commit and hardware",
            "What made the stored runs.",
            builds.sheet(alike(made, trial -> stored(trial, build)))));
  }

  /** Each option with its value, such as {@code --threads=2}. */
  static List<String> options(List<Trial> trials) {
    return Trial.results(trials).stream()
        .flatMap(run -> run.options().entrySet().stream())
        .map(option -> option.getKey() + "=" + option.getValue())
        .distinct()
        .toList();
  }

  /** A row for each trial. */
  static Sheet runs(Study study) {
    return new Columns<Trial>()
        .add("configuration", Trial::configuration)
        .add("instance", Trial::instance)
        .add("seed", Trial::seed)
        .add("requests", study::size)
        .add("window hours", study::windows)
        .add("status", Trial::status)
        .number("profit", trial -> trial.figure(RunResult::profit))
        .number("bound", trial -> trial.figure(RunResult::bound))
        .number("cost", trial -> trial.figure(RunResult::cost))
        .number("cost bound", trial -> trial.figure(RunResult::costBound))
        .add("vehicles", trial -> stored(trial, run -> Objects.toString(run.vehicles(), "")))
        .percent("gap %", Trial::gap)
        .add("seconds", trial -> stored(trial, run -> TableMath.number(run.seconds())))
        .number("reference", study::reference)
        .percent("to reference %", study::excess)
        .percent("shortfall %", study::shortfall)
        .add("version", trial -> stored(trial, RunResult::version))
        .add("commit", trial -> stored(trial, RunResult::commit))
        .add("hardware", trial -> stored(trial, Ledger::machine))
        .add("note", trial -> note(study, trial))
        .sheet(study.trials());
  }

  /** The trials by configuration, and within each by a key. */
  private static List<List<Trial>> alike(List<Trial> trials, Function<Trial, String> key) {
    return split(trials, Trial::configuration).values().stream()
        .flatMap(own -> split(own, key).values().stream())
        .toList();
  }

  /** Empty for a trial that is missing. */
  private static String stored(Trial trial, Function<RunResult, String> text) {
    RunResult run = trial.result();
    return run == null ? "" : text.apply(run);
  }

  private static String note(Study study, Trial trial) {
    String fault = stored(trial, study.known()::fault);
    return fault.isEmpty() && trial.failed() ? "no reason given" : fault;
  }

  private static String shortened(String why) {
    return why.length() > LONGEST_REASON
        ? why.substring(0, why.offsetByCodePoints(LONGEST_REASON, -1)) + "..."
        : why;
  }

  /** Without the host's name, so that the like machines of a cluster count as one. */
  private static String machine(RunResult run) {
    Hardware hardware = run.hardware();
    return hardware == null
        ? "unknown"
        : String.join(
            ", ",
            hardware.cpu(),
            hardware.cores() + " cores",
            Math.round(hardware.memoryMb() / 1024.0) + " GB",
            hardware.os(),
            hardware.java());
  }

  /** The instances whose runs differ in something. Failed runs do not count. */
  private static List<String> differing(List<Trial> trials, Function<RunResult, String> key) {
    List<RunResult> runs =
        Trial.results(trials).stream().filter(run -> run.error() == null).toList();
    return split(runs, RunResult::instance).entrySet().stream()
        .filter(instance -> split(instance.getValue(), key).size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
