package org.longhaul.cli.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Unserved;
import org.longhaul.scheduling.internal.reasons.UnservedReasons;

/** Says why a solved plan serves nothing. */
public final class EmptyPlan {
  private EmptyPlan() {}

  /** One line; null if the plan serves a request, or there is no plan. */
  public static @Nullable String cause(Instance instance, Plan plan) {
    int requests = instance.requests().size();
    if (plan.profit() == null || requests == 0 || plan.unserved().size() < requests) {
      return null;
    }
    List<String> causes = new ArrayList<>();
    boolean worthless =
        instance.requests().stream().allMatch(r -> r.revenue() == 0 && r.priority() == 0);
    if (worthless) {
      causes.add(
          "No request has a revenue and none is required, so no trip pays. Give revenues, mark the"
              + " requests as required, or serve them all with --objective distance");
    }
    List<Unserved> most = commonest(plan.unserved());
    Unserved first = most.get(0);
    if (!worthless || !first.reason().startsWith(UnservedReasons.FOR_PROFIT)) {
      causes.add(
          most.size() == 1
              ? first.request() + ": " + first.reason()
              : "%d of the %d requests have a reason like that of %s: %s"
                  .formatted(most.size(), requests, first.request(), first.reason()));
    }
    return "nothing is served. " + String.join(". ", causes);
  }

  /** Reasons are alike if they agree up to their first colon or figure. */
  private static List<Unserved> commonest(List<Unserved> unserved) {
    Map<String, List<Unserved>> alike =
        unserved.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.reason().split("[:\\d]", 2)[0],
                    LinkedHashMap::new,
                    Collectors.toList()));
    return alike.values().stream().reduce(List.of(), (a, b) -> b.size() > a.size() ? b : a);
  }
}
