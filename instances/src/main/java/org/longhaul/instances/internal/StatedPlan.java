package org.longhaul.instances.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Plan;

/**
 * A plan as a file gives it, with the totals that a {@link Plan} has no place for.
 *
 * @param cost the total that its objective minimises
 * @param slack how far the rounding of its digits may have moved that cost
 * @param warnings what its reader has assumed or left aside
 */
public record StatedPlan(
    Plan plan,
    @Nullable Double cost,
    double slack,
    @Nullable Double duration,
    OwnRules own,
    List<String> warnings) {
  /**
   * What a plan records of the rules of single vehicles.
   *
   * @param byVehicle the names of those that differ from the plan's
   * @param files by name, the texts of those that came from files
   */
  public record OwnRules(Map<String, String> byVehicle, Map<String, String> files) {}

  /** For a file that records no vehicle's rules. */
  public StatedPlan(Plan plan, @Nullable Double cost, double slack, @Nullable Double duration) {
    this(plan, cost, slack, duration, new OwnRules(Map.of(), Map.of()), List.of());
  }

  public StatedPlan withWarning(String warning) {
    return new StatedPlan(
        plan,
        cost,
        slack,
        duration,
        own,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  public StatedPlan withPlan(Plan other) {
    return new StatedPlan(other, cost, slack, duration, own, warnings);
  }
}
