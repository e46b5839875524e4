package org.longhaul.cli.internal.results;

import java.util.Set;
import java.util.stream.Collectors;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Visit;

/**
 * The result of a search that is free to serve other requests than the user's plan does.
 *
 * @param servesMore whether it serves more priority, which makes it better whatever it costs
 */
public record Rival(Plan plan, boolean servesMore) {
  public static Rival of(Instance instance, Plan given, Plan found) {
    return new Rival(found, leftOut(instance, found) < leftOut(instance, given));
  }

  /** Whether the plan leaves out a request that has a priority. */
  public static boolean mayExist(Instance instance, Plan given) {
    return leftOut(instance, given) > 0;
  }

  private static long leftOut(Instance instance, Plan plan) {
    Set<String> served =
        plan.routes().stream()
            .flatMap(route -> route.visits().stream())
            .map(Visit::request)
            .collect(Collectors.toSet());
    return instance.requests().stream()
        .filter(request -> !served.contains(request.id()))
        .mapToLong(Request::priority)
        .sum();
  }
}
