package org.longhaul.experiments.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;

/** Time to target: how soon some runs reach the profit that a baseline ends with. */
final class Race {
  /** The shortest time that a result can show, which keeps a ratio defined. */
  private static final double TICK_SECONDS = 0.001;

  private Race() {}

  /** A row for each instance on which the baseline has a plan, and their medians. */
  static Sheet table(List<RunResult> runs, List<RunResult> baseline) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "instance", "baseline profit", "baseline seconds", "reached after", "ratio", "note"));
    List<Double> times = new ArrayList<>();
    List<Double> ratios = new ArrayList<>();
    Map<String, List<RunResult>> theirs = TableMath.split(baseline, RunResult::instance);
    TableMath.split(runs, RunResult::instance)
        .forEach(
            (name, ours) -> {
              List<RunResult> rivals =
                  theirs.getOrDefault(name, List.of()).stream()
                      .filter(
                          rival ->
                              rival.profit() != null
                                  && ours.stream().allMatch(run -> comparable(run, rival)))
                      .toList();
              Double target = TableMath.mean(TableMath.of(rivals, RunResult::profit));
              Double allowed = TableMath.mean(TableMath.of(rivals, RunResult::seconds));
              if (target == null || allowed == null) {
                rows.add(List.of(name, "", "", "", "", "no baseline plan for this file and rules"));
                return;
              }
              Double vehicles =
                  TableMath.mean(
                      TableMath.of(
                          rivals,
                          rival ->
                              rival.objective().vehiclesFirst()
                                  ? Double.valueOf(Objects.requireNonNull(rival.vehicles()))
                                  : null));
              double time =
                  Objects.requireNonNull(
                      TableMath.median(TableMath.of(ours, run -> run.secondsTo(target, vehicles))));
              double ratio = time / Math.max(allowed, TICK_SECONDS);
              times.add(time);
              ratios.add(ratio);
              rows.add(
                  List.of(
                      name,
                      TableMath.number(target),
                      TableMath.number(allowed),
                      TableMath.number(time),
                      TableMath.number(ratio),
                      ""));
            });
    String reached =
        times.stream().filter(Double::isFinite).count() + " of " + times.size() + " reached";
    rows.add(
        List.of(
            "median",
            "",
            "",
            TableMath.number(TableMath.median(times)),
            TableMath.number(TableMath.median(ratios)),
            reached));
    return new Sheet(rows);
  }

  /** A failed run names no rules, and still counts against its side. */
  private static boolean comparable(RunResult run, RunResult rival) {
    return run.error() != null || run.problem().equals(rival.problem());
  }
}
