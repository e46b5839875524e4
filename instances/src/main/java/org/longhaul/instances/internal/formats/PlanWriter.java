package org.longhaul.instances.internal.formats;

import static org.longhaul.instances.internal.json.JsonOutput.putIf;

import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.model.Activity;
import org.longhaul.model.Condition;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Route;
import org.longhaul.model.Unserved;
import org.longhaul.model.Visit;
import org.longhaul.model.internal.text.ConditionWords;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.model.internal.text.PlanTimes;
import org.longhaul.model.internal.text.RouteTimes;

/**
 * Writes a plan, and puts each {@code meta} of the instance beside the thing that it belongs to.
 */
public final class PlanWriter {
  private final Instance instance;
  private final Map<String, @Nullable String> locationMeta = new HashMap<>();
  private final Map<String, @Nullable String> vehicleMeta = new HashMap<>();
  private final Map<String, @Nullable String> vehicleRules = new HashMap<>();
  private final Map<String, @Nullable String> requestMeta = new HashMap<>();

  public PlanWriter(Instance instance) {
    this.instance = instance;
    instance.locations().forEach(location -> locationMeta.put(location.id(), location.meta()));
    instance.vehicles().forEach(vehicle -> vehicleMeta.put(vehicle.id(), vehicle.meta()));
    instance.vehicles().forEach(vehicle -> vehicleRules.put(vehicle.id(), vehicle.rules()));
    instance.requests().forEach(request -> requestMeta.put(request.id(), request.meta()));
  }

  public String write(Plan plan) {
    return write(plan, Map.of());
  }

  /** Also records, by name, the texts of the rule files that single vehicles use. */
  public String write(Plan plan, Map<String, String> files) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Plan.Status status = plan.status();
    fields.put("format", Formats.PLAN);
    fields.put("instance", plan.instance());
    fields.put("rules", plan.rules());
    putIf(plan.ruleFile() != null, fields, "ruleFile", plan.ruleFile());

    putIf(!files.isEmpty(), fields, "ruleFiles", new JsonOutput.Lines(files));
    Objective objective = plan.objective();
    if (objective != null || instance.objective() != Objective.PROFIT) {
      fields.put("objective", (objective == null ? instance.objective() : objective).word());
    }
    fields.put("status", status == null ? null : JsonOutput.word(status));
    Score score = Score.of(Objectives.replace(instance, objective)).inKm();
    if (score.minimises()) {
      fields.put("cost", score.shownIfAny(plan.profit()));
      fields.put("costBound", score.shownIfAny(plan.bound()));
    }
    fields.put("profit", plan.profit());
    fields.put("bound", plan.bound());
    putIf(plan.boundFrom() != null, fields, "boundFrom", plan.boundFrom());
    fields.put("gap", plan.gap());
    fields.put("seconds", plan.seconds());
    fields.put("vehicles", plan.vehicles());
    putIf(plan.vehicleBound() != null, fields, "vehicleBound", plan.vehicleBound());
    Double km = plan.distance();
    fields.put("distance", km);
    Distances distances = Distances.of(instance);
    if (distances.converts()) {
      fields.put("distanceUnit", distances.unit());
      fields.put("distanceMiles", km == null ? null : distances.rounded(km, 6));
    }
    if (plan.profit() != null && plan.routes().stream().allMatch(Route::timed)) {
      fields.put(
          "duration",
          plan.routes().stream()
              .filter(route -> !route.visits().isEmpty())
              .mapToDouble(Route::duration)
              .sum());
    }
    JsonOutput.putStart(fields, instance);
    JsonOutput.putMeta(fields, "meta", instance.meta());
    PlanTimes times = new PlanTimes(instance, plan.routes());
    if (!plan.conditions().isEmpty()) {
      fields.put(
          "conditions",
          new JsonOutput.Lines(
              plan.conditions().stream().map(c -> condition(c, times.of(c.vehicle()))).toList()));
    }
    fields.put(
        "routes",
        new JsonOutput.Lines(
            plan.routes().stream()
                .map(route -> route(route, plan, times.of(route.vehicle())))
                .toList()));
    fields.put(
        "unserved", new JsonOutput.Lines(plan.unserved().stream().map(this::unserved).toList()));
    putIf(!plan.stats().isEmpty(), fields, "stats", new JsonOutput.Lines(plan.stats()));
    return JsonOutput.write(fields);
  }

  private Object route(Route route, Plan plan, RouteTimes times) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("vehicle", route.vehicle());
    String rules = vehicleRules.get(route.vehicle());
    putIf(rules != null && !rules.equals(plan.rules()), fields, "rules", rules);
    JsonOutput.putMeta(fields, "meta", vehicleMeta.get(route.vehicle()));
    if (route.timed()) {
      fields.put(
          "activities",
          new JsonOutput.Lines(
              route.activities().stream().map(each -> activity(each, times)).toList()));
    } else {
      fields.put("stops", route.visits().stream().map(Visit::toString).toList());
    }
    return fields;
  }

  private Object activity(Activity activity, RouteTimes times) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("type", JsonOutput.word(activity.type()));
    putIf(activity.request() != null, fields, "request", activity.request());
    putIf(activity.location() != null, fields, "location", activity.location());
    fields.put("start", activity.start());
    fields.put("end", activity.end());
    Power power = activity.power();
    if (power != null) {
      fields.put("power", JsonOutput.word(power));
    }
    ZonedDateTime start = times.atStart(activity).at(activity.start());
    ZonedDateTime end = times.atEnd(activity).at(activity.end());
    if (start != null && end != null) {
      fields.put("startsAt", Moments.iso(start));
      fields.put("endsAt", Moments.iso(end));
    }
    JsonOutput.putMeta(fields, "meta", requestMeta.get(activity.request()));
    JsonOutput.putMeta(fields, "locationMeta", locationMeta.get(activity.location()));
    return fields;
  }

  private static Object condition(Condition condition, RouteTimes times) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("vehicle", condition.vehicle());
    fields.put("type", condition.type().word());
    fields.put("start", condition.start());
    fields.put("end", condition.end());
    fields.put("text", ConditionWords.of(condition, times));
    return fields;
  }

  private Object unserved(Unserved unserved) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("request", unserved.request());
    fields.put("reason", unserved.reason());
    JsonOutput.putMeta(fields, "meta", requestMeta.get(unserved.request()));
    return fields;
  }
}
