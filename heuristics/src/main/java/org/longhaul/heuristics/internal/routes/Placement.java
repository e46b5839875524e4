package org.longhaul.heuristics.internal.routes;

import org.longhaul.model.internal.Problem;

/**
 * A place for a request in a {@link WorkingRoute}.
 *
 * @param cost what it adds to the route's cost
 * @param first the position after which its first stop goes
 * @param second the position after which its delivery goes; {@code first} if it has one stop
 * @param legal whether it is known to be legal
 */
public record Placement(double cost, int first, int second, boolean legal) {
  /** There is no place, or no further one. */
  static final Placement NONE = new Placement(Double.POSITIVE_INFINITY, 0, 0, false);

  /** Comes before every place. */
  static final Placement START = new Placement(Double.NEGATIVE_INFINITY, 0, 0, false);

  /** Stands for all places until they are looked at: none costs less. */
  static Placement atLeast(double cost) {
    return cost < Double.POSITIVE_INFINITY ? new Placement(cost, -1, -1, false) : NONE;
  }

  public boolean isEstimate() {
    return first < 0;
  }

  public boolean exists() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** Places are ordered by cost, and then by position. */
  boolean precedes(double otherCost, int otherFirst, int otherSecond) {
    if (cost != otherCost) {
      return cost < otherCost;
    }
    return first != otherFirst ? first < otherFirst : second < otherSecond;
  }

  /** The route's stops with the request at this place. */
  int[] stopsWith(Problem problem, WorkingRoute route, int request) {
    return Stops.with(problem, route.stops, request, first, second);
  }
}
