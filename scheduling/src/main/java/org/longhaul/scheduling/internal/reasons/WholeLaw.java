package org.longhaul.scheduling.internal.reasons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Request;
import org.longhaul.model.Route;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.DriverFigures;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.Period;
import org.longhaul.rules.PlanChecker;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.RuleSets;
import org.longhaul.rules.Situation;
import org.longhaul.rules.Violation;
import org.longhaul.rules.WallClock;
import org.longhaul.rules.internal.eu.EuSet;
import org.longhaul.rules.internal.files.BuiltIns;
import org.longhaul.rules.internal.files.Rulebook;
import org.longhaul.scheduling.internal.law.VehicleLaw;
import org.longhaul.scheduling.internal.routes.StopOrders;

/**
 * A second opinion on what was judged under a built-in set that models only part of its law. Each
 * method gives one line, or null if there is nothing to say.
 */
public final class WholeLaw {
  private WholeLaw() {}

  /** For a log, and what the rules found in it. */
  public static @Nullable String onLog(
      List<Period> log, Moments moments, RuleSet rules, List<Violation> found) {
    RuleSet whole = of(rules);
    List<Violation> other =
        whole == null
            ? found
            : whole.in(Situation.PLAIN.withClock(WallClock.from(moments.start()))).audit(log);
    if (broken(other).equals(broken(found))) {
      return null;
    }
    double span = log.get(log.size() - 1).end() - log.get(0).start();
    return line(rules, span, verdict("the log", other, moments), Set.of());
  }

  /**
   * For routes, and what the rules found in them. It speaks of the first that is judged otherwise.
   */
  public static @Nullable String onPlan(
      Instance instance, Plan plan, RuleSet fleet, List<Violation> found) {
    List<Vehicle> vehicles = modelled(instance, fleet);
    Set<String> ids = vehicles.stream().map(Vehicle::id).collect(Collectors.toSet());
    List<Route> routes = plan.routes().stream().filter(r -> ids.contains(r.vehicle())).toList();
    if (routes.isEmpty()) {
      return null;
    }
    List<Violation> other;
    try {
      other = underWholeLaw(instance, routes, fleet);
    } catch (InputException e) {
      return null; // No scheduler times these stop orders under the whole law.
    }
    for (Vehicle vehicle : vehicles) {
      List<Violation> own = by(vehicle, other);
      if (!broken(own).equals(broken(by(vehicle, found))) && !StopOrders.undecided(own)) {
        RuleSet rules = VehicleLaw.chosen(vehicle, fleet);
        double span =
            Math.max(span(instance), routes.stream().mapToDouble(Route::duration).max().orElse(0));
        String verdict = verdict("the route of " + vehicle.id(), own, Moments.of(instance));
        return line(rules, span, verdict, ignored(instance, fleet, rules));
      }
    }
    return null;
  }

  /** For a legal plan with its status, or a result without one. */
  public static @Nullable String onResult(Instance instance, Plan plan, RuleSet fleet) {
    String line = plan.profit() == null ? null : onPlan(instance, plan, fleet, List.of());
    return line == null
            && !plan.unserved().isEmpty()
            && (plan.bound() != null || plan.status() == Plan.Status.INFEASIBLE)
        ? onProof(instance, fleet)
        : line;
  }

  /** For a bound, or a proof that requests cannot be served. They hold only for the model. */
  public static @Nullable String onProof(Instance instance, RuleSet fleet) {
    double span = span(instance);
    for (RuleSet rules :
        modelled(instance, fleet).stream()
            .map(v -> VehicleLaw.chosen(v, fleet))
            .distinct()
            .toList()) {
      Set<String> ignored = ignored(instance, fleet, rules);
      if (!ignored.isEmpty() || (span > Times.WEEK && coversOneWeek(rules))) {
        return line(rules, span, "the best plan may be another", ignored);
      }
    }
    return null;
  }

  /** Null for the whole law itself, and for a set that claims to be none. */
  private static @Nullable RuleSet of(RuleSet rules) {
    String name = rules.name();
    if (!BuiltIns.NAMES.contains(name) || !name.matches("(eu|us)-.*") || name.contains("-full")) {
      return null;
    }
    // That model has the 60-hour week.
    String us = name.equals("us-2013") ? "us-2020-full-60" : "us-2020-full";
    return BuiltIns.named(name.startsWith("eu-") ? "eu-full" : us);
  }

  private static boolean coversOneWeek(RuleSet rules) {
    return !rules.name().endsWith("-weeks");
  }

  private static List<Vehicle> modelled(Instance instance, RuleSet fleet) {
    return instance.vehicles().stream()
        .filter(v -> of(VehicleLaw.chosen(v, fleet)) != null)
        .toList();
  }

