package org.longhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Routes, and what is known of their worth. A plan from another source may lack all but its routes.
 */
public final class Plan {
  private final @Nullable String instance;
  private final @Nullable String rules;
  private final @Nullable String ruleFile;
  private final @Nullable Status status;
  private final @Nullable Objective objective;
  private final @Nullable Double profit;
  private final @Nullable Double bound;
  private final @Nullable String boundFrom;
  private final @Nullable Double gap;
  private final @Nullable Double seconds;
  private final @Nullable Integer vehicles;
  private final @Nullable Integer vehicleBound;
  private final @Nullable Double distance;
  private final List<Route> routes;
  private final List<Unserved> unserved;
  private final List<Condition> conditions;
  private final Map<String, Object> stats;

  private Plan(Builder builder) {
    instance = builder.instance;
    rules = builder.rules;
    ruleFile = builder.ruleFile;
    status = builder.status;
    objective = builder.objective;
    vehicleBound = builder.vehicleBound;
    profit = builder.profit;
    bound = builder.bound;
    boundFrom = builder.boundFrom;
    gap = builder.gap;
    seconds = builder.seconds;
    vehicles = builder.vehicles;
    distance = builder.distance;
    routes = List.copyOf(builder.routes);
    unserved = List.copyOf(builder.unserved);
    conditions = List.copyOf(builder.conditions);
    stats = frozen(builder.stats);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The name of the instance. */
  public @Nullable String instance() {
    return instance;
  }

  /** The name of the rule set that it was made under. */
  public @Nullable String rules() {
    return rules;
  }

  /** The text of the rule file that it was made under, if the rules came from one. */
  public @Nullable String ruleFile() {
    return ruleFile;
  }

  /** What its profit and bound measure. A plan that names none has the instance's own. */
  public @Nullable Objective objective() {
    return objective;
  }

  public @Nullable Status status() {
    return status;
  }

  /** Revenue less the costs of the vehicles in use. */
  public @Nullable Double profit() {
    return profit;
  }

  /**
   * A proved upper bound on the profit of any plan; where vehicles come first, of any with no more.
   */
  public @Nullable Double bound() {
    return bound;
  }

  /** The relaxation that gave the bound, in words for people. */
  public @Nullable String boundFrom() {
    return boundFrom;
  }

  /** The bound less the profit, as a fraction of the absolute profit. */
  public @Nullable Double gap() {
    return gap;
  }

  /** How long the search took. */
  public @Nullable Double seconds() {
    return seconds;
  }

  /** How many routes serve a request. */
  public @Nullable Integer vehicles() {
    return vehicles;
  }

  /** Where vehicles come first: it is proved that no plan has fewer than this. */
  public @Nullable Integer vehicleBound() {
    return vehicleBound;
  }

  /** The km of the routes that serve a request. */
  public @Nullable Double distance() {
    return distance;
  }

  public List<Route> routes() {
    return routes;
  }

  public List<Unserved> unserved() {
    return unserved;
  }

  /** The plan is legal only if these are met. By route, and then in order of time. */
  public List<Condition> conditions() {
    return conditions;
  }

  /** Figures on the search: numbers, strings and maps of them. */
  public Map<String, Object> stats() {
    return stats;
  }

  /** A builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.instance = instance;
    builder.rules = rules;
    builder.ruleFile = ruleFile;
    builder.status = status;
    builder.objective = objective;
    builder.vehicleBound = vehicleBound;
    builder.profit = profit;
    builder.bound = bound;
    builder.boundFrom = boundFrom;
    builder.gap = gap;
    builder.seconds = seconds;
    builder.vehicles = vehicles;
    builder.distance = distance;
    builder.routes.addAll(routes);
    builder.unserved.addAll(unserved);
    builder.conditions.addAll(conditions);
    builder.stats.putAll(stats);
    return builder;
  }

  /** What the search proved. */
  public enum Status {
    /** No plan earns more, to a relative 1e-6. */
    OPTIMAL,
    /** Legal, and not proved best. */
    FEASIBLE,
    /** It is proved that no plan serves all required requests. */
    INFEASIBLE,
    /** No plan was found, and none was ruled out. */
    UNKNOWN
  }

  private static Map<String, Object> frozen(Map<?, ?> map) {
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) ->
            copy.put(
                String.valueOf(key), value instanceof Map<?, ?> inner ? frozen(inner) : value));
    return Collections.unmodifiableMap(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Plan" + fields();
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(
        instance,
        rules,
        ruleFile,
        status,
        profit,
        bound,
        boundFrom,
        gap,
        seconds,
        objective,
        vehicles,
        vehicleBound,
        distance,
        routes,
        unserved,
        conditions,
        stats);
  }

  /** Collects the values. */
  public static final class Builder {
    private @Nullable String instance;
    private @Nullable String rules;
    private @Nullable String ruleFile;
    private @Nullable Status status;
    private @Nullable Objective objective;
    private @Nullable Integer vehicleBound;
    private @Nullable Double profit;
    private @Nullable Double bound;
    private @Nullable String boundFrom;
    private @Nullable Double gap;
    private @Nullable Double seconds;
    private @Nullable Integer vehicles;
    private @Nullable Double distance;
    private final List<Route> routes = new ArrayList<>();
    private final List<Unserved> unserved = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<String, Object> stats = new LinkedHashMap<>();

    private Builder() {}

    public Builder instance(@Nullable String instance) {
      this.instance = instance;
      return this;
    }

    public Builder rules(@Nullable String rules) {
      this.rules = rules;
      return this;
    }

    public Builder ruleFile(@Nullable String ruleFile) {
      this.ruleFile = ruleFile;
      return this;
    }

    public Builder status(@Nullable Status status) {
      this.status = status;
      return this;
    }

    public Builder objective(@Nullable Objective objective) {
      this.objective = objective;
      return this;
    }

    public Builder vehicleBound(@Nullable Integer vehicleBound) {
      this.vehicleBound = vehicleBound;
      return this;
    }

    public Builder profit(@Nullable Double profit) {
      this.profit = profit;
      return this;
    }

    public Builder bound(@Nullable Double bound) {
      this.bound = bound;
      return this;
    }

    public Builder boundFrom(@Nullable String relaxation) {
      this.boundFrom = relaxation;
      return this;
    }

    public Builder gap(@Nullable Double gap) {
      this.gap = gap;
      return this;
    }

    public Builder seconds(@Nullable Double seconds) {
      this.seconds = seconds;
      return this;
    }

    public Builder vehicles(@Nullable Integer vehicles) {
      this.vehicles = vehicles;
      return this;
    }

    public Builder distance(@Nullable Double distance) {
      this.distance = distance;
      return this;
    }

    /** Adds a route. */
    public Builder route(Route route) {
      routes.add(route);
      return this;
    }

    /** Replaces the routes given so far. */
    public Builder routes(List<Route> routes) {
      this.routes.clear();
      this.routes.addAll(routes);
      return this;
    }

    /** Replaces the unserved given so far. */
    public Builder unserved(List<Unserved> unserved) {
      this.unserved.clear();
      this.unserved.addAll(unserved);
      return this;
    }

    /** Replaces the conditions given so far. */
    public Builder conditions(List<Condition> conditions) {
      this.conditions.clear();
      this.conditions.addAll(conditions);
      return this;
    }

    /** Replaces the stats given so far. */
    public Builder stats(Map<String, ?> stats) {
      this.stats.clear();
      this.stats.putAll(stats);
      return this;
    }

    public Plan build() {
      return new Plan(this);
    }
  }
}
