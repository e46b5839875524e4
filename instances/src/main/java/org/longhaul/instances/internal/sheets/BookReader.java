package org.longhaul.instances.internal.sheets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Layout;
import org.longhaul.instances.internal.sheets.columns.Mapping;
import org.longhaul.instances.internal.sheets.columns.MappingDraft;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.instances.internal.sheets.columns.UnknownColumns;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;

/** Makes an instance of a book. docs/guide/spreadsheets.md describes the sheets. */
public final class BookReader {
  /**
   * The value of the setting {@code requests} or {@code vehicles} where there are meant to be none.
   */
  public static final String NONE = "none";

  private static final Pattern PATH = Pattern.compile("(\\w+)\\[(\\d+)]\\.(.*)", Pattern.DOTALL);

  /** What the sheets of requests and vehicles must agree on. */
  record Parts(Places places, Calendar calendar, LoadColumns loads, Skills skills, Money money) {}

  private final Book book;
  private final SettingsSheet settings;
  private final Instance.Builder instance;
  private final Map<String, Records> sheets = new HashMap<>();
  private final Records requests;
  private final Records vehicles;
  private final RoadSheets roads;
  private final Parts parts;
  private final boolean readable;

  private BookReader(Book book, String name) {
    this.book = book;
    FirstTemplate.upgrade(book);
    settings = book.settings();
    instance = Instance.builder(name);
    for (Layout layout : List.of(Layout.REQUESTS, Layout.VEHICLES, Layout.LOCATIONS)) {
      Grid grid = book.get(layout.kind());
      if (grid != null) {
        sheets.put(layout.kind(), new Records(book, grid, layout));
      }
    }
    requests = Objects.requireNonNull(sheets.get("requests"));
    vehicles = Objects.requireNonNull(sheets.get("vehicles"));
    Records locations = sheets.get("locations");
    LoadColumns loads = new LoadColumns(requests, vehicles);
    Skills skills = new Skills(requests, vehicles);
    for (Records sheet : List.of(requests, vehicles)) {
      sheet.settle();
      Statuses.apply(sheet);
      requireRows(sheet);
    }
    loads.settle();
    skills.raiseDoubts();
    boolean placed = true;
    if (locations != null) {
      locations.settle();
      UnknownColumns.review(locations, cell -> false);
      placed = locations.requireColumns(Layout.LOCATIONS.needed());
    }
    roads = new RoadSheets(book);
    Places places = new Places(book, locations, roads.places());
    UnknownColumns.review(requests, places::has);
    UnknownColumns.review(vehicles, places::has);
    boolean ordered = requests.requireColumns(RequestSheet.needed(requests));
    readable = vehicles.requireColumns(VehicleSheet.needed(vehicles)) && ordered && placed;
    places.collect(requests, "pickup", "delivery");
    places.collect(vehicles, "start", "end");
    places.warnOfOneZone();
    parts = new Parts(places, calendar(places), loads, skills, new Money(book));
  }

  /** The table, if there is one, replaces the book's own roads. */
  public static Instance read(Book book, String name, @Nullable RoutingTable table) {
    return new BookReader(book, name).read(table);
  }

  /** How the book is understood, whether or not it is refused. */
  public static MappingDraft draft(Path path, Mapping mapping) {
    Book book =
        Files.isDirectory(path)
            ? Book.ofFolder(path, mapping)
            : Book.ofWorkbook(Limits.read(path), mapping);
    try {
      read(book, "", null);
    } catch (InputException e) {
      if (book.opened.isEmpty()) {
        throw e;
      }
    }
    return new MappingDraft(book);
  }

  private void requireRows(Records sheet) {
    String kind = sheet.layout.kind();
    if (sheet.rows.isEmpty() && !settings.text(kind).equalsIgnoreCase(NONE)) {
      book.faults.add(
          sheet.grid.label(),
          "",
          "it has no rows to plan.\nSee that the export is whole. If that is meant, give the setting %s the value %s."
              .formatted(Names.quote(kind), NONE));
    }
  }

