package org.longhaul.instances.internal.sheets.output;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.formats.InstanceWriter;
import org.longhaul.instances.internal.json.JsonOutput;
import org.longhaul.instances.internal.sheets.BookReader;
import org.longhaul.instances.internal.sheets.LoadColumns;
import org.longhaul.instances.internal.sheets.ProfileSheets;
import org.longhaul.instances.internal.sheets.RoadSheets;
import org.longhaul.instances.internal.sheets.SettingsSheet;
import org.longhaul.instances.internal.sheets.SpeedSheet;
import org.longhaul.instances.internal.sheets.StandingSheets;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.RoadNetwork;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Moments;

/** Lays an instance out as the sheets that {@link BookReader} reads. */
public final class BookWriter {
  private static final double MILE = DistanceUnit.MILES.km();

  private final Instance instance;
  private final Moments moments;
  private final Set<String> dimensions = new LinkedHashSet<>();

  private final boolean template;
  private final boolean chained;

  /** What the header of a moment adds, where moments are minutes from the start. */
  private final String counted;

  private BookWriter(Instance instance, boolean template) {
    this.template = template;
    this.instance =
        instance.chainsRoads() ? instance.toBuilder().chainRoads(false).build() : instance;
    chained = instance.chainsRoads();
    counted = instance.start() == null ? " (min)" : "";
    moments = Moments.of(instance);
    instance.vehicles().forEach(vehicle -> dimensions.addAll(vehicle.capacity().keySet()));
    instance.requests().forEach(request -> dimensions.addAll(request.load().keySet()));
    if (dimensions.stream()
            .map(LoadColumns::dimensionName)
            .filter(name -> !name.isEmpty())
            .distinct()
            .count()
        < dimensions.size()) {
      throw new InputException(
          "a sheet cannot tell the load dimensions "
              + dimensions
              + " apart.\nGive them names that differ in more than letter case and spaces.");
    }
  }

  public static List<Page> pages(Instance instance) {
    return pages(instance, false);
  }

  /**
   * A template has the columns and sheets for drivers, pins and set-ups even where they are empty.
   */
  public static List<Page> pages(Instance instance, boolean template) {
    BookWriter writer = new BookWriter(instance, template);
    List<Page> pages = new ArrayList<>(List.of(writer.requests(), writer.vehicles()));
    DriverPages.pages(instance, writer::moment).stream()
        .filter(page -> template || page.rows().size() > 1)
        .forEach(pages::add);
    pages.add(writer.locations());
    if (!instance.estimatesTravel()) {
      pages.add(writer.matrix("minutes", writer.instance::minutes));
      pages.add(writer.distances());
    }
    pages.addAll(ProfileSheets.pages(writer.instance));
    pages.addAll(StandingSheets.pages(instance));
    pages.addAll(SpeedSheet.pages(instance));
    pages.add(writer.settings());
    return pages;
  }

  private Page requests() {
    Columns<Request> sheet = new Columns<>(instance.requests());
    sheet.add("id", Request::id);
    sheet.add("revenue", Request::revenue);
    dimensions.forEach(
        name -> sheet.add("load " + name, request -> orBlank(request.load().get(name))));
    addStop(sheet, "pickup", Request::pickup);
    addStop(sheet, "delivery", Request::delivery);
    sheet.add("required", request -> request.required() ? "yes" : "no");
    sheet.addIfUsed(
        template,
        "pinned to",
        request -> InstanceWriter.isOnBoard(request) ? "" : orBlank(request.vehicle()));
    sheet.addIfUsed(
        template,
        "on board",
        request -> InstanceWriter.isOnBoard(request) ? orBlank(request.vehicle()) : "");
    sheet.addIfUsed("priority", request -> request.priority() == 0 ? "" : request.priority());
    sheet.add("skills", request -> skills(request.skills()));
    sheet.addMeta(Request::meta);
    return sheet.page("requests");
  }

