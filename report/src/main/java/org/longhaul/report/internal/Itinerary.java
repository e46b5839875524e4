package org.longhaul.report.internal;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
  private final boolean zoned;
  private final boolean placed;
  private final boolean powered;
  private final List<Journey> journeys;
  private final Set<String> dimensions = new LinkedHashSet<>();

  /** The last columns before the note, each of which only some plans need. */
  private final List<String> extras = new ArrayList<>();

  /** Takes a legal, timed plan. */
  public Itinerary(Instance instance, Plan plan, RuleSet rules) {
    this.instance = instance;
    this.plan = plan;
    this.rules = rules;
    distances = Distances.of(instance);
    zoned = Moments.of(instance).marked();
    placed = Position.matter(instance);
    powered = instance.idling() != null;
    journeys = Journey.of(instance, plan, rules);
    List<Journey.Call> calls =
        journeys.stream().flatMap(journey -> journey.calls().stream()).toList();
    addIf(instance.vehicles().stream().anyMatch(Terms::special), "rules", "crew");
    addIf(journeys.stream().anyMatch(journey -> journey.vehicle().crew() > 1), "turns");
    addIf(journeys.stream().anyMatch(journey -> !journey.weeklyRests().isEmpty()), "counts as");
    addIf(!plan.conditions().isEmpty(), "condition");
    addIf(calls.stream().anyMatch(call -> call.setup() > 0), "setup minutes");
    addIf(calls.stream().anyMatch(call -> call.request().vehicle() != null), "pin");
    journeys.forEach(journey -> dimensions.addAll(journey.startLoad().keySet()));
  }

  /** All vehicles in one table, then their idling bills, and then the unserved requests. */
  public String csv() {
    List<List<Object>> rows = new ArrayList<>(List.of(header()));
    journeys.forEach(journey -> rows.addAll(rows(journey)));
    if (powered) {
      for (Journey journey : journeys) {
        rows.add(
            withNote(
                new ArrayList<>(List.of(journey.vehicle().id(), "idling bill")),
                Bills.line(journey.bill())));
      }
    }
    for (Unserved unserved : plan.unserved()) {
      List<Object> row = new ArrayList<>(List.of("", "unserved", unserved.request()));
      rows.add(withNote(row, unserved.reason()));
    }
    return new Page("itinerary", rows).csv();
  }

  /**
   * A sheet with all vehicles, one of the unserved requests, the idling bill, and one to hand to
   * each driver.
   */
  public byte[] workbook() {
    List<List<Object>> all = new ArrayList<>(List.of(header()));
    List<List<Object>> unserved = new ArrayList<>(List.of(List.of("request", "reason")));
    plan.unserved().forEach(entry -> unserved.add(List.of(entry.request(), entry.reason())));
    List<Page> pages =
        new ArrayList<>(List.of(new Page("itinerary", all), new Page("unserved", unserved)));
    if (powered) {
      pages.add(Bills.sheet(journeys));
    }
    for (Journey journey : journeys) {
      List<List<Object>> own = rows(journey);
      all.addAll(own);
      own.add(0, header());
      pages.add(new Page(journey.vehicle().id(), own));
    }
    return Page.workbook(pages);
  }

  private void addIf(boolean needed, String... columns) {
    if (needed) {
      extras.addAll(List.of(columns));
    }
  }

  private List<Object> header() {
    List<Object> header =
        new ArrayList<>(List.of("vehicle", "activity", "request", "location", "start", "end"));
    if (zoned) {
      header.addAll(List.of("start zone", "end zone"));
    }
    header.addAll(List.of("minutes", distances.unit(), "window opens", "window closes"));
    dimensions.forEach(name -> header.add("load " + name));
    header.addAll(List.of("driving until break", "driving until rest", "driving this week"));
    if (placed) {
      header.addAll(List.of(alongLeg(), "place", "on duty"));
    }
    if (powered) {
      header.add("power");
    }
    header.addAll(extras);
    header.add("note");
    return header;
  }

  private String alongLeg() {
    return distances.unit() + " along leg";
  }

  private List<List<Object>> rows(Journey journey) {
    List<List<Object>> rows = new ArrayList<>();
    List<Optional<DrivingLeft>> left = journey.drivingLeft();
    if (journey.hasStart()) {
      rows.add(start(journey));
    }
    for (int i = 0; i < journey.calls().size(); i++) {
      Journey.Call call = journey.calls().get(i);
      addWay(rows, journey, call.way(), call.stop().location());
      List<Object> row = row(journey, call.service(), call.stop().location());
      Window window = call.window();
      Moments local = journey.times().atStart(call.service());
      row.addAll(
          List.of(
              rounded(distances.shown(call.km())),
              window == null ? "" : moment(local, window.open()),
              window == null ? "" : moment(local, Times.orEndless(window.close()))));
      addFigures(row, call.load(), left.get(i));
      Map<String, Object> more =
          Map.of(
              "setup minutes",
              call.setup() > 0 ? rounded(call.setup()) : "",
              "pin",
              Journey.pin(call.request()),
              "turns",
              journey.turns(call.service()));
      rows.add(
          withNote(
              withExtras(withPosition(row, call.position()), journey, more),
              Notes.of(call.request().meta())));
    }
    addWay(rows, journey, journey.wayHome(), journey.path().get(journey.path().size() - 1));
    if (Terms.paysHours(instance, journey.vehicle())) {
      rows.add(hours(journey));
    }
    for (String sentence : journey.conditionsInWords()) {
      rows.add(withNote(new ArrayList<>(List.of(journey.vehicle().id(), "condition")), sentence));
    }
    return rows;
  }

  /** How the vehicle and its driver stand when the route starts. */
  private List<Object> start(Journey journey) {
    Vehicle vehicle = journey.vehicle();
    Object moment = moment(journey.atStart(), journey.firstWork());
    List<Object> row = new ArrayList<>(List.of(vehicle.id(), "start", "", vehicle.start()));
    addTimes(row, moment, moment);
    row.addAll(List.of(0, "", "", ""));
    addFigures(row, journey.startLoad(), journey.drivingAtStart());
    List<String> notes = new ArrayList<>(List.of("Under " + Terms.of(vehicle, rules.name()) + "."));
    notes.addAll(Terms.past(vehicle, journey.atStart()));
    if (!journey.onBoard().isEmpty()) {
      notes.add(
          "On board: " + PageText.shortened(String.join(", ", journey.onBoard()), 1000) + ".");
    }
    return withNote(withExtras(row, journey, Map.of()), String.join(" ", notes));
  }

  /** Its minutes are in the note, so that the column still adds up. */
  private List<Object> hours(Journey journey) {
    Vehicle vehicle = journey.vehicle();
    return withNote(
        new ArrayList<>(List.of(vehicle.id(), "route hours")),
        PageText.length(journey.route().duration())
            + " at "
            + Numbers.text(vehicle.costPerRouteHour())
            + " an hour: "
            + Numbers.text(Math.rint(100 * Terms.hoursCost(vehicle, journey.route())) / 100));
  }

  private void addFigures(List<Object> row, Map<String, Double> load, Optional<DrivingLeft> left) {
    dimensions.forEach(name -> row.add(rounded(load.getOrDefault(name, 0.0))));
    left.ifPresent(
        clocks ->
            Stream.of(clocks.stint(), clocks.day(), clocks.week())
                .forEach(minutes -> row.add(rounded(minutes))));
  }

  private List<Object> withExtras(List<Object> row, Journey journey, Map<String, Object> own) {
    Map<String, Object> cells = new HashMap<>(own);
    cells.put("rules", Terms.rules(journey.vehicle(), rules.name()));
    cells.put("crew", journey.vehicle().crew());
    row.addAll(Collections.nCopies(header().size() - 1 - extras.size() - row.size(), ""));
    extras.forEach(name -> row.add(cells.getOrDefault(name, "")));
    return row;
  }

  private void addWay(
      List<List<Object>> rows, Journey journey, List<Position> way, String destination) {
    for (Position position : way) {
      Activity activity = position.activity();
      List<Object> row =
          row(journey, activity, activity.type() == Activity.Type.DRIVE ? "to " + destination : "");
      Map<String, Object> more =
          Map.of(
              "condition",
              journey.condition(activity),
              "counts as",
              journey.weeklyRests().getOrDefault(activity, ""),
              "turns",
              journey.turns(activity));
      rows.add(withNote(withExtras(withPosition(row, position), journey, more), ""));
    }
  }

  private List<Object> withPosition(List<Object> row, Position position) {
    if (!placed) {
      return row;
    }
    Activity.Type type = position.activity().type();
    boolean duty = position.onDuty() || type.isService() || type == Activity.Type.DRIVE;
    row.addAll(Collections.nCopies(header().indexOf(alongLeg()) - row.size(), ""));
    row.addAll(
        List.of(distances.rounded(position.km(), 3), position.place().words, duty ? "yes" : "no"));
    Power power = position.power();
    if (powered) {
      row.add(power == null ? "" : power.word());
    }
    return row;
  }

  private List<Object> row(Journey journey, Activity activity, String location) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                journey.vehicle().id(),
                JsonOutput.word(activity.type()),
                Objects.toString(activity.request(), ""),
                location));
    addTimes(
        row,
        moment(journey.times().atStart(activity), activity.start()),
        moment(journey.times().atEnd(activity), activity.end()));
    row.add(rounded(activity.end() - activity.start()));
    return row;
  }

  /** A date cell has no zone, so where there are several, the zones have cells of their own. */
  private void addTimes(List<Object> row, Object start, Object end) {
    row.addAll(List.of(start, end));
    if (zoned) {
      Stream.of(start, end)
          .forEach(cell -> row.add(cell instanceof ZonedDateTime time ? Moments.mark(time) : ""));
    }
  }

  private List<Object> withNote(List<Object> row, String note) {
    row.addAll(Collections.nCopies(header().size() - 1 - row.size(), ""));
    row.add(note);
    return row;
  }

  private static Object moment(Moments moments, double minute) {
    ZonedDateTime moment = moments.at(minute);
    return moment != null ? moment : rounded(minute);
  }

  private static Object rounded(double value) {
    return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 : "";
  }
}
