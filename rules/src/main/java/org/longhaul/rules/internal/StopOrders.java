package org.longhaul.rules.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.longhaul.model.Instance;
import org.longhaul.model.Route;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;

/** Times the bare stop orders of a plan, so that they can be audited like any other route. */
public final class StopOrders {
  private final Compiled compiled;
  private final Timetable safe;
  private final Timetable optimistic;
  private final Map<String, Integer> requestIndex = new HashMap<>();

  public StopOrders(Instance instance, RuleSet rules) {
    compiled = Compiled.of(instance);
    safe = new Timetable(instance, compiled.safe(), rules);
    optimistic = new Timetable(instance, compiled.optimistic(), rules);
    instance.requests().forEach(request -> requestIndex.put(request.id(), requestIndex.size()));
  }

  /** Returns the route timed, or reports why it cannot be and returns it as it is. */
  public Route time(int vehicleIndex, Route order, Consumer<Violation> violations) {
    int group = compiled.groupOf(vehicleIndex);
    int[] stops = order.visits().stream().mapToInt(this::stop).toArray();
    Route timed = safe.route(vehicleIndex, group, stops);
    if (timed != null) {
      return timed;
    }
    Violation obstacle = safe.obstacle(vehicleIndex, group, stops);
    if (!compiled.exact() && optimistic.route(vehicleIndex, group, stops) != null) {
      String doubt = "too close to call with rounded times, so give this route's activities: ";
      obstacle = Violation.of("rounding", doubt + obstacle.message());
    }
    violations.accept(obstacle);
    return order;
  }

  private int stop(Visit visit) {
    int request = Objects.requireNonNull(requestIndex.get(visit.request()));
    return visit.pickup() ? Problem.pickup(request) : Problem.delivery(request);
  }
}
