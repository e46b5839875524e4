package org.longhaul.scheduling.internal.routes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.complete.CompleteScheduler;
import org.longhaul.scheduling.internal.complete.CompleteScheduler.Ruling;
import org.longhaul.scheduling.internal.complete.Trip;
import org.longhaul.scheduling.internal.law.FleetLaw;

/**
 * Takes a route that the clocks have neither timed nor refuted, or timed too dear, to the {@link
 * CompleteScheduler}. It works for as long as the thread's {@link
 * org.longhaul.model.internal.Watch} allows.
 */
public final class Arbiter {
  /** The route has this legal timeline, or this illegal stretch, or neither is known. */
  public record Finding(@Nullable List<Activity> timeline, @Nullable Stretch illegal) {}

  private final Instance instance;
  private final Problem safe;
  private final Problem optimistic;
  private final FleetLaw fleetLaw;
  private final RouteAudits audits;

  /** The two problems are the same one unless times had to be rounded. */
  public Arbiter(Instance instance, Problem safe, Problem optimistic, FleetLaw fleetLaw) {
    this.instance = instance;
    this.safe = safe;
    this.optimistic = optimistic;
    this.fleetLaw = fleetLaw;
    audits = new RouteAudits(instance, safe, fleetLaw);
  }

  public Finding decide(int group, int[] stops) {
    Trip trip = trip(optimistic, group, stops);
    Ruling ruling = CompleteScheduler.decide(rules(group), trip);
    if (ruling instanceof CompleteScheduler.Illegal illegal) {
      return new Finding(null, Stretch.of(group, stops, illegal.first(), illegal.last()));
    }
    if (ruling instanceof CompleteScheduler.Legal && !safe.equals(optimistic)) {
      trip = trip(safe, group, stops);
      ruling = CompleteScheduler.decide(rules(group), trip);
    }
    return new Finding(
        ruling instanceof CompleteScheduler.Legal legal
            ? new RouteBill(instance, audits, group, trip.route()).powered(legal.timeline())
            : null,
        null);
  }

  /**
   * The least that a legal route can cost, as far as that is proved in time.
   *
   * @param known the cost of one of its timelines
   * @param cheaper told of each that is cheaper than all before
   */
  public double leastCost(int group, int[] stops, double known, Consumer<List<Activity>> cheaper) {
    if (!safe.equals(optimistic)) {
      return Double.NEGATIVE_INFINITY;
    }
    Trip trip = trip(safe, group, stops);
    RouteBill bill = new RouteBill(instance, audits, group, trip.route());
    return CompleteScheduler.leastCost(
        rules(group), trip, bill, known, timeline -> cheaper.accept(bill.powered(timeline)));
  }

  private RuleSet rules(int group) {
    return fleetLaw.rules(safe.groups()[group].kind());
  }

  private Trip trip(Problem problem, int group, int[] stops) {
    return new Trip(
        new Timetable(instance, problem, fleetLaw).fixedRoute(group, stops),
        instance.speedsFromStart(),
        Arrays.stream(stops).mapToObj(stop -> Refuter.arrived(problem, group, stop)).toList(),
        Refuter.earliestStart(problem, group));
  }
}
