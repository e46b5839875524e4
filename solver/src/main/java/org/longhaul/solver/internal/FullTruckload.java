package org.longhaul.solver.internal;

import java.util.HashSet;
import java.util.Set;
import org.longhaul.model.Instance;

/**
 * One request on board at a time (Lindseth et al., section 7.5). It is a load dimension like any
 * other, so the searches, the bounds and the audit need no special case.
 */
public final class FullTruckload {
  private FullTruckload() {}

  /** The instance with one more dimension, in which every request fills every vehicle. */
  public static Instance of(Instance instance) {
    String slot = unusedDimension(instance);
    return instance.toBuilder()
        .vehicles(
            instance.vehicles().stream().map(v -> v.toBuilder().capacity(slot, 1).build()).toList())
        .requests(
            instance.requests().stream().map(r -> r.toBuilder().load(slot, 1).build()).toList())
        .build();
  }

  /** Violations quote the name, so it is made for people to read. */
  private static String unusedDimension(Instance instance) {
    Set<String> taken = new HashSet<>();
    instance.vehicles().forEach(vehicle -> taken.addAll(vehicle.capacity().keySet()));
    instance.requests().forEach(request -> taken.addAll(request.load().keySet()));
    String name = "full truckloads";
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }
}
