package org.longhaul.rules;

import static org.longhaul.rules.internal.Figures.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Condition;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Rates;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.rules.internal.Figures;
import org.longhaul.scheduling.internal.audit.LegalConditions;
import org.longhaul.scheduling.internal.audit.RouteAudit;
import org.longhaul.scheduling.internal.law.PluginFaults;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.StopOrders;

/**
 * Audits a plan from any source against an instance and a rule set. It reads the instance itself,
 * not the solvers' arrays, and leaves the law to {@link RuleSet#audit}.
 */
public final class PlanChecker {
  private static final double GAP_TOLERANCE = 1e-5;

  private final Instance instance;
  private final RuleSet rules;
  private final Map<String, Request> requests = new LinkedHashMap<>();
  private final Map<String, Integer> vehicleIndex = new LinkedHashMap<>();
  private final Set<String> routed = new HashSet<>();
  private final Map<String, String> servedBy = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();
  private final Map<Vehicle, Route> legal = new LinkedHashMap<>();
  private @Nullable StopOrders stopOrders;
  private double profit;
  private double distance;
  private double duration;
  private int vehicles;

  private PlanChecker(Instance instance, RuleSet rules) {
    this.instance = instance;
    this.rules = rules;
    instance.requests().forEach(request -> requests.put(request.id(), request));
    instance.vehicles().forEach(vehicle -> vehicleIndex.put(vehicle.id(), vehicleIndex.size()));
  }

  /**
   * Lists all that is wrong with a plan. A bare stop order is timed first. The rules that the plan
   * names play no part. The instance's objective is the judge, so what a plan claims for another
   * objective is left aside.
   */
  public static Audit check(Instance instance, Plan plan, RuleSet rules) {
    return PluginFaults.blaming(
        instance,
        rules,
        () -> new PlanChecker(instance, rules).audit(judgedBy(instance.objective(), plan)));
  }

  /** The plan without the figures that mean something else under this objective. */
  private static Plan judgedBy(Objective now, Plan plan) {
    Objective made = plan.objective();
    if (made == null || made == now) {
      return plan;
    }
    Plan.Builder judged = plan.toBuilder().objective(now);
    if (made.servesAll() || now.servesAll()) {
      boolean sameMeasure =
          made.servesAll() == now.servesAll() && made.timesRoutes() == now.timesRoutes();
      judged
          .status(null)
          .bound(null)
          .boundFrom(null)
          .gap(null)
          .vehicleBound(null)
          .profit(sameMeasure ? plan.profit() : null);
    }
    return judged.build();
  }