  private static List<Violation> underWholeLaw(
      Instance instance, List<Route> routes, RuleSet fleet) {
    List<Vehicle> vehicles = new ArrayList<>();
    for (Vehicle vehicle : instance.vehicles()) {
      RuleSet whole = vehicle.rules() == null ? null : of(VehicleLaw.chosen(vehicle, fleet));
      vehicles.add(whole == null ? vehicle : vehicle.toBuilder().rules(whole.name()).build());
    }
    RuleSet whole = of(fleet);
    return PlanChecker.check(
            vehicles.equals(instance.vehicles())
                ? instance
                : instance.toBuilder().vehicles(vehicles).build(),
            Plan.builder().routes(routes).build(),
            whole == null ? fleet : RuleSets.withOthers(whole, Rulebook.of(fleet).others()))
        .violations();
  }

  private static List<Violation> by(Vehicle vehicle, List<Violation> violations) {
    return violations.stream().filter(v -> vehicle.id().equals(v.vehicle())).toList();
  }

  private static String verdict(String subject, List<Violation> violations, Moments moments) {
    if (violations.isEmpty()) {
      return subject + " is legal";
    }
    Map<String, String> firsts = new LinkedHashMap<>();
    for (Violation violation : violations) {
      Double time = violation.time();
      firsts.putIfAbsent(
          violation.rule(),
          violation.rule()
              + (time == null ? "" : " at " + moments.in(violation.timeZone()).clock(time)));
    }
    return subject + " breaks " + String.join(" and ", firsts.values());
  }

  private static Set<String> broken(List<Violation> violations) {
    return violations.stream().map(Violation::rule).collect(Collectors.toSet());
  }

  private static String line(RuleSet rules, double span, String verdict, Set<String> ignored) {
    RuleSet whole = Objects.requireNonNull(of(rules));
    return rules.name()
        + (span > Times.WEEK && coversOneWeek(rules)
            ? " covers one week"
            : " is a simplified model")
        + (ignored.isEmpty() ? "" : ", and ignores the driver's " + String.join(", ", ignored))
        + ". Under the whole law, "
        + whole.name()
        + ", "
        + verdict;
  }

  /** The minutes from the first time at which a service may start to the last. */
  private static double span(Instance instance) {
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    for (Request request : instance.requests()) {
      for (Stop stop : Arrays.asList(request.pickup(), request.delivery())) {
        if (stop != null) {
          List<Window> windows = stop.windows();
          for (Window window :
              windows.isEmpty() ? List.of(new Window(0, instance.horizon())) : windows) {
            times.accept(window.open());
            times.accept(Math.min(window.close(), instance.horizon()));
          }
        }
      }
    }
    return times.getMax() - times.getMin();
  }

  /** The figures, by their keys, that these rules' drivers give and only the whole law reads. */
  private static Set<String> ignored(Instance instance, RuleSet fleet, RuleSet rules) {
    Set<String> keys = new LinkedHashSet<>();
    for (Vehicle vehicle : instance.vehicles()) {
      Driver driver = vehicle.driver();
      if (driver != null && VehicleLaw.chosen(vehicle, fleet).equals(rules)) {
        EuSet set = EuSet.of(rules);
        if (set != null) {
          double asOf = DriverFigures.asOf(driver, vehicle.availableFrom());
          addEu(keys, driver, set, WallClock.from(instance.start()), asOf);
        } else {
          addIf(
              keys,
              "drivenSinceBreak",
              driver.drivenSinceBreak() > 0 && !rules.name().startsWith("us-2020"));
        }
      }
    }
    return keys;
  }

  private static void addEu(
      Set<String> keys, Driver driver, EuSet model, WallClock clock, double asOf) {
    addIf(keys, "breakPart", driver.breakPart() && !model.options().splitBreak());
    addIf(keys, "restPart", driver.restPart() && !model.options().splitRest());
    addIf(keys, "reducedRests", driver.reducedRests() > 0 && model.options().reducedRests() == 0);
    addIf(keys, "extendedDays", driver.extendedDays() > 0 && model.options().extendedDays() == 0);
    if (!model.weeks().hasRests()) {
      Double since = driver.sinceWeeklyRest();
      addIf(keys, "sinceWeeklyRest", since != null);
      addIf(keys, "reducedWeeklyRest", driver.reducedWeeklyRest());
      addIf(keys, "restOwed", driver.restOwed() > 0);
      int today = clock.dayOf(asOf);
      int counted =
          1 + Math.min(clock.weekday(today), since == null ? 7 : today - clock.dayOf(asOf - since));
      addIf(
          keys,
          "earlier days",
          driver.days().stream().skip(counted).anyMatch(day -> day.worked() > 0));
    }
  }

  private static void addIf(Set<String> keys, String key, boolean ignored) {
    if (ignored) {
      keys.add(key);
    }
  }
}