  private Calendar calendar(Places places) {
    List<Calendar.Dates> times = new ArrayList<>();
    for (Records sheet : List.of(vehicles, requests)) {
      for (Column column : sheet.columns) {
        String end = sheet == vehicles ? "start" : column.meaning().split(" ", 2)[0];
        if (column.sense.measure() == Measure.MOMENT) {
          times.add(new Calendar.Dates(sheet, column, row -> places.zone(places.id(row, end))));
        }
      }
    }
    List<Grid> others = new ArrayList<>(List.of(requests.grid, vehicles.grid));
    Book.OF_DRIVERS.stream()
        .map(layout -> book.get(layout.kind()))
        .filter(Objects::nonNull)
        .forEach(others::add);
    Calendar calendar = new Calendar(book, places.homeZone(vehicles), times, others);
    // A column that is still to be mapped will need the same settings, so they are asked for now.
    for (Records sheet : List.of(requests, vehicles)) {
      for (Column column : sheet.columns) {
        if (column.open.contains(Column.Question.MEANING)) {
          calendar.cells.foresee(sheet, column);
        }
      }
    }
    return calendar;
  }

  private Instance read(@Nullable RoutingTable table) {
    readSettings();
    List<Vehicle> fleet = new VehicleSheet(vehicles, parts).read();
    List<Request> orders = new RequestSheet(requests, parts).read(fleet);
    List<Location> locations = parts.places().all();
    if (locations.isEmpty() && readable) {
      book.faults.add(
          "",
          "",
          "nothing says where the places lie.\nAdd a sheet \"locations\" with lat and lon, or one of roads, or the columns \"pickup lat\", \"pickup lon\" and so on.");
    }
    if (!readable || locations.isEmpty()) {
      throw book.refusal();
    }
    DriverSheets drivers = new DriverSheets(fleet, parts.calendar());
    book.open(Layout.LOGS, drivers::readLogs);
    book.open(Layout.DRIVERS, drivers::readFigures);
    book.open(Layout.DAYS, drivers::readDays);
    instance.locations(locations).vehicles(drivers.vehicles()).requests(orders);
    book.open(
        Layout.HANDLING,
        sheet -> instance.requests(ProfileSheets.withHandling(sheet, orders, parts.money())));
    book.open(Layout.PROFILES, sheet -> ProfileSheets.readRoads(sheet, locations, instance));
    new StandingSheets(book, instance).read(new Spellings(locations));
    new SpeedSheet(book, instance).read();
    if (table != null) {
      table.apply(instance, locations, book.faults);
    } else {
      roads.read(locations, instance);
    }
    instance.distanceUnit(
        settings.distanceUnit(book.usesMiles ? DistanceUnit.MILES : DistanceUnit.KM));
    book.warnings.stream().distinct().forEach(instance::warning);
    try {
      Instance built = instance.build();
      if (!book.faults.any()) {
        return built;
      }
    } catch (InputException e) {
      book.faults.absorb(e, path -> book.cells.computeIfAbsent(path, this::place));
    }
    throw book.refusal();
  }

  private void readSettings() {
    instance.start(parts.calendar().start());
    settings.get("name", instance::name);
    settings.get("rules", name -> instance.rules(name));
    settings.get(
        "objective",
        word ->
            instance.objective(Objective.named(word.toLowerCase(Locale.ROOT).replace(' ', '-'))));
    settings.get("meta", text -> instance.meta(Records.json(text)));
    settings.get(SettingsSheet.CHAIN, cell -> instance.chainRoads(Truth.of(cell)));
    settings.read(
        "horizon",
        (row, column, decimals) ->
            instance.horizon(parts.calendar().horizon(row, column, decimals)));
  }

  /** The cell behind a path in the JSON format. */
  private String place(String path) {
    Matcher item = PATH.matcher(path);
    Records sheet = item.matches() ? sheets.get(item.group(1)) : null;
    if (sheet == null || Integer.parseInt(item.group(2)) >= sheet.rows.size()) {
      return path.replaceFirst("^travel\\.(\\w+).*", "the $1 matrix");
    }
    String field = item.group(3);
    Grid.Row row = sheet.rows.get(Integer.parseInt(item.group(2)));
    if (field.matches("(?s)(load|capacity)\\..*")) {
      return sheet.place(row, parts.loads().column(sheet, field.substring(field.indexOf('.') + 1)));
    }
    String column =
        Layout.column(field)
            .replace('.', ' ')
            .replaceFirst("windows.*", "opens")
            .replaceFirst("^available$", "available from")
            .replaceFirst("^pickup$", "pickup location");
    return sheet.place(row, field.equals("vehicle") ? Pins.column(sheet, row) : column);
  }
}
