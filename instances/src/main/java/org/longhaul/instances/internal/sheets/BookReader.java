package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.JsonInput;
import org.longhaul.instances.internal.RoutingTable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Objective;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/** Makes an instance of a book. docs/spreadsheets.md describes the sheets. */
public final class BookReader {
  private static final Pattern PATH = Pattern.compile("(\\w+)\\[(\\d+)]\\.(.*)", Pattern.DOTALL);
  private static final Pattern TIME_COLUMN =
      Pattern.compile("available .*|\\w+ (date|opens|closes).*");

  private final Book book;
  private final Faults faults;
  private final Instance.Builder instance;
  private final Settings settings;
  private final @Nullable Character mark;
  private final Map<String, Records> sheets = new HashMap<>();
  private final Set<String> dimensions = new LinkedHashSet<>();
  private final Calendar calendar;
  private Spellings spellings = new Spellings(List.of());

  private BookReader(Book book, String name) {
    this.book = book;
    faults = book.faults;
    instance = Instance.builder(name);
    book.warnings.forEach(instance::warning);
    settings = new Settings(book.get("settings"), instance, faults);
    mark = settings.decimalMark();
    Map<String, Layout> layouts = new LinkedHashMap<>();
    layouts.put("locations", Layout.LOCATIONS);
    layouts.put("vehicles", Layout.VEHICLES);
    layouts.put("requests", Layout.REQUESTS);
    layouts.forEach((kind, layout) -> faults.attempt(() -> open(kind, layout)));
    boolean readable =
        sheets.containsKey("vehicles")
            && sheets.containsKey("requests")
            && (book.get("locations") == null || sheets.containsKey("locations"));
    List<String> times = new ArrayList<>(List.of(settings.text("start"), settings.text("horizon")));
    for (Records sheet :
        layouts.keySet().stream().filter(sheets::containsKey).map(sheets::get).toList()) {
      readable &= sheet.check(dimensions, "is kept as a note", instance);
      sheet.names().stream()
          .filter(column -> TIME_COLUMN.matcher(column).matches())
          .forEach(column -> sheet.rows.forEach(row -> times.add(sheet.text(row, column))));
    }
    if (!readable) {
      throw faults.exception();
    }
    times.removeIf(String::isEmpty);
    List<String> past = new ArrayList<>();
    for (String kind : Book.OF_DRIVERS.keySet()) {
      Grid grid = book.get(kind);
      if (grid != null) {
        grid.rows().forEach(row -> past.addAll(row.cells()));
      }
    }
    calendar = new Calendar(settings, times, past, instance);
  }

  /** The roads, if there are any, replace the book's own. */
  public static Instance read(Book book, String name, @Nullable RoutingTable roads) {
    return new BookReader(book, name).read(roads);
  }

  private void open(String kind, Layout layout) {
    Grid grid = book.get(kind);
    if (grid != null) {
      Records sheet = new Records(grid, layout, dimensions, new Decimals(grid, mark), faults);
      sheet.noteIfWords("crew");
      sheets.put(kind, sheet);
      dimensions.addAll(sheet.dimensions());
    }
  }

  private Instance read(@Nullable RoutingTable table) {
    settings.get("name", instance::name);
    settings.get("rules", name -> instance.rules(name));
    settings.get(
        "objective",
        word ->
            instance.objective(Objective.named(word.toLowerCase(Locale.ROOT).replace(' ', '-'))));
    settings.get("meta", text -> instance.meta(Records.json(text)));
    Decimals plain = new Decimals(new Grid("", "", true, List.of()), mark);
    settings.get(
        "horizon",
        cell -> instance.horizon(calendar.minutes(cell, () -> plain.read(cell, false), "", true)));
    Map<String, Grid> roads = new LinkedHashMap<>();
    for (String kind : List.of("minutes", "hours", "km", "travel")) {
      Grid grid = book.get(kind);
      if (grid != null) {
        roads.put(kind, grid);
      }
    }
    List<Location> locations = locations(roads.values());
    spellings = new Spellings(locations);
    DriverSheets drivers = new DriverSheets(each("vehicles", this::vehicle), calendar, instance);
    ifGiven("logs", Layout.LOGS, drivers::readLogs);
    ifGiven("drivers", Layout.DRIVERS, drivers::readFigures);
    ifGiven("days", Layout.DAYS, drivers::readDays);
    List<Vehicle> vehicles = drivers.vehicles();
    instance.locations(locations).vehicles(vehicles);
    Pins pins = new Pins(vehicles);
    List<Request> requests =
        each("requests", (sheet, row) -> pins.apply(sheet, row, request(sheet, row)));
    instance.requests(requests);
    ifGiven(
        "handling",
        Layout.HANDLING,
        sheet -> instance.requests(ProfileSheets.withHandling(sheet, requests, instance)));
    ifGiven(
        "profiles",
        Layout.PROFILES,
        sheet -> ProfileSheets.readRoads(sheet, locations, instance, faults));
    StandingSheets standing = readConditions();
    if (table != null) {
      table.apply(instance, locations, faults);
    } else {
      RoadSheets matrices = new RoadSheets(locations, instance, faults);
      roads.forEach((kind, grid) -> matrices.read(grid, kind, new Decimals(grid, mark)));
      matrices.finish();
    }
    try {
      Instance built = instance.build();
      faults.throwIfAny();
      return built;
    } catch (InputException e) {
      throw faults.with(
          e,
          path ->
              path.matches("(parking|idling)\\..*")
                  ? standing.place(path)
                  : Objects.requireNonNullElseGet(drivers.place(path), () -> place(path)));
    }
  }