  private void addStop(
      Columns<Request> sheet, String kind, Function<Request, @Nullable Stop> stops) {
    BiConsumer<String, Function<Stop, Object>> add =
        (name, cell) ->
            sheet.add(
                kind + " " + name,
                request -> Optional.ofNullable(stops.apply(request)).map(cell).orElse(""));
    add.accept("location", Stop::location);
    int most =
        instance.requests().stream()
            .map(stops)
            .mapToInt(stop -> stop == null ? 0 : stop.windows().size())
            .max()
            .orElse(0);
    for (int w = 0; w < Math.max(1, most); w++) {
      int window = w;
      String number = w == 0 ? "" : " " + (w + 1);
      add.accept(
          "opens" + number + counted,
          stop ->
              window < stop.windows().size()
                  ? moment(stop.windows().get(window).open(), stop.location())
                  : "");
      add.accept(
          "closes" + number + counted,
          stop ->
              window < stop.windows().size()
                  ? moment(Times.orEndless(stop.windows().get(window).close()), stop.location())
                  : "");
    }
    add.accept("service (min)", Stop::service);
    sheet.addIfUsed(
        template,
        kind + " setup (min)",
        request -> {
          Stop stop = stops.apply(request);
          return stop == null || stop.setup() == 0 ? "" : stop.setup();
        });
  }

  private Page vehicles() {
    Columns<Vehicle> sheet = new Columns<>(instance.vehicles());
    sheet.add("id", Vehicle::id);
    sheet.add("start", Vehicle::start);
    sheet.add("end", vehicle -> orBlank(vehicle.end()));
    sheet.add(
        "available from" + counted,
        vehicle ->
            vehicle.availableFrom() == 0 ? "" : moment(vehicle.availableFrom(), vehicle.start()));
    sheet.add(
        "available until" + counted,
        vehicle ->
            moment(
                vehicle.availableUntil(),
                Objects.requireNonNullElse(vehicle.end(), vehicle.start())));
    dimensions.forEach(
        name ->
            sheet.add(
                "capacity " + name,
                vehicle ->
                    Objects.<Object>requireNonNullElse(
                        vehicle.capacity().get(name), LoadColumns.UNLIMITED)));
    DoubleUnaryOperator perMile = cost -> Unit.tidy(cost * MILE);
    boolean miles =
        instance.distanceUnit() == DistanceUnit.MILES
            && instance.vehicles().stream()
                .allMatch(
                    vehicle ->
                        perMile.applyAsDouble(vehicle.costPerKm()) / MILE == vehicle.costPerKm());
    sheet.add(
        miles ? "cost per mile" : "cost per km",
        vehicle -> miles ? perMile.applyAsDouble(vehicle.costPerKm()) : vehicle.costPerKm());
    sheet.addIfUsed(
        "cost per hour", vehicle -> vehicle.costPerHour() == 0 ? "" : vehicle.costPerHour());
    sheet.addIfUsed(
        template,
        "cost per route hour",
        vehicle -> vehicle.costPerRouteHour() == 0 ? "" : vehicle.costPerRouteHour());
    sheet.add("fixed cost", Vehicle::fixedCost);
    sheet.add("skills", vehicle -> skills(vehicle.skills()));
    sheet.addIfUsed("profile", vehicle -> orBlank(vehicle.profile()));
    sheet.addIfUsed(template, "rules", vehicle -> orBlank(vehicle.rules()));
    sheet.addIfUsed(template, "crew", vehicle -> vehicle.crew() == 1 ? "" : vehicle.crew());
    if (template
        || instance.vehicles().stream()
            .anyMatch(vehicle -> Double.isFinite(vehicle.maxDuration()))) {
      sheet.addLength(
          "max duration",
          vehicle -> Double.isFinite(vehicle.maxDuration()) ? vehicle.maxDuration() : null);
    }
    sheet.addMeta(Vehicle::meta);
    return sheet.page("vehicles");
  }

