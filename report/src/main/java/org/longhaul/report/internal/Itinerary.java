package org.longhaul.report.internal;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.model.Power;
import org.longhaul.model.Unserved;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.model.internal.text.Moments;
import org.longhaul.rules.RuleSet;

/** A plan as tables, with a row for each activity. */
public final class Itinerary {
  private final Instance instance;
  private final Plan plan;
  private final RuleSet rules;
  private final Distances distances;
  private final List<Journey> journeys;
  private final Set<String> dimensions = new LinkedHashSet<>();

  /** The columns that this plan needs. A row has its cells by these names, and may have more. */
  private final List<String> columns = new ArrayList<>();

  /** Takes a legal, timed plan. */
  public Itinerary(Instance instance, Plan plan, RuleSet rules) {
    this.instance = instance;
    this.plan = plan;
    this.rules = rules;
    distances = Distances.of(instance);
    journeys = Journey.of(instance, plan, rules);
    journeys.forEach(journey -> dimensions.addAll(journey.startLoad().keySet()));
    List<Journey.Call> calls =
        journeys.stream().flatMap(journey -> journey.calls().stream()).toList();
    add("vehicle", "activity", "request", "location", "start", "end");
    // A date cell has no zone, so where there are several, the zones have cells of their own.
    addIf(Moments.of(instance).marked(), "start zone", "end zone");
    add("minutes", distances.unit(), "window opens", "window closes");
    dimensions.forEach(name -> add("load " + name));
    add("driving until break", "driving until rest", "driving this week");
    addIf(Position.matter(instance), distances.unit() + " along leg", "place", "on duty");
    addIf(instance.idling() != null, "power");
    addIf(instance.vehicles().stream().anyMatch(Terms::special), "rules", "crew");
    addIf(journeys.stream().anyMatch(journey -> journey.vehicle().crew() > 1), "turns");
    addIf(journeys.stream().anyMatch(journey -> !journey.weeklyRests().isEmpty()), "counts as");
    addIf(!plan.conditions().isEmpty(), "condition");
    addIf(calls.stream().anyMatch(call -> call.setup() > 0), "setup minutes");
    addIf(calls.stream().anyMatch(call -> call.request().vehicle() != null), "pin");
    add("note");
  }

  /** All vehicles in one table, then their idling bills, and then the unserved requests. */
  public String csv() {
    List<Map<String, Object>> rows = new ArrayList<>();
    journeys.forEach(journey -> rows.addAll(rows(journey)));
    if (instance.idling() != null) {
      journeys.forEach(
          journey -> rows.add(remark(journey, "idling bill", Bills.line(journey.bill()))));
    }
    for (Unserved left : plan.unserved()) {
      rows.add(Map.of("activity", "unserved", "request", left.request(), "note", left.reason()));
    }
    return page("itinerary", rows).csv();
  }

  /**
   * A sheet with all vehicles, one of the unserved requests, the idling bill, and one to hand to
   * each driver.
   */
  public byte[] workbook() {
    List<List<Map<String, Object>>> own = journeys.stream().map(this::rows).toList();
    List<List<Object>> unserved = new ArrayList<>(List.of(List.of("request", "reason")));
    plan.unserved().forEach(entry -> unserved.add(List.of(entry.request(), entry.reason())));
    List<Page> pages = new ArrayList<>();
    pages.add(page("itinerary", own.stream().flatMap(List::stream).toList()));
    pages.add(new Page("unserved", unserved));
    if (instance.idling() != null) {
      pages.add(Bills.sheet(journeys));
    }
    for (int i = 0; i < journeys.size(); i++) {
      pages.add(page(journeys.get(i).vehicle().id(), own.get(i)));
    }
    return Page.workbook(pages);
  }

  private void add(String... names) {
    columns.addAll(List.of(names));
  }

  private void addIf(boolean needed, String... names) {
    if (needed) {
      add(names);
    }
  }

  private Page page(String name, List<Map<String, Object>> rows) {
    List<List<Object>> cells = new ArrayList<>();
    cells.add(List.copyOf(columns));
    rows.forEach(row -> cells.add(columns.stream().map(key -> row.getOrDefault(key, "")).toList()));
    return new Page(name, cells);
  }

  private List<Map<String, Object>> rows(Journey journey) {
    List<Map<String, Object>> rows = new ArrayList<>();
    List<Optional<DrivingLeft>> left = journey.drivingLeft();
    if (journey.hasStart()) {
      rows.add(start(journey));
    }
    for (int i = 0; i < journey.calls().size(); i++) {
      Journey.Call call = journey.calls().get(i);
      call.way().forEach(position -> rows.add(way(journey, position, call.stop().location())));
      rows.add(stop(journey, call, left.get(i)));
    }
    String end = journey.path().get(journey.path().size() - 1);
    journey.wayHome().forEach(position -> rows.add(way(journey, position, end)));
    if (Terms.paysHours(instance, journey.vehicle())) {
      rows.add(remark(journey, "route hours", hours(journey)));
    }
    journey.conditionsInWords().forEach(words -> rows.add(remark(journey, "condition", words)));
    return rows;
  }

