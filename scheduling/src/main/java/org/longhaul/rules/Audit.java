package org.longhaul.rules;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Condition;
import org.longhaul.model.Plan;

/** What {@link PlanChecker} found. The totals are recomputed, whatever the plan states. */
public final class Audit {
  private final List<Violation> violations;
  private final double profit;
  private final double distance;
  private final double duration;
  private final int vehicles;
  private final Plan timed;
  private final Supplier<List<Condition>> search;
  private volatile @Nullable List<Condition> conditions;

  Audit(
      List<Violation> violations,
      double profit,
      double distance,
      double duration,
      int vehicles,
      Plan timed,
      Supplier<List<Condition>> search) {
    this.search = search;
    this.violations = List.copyOf(violations);
    this.profit = profit;
    this.distance = distance;
    this.duration = duration;
    this.vehicles = vehicles;
    this.timed = timed;
  }

  public boolean legal() {
    return violations.isEmpty();
  }

  /** Route by route, then those of the plan as a whole. */
  public List<Violation> violations() {
    return violations;
  }

  public double profit() {
    return profit;
  }

  /** The km of all routes that serve a request. */
  public double distance() {
    return distance;
  }

  /** The minutes of those routes, each from its first work to its last. */
  public double duration() {
    return duration;
  }

  /** The number of routes that serve a request. */
  public int vehicles() {
    return vehicles;
  }

  /** What the legal routes are legal only on, whatever the plan states. */
  public List<Condition> conditions() {
    List<Condition> known = conditions;
    if (known == null) {
      known = search.get();
      conditions = known;
    }
    return known;
  }

  /**
   * The plan with its {@link #conditions}, and with a timeline in place of each bare stop order
   * that has a legal one.
   */
  public Plan timed() {
    return timed.toBuilder().conditions(conditions()).build();
  }
}