  private Page locations() {
    Columns<Location> sheet = new Columns<>(instance.locations());
    sheet.add("id", Location::id);
    sheet.add("lat", location -> orBlank(location.lat()));
    sheet.add("lon", location -> orBlank(location.lon()));
    sheet.addIfUsed(
        "time zone",
        location -> Optional.ofNullable(location.timeZone()).map(Zones::name).orElse(""));
    sheet.addMeta(Location::meta);
    return sheet.page("locations");
  }

  /** In miles for a user of miles, if that loses nothing. */
  private Page distances() {
    int size = instance.locations().size();
    RoadNetwork.Matrix miles = (from, to) -> Unit.tidy(instance.km(from, to) / MILE);
    boolean exact =
        instance.distanceUnit() == DistanceUnit.MILES
            && IntStream.range(0, size * size)
                .allMatch(
                    at ->
                        Unit.tidy(miles.at(at / size, at % size) * MILE)
                            == instance.km(at / size, at % size));
    return exact ? matrix("miles", miles) : matrix("km", instance::km);
  }

  private Page matrix(String name, RoadNetwork.Matrix roads) {
    List<Location> locations = instance.locations();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        Stream.<Object>concat(Stream.of("from \\ to"), locations.stream().map(Location::id))
            .toList());
    for (int from = 0; from < locations.size(); from++) {
      List<Object> row = new ArrayList<>(List.of(locations.get(from).id()));
      for (int to = 0; to < locations.size(); to++) {
        row.add(RoadSheets.cell(roads.at(from, to)));
      }
      rows.add(row);
    }
    return new Page(name, rows);
  }

  private Page settings() {
    ZonedDateTime start = instance.start();
    boolean ownHorizon = instance.horizon() != Times.defaultHorizon(instance.requests());
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("setting", "value"));
    rows.add(List.of("name", instance.name()));
    rows.add(List.of("rules", instance.namesRules() ? instance.rules() : ""));
    if (instance.objective() != Objective.PROFIT) {
      rows.add(List.of("objective", instance.objective().word()));
    }
    rows.add(List.of("time zone", start == null ? "" : Zones.name(start.getZone())));
    rows.add(List.of("start", orBlank(start)));
    rows.add(
        List.of(
            "horizon",
            !ownHorizon
                ? ""
                : moments.dated() ? moment(instance.horizon()) : minutes(instance.horizon())));
    if (instance.distanceUnit() == DistanceUnit.MILES) {
      rows.add(List.of(SettingsSheet.DISTANCE_UNIT, "miles"));
    }
    if (chained) {
      rows.add(List.of(SettingsSheet.CHAIN, "yes"));
    }
    if (instance.requests().isEmpty()) {
      rows.add(List.of("requests", BookReader.NONE));
    }
    if (instance.vehicles().isEmpty()) {
      rows.add(List.of("vehicles", BookReader.NONE));
    }
    rows.addAll(StandingSheets.settings(instance));
    rows.addAll(SpeedSheet.settings(instance));
    if (instance.meta() != null) {
      rows.add(List.of("meta", orBlank(instance.meta())));
    }
    return new Page("settings", rows);
  }

  /** A fourth decimal keeps the point from looking like a thousands separator. */
  public static String minutes(double length) {
    String text = Numbers.text(length);
    return text + (text.matches(".*\\.\\d{3}") ? "0 min" : " min");
  }

  private Object moment(double minute) {
    return moment(minute, moments);
  }

  /** In the local time of the place. */
  private Object moment(double minute, String place) {
    return moment(minute, moments.in(Moments.zone(instance, place)));
  }

  private static Object moment(double minute, Moments local) {
    ZonedDateTime moment = local.at(minute);
    return moment != null ? moment : Double.isFinite(minute) ? minute : "";
  }

  /** A list with commas, or in JSON if that would not read back. */
  private static String skills(Set<String> skills) {
    boolean plain =
        skills.stream()
            .allMatch(skill -> skill.matches("[^,;|\\n\\[]+") && skill.equals(Grid.tidy(skill)));
    return plain ? String.join(", ", skills) : JsonOutput.line(skills);
  }

  private static Object orBlank(@Nullable Object value) {
    return value == null ? "" : value;
  }
}
