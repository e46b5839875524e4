package org.longhaul.scheduling.internal.routes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Hindrances;
import org.longhaul.model.internal.Overdue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.scheduling.internal.audit.TimelineAudit;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.law.Ladder;
import org.longhaul.scheduling.internal.law.PluginFaults;
import org.longhaul.scheduling.internal.timing.Aim;
import org.longhaul.scheduling.internal.timing.Schedule;

/** Times the bare stop orders of a plan, so that they can be audited like any other route. */
public final class StopOrders {
  private static final String ROUNDING = "rounding";
  private static final String NOT_FOUND = "not-found";

  /** The most seconds for one route, besides the long search of parking, idling or speeds. */
  private static final int PATIENCE = 30;

  private final Instance instance;
  private final RuleSet fleet;
  private final FleetLaw fleetLaw;
  private final Compiled compiled;
  private final Timetable safe;
  private final Timetable optimistic;

  /** Allows every legal timing, so only its failure proves that there is none. */
  private final Timetable relaxed;

  private final Arbiter arbiter;
  private final Map<Visit, Integer> numbers;

  public StopOrders(Instance instance, RuleSet rules) {
    this.instance = instance;
    fleet = rules;
    compiled = Compiled.of(instance);
    fleetLaw = FleetLaw.of(instance, compiled.safe(), rules);
    safe = new Timetable(instance, compiled.safe(), fleetLaw);
    optimistic = new Timetable(instance, compiled.optimistic(), fleetLaw);
    relaxed =
        new Timetable(instance, compiled.optimistic(), fleetLaw.map(RuleSet::completeRelaxation));
    arbiter = new Arbiter(instance, compiled.safe(), compiled.optimistic(), fleetLaw);
    numbers = stops(instance);
  }

  /** The number of each stop that the instance has. */
  static Map<Visit, Integer> stops(Instance instance) {
    Map<Visit, Integer> stops = new HashMap<>();
    for (int index = 0; index < instance.requests().size(); index++) {
      Request request = instance.requests().get(index);
      if (request.pickup() != null) {
        stops.put(new Visit(request.id(), true), Problem.pickup(index));
      }
      if (request.delivery() != null) {
        stops.put(new Visit(request.id(), false), Problem.delivery(index));
      }
    }
    return stops;
  }

  /** Returns the route timed, or reports why it cannot be and returns it as it is. */
  public Route time(int vehicleIndex, Route order, Consumer<Violation> violations) {
    Deadline own = Watch.deadline();
    try {
      return Watch.until(
          Hindrances.of(instance).isEmpty() ? own.within(PATIENCE) : own,
          () ->
              PluginFaults.blaming(instance, fleet, () -> search(vehicleIndex, order, violations)));
    } catch (Overdue e) {
      Watch.check();
      String doubt =
          "no timing was found or ruled out in %d seconds, so give this route's activities";
      violations.accept(Violation.of(NOT_FOUND, doubt.formatted(PATIENCE)));
      return order;
    }
  }

  private Route search(int vehicleIndex, Route order, Consumer<Violation> violations) {
    int group = compiled.groupOf(vehicleIndex);
    int[] stops = order.visits().stream().mapToInt(this::stop).toArray();
    Schedule schedule = safe.schedule(group, stops, Aim.COST);
    List<Activity> timeline = schedule.timeline();
    if (timeline == null) {
      Violation failure = failure(schedule, vehicleIndex, group, stops);
      Arbiter.Finding finding =
          failure.rule().equals(NOT_FOUND)
              ? Watch.until(Watch.deadline().within(PATIENCE), () -> arbiter.decide(group, stops))
              : new Arbiter.Finding(null, null);
      timeline = finding.timeline();
      if (timeline == null) {
        violations.accept(
            finding.illegal() == null ? failure : safe.obstacle(vehicleIndex, group, stops));
        return order;
      }
    }
    RuleSet rules = fleetLaw.rules(compiled.safe().groups()[group].kind());
    List<Violation> broken = rules.audit(TimelineAudit.log(instance, timeline));
    if (!broken.isEmpty()) {
      // The stop order is not to blame.
      throw new IllegalStateException("a timetable fails its audit: " + broken.get(0).message());
    }
    return Route.timed(instance.vehicles().get(vehicleIndex).id(), timeline);
  }

  /** Whether these violations leave it open that the plan has a legal timing after all. */
  public static boolean undecided(List<Violation> violations) {
    return violations.stream().allMatch(v -> List.of(ROUNDING, NOT_FOUND).contains(v.rule()));
  }

  private Violation failure(Schedule schedule, int vehicleIndex, int group, int[] stops) {
    RuleSet rules = fleetLaw.rules(compiled.safe().groups()[group].kind());

    Violation obstacle = safe.obstacle(vehicleIndex, group, stops);
    // Only times that are rounded in the truck's favour can prove that no timing is legal.
    Schedule loose = compiled.exact() ? schedule : optimistic.schedule(group, stops, Aim.COST);
    if (loose instanceof Schedule.Found) {
      String doubt = "too close to call with rounded times, so give this route's activities: ";
      return Violation.of(ROUNDING, doubt + obstacle.message());
    }
    if (loose instanceof Schedule.Infeasible || failsUnhindered(rules, group, stops)) {
      return obstacle;
    }
    if (!rules.complete()
        && relaxed.schedule(group, stops, Aim.FINISH) instanceof Schedule.Infeasible) {
      return relaxed.obstacle(vehicleIndex, group, stops);
    }
    Ladder ladder = new Ladder(instance, compiled.safe(), fleetLaw, fleet);
    Refuter refuter = new Refuter(compiled.optimistic(), ladder.narrow(), ladder.tightest());
    if (refuter.refute(compiled.optimistic().tour(group, stops)) != null) {
      return obstacle;
    }
    String doubt =
        "there may be a legal timing, but none was found, as the scheduler of %s does not try all."
            .formatted(rules.name());
    Violation missed = Violation.of(NOT_FOUND, doubt + " In those it tries, " + obstacle.message());
    Double time = obstacle.time();
    Double excess = obstacle.excess();
    missed = time == null ? missed : missed.withTime(time);
    return excess == null ? missed : missed.withExcess(excess);
  }

  /** Whether the law rules the route out even at the fastest speed and with parking anywhere. */
  private boolean failsUnhindered(RuleSet rules, int group, int[] stops) {
    return rules.complete()
        && (instance.speeds() == null || rules.clocks(1).monotone())
        && !optimistic.isTimedUnhindered(group, stops);
  }

  private int stop(Visit visit) {
    return Objects.requireNonNull(numbers.get(visit), "a stop that the instance lacks");
  }
}
