package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.formats.InstanceWriter;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.Condition;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.Window;
import org.longhaul.model.internal.text.ConditionWords;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.model.internal.text.PlanTimes;
import org.longhaul.model.internal.text.RouteTimes;
import org.longhaul.rules.Pause;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.Turn;
import org.longhaul.scheduling.internal.audit.IdlingBill;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.law.CrewTurns;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.law.WeeklyRest;

/**
 * One vehicle's timed route, with what the instance says about each of its stops.
 *
 * @param startLoad by dimension: what is on board from the start
 * @param path the ids of the locations, from the start to the end
 * @param positions one for each activity
 * @param log the activities as the rules see them
 * @param law all that limits this vehicle's hours
 * @param rested that law without the past and the cap
 * @param weeklyRests the names of the pauses that are more than daily rests
 * @param times the local time along the route
 * @param turns who of a crew works when; empty for one driver
 */
record Journey(
    Vehicle vehicle,
    List<Activity> activities,
    Map<String, Double> startLoad,
    List<Call> calls,
    List<String> path,
    double km,
    List<Position> positions,
    List<Period> log,
    IdlingBill bill,
    Route route,
    RuleSet law,
    RuleSet rested,
    List<Pause> pauses,
    WallClock clock,
    RouteTimes times,
    Map<Activity, String> weeklyRests,
    List<Turn> turns,
    List<Condition> conditions) {
  /**
   * A stop.
   *
   * @param way the activities since the stop before
   * @param position that of the service
   * @param km of that way
   * @param load by dimension, on leaving
   * @param setup the first minutes of the service
   */
  record Call(
      Activity service,
      Request request,
      Stop stop,
      List<Position> way,
      Position position,
      double km,
      Map<String, Double> load,
      double setup) {
    /** The window in which the service starts; null for a stop without windows. */
    @Nullable Window window() {
      return stop.windows().stream()
          .min(
              Comparator.comparingDouble(
                  w -> Math.max(w.open() - service.start(), service.start() - w.close())))
          .orElse(null);
    }
  }

  /** The routes of a legal, timed plan that serve a request. */
  static List<Journey> of(Instance instance, Plan plan, RuleSet fleet) {
    Map<String, Vehicle> vehicles = new HashMap<>();
    instance.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    Map<String, Request> requests = new HashMap<>();
    instance.requests().forEach(request -> requests.put(request.id(), request));
    PlanTimes times = new PlanTimes(instance, plan.routes());
    return plan.routes().stream()
        .filter(route -> !route.visits().isEmpty())
        .map(
            route ->
                of(
                    instance,
                    Objects.requireNonNull(vehicles.get(route.vehicle())),
                    route,
                    requests,
                    fleet,
                    times.of(route.vehicle()),
                    plan.conditions().stream()
                        .filter(c -> c.vehicle().equals(route.vehicle()))
                        .toList()))
        .toList();
  }

  private static Journey of(
      Instance instance,
      Vehicle vehicle,
      Route route,
      Map<String, Request> requests,
      RuleSet fleet,
      RouteTimes times,
      List<Condition> conditions) {
    Set<Request> aboard = new LinkedHashSet<>();
    Set<String> dimensions = new LinkedHashSet<>(vehicle.capacity().keySet());
    for (Visit visit : route.visits()) {
      Request request = Objects.requireNonNull(requests.get(visit.request()));
      dimensions.addAll(request.load().keySet());
      if (request.pickup() == null) {
        aboard.add(request);
      }
    }
    Map<String, Double> startLoad = load(aboard, dimensions);
    List<String> path = path(vehicle, route, requests);
    List<Position> positions = Position.of(instance, vehicle, route.activities(), path);
    List<Call> calls = new ArrayList<>();
    List<Position> way = new ArrayList<>();
    for (Position position : positions) {
      Activity activity = position.activity();
      if (!activity.type().isService()) {
        way.add(position);
        continue;
      }
      Request request = Objects.requireNonNull(requests.get(activity.request()));
      boolean pickup = activity.type() == Activity.Type.PICKUP;
      Stop stop = Objects.requireNonNull(pickup ? request.pickup() : request.delivery());
      if (pickup) {
        aboard.add(request);
      } else {
        aboard.remove(request);
      }
      calls.add(
          new Call(
              activity,
              request,
              stop,
              List.copyOf(way),
              position,
              position.km(),
              load(aboard, dimensions),
              stop.location().equals(position.from()) ? 0 : stop.setup()));
      way.clear();
    }
    double km =
        IntStream.range(1, path.size())
            .mapToDouble(
                i ->
                    instance.km(
                        vehicle.profile(),
                        instance.locationIndex(path.get(i - 1)),
                        instance.locationIndex(path.get(i))))
            .sum();
    RuleSet law = VehicleLaw.of(instance, vehicle, fleet);
    // The kinds of pause do not depend on the past, which clocks would have to follow.
    RuleSet rested = VehicleLaw.of(instance, Terms.rested(vehicle), fleet);
    List<Pause> pauses = rested.clocks(1).pauses();
    List<Period> log = TimelineAudit.log(instance, route.activities());
    return new Journey(
        vehicle,
        route.activities(),
        startLoad,
        calls,
        path,
        km,
        positions,
        log,
        IdlingBill.of(instance, route),
        route,
        law,
        rested,
        pauses,
        WallClock.from(instance.start()),
        times,
        WeeklyRests.in(route.activities(), log, pauses, WeeklyRest.of(vehicle, fleet)),
        CrewTurns.of(instance, vehicle, fleet, log),
        conditions);
  }

  double start() {
    return activities.get(0).start();
  }

  double end() {
    return activities.get(activities.size() - 1).end();
  }

  /** The time at the vehicle's start. */
  Moments atStart() {
    return times.at(Double.NEGATIVE_INFINITY);
  }

  /** The time where the route ends. */
  Moments atEnd() {
    return times.at(Double.POSITIVE_INFINITY);
  }

  /** When an activity takes place, in local time. */
  String period(Activity activity) {
    return PageText.period(
        times.atStart(activity), activity.start(), times.atEnd(activity), activity.end());
  }

  /** A period at a stop, in its local time. */
  String period(Call call, double from, double until) {
    return PageText.period(times.atStart(call.service()), from, until);
  }

  /** The activities after the last stop. */
  List<Position> wayHome() {
    int before = calls.stream().mapToInt(call -> call.way().size() + 1).sum();
    return positions.subList(before, positions.size());
  }

  /** By call: the driving that is left on leaving it. */
  List<Optional<DrivingLeft>> drivingLeft() {

    Lookahead lookahead = new Lookahead(law, rested, pauses);
    Digest digest = new Digest(law, clock, lookahead.rest());
    List<Optional<DrivingLeft>> left = new ArrayList<>();
    for (int i = 0; i < activities.size(); i++) {
      digest.add(log.get(i));
      if (activities.get(i).type().isService()) {
        left.add(Optional.ofNullable(lookahead.after(digest.log())));
      }
    }
    return left;
  }

  /** When the work begins. A timeline may open with a wait. */
  double firstWork() {
    return log.stream()
        .filter(period -> period.duty() != Period.Duty.OFF)
        .findFirst()
        .map(Period::start)
        .orElse(start());
  }

  /** The driving that is left when the work begins. */
  Optional<DrivingLeft> drivingAtStart() {
    return Optional.ofNullable(
        new Lookahead(law, rested, pauses)
            .after(List.of(new Period(Period.Duty.OFF, firstWork(), firstWork()))));
  }

  /** Who of a crew does an activity, such as "driver 1, driver 2 from 12:30". Else empty. */
  String turns(Activity activity) {
    List<String> words = new ArrayList<>();
    for (Turn turn : turns) {
      double from = Math.max(turn.period().start(), activity.start());
      if (Math.min(turn.period().end(), activity.end()) - from > Figures.TOLERANCE) {
        words.add(
            "driver "
                + turn.driver()
                + (words.isEmpty() ? "" : " from " + times.atStart(activity).time(from)));
      }
    }
    return String.join(", ", words);
  }

  /** The conditions of the route, each as a sentence. */
  List<String> conditionsInWords() {
    return conditions.stream()
        .map(c -> "Legal only if " + ConditionWords.of(c, times) + ".")
        .toList();
  }

  /** How an activity must be spent for the route to be legal, such as "off-duty". Else empty. */
  String condition(Activity activity) {
    return conditions.stream()
        .filter(c -> c.start() < activity.end() && activity.start() < c.end())
        .map(c -> c.type().word())
        .collect(Collectors.joining(", "));
  }

  /** The loads that this vehicle alone has on board from the start. */
  List<String> onBoard() {
    return calls.stream()
        .map(Call::request)
        .filter(InstanceWriter::isOnBoard)
        .map(Request::id)
        .toList();
  }

  /** Whether there is more to say of the start than its place and time. */
  boolean hasStart() {
    return Terms.special(vehicle) || !onBoard().isEmpty();
  }

  /** What an activity is called. */
  String word(Activity activity) {
    return weeklyRests.getOrDefault(activity, JsonOutput.word(activity.type()));
  }

  /** How a request is tied to its vehicle; empty if it is not. */
  static String pin(Request request) {
    return InstanceWriter.isOnBoard(request)
        ? "on board"
        : request.vehicle() == null ? "" : "pinned";
  }

  static double minutes(List<Activity> activities, Activity.Type type) {
    return activities.stream()
        .filter(a -> a.type() == type)
        .mapToDouble(a -> a.end() - a.start())
        .sum();
  }

  private static List<String> path(Vehicle vehicle, Route route, Map<String, Request> requests) {
    List<String> path = new ArrayList<>(List.of(vehicle.start()));
    for (Visit visit : route.visits()) {
      Request request = Objects.requireNonNull(requests.get(visit.request()));
      path.add(
          Objects.requireNonNull(visit.pickup() ? request.pickup() : request.delivery())
              .location());
    }
    String end = vehicle.end();
    if (end != null) {
      path.add(end);
    }
    return path;
  }

  private static Map<String, Double> load(Set<Request> aboard, Set<String> dimensions) {
    Map<String, Double> load = new LinkedHashMap<>();
    dimensions.forEach(
        name ->
            load.put(
                name, aboard.stream().mapToDouble(r -> r.load().getOrDefault(name, 0.0)).sum()));
    return load;
  }
}
