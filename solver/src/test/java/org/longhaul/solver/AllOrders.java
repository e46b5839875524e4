package org.longhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.Compiled;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.testing.TimedInstances;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.Timetable;
import org.longhaul.scheduling.internal.timing.Aim;

/**
 * The best plan among all stop orders of all vehicles, as the audit values them. Where the
 * timetable refuses an order that would make a better plan, {@link GridTimings} gets its turn.
 */
final class AllOrders {
  private static final int ATTEMPTS = 60;

  /** An order whose profit leaves its duration out. */
  private record Refused(int vehicle, int set, double profit, GridTimings timings) {}

  /** With the timetable's timings; minus infinity if there is no plan. */
  final double optimum;

  /** With those from the grid too. */
  final double known;

  /** Whether the clocks of every vehicle claim to find every timing. */
  boolean complete = true;

  private final Instance instance;
  private final Map<String, Request> requests = new HashMap<>();
  private final List<Refused> refused = new ArrayList<>();

  /** By vehicle and set of requests. */
  private final double[][] best;

  AllOrders(Instance instance) {
    this.instance = instance;
    instance.requests().forEach(request -> requests.put(request.id(), request));
    Compiled compiled = Compiled.of(instance);
    RuleSet rules = RuleSets.named(instance.rules());
    Timetable timetable = new Timetable(instance, compiled.safe(), rules);
    best = new double[instance.vehicles().size()][1 << requests.size()];
    for (int v = 0; v < best.length; v++) {
      Arrays.fill(best[v], 1, best[v].length, Double.NEGATIVE_INFINITY);
      RuleSet law = VehicleLaw.of(instance, instance.vehicles().get(v), rules);
      complete &= law.complete();
      for (int[] order : TimedInstances.orders(compiled.safe())) {
        value(v, compiled.groupOf(v), law, timetable, order);
      }
    }
    optimum = combined();
    refused.forEach(this::retry);
    known = combined();
  }

  private void value(int v, int group, RuleSet law, Timetable timetable, int[] order) {
    Vehicle vehicle = instance.vehicles().get(v);
    List<Visit> visits = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    int set = 0;
    for (int stop : order) {
      Request request = instance.requests().get(Problem.request(stop));
      visits.add(new Visit(request.id(), Problem.isPickup(stop)));
      stops.add(Problem.isPickup(stop) ? request.pickup() : request.delivery());
      set |= 1 << Problem.request(stop);
    }
    GridTimings timings = new GridTimings(instance, vehicle, law, stops);
    if (!timings.fitsTheWindows()) {
      return;
    }
    RouteAudit bare = new RouteAudit(instance, requests, vehicle, law);
    bare.check(Route.ordered(vehicle.id(), visits));
    double revenue = bare.served().stream().mapToDouble(Request::revenue).sum();
    if (!bare.violations().isEmpty() || revenue - bare.cost() <= best[v][set]) {
      return;
    }
    List<Activity> timeline = timetable.schedule(group, order, Aim.COST).timeline();
    Route route = timeline == null ? null : Route.timed(instance.vehicles().get(v).id(), timeline);
    if (route == null) {
      refused.add(new Refused(v, set, revenue - bare.cost(), timings));
      return;
    }
    RouteAudit timed = new RouteAudit(instance, requests, vehicle, law);
    timed.check(route);
    assertThat(timed.violations()).as("%s", route).isEmpty();
    best[v][set] = Math.max(best[v][set], revenue - timed.cost());
  }

  private void retry(Refused order) {
    double[] own = best[order.vehicle()];
    double before = own[order.set()];
    own[order.set()] = order.profit();
    double minutes =
        combined() > optimum ? order.timings().draw(ATTEMPTS) : Double.POSITIVE_INFINITY;
    double rate = instance.vehicles().get(order.vehicle()).costPerRouteHour() / 60;
    own[order.set()] =
        Double.isFinite(minutes) ? Math.max(before, order.profit() - rate * minutes) : before;
  }

  private double combined() {
    double[] plans = best[0].clone();
    for (int v = 1; v < best.length; v++) {
      for (int set = plans.length - 1; set > 0; set--) {
        for (int own = set; own > 0; own = (own - 1) & set) {
          plans[set] = Math.max(plans[set], plans[set ^ own] + best[v][own]);
        }
      }
    }
    int required = 0;
    for (int r = 0; r < requests.size(); r++) {
      required |= instance.requests().get(r).required() ? 1 << r : 0;
    }
    double most = Double.NEGATIVE_INFINITY;
    for (int set = required; set < plans.length; set = (set + 1) | required) {
      most = Math.max(most, plans[set]);
    }
    return most;
  }
}
