package org.longhaul.experiments.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One finished run, field for field as it is stored.
 *
 * @param status the plan's, or {@code bad-input} or {@code crashed}
 * @param trace a point for each change of the profit or the bound
 */
public record RunResult(
    String format,
    String instance,
    String sha256,
    long seed,
    Map<String, String> options,
    String status,
    @Nullable String error,
    double seconds,
    List<Point> trace,
    @Nullable JsonNode plan) {
  static final String FORMAT = "longhaul-bench/1";

  /** Where the search stood at a moment. */
  public record Point(double seconds, @Nullable Double profit, @Nullable Double bound) {}

  /** Refuses a stored result that lacks a field. */
  public RunResult {
    Objects.requireNonNull(instance, "instance");
    Objects.requireNonNull(sha256, "sha256");
    Objects.requireNonNull(status, "status");
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    trace = List.copyOf(trace);
  }

  public @Nullable Double profit() {
    return number("profit");
  }

  @Nullable Double bound() {
    return number("bound");
  }

  @Nullable Double gap() {
    return number("gap");
  }

  /** Equal for two runs only if they solved the same file under the same rules. */
  String problem() {
    return sha256 + " " + (plan == null ? "" : plan.path("rules") + " " + plan.path("ruleFile"));
  }

  /** When the profit first reached the target; infinite if it never did. */
  double secondsTo(double target) {
    return trace.stream()
        .filter(point -> Figures.reaches(point.profit(), target))
        .mapToDouble(Point::seconds)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private @Nullable Double number(String key) {
    return plan != null && plan.path(key).isNumber() ? plan.path(key).doubleValue() : null;
  }
}
