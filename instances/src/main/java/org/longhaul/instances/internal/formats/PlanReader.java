package org.longhaul.instances.internal.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.instances.internal.vroom.VroomSolution;
import org.longhaul.model.Activity;
import org.longhaul.model.Condition;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Visit;

/**
 * Checks the keys and types of a plan file. What is wrong with the plan itself is left to the
 * audit.
 */
public final class PlanReader {
  private static final List<String> TOP =
      List.of(
          "$schema",
          "format",
          "instance",
          "rules",
          "ruleFile",
          "ruleFiles",
          "objective",
          "status",
          "cost",
          "costBound",
          "vehicleBound",
          "duration",
          "profit",
          "bound",
          "boundFrom",
          "gap",
          "seconds",
          "vehicles",
          "distance",
          "distanceUnit",
          "distanceMiles",
          "start",
          "timeZone",
          "conditions",
          "routes",
          "unserved",
          "stats",
          "meta");
  private static final List<String> ROUTE =
      List.of("vehicle", "rules", "activities", "stops", "meta");
  private static final List<String> ACTIVITY =
      List.of(
          "type",
          "request",
          "location",
          "start",
          "end",
          "power",
          "startsAt",
          "endsAt",
          "meta",
          "locationMeta");
  private static final List<String> UNSERVED = List.of("request", "reason", "meta");

  private static final List<String> CONDITION = List.of("vehicle", "type", "start", "end", "text");

  private PlanReader() {}

  public static Plan read(Node root) {
    if (VroomSolution.isOne(root)) {
      throw root.fault(
          "this is a solution of VROOM, and longhaul's own plan is needed here.\nMake one of it with 'longhaul schedule PROBLEM SOLUTION -o plan.json'.");
    }
    Formats.expect(Formats.PLAN, root);
    Plan.Builder plan = Plan.builder().routes(root.only(TOP).get("routes").list(PlanReader::route));
    root.ifPresent("instance", name -> plan.instance(name.string()));
    root.ifPresent("rules", rules -> plan.rules(rules.string()));
    root.ifPresent("ruleFile", text -> plan.ruleFile(text.string()));
    root.ifPresent("status", status -> plan.status(status.oneOf(Plan.Status.values())));
    root.ifPresent("profit", profit -> plan.profit(profit.number()));
    root.ifPresent("bound", bound -> plan.bound(bound.number()));
    root.ifPresent("boundFrom", from -> plan.boundFrom(from.string()));
    root.ifPresent("gap", gap -> plan.gap(gap.number()));
    root.ifPresent("seconds", seconds -> plan.seconds(seconds.number()));
    root.ifPresent("vehicles", vehicles -> plan.vehicles(count(vehicles)));
    root.ifPresent("vehicleBound", least -> plan.vehicleBound(count(least)));
    root.ifPresent("objective", word -> plan.objective(objective(word)));
    root.ifPresent("distance", distance -> plan.distance(distance.number()));
    root.ifPresent("unserved", unserved -> plan.unserved(unserved.list(PlanReader::unserved)));
    root.ifPresent("conditions", all -> plan.conditions(all.list(PlanReader::condition)));
    root.ifPresent("stats", stats -> plan.stats(stats(stats)));
    return plan.build();
  }

  static StatedPlan stated(Node root) {
    return new StatedPlan(
        read(root),
        root.has("cost") ? root.get("cost").number() : null,
        0,
        root.has("duration") ? root.get("duration").number() : null,
        ownRules(root),
        List.of());
  }

  private static StatedPlan.OwnRules ownRules(Node root) {
    Map<String, String> byVehicle = new LinkedHashMap<>();
    for (Node route : root.get("routes").items()) {
      if (route.has("rules") && route.get("vehicle").value() instanceof String id) {
        byVehicle.put(id, route.get("rules").stringOrEmpty());
      }
    }
    Map<String, String> files = new LinkedHashMap<>();
    root.ifPresent(
        "ruleFiles", all -> all.keys().forEach(name -> files.put(name, all.get(name).string())));
    return new StatedPlan.OwnRules(byVehicle, files);
  }

  static Objective objective(Node node) {
    return node.oneOf(Objective.values(), Objective::word);
  }

  static int count(Node node) {
    double number = node.number();
    if (number < 0 || number != (int) number) {
      throw node.expected("a whole number of at least 0");
    }
    return (int) number;
  }

  private static Route route(Node item) {
    Node node = item.named("vehicle", "vehicle").only(ROUTE);
    String vehicle = node.get("vehicle").string();
    Node activities = node.get("activities");
    Node stops = node.get("stops");
    if (!activities.present() && !stops.present()) {
      throw node.fault(
          "it has neither activities nor stops.\nGive a timeline, or an order such as \"stops\": [\"+r1\", \"-r1\"].");
    }
    if (!activities.present()) {
      return Route.ordered(vehicle, stops.list(PlanReader::visit));
    }
    Route route = Route.timed(vehicle, activities.list(PlanReader::activity));
    if (stops.present() && !stops.list(PlanReader::visit).equals(route.visits())) {
      throw stops.fault(
          "they differ from the stops among the activities.\nKeep only one of the two.");
    }
    return route;
  }

  private static Visit visit(Node node) {
    String text = node.string();
    if (text.length() < 2 || !(text.startsWith("+") || text.startsWith("-"))) {
      throw node.expected("the request's id after + for its pickup, or after - for its delivery");
    }
    return new Visit(text.substring(1), text.startsWith("+"));
  }

  private static Activity activity(Node node) {
    Activity activity = unpowered(node);
    if (!node.has("power")) {
      return activity;
    }
    if (activity.type() == Activity.Type.DRIVE) {
      throw node.get("power").fault("a drive has none.\nGive a power only where the truck stands.");
    }
    return activity.withPower(node.get("power").oneOf(Power.values()));
  }

  private static Activity unpowered(Node node) {
    Activity.Type type = node.only(ACTIVITY).get("type").oneOf(Activity.Type.values());
    double start = node.get("start").number();
    double end = node.get("end").number();
    if (!type.isService()) {
      return Activity.of(type, start, end);
    }
    Node location = node.get("location");
    return Activity.service(
        type,
        node.get("request").string(),
        location.present() ? location.string() : null,
        start,
        end);
  }

  private static Condition condition(Node node) {
    Condition.Type type =
        node.only(CONDITION).get("type").oneOf(Condition.Type.values(), Condition.Type::word);
    return new Condition(
        node.get("vehicle").string(),
        type,
        node.has("start") ? node.get("start").number() : Double.NEGATIVE_INFINITY,
        node.has("end") ? node.get("end").number() : Double.POSITIVE_INFINITY);
  }

  private static Unserved unserved(Node node) {
    Node reason = node.only(UNSERVED).get("reason");
    return new Unserved(node.get("request").string(), reason.present() ? reason.string() : "");
  }

  /** Whole numbers come back as longs, and the others as doubles. */
  private static Map<String, Object> stats(Node node) {
    Map<String, Object> stats = new LinkedHashMap<>();
    for (String key : node.keys()) {
      Object value = node.get(key).value();
      if (value instanceof Map<?, ?>) {
        stats.put(key, stats(node.get(key)));
      } else if (value instanceof Number number
          && number.doubleValue() == (double) number.longValue()) {
        stats.put(key, number.longValue());
      } else if (value != null) {
        stats.put(key, value);
      }
    }
    return stats;
  }
}
