package org.longhaul.scheduling.internal.routes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.Call;
import org.longhaul.scheduling.internal.timing.ClockScheduler;
import org.longhaul.scheduling.internal.timing.FixedRoute;
import org.longhaul.scheduling.internal.timing.FixedRoutes;
import org.longhaul.scheduling.internal.timing.RouteScheduler;
import org.longhaul.scheduling.internal.timing.RouteScheduler.Effort;
import org.longhaul.scheduling.internal.timing.Schedule;
import org.longhaul.scheduling.internal.timing.ShortestDuration;
import org.longhaul.scheduling.internal.timing.Timing;

/** Times stop orders. Skills, order and capacity are left to {@link RouteCheck}. */
public final class Timetable {
  private final Instance instance;
  private final Problem problem;
  private final FleetLaw fleetLaw;
  private final FixedRoutes routes;
  private final IdentityHashMap<RuleSet, RouteScheduler> schedulers = new IdentityHashMap<>();

  /** Under the fleet's rule set, and each vehicle's own {@code VehicleLaw}. */
  public Timetable(Instance instance, Problem problem, RuleSet rules) {
    this(instance, problem, FleetLaw.of(instance, problem, rules));
  }

  public Timetable(Instance instance, Problem problem, FleetLaw fleetLaw) {
    this.instance = instance;
    this.problem = problem;
    this.fleetLaw = fleetLaw;
    this.routes = new FixedRoutes(instance, problem.ticksPerMinute());
  }

  /**
   * The best timing for an aim. It has no needless pause and no early start just to wait. Where
   * time is free, the cheapest is the one that ends earliest.
   */
  public Schedule schedule(int group, int[] stops, Aim aim) {
    if (!hasRoads(group, stops)) {
      return new Schedule.Infeasible();
    }
    Aim sought = aim == Aim.COST ? cheapest(group) : aim;
    Schedule schedule = scheduler(group).schedule(fixedRoute(group, stops), sought);
    return aim == Aim.COST && hasUnseenCosts(group) && schedule instanceof Schedule.Found found
        ? new Schedule.Found(found.timeline(), false)
        : schedule;
  }

  /** Whether the vehicle pays for time in a way that its scheduler does not weigh. */
  private boolean hasUnseenCosts(int group) {
    Vehicle vehicle = instance.vehicles().get(problem.groups()[group].vehicles()[0]);
    return (instance.speeds() != null && vehicle.costPerHour() > 0)
        || (instance.idling() != null && vehicle.costPerRouteHour() > 0);
  }

  /** The timeline for a solve's plan, where a long search for each route would take its time. */
  public @Nullable List<Activity> planned(int group, int[] stops) {
    return hasRoads(group, stops)
        ? scheduler(group)
            .schedule(fixedRoute(group, stops), cheapest(group), Effort.BRISK)
            .timeline()
        : null;
  }

  /** See {@link RouteScheduler#prepare}. */
  public @Nullable Supplier<List<Activity>> prepare(int group, int[] stops) {
    return hasRoads(group, stops)
        ? scheduler(group).prepare(fixedRoute(group, stops), cheapest(group))
        : null;
  }

  /** The quickest test for a legal timing. */
  public boolean allows(int group, int[] stops) {
    return stops.length == 0
        || (hasRoads(group, stops) && scheduler(group).allows(fixedRoute(group, stops)));
  }

  /**
   * About what some legal timing costs above the tour's own cost. Infinite if none is found below
   * the cap.
   */
  public double surcharge(int group, int[] stops, double cap) {
    Aim aim = cheapest(group);
    if (aim == Aim.FINISH || stops.length == 0 || !hasRoads(group, stops)) {
      return allows(group, stops) ? 0 : Double.POSITIVE_INFINITY;
    }
    double busy = (double) problem.busy(group, stops) / problem.ticksPerMinute();
    double idle = problem.kindOf(group).idleCost() * problem.ticksPerMinute();
    Idling idling = instance.idling();
    if (aim == Aim.DURATION || idling == null) {
      return idle
          * Math.max(
              0,
              scheduler(group).estimate(fixedRoute(group, stops), aim, busy + cap / idle) - busy);
    }
    double charged = busy * idling.driverPerHour() / 60;
    for (int stop : stops) {
      charged += problem.kindOf(group).idleCost() * problem.kindOf(group).service()[stop];
    }
    return Math.max(
        0, scheduler(group).estimate(fixedRoute(group, stops), aim, charged + cap) - charged);
  }

  /** The stops with their parking places. */
  public FixedRoute fixedRoute(int vehicleIndex, int group, int[] stops) {
    Vehicle vehicle = instance.vehicles().get(vehicleIndex);
    return routes.of(vehicle, problem.groups()[group].from(), calls(vehicle, group, stops));
  }

