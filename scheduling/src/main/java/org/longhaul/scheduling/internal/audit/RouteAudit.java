package org.longhaul.scheduling.internal.audit;

import static org.longhaul.rules.internal.Figures.TOLERANCE;
import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Rates;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.RouteTimes;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.timing.Call;

/** Audits one route: its order, skills and loads here, and its times in {@link TimelineAudit}. */
public final class RouteAudit {
  private final Instance instance;
  private final Map<String, Request> requests;
  private final Vehicle vehicle;
  private final RuleSet rules;
  private final Map<String, Request> served = new LinkedHashMap<>();
  private final Map<String, Request> aboard = new LinkedHashMap<>();
  private final List<Violation> violations = new ArrayList<>();
  private double km;
  private double driving;
  private double handling;
  private double duration;
  private double idling;

  /** Takes the instance's requests by id, and the vehicle's own {@code VehicleLaw}. */
  public RouteAudit(
      Instance instance, Map<String, Request> requests, Vehicle vehicle, RuleSet rules) {
    this.instance = instance;
    this.requests = requests;
    this.vehicle = vehicle;
    this.rules = rules;
  }

  /** Whether each visit is a stop of the instance. */
  public boolean knowsAll(List<Visit> visits) {
    return visits.stream().allMatch(visit -> stop(visit) != null);
  }

  /** Checks a route that has visits, timed or not. Call it once. */
  public void check(Route route) {
    checkRequests(route.visits());
    checkLoads(route);
    measure(route.visits());
    if (route.timed()) {
      duration = route.duration();
      idling = IdlingBill.of(instance, route).total();
      if (instance.speeds() != null) {
        driving =
            route.activities().stream()
                .filter(a -> a.type() == Activity.Type.DRIVE)
                .mapToDouble(a -> a.end() - a.start())
                .sum();
      }
      new TimelineAudit(instance, vehicle, route.activities(), this::stop, this::report)
          .check(rules);
      addZones(route);
    }
  }

  /** Records a violation by this vehicle. */
  public void report(Violation violation) {
    violations.add(violation.withVehicle(vehicle.id()));
  }

  /** In order of time, those without one first. */
  public List<Violation> violations() {
    Comparator<Violation> byTime =
        Comparator.comparingDouble(v -> v.time() == null ? Double.NEGATIVE_INFINITY : v.time());
    return violations.stream().sorted(byTime).toList();
  }

  public Collection<Request> served() {
    return served.values();
  }

  /** The km of the legs that have a road. */
  public double km() {
    return km;
  }

  /** The minutes from its first work to its last; 0 if it has no timeline. */
  public double duration() {
    return duration;
  }

  /** What the instance's objective charges for it. */
  public double cost() {
    Rates rates = Rates.of(instance.objective(), vehicle);
    return rates.fixed()
        + km * rates.perKm()
        + Times.cost(driving, rates.perDrivingHour())
        + Times.cost(duration, rates.perRouteHour())
        + (rates.handles() ? handling + idling : 0);
  }

  private void addZones(Route route) {
    if (violations.isEmpty()) {
      return;
    }
    RouteTimes times = new RouteTimes(instance, vehicle, route.activities(), this::stop);
    violations.replaceAll(
        violation -> {
          Double time = violation.time();
          return time == null ? violation : violation.withTimeZone(times.zoneAt(time));
        });
  }

  private @Nullable Stop stop(Visit visit) {
    Request request = requests.get(visit.request());
    if (request == null) {
      return null;
    }
    return visit.pickup() ? request.pickup() : request.delivery();
  }

  private void checkRequests(List<Visit> visits) {
    Map<String, List<String>> made = new LinkedHashMap<>();
    for (Visit visit : visits) {
      made.computeIfAbsent(visit.request(), id -> new ArrayList<>()).add(Call.kind(visit));
    }
    made.forEach(
        (id, stops) -> {
          Request request = requests.get(id);
          if (request == null) {
            String hint = Names.hint(id, requests.keySet());
            report(Violation.of("request", id + " is not a request of the instance." + hint));
          } else {
            served.put(id, request);
            checkOrder(request, stops);
            checkSkills(request);
            checkPin(request);
          }
        });
  }

  private void checkOrder(Request request, List<String> made) {
    List<String> needed = new ArrayList<>();
    if (request.pickup() != null) {
      needed.add("pickup");
    }
    if (request.delivery() != null) {
      needed.add("delivery");
    }
    if (!made.equals(needed)) {
      String needs = request.id() + " needs " + String.join(" then ", needed);
      report(Violation.of("order", needs + ", and the route has " + String.join(" then ", made)));
    }
  }

  private void checkSkills(Request request) {
    for (String skill : new TreeSet<>(request.skills())) {
      if (!vehicle.skills().contains(skill)) {
        report(Violation.of("skill", "lacks the skill " + skill + " for " + request.id()));
      }
    }
  }

  private void checkPin(Request request) {
    String pinned = request.vehicle();
    if (pinned != null && !pinned.equals(vehicle.id())) {
      report(Violation.of("pinned", request.id() + " is pinned to " + pinned));
    }
  }

  private void checkLoads(Route route) {
    served.values().stream().filter(r -> r.pickup() == null).forEach(r -> aboard.put(r.id(), r));
    weigh("at the start", route.timed() ? route.activities().get(0).start() : null);
    List<Activity> services =
        route.activities().stream().filter(a -> a.type().isService()).toList();
    for (int i = 0; i < route.visits().size(); i++) {
      Visit visit = route.visits().get(i);
      Request request = served.get(visit.request());
      if (request != null && visit.pickup()) {
        aboard.put(request.id(), request);
        weigh("after " + Call.name(visit), route.timed() ? services.get(i).start() : null);
      } else {
        aboard.remove(visit.request());
      }
    }
  }

  private void weigh(String when, @Nullable Double time) {
    for (Map.Entry<String, Double> capacity : vehicle.capacity().entrySet()) {
      String dimension = capacity.getKey();
      double limit = capacity.getValue();
      double load =
          aboard.values().stream().mapToDouble(r -> r.load().getOrDefault(dimension, 0.0)).sum();
      if (load > limit + Math.max(TOLERANCE, 2e-12 * limit)) {
        String message =
            "carries %s %s %s, and its capacity is %s"
                .formatted(dimension, text(load), when, text(limit));
        Violation violation = Violation.of("capacity", message).withExcess(load - limit);
        report(time == null ? violation : violation.withTime(time));
      }
    }
  }

  private void measure(List<Visit> visits) {
    String at = vehicle.start();
    for (Visit visit : visits) {
      Stop stop = stop(visit);
      if (stop != null) {
        addLeg(at, stop.location());
        at = stop.location();
        handling += stop.cost(vehicle);
      }
    }
    String end = vehicle.end();
    if (end != null) {
      addLeg(at, end);
    }
  }

  private void addLeg(String from, String to) {
    int origin = instance.locationIndex(from);
    int destination = instance.locationIndex(to);
    double leg = instance.km(vehicle.profile(), origin, destination);
    if (Double.isFinite(leg)) {
      km += leg;
      driving += instance.minutes(vehicle.profile(), origin, destination);
    }
  }
}