  /** How the vehicle and its driver stand when the route starts. */
  private Map<String, Object> start(Journey journey) {
    Vehicle vehicle = journey.vehicle();
    Map<String, Object> row = row(vehicle, "start", vehicle.start());
    putTime(row, "start", journey.atStart(), journey.firstWork());
    putTime(row, "end", journey.atStart(), journey.firstWork());
    row.put("minutes", 0);
    putFigures(row, journey.startLoad(), journey.drivingAtStart());
    List<String> notes = new ArrayList<>(List.of("Under " + Terms.of(vehicle, rules.name()) + "."));
    notes.addAll(Terms.past(vehicle, journey.atStart()));
    if (!journey.onBoard().isEmpty()) {
      notes.add(
          "On board: " + PageText.shortened(String.join(", ", journey.onBoard()), 1000) + ".");
    }
    row.put("note", String.join(" ", notes));
    return row;
  }

  private Map<String, Object> stop(Journey journey, Journey.Call call, Optional<DrivingLeft> left) {
    Map<String, Object> row = activity(journey, call.position(), call.stop().location());
    row.put(distances.unit(), rounded(distances.shown(call.km())));
    Window window = call.window();
    if (window != null) {
      Moments local = journey.times().atStart(call.service());
      row.put("window opens", moment(local, window.open()));
      row.put("window closes", moment(local, Times.orEndless(window.close())));
    }
    putFigures(row, call.load(), left);
    row.put("setup minutes", call.setup() > 0 ? rounded(call.setup()) : "");
    row.put("pin", Journey.pin(call.request()));
    row.put("note", PageText.note(call.request().meta(), 1000));
    return row;
  }

  private Map<String, Object> way(Journey journey, Position position, String destination) {
    Activity activity = position.activity();
    boolean drive = activity.type() == Activity.Type.DRIVE;
    Map<String, Object> row = activity(journey, position, drive ? "to " + destination : "");
    row.put("counts as", journey.weeklyRests().getOrDefault(activity, ""));
    row.put("condition", journey.condition(activity));
    return row;
  }

  private Map<String, Object> activity(Journey journey, Position position, String location) {
    Activity activity = position.activity();
    Activity.Type type = activity.type();
    Map<String, Object> row = row(journey.vehicle(), JsonOutput.word(type), location);
    row.put("request", Objects.toString(activity.request(), ""));
    putTime(row, "start", journey.times().atStart(activity), activity.start());
    putTime(row, "end", journey.times().atEnd(activity), activity.end());
    row.put("minutes", rounded(activity.end() - activity.start()));
    row.put(distances.unit() + " along leg", distances.rounded(position.km(), 3));
    row.put("place", position.place().words);
    boolean duty = position.onDuty() || type.isService() || type == Activity.Type.DRIVE;
    row.put("on duty", duty ? "yes" : "no");
    Power power = position.power();
    row.put("power", power == null ? "" : power.word());
    row.put("turns", journey.turns(activity));
    return row;
  }

  private Map<String, Object> row(Vehicle vehicle, String activity, String location) {
    Map<String, Object> row = new HashMap<>();
    row.put("vehicle", vehicle.id());
    row.put("activity", activity);
    row.put("location", location);
    row.put("rules", Terms.rules(vehicle, rules.name()));
    row.put("crew", vehicle.crew());
    return row;
  }

  private static Map<String, Object> remark(Journey journey, String subject, String note) {
    return Map.of("vehicle", journey.vehicle().id(), "activity", subject, "note", note);
  }

  /** The route's minutes are in this note, so that their column still adds up. */
  private static String hours(Journey journey) {
    Vehicle vehicle = journey.vehicle();
    return PageText.length(journey.route().duration())
        + " at "
        + Numbers.text(vehicle.costPerRouteHour())
        + " an hour: "
        + Numbers.text(Math.rint(100 * Terms.hoursCost(vehicle, journey.route())) / 100);
  }

  private void putFigures(
      Map<String, Object> row, Map<String, Double> load, Optional<DrivingLeft> left) {
    dimensions.forEach(name -> row.put("load " + name, rounded(load.getOrDefault(name, 0.0))));
    if (left.isPresent()) {
      row.put("driving until break", rounded(left.get().stint()));
      row.put("driving until rest", rounded(left.get().day()));
      row.put("driving this week", rounded(left.get().week()));
    }
  }

  private static void putTime(
      Map<String, Object> row, String column, Moments moments, double minute) {
    Object cell = moment(moments, minute);
    row.put(column, cell);
    row.put(column + " zone", cell instanceof ZonedDateTime time ? Moments.mark(time) : "");
  }

  private static Object moment(Moments moments, double minute) {
    ZonedDateTime moment = moments.at(minute);
    return moment != null ? moment : rounded(minute);
  }

  private static Object rounded(double value) {
    return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 : "";
  }
}
