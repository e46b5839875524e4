package org.longhaul.solver.internal.replan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.DefaultRules;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Times;
import org.longhaul.rules.Audit;
import org.longhaul.rules.Period;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.routes.Rescheduling;

/**
 * The instance that is left after some cuts, and the plan's own routes for it.
 *
 * <p>A vehicle without requests is unused: it goes nowhere and costs nothing. Where that is wrong
 * for a started truck, it gets a <em>marker</em>, a required stop of no length. A marker ends a
 * period off, so it lies only right after the last settled work, or after all else.
 */
public final class Remainder {
  /** The finest scale at which times are exact, and a window that holds a tick at any scale. */
  private static final double FINEST = 3000;

  private static final double LEEWAY = 0.002;
  private static final double DAY = 1440;

  private final Instance whole;
  private final ReplanLocations places;
  private final Orders orders;
  private final List<Route> routes = new ArrayList<>();
  private final Instance instance;
  private final Plan ownPlan;

  /** The horizon does not limit the way to a vehicle's end, so it must not limit a marker. */
  private double horizon;

  /** Takes one cut for each vehicle. */
  public Remainder(Instance whole, RuleSet rules, List<TimelineSplit> cuts) {
    this.whole = whole;
    places = new ReplanLocations(whole);
    orders = new Orders(whole);
    horizon = whole.horizon();
    instance = build(rules, cuts);
    ownPlan = audited(instance, rules, routes);
  }

  public Instance instance() {
    return instance;
  }

  public Plan ownPlan() {
    return ownPlan;
  }

  boolean isMarker(@Nullable String request) {
    return orders.isMarker(request);
  }

  private Instance build(RuleSet rules, List<TimelineSplit> cuts) {
    List<Vehicle.Builder> vehicles = new ArrayList<>();
    List<Vehicle.Builder> fresh = new ArrayList<>();
    for (TimelineSplit cut : cuts) {
      if (cut.over()) {
        orders.settle(cut);
        continue;
      }
      Vehicle.Builder vehicle =
          cut.vehicle().toBuilder()
              .available(cut.from(), Math.max(cut.from(), cut.until()))
              .driver(driver(cut));
      vehicles.add(vehicle);
      if (cut.started()) {
        resume(cut, vehicle);
      } else {
        fresh.add(vehicle);
        keep(cut, cut.future());
      }
    }
    List<Request> requests = orders.remaining(cuts, horizon > whole.horizon());
    if (orders.needsFresh()) {
      fresh.forEach(vehicle -> vehicle.skill(orders.freshSkill));
    }
    Instance.Builder builder = whole.toBuilder().horizon(horizon);
    if (whole.namesRules() || !DefaultRules.fit(whole) || !rules.name().equals(DefaultRules.NAME)) {
      builder.rules(rules.name());
    }
    places.addTo(builder);
    return builder
        .vehicles(vehicles.stream().map(Vehicle.Builder::build).toList())
        .requests(requests)
        .build();
  }

  private @Nullable Driver driver(TimelineSplit cut) {
    Driver before = cut.vehicle().driver();
    if (before == null && !cut.started()) {
      return null;
    }
    Driver.Builder driver = before == null ? Driver.builder() : before.toBuilder();
    if (before != null && before.hasFigures()) {
      driver.asOf(DriverFigures.asOf(before, cut.vehicle().availableFrom()));
    }
    if (before != null && !before.log().isEmpty() && cut.started()) {
      double offFrom = before.log().get(before.log().size() - 1).end();
      double offUntil = cut.past().get(0).start();
      if (offFrom < offUntil) {
        driver.rest(offFrom, offUntil);
      }
    }
    for (Period period : TimelineAudit.log(whole, cut.past())) {
      if (period.duty() == Period.Duty.OFF) {
        driver.rest(period.start(), period.end());
      } else {
        driver.spell(Driver.Status.valueOf(period.duty().name()), period.start(), period.end());
      }
    }
    return driver.build();
  }