  /** Reads parking, idling and speeds, and returns what knows the cells of the first two. */
  private StandingSheets readConditions() {
    StandingSheets standing = new StandingSheets(instance, mark);
    ifGiven("parking", Layout.PARKING, sheet -> standing.readPlaces(sheet, spellings));
    standing.readParking(settings);
    Grid idling = book.get("idling");
    if (idling != null) {
      standing.readIdling(idling, faults);
    }
    SpeedSheet speeds = new SpeedSheet(settings, mark, instance, faults);
    ifGiven("speeds", Layout.SPEEDS, speeds::readSteps);
    speeds.finish();
    return standing;
  }

  private void ifGiven(String kind, Layout layout, Consumer<Records> reader) {
    Grid grid = book.get(kind);
    if (grid != null) {
      faults.attempt(
          () ->
              reader.accept(new Records(grid, layout, Set.of(), new Decimals(grid, mark), faults)));
    }
  }

  private List<Location> locations(Collection<Grid> roads) {
    Set<String> names = new LinkedHashSet<>();
    if (!sheets.containsKey("locations")) {
      roads.forEach(grid -> names.addAll(RoadSheets.places(grid, new Decimals(grid, mark))));
      if (roads.isEmpty()) {
        faults.add(
            "", "", "no sheet or CSV file is named \"locations\", and there is no travel matrix.");
        throw faults.exception();
      }
    }
    List<Location> locations =
        names.isEmpty()
            ? each("locations", this::location)
            : names.stream().map(Location::of).toList();
    Limits.require(locations.size(), Limits.LOCATIONS, "locations");
    return locations;
  }

  private <T> List<T> each(String kind, BiFunction<Records, Grid.Row, T> reader) {
    Records sheet = sheets.get(kind);
    return sheet == null
        ? List.of()
        : sheet.rows.stream().map(row -> reader.apply(sheet, row)).toList();
  }

  private Location location(Records sheet, Grid.Row row) {
    Location.Builder location = Location.builder(sheet.text(row, "id")).meta(sheet.meta(row));
    boolean hasLat = !sheet.text(row, "lat").isEmpty();
    if (hasLat == sheet.text(row, "lon").isEmpty()) {
      sheet.report(row, hasLat ? "lon" : "lat", "it is empty.\nGive both lat and lon, or neither.");
    }
    if (hasLat) {
      location.coordinates(sheet.number(row, "lat", 0), sheet.number(row, "lon", 0));
    }
    return location.build();
  }

  private Vehicle vehicle(Records sheet, Grid.Row row) {
    String end = spellings.id(sheet.text(row, "end"));
    Window available = window(sheet, row, "available from", "available until", "");
    if (sheet.text(row, "start").isEmpty()) {
      sheet.report(
          row,
          "start",
          "it is empty.\nGive the location where the vehicle stands. If this row is a total or a remark, remove it.");
    }
    return Vehicle.builder(sheet.text(row, "id"), spellings.id(sheet.text(row, "start")))
        .end(end.isEmpty() ? null : end)
        .available(available.open(), available.close())
        .capacity(sheet.amounts(row))
        .costPerKm(sheet.number(row, "cost per km", 1))
        .costPerHour(sheet.number(row, "cost per hour", 0))
        .fixedCost(sheet.number(row, "fixed cost", 0))
        .costPerRouteHour(sheet.number(row, "cost per route hour", 0))
        .maxDuration(
            sheet.read(
                row,
                "max duration",
                cell -> sheet.length(row, "max duration", Records.WEEKLY),
                Double.POSITIVE_INFINITY))
        .rules(sheet.text(row, "rules").isEmpty() ? null : sheet.text(row, "rules"))
        .crew(sheet.read(row, "crew", cell -> sheet.count(row, "crew"), 1))
        .profile(sheet.text(row, "profile").isEmpty() ? null : sheet.text(row, "profile"))
        .skills(sheet.read(row, "skills", BookReader::skills, List.of()))
        .meta(sheet.meta(row))
        .build();
  }

  private Request request(Records sheet, Grid.Row row) {
    double priority = sheet.number(row, "priority", 0);
    if (priority != (int) priority) {
      sheet.report(row, "priority", Numbers.text(priority) + " is not a whole number.");
    }
    return Request.builder(sheet.text(row, "id"))
        .revenue(sheet.number(row, "revenue", 0))
        .priority((int) priority)
        .required(sheet.read(row, "required", BookReader::truth, false))
        .load(sheet.amounts(row))
        .skills(sheet.read(row, "skills", BookReader::skills, List.of()))
        .pickup(stop(sheet, row, "pickup"))
        .delivery(stop(sheet, row, "delivery"))
        .meta(sheet.meta(row))
        .build();
  }