  FixedRoute fixedRoute(int group, int[] stops) {
    return fixedRoute(problem.groups()[group].vehicles()[0], group, stops);
  }

  private boolean hasRoads(int group, int[] stops) {
    return Double.isFinite(problem.km(group, stops));
  }

  private Aim cheapest(int group) {
    if (instance.idling() != null && !instance.objective().servesAll()) {
      return Aim.COST;
    }
    return problem.kindOf(group).idleCost() > 0 ? Aim.DURATION : Aim.FINISH;
  }

  private RuleSet rules(int group) {
    return fleetLaw.rules(problem.groups()[group].kind());
  }

  private Clocks clocks(int group) {
    return fleetLaw.clocks(problem.groups()[group].kind(), problem.ticksPerMinute());
  }

  private RouteScheduler scheduler(int group) {
    return schedulers.computeIfAbsent(
        rules(group), rules -> Schedulers.of(instance, rules, problem.ticksPerMinute()));
  }

  /** For stops that have no timing: the first that fails, why, and by how much. */
  public Violation obstacle(int vehicleIndex, int group, int[] stops) {
    List<Call> calls = calls(instance.vehicles().get(vehicleIndex), group, stops);
    int from = problem.groups()[group].from();
    if (!(scheduler(group) instanceof ClockScheduler) && isTimedUnhindered(group, stops)) {
      return Violation.of(
          instance.speeds() == null ? "parking" : "speeds",
          firstBlocked(vehicleIndex, group, stops, calls).name()
              + " gets no legal timing in its windows with the instance's "
              + hindrance(instance));
    }
    return new Obstacle(rules(group), problem.ticksPerMinute(), from, calls, Moments.of(instance))
        .find();
  }

  /** Whether the clocks find a timing at the fastest speed and with parking anywhere. */
  boolean isTimedUnhindered(int group, int[] stops) {
    int from = problem.groups()[group].from();
    return Timing.earliest(clocks(group), problem.ticksPerMinute(), from, calls(group, stops))
        != null;
  }

  /** What keeps routes from being legal where the rules alone do not. */
  public static String hindrance(Instance instance) {
    if (instance.speeds() == null) {
      return "parking";
    }
    return instance.parking() == null ? "speeds" : "speeds and parking";
  }

  private Call firstBlocked(int vehicleIndex, int group, int[] stops, List<Call> calls) {
    FixedRoute whole = fixedRoute(vehicleIndex, group, stops);
    int count = 1;
    while (count < calls.size() && firstOf(whole, count, group) instanceof Schedule.Found) {
      count++;
    }
    return calls.get(count - 1);
  }

  /**
   * For stops that are proved to have no timing: how many of the legs, that to the route's end
   * included, it takes to prove that.
   */
  public int leastRefuted(int group, int[] stops) {
    FixedRoute whole = fixedRoute(group, stops);
    int count = 1;
    while (count < whole.stages().size()
        && !(firstOf(whole, count, group) instanceof Schedule.Infeasible)) {
      count++;
    }
    return count;
  }

  private Schedule firstOf(FixedRoute whole, int count, int group) {
    return scheduler(group)
        .schedule(
            new FixedRoute(
                whole.ticksPerMinute(),
                whole.from(),
                whole.stages().subList(0, count),
                whole.anywhere(),
                whole.atStops()),
            Aim.FINISH);
  }

  /** The legs to and between these stops that have no road. */
  public List<Call> withoutRoad(int vehicleIndex, int group, int[] stops) {
    return calls(instance.vehicles().get(vehicleIndex), group, stops).stream()
        .filter(call -> call.leg().travel() >= Leg.NEVER)
        .toList();
  }

  private List<Call> calls(int group, int[] stops) {
    return calls(instance.vehicles().get(problem.groups()[group].vehicles()[0]), group, stops);
  }

  private List<Call> calls(Vehicle vehicle, int group, int[] stops) {
    List<Leg> legs = ShortestDuration.legs(problem, group, stops);
    List<Call> calls = new ArrayList<>();
    String from = vehicle.start();
    for (int stop : stops) {
      Request request = instance.requests().get(Problem.request(stop));
      Stop given = Problem.isPickup(stop) ? request.pickup() : request.delivery();
      String to = Objects.requireNonNull(given, "a stop that its request lacks").location();
      calls.add(
          new Call(
              legs.get(calls.size()),
              new Visit(request.id(), Problem.isPickup(stop)),
              from,
              to,
              Moments.zone(instance, to)));
      from = to;
    }
    String end = vehicle.end();
    if (end != null && stops.length > 0) {
      calls.add(new Call(legs.get(stops.length), null, from, end, Moments.zone(instance, end)));
    }
    return calls;
  }
}