  private Audit audit(Plan plan) {
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      routes.add(checkRoute(route));
    }
    checkRequired();
    checkUnserved(plan.unserved());
    checkTotals(plan);
    checkClaims(plan);
    return new Audit(
        violations,
        profit,
        distance,
        duration,
        vehicles,
        plan.toBuilder().routes(routes).build(),
        this::conditions);
  }

  private List<Condition> conditions() {
    List<Condition> conditions = new ArrayList<>();
    legal.forEach(
        (vehicle, route) -> conditions.addAll(LegalConditions.of(instance, vehicle, rules, route)));
    return List.copyOf(conditions);
  }

  /** Returns the route, timed if it was not and can be. */
  private Route checkRoute(Route given) {
    String id = given.vehicle();
    Integer index = vehicleIndex.get(id);
    if (index == null || !routed.add(id)) {
      String message =
          index == null
              ? "the instance has no such vehicle." + Names.hint(id, vehicleIndex.keySet())
              : "has more than one route";
      violations.add(Violation.of("vehicle", message).withVehicle(id));
      return given;
    }
    if (given.visits().isEmpty()) {
      return given;
    }
    Vehicle vehicle = instance.vehicles().get(index);
    RouteAudit audit =
        new RouteAudit(instance, requests, vehicle, VehicleLaw.of(instance, vehicle, rules));
    Route route = given;
    if (!given.timed() && audit.knowsAll(given.visits())) {
      if (stopOrders == null) {
        stopOrders = new StopOrders(instance, rules);
      }
      route = stopOrders.time(index, given, audit::report);
    }
    audit.check(route);
    violations.addAll(audit.violations());
    if (audit.violations().isEmpty() && route.timed()) {
      legal.put(vehicle, route);
    }
    count(id, audit);
    return route;
  }

  private void count(String vehicle, RouteAudit audit) {
    vehicles++;
    distance += audit.km();
    duration += audit.duration();
    profit -= audit.cost();
    for (Request request : audit.served()) {
      String other = servedBy.putIfAbsent(request.id(), vehicle);
      if (other == null) {
        profit += Rates.revenue(instance.objective(), request);
      } else {
        String message = request.id() + " is also served by " + other;
        violations.add(Violation.of("request", message).withVehicle(vehicle));
      }
    }
  }

  private void checkRequired() {
    for (Request request : instance.requests()) {
      if (Rates.required(instance.objective(), request) && !servedBy.containsKey(request.id())) {
        report("required", request.id() + " is required, and is not served");
      }
    }
  }

  /** A plan need not list what it leaves out. One that does must list just that. */
  private void checkUnserved(List<Unserved> unserved) {
    Set<String> listed = new HashSet<>();
    for (Unserved entry : unserved) {
      String id = entry.request();
      if (!requests.containsKey(id)) {
        report("unserved", id + " is listed as unserved, and is not in the instance");
      } else if (servedBy.containsKey(id)) {
        report("unserved", id + " is listed as unserved, and is served by " + servedBy.get(id));
      } else if (!listed.add(id)) {
        report("unserved", id + " is listed as unserved more than once");
      }
    }
    for (String id : requests.keySet()) {
      if (!unserved.isEmpty() && !listed.contains(id) && !servedBy.containsKey(id)) {
        report("unserved", id + " is neither served nor listed as unserved");
      }
    }
  }

  private void checkTotals(Plan plan) {
    Integer used = plan.vehicles();
    compare("profit", plan.profit(), profit, tolerance(profit));
    compare("distance", plan.distance(), distance, tolerance(distance), this::km);
    compare("vehicles", used == null ? null : Double.valueOf(used), vehicles, 0);
    Double bound = plan.bound();
    if (bound != null && Math.abs(profit) > tolerance(0)) {
      compare("gap", plan.gap(), (bound - profit) / Math.abs(profit), GAP_TOLERANCE);
    }
  }

  /** A plan states km, whatever unit its reader knows. */
  private String km(double km) {
    Distances distances = Distances.of(instance);
    return text(km) + (distances.converts() ? " km (" + distances.text(km, 3) + ")" : "");
  }

  private void compare(String total, @Nullable Double stated, double actual, double tolerance) {
    compare(total, stated, actual, tolerance, Figures::text);
  }

  private void compare(
      String total,
      @Nullable Double stated,
      double actual,
      double tolerance,
      DoubleFunction<String> words) {
    if (stated != null && !(Math.abs(stated - actual) <= tolerance)) {
      String message =
          "the plan states " + total + " " + words.apply(stated) + ", and its routes give ";
      violations.add(
          Violation.of(total, message + words.apply(actual)).withExcess(Math.abs(stated - actual)));
    }
  }

  private void checkClaims(Plan plan) {
    Double bound = plan.bound();
    if (bound != null && bound < profit - tolerance(profit)) {
      String message = "the bound " + text(bound) + " is below the profit " + text(profit);
      violations.add(Violation.of("bound", message).withExcess(profit - bound));
    }
    boolean proved = bound != null && bound <= profit + tolerance(profit);
    if (plan.status() == Plan.Status.OPTIMAL && !proved) {
      report("status", "the plan is called optimal, and has no bound equal to its profit");
    }
    if (plan.status() == Plan.Status.INFEASIBLE && vehicles > 0) {
      report("status", "the plan is called infeasible, and has routes");
    }
  }

  private static double tolerance(double total) {
    return 2e-6 * Math.abs(total) + 1e-9;
  }

  private void report(String rule, String message) {
    violations.add(Violation.of(rule, message));
  }
}
