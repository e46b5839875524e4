package org.longhaul.experiments.internal;

import java.util.List;
import java.util.Map;
import org.longhaul.experiments.internal.analysis.Trial;
import org.longhaul.experiments.internal.runs.RunResult;
import tools.jackson.databind.json.JsonMapper;

/** Made-up trials. Each has half its profit after half its time. */
public final class Samples {
  private Samples() {}

  public static Trial run(
      String configuration,
      String instance,
      long seed,
      String status,
      double profit,
      double seconds) {
    double bound = status.equals("optimal") ? profit : 1.5 * profit;
    return run(
        configuration,
        instance,
        seed,
        status,
        seconds,
        Map.of("profit", profit, "bound", bound, "gap", bound / profit - 1),
        List.of(
            new RunResult.Point(seconds / 2, profit / 2, null, null),
            new RunResult.Point(seconds, profit, bound, null)));
  }

  public static Trial run(
      String configuration,
      String instance,
      long seed,
      String status,
      double seconds,
      Map<String, Object> plan,
      List<RunResult.Point> trace) {
    List<RunResult.Operator> operators =
        List.of(
            new RunResult.Operator("worst", true, 30, 0.06, 3, 5, List.of()),
            new RunResult.Operator("random", true, 10, 0.02, 0, 5, List.of()));
    return new Trial(
        configuration,
        instance,
        seed,
        new RunResult(
            RunResult.FORMAT,
            configuration,
            instance,
            instance,
            seed,
            Map.of(),
            status,
            null,
            seconds,
            20,
            4,
            "1",
            "abc",
            null,
            null,
            trace,
            operators,
            JsonMapper.shared().valueToTree(plan)));
  }

  public static Trial crash(String configuration, String instance, long seed) {
    return new Trial(
        configuration,
        instance,
        seed,
        new RunResult(
            RunResult.FORMAT,
            instance,
            instance,
            seed,
            Map.of(),
            "crashed",
            "it broke",
            0.2,
            List.of(),
            null));
  }
}
