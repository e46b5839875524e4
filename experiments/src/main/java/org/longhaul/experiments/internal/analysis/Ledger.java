package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    List<String> builds =
        List.copyOf(
            TableMath.split(runs, run -> run.version() + " at commit " + run.commit()).keySet());
    if (builds.size() > 1) {
      doubts.add("The runs are from mixed builds: " + some(builds) + ".");
    }
    List<String> machines = List.copyOf(TableMath.split(runs, Ledger::machine).keySet());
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
              + TableMath.count(trials, Trial::failed)
              + " failed and "
              + TableMath.count(trials, Trial::missing)
              + " missing.");
    }
    return doubts;
  }

  static List<Section> failures(Study study) {
    List<List<String>> rows = new ArrayList<>();
    study
        .configurations()
        .forEach(
            (name, own) -> {
              List<Trial> faulty =
                  own.stream()
                      .filter(trial -> trial.missing() || !note(study, trial).isEmpty())
                      .toList();
              for (List<Trial> alike :
                  TableMath.split(faulty, trial -> trial.status() + " " + note(study, trial))
                      .values()) {
                String why = note(study, alike.get(0));
                rows.add(
                    List.of(
                        name,
                        alike.get(0).status(),
                        String.valueOf(alike.size()),
                        some(List.copyOf(TableMath.split(alike, Trial::instance).keySet())),
                        why.length() > LONGEST_REASON
                            ? why.substring(0, why.offsetByCodePoints(LONGEST_REASON, -1)) + "..."
                            : why));
              }
            });
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Section(
                "failures",
                "Failed, missing and contradicted runs",
                "These count as runs in every table. The file runs.csv lists each.",
                Sheet.of(List.of("configuration", "status", "runs", "instances", "why"), rows)));
  }

  static List<Section> setups(Study study) {
    List<List<String>> options = new ArrayList<>();
    List<List<String>> builds = new ArrayList<>();
    study
        .configurations()
        .forEach(
            (name, own) -> {
              options.add(List.of(name, String.join(" ", options(own))));
              for (List<RunResult> alike :
                  TableMath.split(
                          Trial.results(own),
                          run -> run.version() + " " + run.commit() + " " + machine(run))
                      .values()) {
                RunResult run = alike.get(0);
                builds.add(
                    List.of(
                        name,
                        String.valueOf(alike.size()),
                        run.version(),
                        run.commit(),
                        machine(run)));
              }
            });
    return List.of(
        new Section(
            "configurations",
            "Configurations",
            "The options of each, defaults included.",
            Sheet.of(List.of("configuration", "options"), options)),
        new Section(
            "builds",
            "Version, commit and hardware",
            "What made the stored runs.",
            Sheet.of(List.of("configuration", "runs", "version", "commit", "hardware"), builds)));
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
    return Sheet.of(
        List.of(
            "configuration",
            "instance",
            "seed",
            "requests",
            "window hours",
            "status",
            "profit",
            "bound",
            "cost",
            "cost bound",
            "vehicles",
            "gap %",
            "seconds",
            "reference",
            "to reference %",
            "shortfall %",
            "version",
            "commit",
            "hardware",
            "note"),
        study.trials().stream().map(trial -> row(study, trial)).toList());
  }

  private static List<String> row(Study study, Trial trial) {
    RunResult run = trial.result();
    return List.of(
        trial.configuration(),
        trial.instance(),
        String.valueOf(trial.seed()),
        study.size(trial),
        study.windows(trial),
        trial.status(),
        TableMath.number(trial.figure(RunResult::profit)),
        TableMath.number(trial.figure(RunResult::bound)),
        TableMath.number(trial.figure(RunResult::cost)),
        TableMath.number(trial.figure(RunResult::costBound)),
        run == null ? "" : Objects.toString(run.vehicles(), ""),
        TableMath.percent(trial.figure(RunResult::gap)),
        run == null ? "" : TableMath.number(run.seconds()),
        TableMath.number(study.reference(trial)),
        TableMath.percent(study.excess(trial)),
        TableMath.percent(study.shortfall(trial)),
        run == null ? "" : run.version(),
        run == null ? "" : run.commit(),
        run == null ? "" : machine(run),
        note(study, trial));
  }

  private static String note(Study study, Trial trial) {
    RunResult run = trial.result();
    return run == null
        ? ""
        : Objects.toString(run.error(), study.contradiction(trial))
            .lines()
            .findFirst()
            .orElse(run.error() == null ? "" : "no reason given");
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
    return TableMath.split(runs, RunResult::instance).entrySet().stream()
        .filter(instance -> TableMath.split(instance.getValue(), key).size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String some(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