  private @Nullable Stop stop(Records sheet, Grid.Row row, String kind) {
    List<String> filled =
        sheet.names().stream()
            .filter(name -> name.startsWith(kind) && !sheet.text(row, name).isEmpty())
            .toList();
    if (filled.isEmpty()) {
      return null;
    }
    String location = spellings.id(sheet.text(row, kind + " location"));
    if (location.isEmpty()) {
      sheet.report(
          row,
          kind + " location",
          "it is empty, and other cells of the "
              + kind
              + " are not.\nGive one. If this row is a total or a remark, remove it.");
    }
    Stop.Builder stop =
        Stop.builder(location)
            .service(minutes(sheet, row, kind + " service"))
            .setup(minutes(sheet, row, kind + " setup"));
    String day = sheet.read(row, kind + " date", cell -> day(cell), "");
    List<String> numbers =
        filled.stream()
            .filter(name -> name.contains(" opens") || name.contains(" closes"))
            .map(name -> name.replaceFirst("\\w+ \\w+", ""))
            .distinct()
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    for (String number : numbers.isEmpty() && !day.isEmpty() ? List.of("") : numbers) {
      Window window = window(sheet, row, kind + " opens" + number, kind + " closes" + number, day);
      stop.window(window.open(), window.close());
    }
    return stop.build();
  }

  private static double minutes(Records sheet, Grid.Row row, String column) {
    return sheet.read(row, column, cell -> sheet.minutes(row, column, "minutes"), 0.0);
  }

  private String day(String cell) {
    String day = calendar.date(cell).toString();
    // A day out of range is refused here, where its cell is known.
    calendar.minutes(day, () -> 0, "", false);
    calendar.minutes(day, () -> 0, "", true);
    return day;
  }

  /** On a given day, an empty end is that of the day, and a night may run into the next. */
  private Window window(Records sheet, Grid.Row row, String opens, String closes, String day) {
    double first = day.isEmpty() ? 0 : calendar.minutes(day, () -> 0, "", false);
    double last =
        day.isEmpty() ? Double.POSITIVE_INFINITY : calendar.minutes(day, () -> 0, "", true);
    double open =
        sheet.read(
            row,
            opens,
            cell -> calendar.minutes(cell, () -> sheet.decimal(row, opens), day, false),
            Double.NaN);
    double close =
        sheet.read(
            row,
            closes,
            cell -> {
              String on = Double.isNaN(open) ? day : calendar.dayIn(sheet.text(row, opens), day);
              double end = calendar.minutes(cell, () -> sheet.decimal(row, closes), on, true);
              boolean night = end < open && !on.isEmpty() && calendar.dayIn(cell, "").isEmpty();
              end = night ? calendar.minutes(cell, () -> 0, calendar.dayAfter(on), true) : end;
              if (end < open) {
                throw new InputException(
                    Names.quote(cell)
                        + " is before "
                        + Names.quote(sheet.text(row, opens))
                        + ", when it opens.");
              }
              return end;
            },
            Math.max(last, Double.isNaN(open) ? 0 : open));
    return new Window(Double.isNaN(open) ? Math.min(first, close) : open, close);
  }

  static boolean isTruth(String cell) {
    return Grid.key(cell).matches("yes|y|true|1|x|ja|j|sann|no|n|false|0|nei|usann");
  }

  static boolean truth(String cell) {
    if (!isTruth(cell)) {
      throw new InputException(Names.quote(cell) + " is neither yes nor no.");
    }
    return Grid.key(cell).matches("yes|y|true|1|x|ja|j|sann");
  }

  private static List<String> skills(String cell) {
    if (cell.startsWith("[\"")) {
      return JsonInput.strings(cell);
    }
    return Arrays.stream(cell.split("[,;|\\n]"))
        .map(String::strip)
        .filter(skill -> !skill.isEmpty())
        .toList();
  }

  /** The cell behind a path in the JSON format. */
  private String place(String path) {
    Matcher parts = PATH.matcher(path);
    Records sheet = parts.matches() ? sheets.get(parts.group(1)) : null;
    if (sheet == null) {
      return path.replaceFirst("^travel\\.(\\w+).*", "the $1 matrix");
    }
    String field = parts.group(3);
    String column =
        field.matches("(?s)(load|capacity)\\..*")
            ? field.substring(field.indexOf('.') + 1)
            : Layout.column(field)
                .replace('.', ' ')
                .replaceFirst("windows.*", "opens")
                .replaceFirst("^available$", "available from")
                .replaceFirst("^pickup$", "pickup location");
    Grid.Row row = sheet.rows.get(Integer.parseInt(parts.group(2)));
    return sheet.place(row, field.equals("vehicle") ? Pins.column(sheet, row) : column);
  }
}
