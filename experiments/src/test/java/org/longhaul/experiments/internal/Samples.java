package org.longhaul.experiments.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.analysis.Trial;
import org.longhaul.experiments.internal.runs.RunResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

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
        bare(instance, seed, "crashed", "it broke", 0.2, List.of(), null));
  }

  /** A stored result with only the fields that every one has. */
  public static RunResult bare(
      String instance,
      long seed,
      String status,
      @Nullable String error,
      double seconds,
      List<RunResult.Point> trace,
      @Nullable JsonNode plan) {
    ObjectNode json =
        JsonMapper.shared()
            .createObjectNode()
            .put("format", RunResult.FORMAT)
            .put("instance", instance)
            .put("sha256", instance)
            .put("seed", seed)
            .put("status", status)
            .put("error", error)
            .put("seconds", seconds)
            .putPOJO("options", Map.of())
            .putPOJO("trace", trace)
            .set("plan", plan);
    return RunResult.fromJson(JsonMapper.shared().writeValueAsString(json));
  }
}
