package org.longhaul.experiments.internal.runs;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.heuristics.OperatorUse;
import org.longhaul.model.Objective;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * One finished run, field for field as it is stored.
 *
 * @param configuration its name; {@code default} where the campaign named none
 * @param options each option's value as text, defaults included
 * @param status the plan's, or one of this class's four for a failure, which also has an error
 * @param seconds of the solve, without the JVM's start-up
 * @param requests how many the instance has, served or not; 0 if it was never read
 * @param fleet how many vehicles the instance has, used or not; 0 if that is not known
 * @param hardware null, like the time it finished, in a result that does not record it
 * @param trace a point for each change of the profit or the bound
 * @param operators what each ALNS operator did; empty if none ran
 */
public record RunResult(
    String format,
    String configuration,
    String instance,
    String sha256,
    long seed,
    Map<String, String> options,
    String status,
    @Nullable String error,
    double seconds,
    int requests,
    int fleet,
    String version,
    String commit,
    @Nullable Hardware hardware,
    @Nullable String finished,
    List<Point> trace,
    List<Operator> operators,
    @Nullable JsonNode plan) {
  public static final String FORMAT = "longhaul-bench/1";
  public static final String BAD_INPUT = "bad-input";
  public static final String CRASHED = "crashed";
  public static final String OUT_OF_MEMORY = "out-of-memory";
  public static final String HUNG = "hung";

  /** The fields that a stored result may lack, with what stands in for them. */
  private static final Map<String, Object> OPTIONAL =
      Map.of(
          "configuration",
          Configuration.DEFAULT,
          "requests",
          0,
          "fleet",
          0,
          "version",
          Build.UNKNOWN,
          "commit",
          Build.UNKNOWN,
          "operators",
          List.of());

  /** An {@link OperatorUse} as it is stored. */
  public record Operator(
      String name,
      boolean removal,
      long calls,
      double seconds,
      long best,
      long improving,
      List<OperatorUse.Weight> weights) {
    private static final int MOST_WEIGHTS = 50;

    /** Keeps an even sample of the weights, and the last. */
    static Operator of(OperatorUse use) {
      List<OperatorUse.Weight> all = use.weights();
      int step = all.size() / MOST_WEIGHTS + 1;
      return new Operator(
          use.name(),
          use.removal(),
          use.calls(),
          use.seconds(),
          use.best(),
          use.improving(),
          IntStream.range(0, all.size())
              .filter(i -> i % step == 0 || i == all.size() - 1)
              .mapToObj(all::get)
              .toList());
    }
  }

  /** Where the search stood at a moment. The vehicles are given where they come first. */
  public record Point(
      double seconds,
      @Nullable Double profit,
      @Nullable Double bound,
      @Nullable Integer vehicles) {}

  /** Refuses a stored result that lacks a field. */
  public RunResult {
    Objects.requireNonNull(instance, "instance");
    Objects.requireNonNull(sha256, "sha256");
    Objects.requireNonNull(status, "status");
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    trace = List.copyOf(trace);
    operators = List.copyOf(operators);
    if (requests == 0 && plan != null) {
      requests =
          Set.copyOf(plan.path("routes").findValuesAsString("request")).size()
              + plan.path("unserved").size();
    }
  }

  public static RunResult fromJson(String json) {
    return fromJson(JsonMapper.shared().readTree(json));
  }

  static RunResult fromJson(JsonNode json) {
    ObjectNode fields = JsonMapper.shared().valueToTree(OPTIONAL);
    json.properties().forEach(field -> fields.set(field.getKey(), field.getValue()));
    if (fields.path("plan").isNull()) {
      fields.remove("plan");
    }
    return JsonMapper.shared().treeToValue(fields, RunResult.class);
  }

  public String toJson() {
    return JsonMapper.shared().writeValueAsString(this);
  }

  /** The name of its file, which tells it from the other runs of its campaign. */
  public String key() {
    return ResultFolder.fileName(configuration, instance, seed);
  }

  /** This run, ended just now by a failure. */
  RunResult failed(String how, String why, double after) {
    return new RunResult(
        format,
        configuration,
        instance,
        sha256,
        seed,
        options,
        how,
        why,
        after,
        requests,
        fleet,
        version,
        commit,
        hardware,
        now(),
        trace,
        operators,
        null);
  }

  static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  public @Nullable Double profit() {
    return number("profit");
  }

  public @Nullable Double bound() {
    return number("bound");
  }

  public @Nullable Double gap() {
    return number("gap");
  }

  /** The total that the run minimises; null without a plan, and where profit is the objective. */
  public @Nullable Double cost() {
    return number("cost");
  }

  public @Nullable Double costBound() {
    return number("costBound");
  }

  /** The cost, or the profit where that is the objective. */
  public @Nullable Double total() {
    return minimises() ? cost() : profit();
  }

  public @Nullable Integer vehicles() {
    return profit() == null ? null : count("vehicles");
  }

  public @Nullable Integer vehicleBound() {
    return count("vehicleBound");
  }

  public Objective objective() {
    return Objective.named(plan == null ? "profit" : plan.path("objective").asString("profit"));
  }

  public boolean minimises() {
    return objective() != Objective.PROFIT;
  }

  public boolean optimal() {
    return status.equals("optimal");
  }

  public boolean infeasible() {
    return status.equals("infeasible");
  }

  /** The name of the fleet's rule set, or empty if there is no plan. */
  public String rules() {
    return plan == null ? "" : plan.path("rules").asString("");
  }

  /** The public set that the instance is from, or empty. */
  public String set() {
    return plan == null ? "" : plan.path("meta").path("set").asString("");
  }

  /** Equal for two runs only if they read the same file alike, and had the same rules. */
  public String problem() {
    return sha256
        + (options.containsKey("--full-truckload") ? " full " : " ")
        + options.getOrDefault("--travel", "")
        + (plan == null
            ? ""
            : plan.path("rules")
                + " "
                + plan.path("ruleFile")
                + " "
                + objective()
                + (set().isEmpty() ? "" : " " + plan.path("meta") + " " + requests()));
  }

  /**
   * When the plan was first as good as the target; infinite if it never was.
   *
   * @param vehicles null unless they come first
   */
  public double secondsTo(double target, @Nullable Double vehicles) {
    return trace.stream()
        .filter(
            point -> {
              Integer used = point.vehicles();
              if (vehicles == null
                  || used == null
                  || used.doubleValue() == vehicles.doubleValue()) {
                return TableMath.reaches(point.profit(), target);
              }
              return used < vehicles;
            })
        .mapToDouble(Point::seconds)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private @Nullable Integer count(String key) {
    Double number = number(key);
    return number == null ? null : number.intValue();
  }

  private @Nullable Double number(String key) {
    return plan != null && plan.path(key).isNumber() ? plan.path(key).doubleValue() : null;
  }
}
