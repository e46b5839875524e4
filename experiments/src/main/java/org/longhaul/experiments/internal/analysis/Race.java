package org.longhaul.experiments.internal.analysis;

import static org.longhaul.experiments.internal.TableMath.count;
import static org.longhaul.experiments.internal.TableMath.mean;
import static org.longhaul.experiments.internal.TableMath.median;
import static org.longhaul.experiments.internal.TableMath.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;
import org.longhaul.experiments.internal.runs.RunResult;

/** Time to target: how soon some runs reach the profit that a baseline ends with. */
final class Race {
  /** The shortest time that a result can show, which keeps a ratio defined. */
  private static final double TICK_SECONDS = 0.001;

  private Race() {}

  /** The baseline's mean profit and seconds on an instance, and our median time to that profit. */
  private record Heat(double target, double allowed, double seconds) {
    double ratio() {
      return seconds / Math.max(allowed, TICK_SECONDS);
    }
  }

  /** A row for each instance on which the baseline has a plan, and their medians. */
  static Sheet table(List<RunResult> runs, List<RunResult> baseline) {
    Columns<Heat> columns =
        new Columns<Heat>()
            .number("baseline profit", Heat::target)
            .number("baseline seconds", Heat::allowed)
            .number("reached after", Heat::seconds)
            .number("ratio", Heat::ratio)
            .add("note", heat -> "");
    List<List<String>> rows = new ArrayList<>();
    List<Heat> heats = new ArrayList<>();
    Map<String, List<RunResult>> theirs = split(baseline, RunResult::instance);
    for (List<RunResult> ours : split(runs, RunResult::instance).values()) {
      String name = ours.get(0).instance();
      Heat heat = heat(ours, theirs.getOrDefault(name, List.of()));
      if (heat == null) {
        rows.add(List.of(name, "", "", "", "", "no baseline plan for this file and rules"));
      } else {
        heats.add(heat);
        rows.add(columns.row(heat, name));
      }
    }
    String seconds = TableMath.number(median(heats, Heat::seconds));
    String ratio = TableMath.number(median(heats, Heat::ratio));
    String reached =
        count(heats, heat -> Double.isFinite(heat.seconds())) + " of " + heats.size() + " reached";
    rows.add(List.of("median", "", "", seconds, ratio, reached));
    return Sheet.of(columns.header("instance"), rows);
  }

  private static @Nullable Heat heat(List<RunResult> ours, List<RunResult> baseline) {
    List<RunResult> rivals =
        baseline.stream()
            .filter(rival -> rival.profit() != null)
            .filter(rival -> ours.stream().allMatch(run -> comparable(run, rival)))
            .toList();
    Double target = mean(rivals, RunResult::profit);
    Double allowed = mean(rivals, RunResult::seconds);
    if (target == null || allowed == null) {
      return null;
    }
    Double vehicles = mean(rivals, Race::vehiclesIfFirst);
    Double seconds = median(ours, run -> run.secondsTo(target, vehicles));
    return new Heat(target, allowed, Objects.requireNonNull(seconds));
  }

  private static @Nullable Double vehiclesIfFirst(RunResult run) {
    Integer vehicles = run.vehicles();
    return run.objective().vehiclesFirst() && vehicles != null ? vehicles.doubleValue() : null;
  }

  /** A failed run names no rules, and still counts against its side. */
  private static boolean comparable(RunResult run, RunResult rival) {
    return run.error() != null || run.problem().equals(rival.problem());
  }
}
