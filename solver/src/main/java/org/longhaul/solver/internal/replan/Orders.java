package org.longhaul.solver.internal.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Rates;

/** An instance's requests, as the trucks' pasts use them up and tie them down. */
final class Orders {
  /** What a truck needs for a load that is on board from the start. */
  final String freshSkill;

  private final Instance instance;
  private final Ids ids;
  private final Map<String, Request> given = new LinkedHashMap<>();
  private final Map<String, Request> left;
  private final Set<String> markers = new HashSet<>();
  private boolean needsFresh;

  Orders(Instance instance) {
    this.instance = instance;
    instance.requests().forEach(request -> given.put(request.id(), request));
    left = new LinkedHashMap<>(given);
    ids = new Ids(given.keySet().stream());
    Stream<String> skills =
        Stream.concat(
            instance.requests().stream().flatMap(request -> request.skills().stream()),
            instance.vehicles().stream().flatMap(vehicle -> vehicle.skills().stream()));
    freshSkill = new Ids(skills).fresh("not-started");
  }

  private Request of(Activity service) {
    return Objects.requireNonNull(given.get(Objects.requireNonNull(service.request())));
  }

  String location(Activity service) {
    Request request = of(service);
    Stop stop = service.type() == Activity.Type.PICKUP ? request.pickup() : request.delivery();
    return Objects.requireNonNull(stop).location();
  }

  /** Takes out what a started truck has done, and returns the capacity that is left to it. */
  Map<String, Double> settle(TimelineSplit cut) {
    Map<String, Double> capacity = new LinkedHashMap<>(cut.vehicle().capacity());
    for (Activity service : services(cut.past())) {
      Request request = of(service);
      if (service.type() == Activity.Type.PICKUP && request.delivery() != null) {
        left.put(request.id(), request.toBuilder().onBoard(cut.vehicle().id()).build());
      } else {
        left.remove(request.id());
      }
      if (request.delivery() == null) {
        capacity.replaceAll((name, most) -> less(most, request.load().getOrDefault(name, 0.0)));
      }
    }
    for (Activity service : services(cut.future())) {
      if (of(service).pickup() == null) {
        pin(service, cut.vehicle().id());
      }
    }
    return capacity;
  }

  private static double less(double most, double load) {
    return Math.max(0, BigDecimal.valueOf(most).subtract(BigDecimal.valueOf(load)).doubleValue());
  }

  static List<Activity> services(List<Activity> activities) {
    return activities.stream().filter(activity -> activity.type().isService()).toList();
  }

  /** Makes the vehicle serve the request of this service. */
  void pin(Activity service, String vehicle) {
    left.computeIfPresent(
        of(service).id(),
        (id, request) -> request.toBuilder().vehicle(vehicle).required(true).build());
  }

  /** Whether the vehicle has a request that it must serve. */
  boolean binds(String vehicle) {
    return left.values().stream().anyMatch(r -> r.required() && vehicle.equals(r.vehicle()));
  }

  /** Adds a stop of no length that the vehicle must make, and returns its request's id. */
  String mark(String vehicle, String what, Stop stop) {
    String id = ids.fresh(vehicle + "-" + what);
    left.put(id, Request.builder(id).delivery(stop).onBoard(vehicle).build());
    markers.add(id);
    return id;
  }

  boolean isMarker(@Nullable String request) {
    return markers.contains(request);
  }

  /**
   * The requests that remain.
   *
   * @param clips whether the remainder's horizon is later, so that windows must keep the old one
   * @throws InputException if a required one is pinned to a truck that can take no more work
   */
  List<Request> remaining(List<TimelineSplit> cuts, boolean clips) {
    Map<String, TimelineSplit> trucks = new LinkedHashMap<>();
    cuts.forEach(cut -> trucks.put(cut.vehicle().id(), cut));
    boolean anyStarted = cuts.stream().anyMatch(cut -> cut.started() && !cut.over());
    List<Request> remaining = new ArrayList<>();
    for (Request request : left.values()) {
      TimelineSplit truck = trucks.get(request.vehicle());
      Request kept = clips && !isMarker(request.id()) ? clipped(request) : request;
      if (kept == null || (truck != null && truck.over())) {
        requireOptional(
            request,
            kept == null ? "opens after the horizon" : "has a vehicle whose route is over");
        continue;
      }
      boolean loaded = truck != null && (!truck.started() || isAboard(request, truck));
      if (anyStarted && request.pickup() == null && !loaded) {
        needsFresh = true;
        kept = kept.toBuilder().skill(freshSkill).build();
      }
      remaining.add(kept);
    }
    return remaining;
  }

  private boolean isAboard(Request request, TimelineSplit truck) {
    return isMarker(request.id())
        || truck.future().stream().anyMatch(activity -> request.id().equals(activity.request()));
  }

  /** Whether one of the {@link #remaining} requests asks for the {@link #freshSkill}. */
  boolean needsFresh() {
    return needsFresh;
  }

  private void requireOptional(Request request, String cause) {
    if (Rates.required(instance.objective(), request)) {
      throw new InputException(
          "the request " + Names.quote(request.id()) + " is required, and " + cause + ".");
    }
  }

  /** Null if a stop has no window within the horizon. */
  private @Nullable Request clipped(Request request) {
    Stop pickup = request.pickup();
    Stop delivery = request.delivery();
    if ((pickup != null && windows(pickup).isEmpty())
        || (delivery != null && windows(delivery).isEmpty())) {
      return null;
    }
    return request.toBuilder()
        .pickup(pickup == null ? null : pickup.toBuilder().windows(windows(pickup)).build())
        .delivery(delivery == null ? null : delivery.toBuilder().windows(windows(delivery)).build())
        .build();
  }

  private List<Window> windows(Stop stop) {
    double horizon = instance.horizon();
    return stop.windows().isEmpty()
        ? List.of(new Window(0, horizon))
        : stop.windows().stream()
            .filter(window -> window.open() <= horizon)
            .map(window -> new Window(window.open(), Math.min(window.close(), horizon)))
            .toList();
  }
}