  private void resume(TimelineSplit cut, Vehicle.Builder vehicle) {
    vehicle.capacity(orders.settle(cut)).fixedCost(0).maxDuration(Double.POSITIVE_INFINITY);
    Vehicle old = cut.vehicle();
    String at = old.start();
    int legStart = 0;
    for (int i = 0; i < cut.past().size(); i++) {
      if (cut.past().get(i).type().isService()) {
        at = orders.location(cut.past().get(i));
        legStart = i + 1;
      }
    }
    boolean home = old.end() == null || at.equals(old.end());
    List<Activity> ahead = Orders.services(cut.future());
    String heading = ahead.isEmpty() ? old.end() : orders.location(ahead.get(0));
    if (legStart < cut.past().size() && heading != null) {
      at = places.onRoad(old, at, heading, cut.past().subList(legStart, cut.past().size()));
      home = places.arrived();
      ahead.stream().limit(1).forEach(service -> orders.pin(service, old.id()));
    }
    vehicle.start(at);
    if (cut.tied()) {
      pinStart(cut, at);
    } else if (!orders.binds(old.id()) && (!home || countsAsUsed(cut))) {
      pinEnd(cut, vehicle);
    } else {
      keep(cut, cut.future());
    }
  }

  /** Even a stop of no length may need a rest first, so there must be time for one. */
  private boolean countsAsUsed(TimelineSplit cut) {
    return whole.objective().vehiclesFirst()
        && (!cut.future().isEmpty() || cut.until() > cut.from() + DAY);
  }

  private void pinStart(TimelineSplit cut, String at) {
    double from = cut.from();
    boolean exact = cut.past().stream().allMatch(a -> isExact(a.start()) && isExact(a.end()));
    double close = exact ? from : from + LEEWAY;
    String id =
        orders.mark(cut.vehicle().id(), "goes-on", Stop.builder(at).window(from, close).build());
    horizon = Math.max(horizon, close);
    List<Activity> route = new ArrayList<>(cut.future());
    route.add(0, Activity.service(Activity.Type.DELIVERY, id, at, from, from));
    keep(cut, route);
  }

  private static boolean isExact(double minute) {
    return Math.abs(minute * FINEST - Math.rint(minute * FINEST)) < 1e-4;
  }

  private void pinEnd(TimelineSplit cut, Vehicle.Builder vehicle) {
    String end = places.finish(cut.vehicle());
    vehicle.end(end);
    String id = orders.mark(cut.vehicle().id(), "arrives", Stop.at(end));
    List<Activity> route = new ArrayList<>(cut.future());
    double arrival = route.isEmpty() ? cut.from() : route.get(route.size() - 1).end();
    double latest = Math.ceil(Math.max(whole.horizon(), arrival)) + Times.WEEK;
    horizon = Math.max(horizon, Math.max(arrival, Math.min(cut.until(), latest)));
    if (route.isEmpty()) {
      routes.add(Route.ordered(cut.vehicle().id(), List.of(new Visit(id, false))));
    } else {
      route.add(Activity.service(Activity.Type.DELIVERY, id, end, arrival, arrival));
      keep(cut, route);
    }
  }

  private void keep(TimelineSplit cut, List<Activity> activities) {
    Route route = Route.timed(cut.vehicle().id(), activities);
    if (!route.visits().isEmpty()) {
      routes.add(route);
    }
  }

  /** Routes that must be legal, as a plan with totals. It is feasible if it lacks no request. */
  static Plan audited(Instance instance, RuleSet rules, List<Route> routes) {
    Audit audit =
        PlanChecker.check(
            instance, Rescheduling.heading(instance, rules).routes(routes).build(), rules);
    audit.violations().stream()
        .filter(violation -> violation.vehicle() != null)
        .findFirst()
        .ifPresent(
            violation -> {
              throw new IllegalStateException("a replanned route fails its audit: " + violation);
            });
    return audit.timed().toBuilder()
        .status(audit.legal() ? Plan.Status.FEASIBLE : Plan.Status.UNKNOWN)
        .profit(audit.profit())
        .vehicles(audit.vehicles())
        .distance(audit.distance())
        .build();
  }
}
