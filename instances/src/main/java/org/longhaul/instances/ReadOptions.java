package org.longhaul.instances;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Objective;

/** Choices in reading an instance. Immutable. Null leaves a choice to the file and its format. */
public final class ReadOptions {
  private final @Nullable Integer customers;
  private final @Nullable Rounding rounding;
  private final @Nullable Objective objective;
  private final @Nullable Path travel;
  private final @Nullable Path mapping;

  private ReadOptions(
      @Nullable Integer customers,
      @Nullable Rounding rounding,
      @Nullable Objective objective,
      @Nullable Path travel,
      @Nullable Path mapping) {
    this.customers = customers;
    this.rounding = rounding;
    this.objective = objective;
    this.travel = travel;
    this.mapping = mapping;
  }

  public static ReadOptions defaults() {
    return new ReadOptions(null, null, null, null, null);
  }

  /** Keeps only the first so many customers of a Solomon file. */
  public ReadOptions withCustomers(@Nullable Integer count) {
    return new ReadOptions(count, rounding, objective, travel, mapping);
  }

  /** Rounds the arcs of a benchmark file in this way. */
  public ReadOptions withRounding(@Nullable Rounding arcs) {
    return new ReadOptions(customers, arcs, objective, travel, mapping);
  }

  /** Replaces the objective. */
  public ReadOptions withObjective(@Nullable Objective goal) {
    return new ReadOptions(customers, rounding, goal, travel, mapping);
  }

  /**
   * Takes the roads from the saved matrix of a routing engine, which has the locations in their
   * order.
   */
  public ReadOptions withTravel(@Nullable Path table) {
    return new ReadOptions(customers, rounding, objective, table, mapping);
  }

  /** Reads sheets with this mapping file, which says what their columns mean. */
  public ReadOptions withMapping(@Nullable Path file) {
    return new ReadOptions(customers, rounding, objective, travel, file);
  }

  public @Nullable Path mapping() {
    return mapping;
  }

  public @Nullable Integer customers() {
    return customers;
  }

  public @Nullable Rounding rounding() {
    return rounding;
  }

  public @Nullable Objective objective() {
    return objective;
  }

  public @Nullable Path travel() {
    return travel;
  }
}
