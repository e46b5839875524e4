package org.longhaul.instances.internal.sheets;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.Zones;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.columns.Shape;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/**
 * The locations of a book: those of its own sheet or of its roads, and what the rows of requests
 * and vehicles add to them.
 */
final class Places {
  private static final Pattern WITH_STATE = Pattern.compile(".*, ([A-Z]{2})");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Book book;
  private final Map<String, Location> locations = new LinkedHashMap<>();

  /** All that the sheet lists, so that the instance's checks find an id that comes twice. */
  private final List<Location> listed = new ArrayList<>();

  private final Map<String, Grid.Row> rows = new HashMap<>();
  private final Map<String, String> byLetters = new HashMap<>();
  private final Map<String, String> resolved = new HashMap<>();
  private final Map<String, String> regions = new HashMap<>();
  private final Map<String, String> points = new HashMap<>();
  private final Set<String> states = new HashSet<>();
  private final @Nullable Records sheet;
  private final boolean hasRoads;
  private Spellings spellings;

  /** Takes the sheet of locations, if there is one, and the names in the roads. */
  Places(Book book, @Nullable Records sheet, Set<String> ofRoads) {
    this.book = book;
    this.sheet = sheet;
    hasRoads = !ofRoads.isEmpty();
    if (sheet == null) {
      ofRoads.forEach(name -> listed.add(Location.of(name)));
    } else {
      for (Grid.Row row : sheet.rows) {
        String id = sheet.text(row, "id");
        listed.add(described(Location.builder(id).meta(sheet.meta(row)).build(), sheet, row, ""));
        rows.putIfAbsent(id, row);
        byLetters.put(letters(id + sheet.text(row, "state")), id);
      }
    }
    for (Location location : listed) {
      locations.putIfAbsent(location.id(), location);
      byLetters.put(letters(location.id()), location.id());
    }
    Limits.require(listed.size(), Limits.LOCATIONS, "locations");
    spellings = new Spellings(listed);
  }

  /** The column that names the place of pickup, delivery, start or end. */
  static String column(String end) {
    return (end.equals("start") || end.equals("end")) ? end : end + " location";
  }

  boolean has(String name) {
    return spellings.has(spellings.id(name));
  }

  /** Finds the places in these columns, with their coordinates and time zones. */
  void collect(Records from, String... ends) {
    for (Grid.Row row : from.rows) {
      for (String end : ends) {
        resolved.put(end + row.number(), resolve(from, row, end));
        Matcher named = WITH_STATE.matcher(id(row, end));
        String state = named.matches() ? named.group(1) : from.text(row, end + " state");
        states.addAll(state.isEmpty() ? List.of() : List.of(state));
      }
    }
    spellings = new Spellings(locations.keySet().stream());
  }

  /** The states of the US lie in four zones. */
  void warnOfOneZone() {
    if (states.size() > 1
        && Zones.isAmerican(book.settings().zone())
        && locations.values().stream().allMatch(place -> place.timeZone() == null)) {
      book.warnings.add(
          "the places lie in several states, and all their times are taken as "
              + book.settings().zone()
              + ". A column \"time zone\" gives each its own.");
    }
  }

  /** Empty if the row names none. */
  String id(Grid.Row row, String end) {
    return resolved.getOrDefault(end + row.number(), "");
  }

  List<Location> all() {
    List<Location> all = new ArrayList<>(locations.values());
    return listed.stream().map(Location::id).distinct().count() < listed.size() ? listed : all;
  }

  @Nullable ZoneId zone(String id) {
    Location location = locations.get(id);
    return location == null ? null : location.timeZone();
  }

  /** What a reader makes of the location's row in its own sheet. */
  <T> T fromRow(String id, BiFunction<Records, Grid.Row, T> reader, T absent) {
    Grid.Row row = rows.get(id);
    return sheet == null || row == null ? absent : reader.apply(sheet, row);
  }

  private String resolve(Records from, Grid.Row row, String end) {
    String name = from.text(row, column(end));
    if (!has(name) && (Words.is("none", name) || Shape.isNil(name))) {
      name = "";
    }
    Location own = described(Location.of(name), from, row, end + " ");
    String id = qualified(from, row, end, name);
    if (own.lat() != null && !hasRoads && !rows.containsKey(id)) {
      id = point(own, from.text(row, end + " state"));
    } else if (id.equalsIgnoreCase(name) && !id.isEmpty()) {
      requireOneRegion(from, row, end, id);
    }
    Location known = locations.get(id);
    if (known != null) {
      locations.put(id, merged(known, own, from, row, end));
    }
    return id;
  }

  /** A town with its state, country or postcode, if a location is called so. */
  private String qualified(Records from, Grid.Row row, String end, String name) {
    String state = from.text(row, end + " state");
    String country = from.text(row, end + " country");
    String postcode = from.text(row, end + " postcode");
    return Stream.of(
            name + state + postcode,
            name + state + country,
            country + postcode + name,
            name + state,
            name + country,
            postcode + name,
            name + postcode)
        .filter(whole -> !name.isEmpty() && !whole.equals(name))
        .map(whole -> byLetters.get(letters(whole)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> spellings.id(name.isEmpty() && has(postcode) ? postcode : name));
  }

  /** Two customers in one town are two locations. */
  private String point(Location own, String state) {
    String at =
        Numbers.text(Objects.requireNonNull(own.lat()))
            + ", "
            + Numbers.text(Objects.requireNonNull(own.lon()));
    return points.computeIfAbsent(
        own.id() + " " + at,
        key -> {
          String name = own.id().isEmpty() ? at : own.id();
          String id =
              !locations.containsKey(name)
                  ? name
                  : name + " (" + (state.isEmpty() ? "" : state + ", ") + at + ")";
          locations.put(id, Location.of(id));
          Limits.require(locations.size(), Limits.LOCATIONS, "locations");
          return id;
        });
  }

  private void requireOneRegion(Records from, Grid.Row row, String end, String id) {
    for (String part : List.of("state", "country")) {
      String region = from.text(row, end + " " + part);
      String first =
          region.isEmpty() ? null : regions.putIfAbsent(from.layout.kind() + part + id, region);
      if (first != null && !first.equalsIgnoreCase(region)) {
        from.report(
            row,
            end + " " + part,
            "%s lies in %s here, and in %s in an earlier row.\nMake two locations of it, such as %s."
                .formatted(
                    Names.quote(id),
                    Names.quote(region),
                    Names.quote(first),
                    Names.quote(id + ", " + region)));
      }
    }
  }

  private static Location merged(
      Location known, Location own, Records from, Grid.Row row, String end) {
    Location.Builder merged = known.toBuilder();
    Double lat = own.lat();
    Double lon = own.lon();
    if (known.lat() == null && lat != null && lon != null) {
      merged.coordinates(lat, lon);
    }
    ZoneId zone = own.timeZone();
    ZoneId before = known.timeZone();
    if (zone != null && before != null && !zone.getRules().equals(before.getRules())) {
      from.report(
          row,
          end + " time zone",
          "%s is in %s elsewhere.\nGive each place one time zone."
              .formatted(Names.quote(known.id()), before));
    }
    return merged.timeZone(before == null ? zone : before).build();
  }

  /** With the coordinates and the time zone in the columns that start so. */
  private static Location described(Location place, Records from, Grid.Row row, String prefix) {
    Location.Builder location = place.toBuilder();
    boolean hasLat = !from.text(row, prefix + "lat").isEmpty();
    if (hasLat == from.text(row, prefix + "lon").isEmpty()) {
      from.report(
          row,
          prefix + (hasLat ? "lon" : "lat"),
          "it is empty.\nGive both lat and lon, or neither.");
    }
    if (hasLat) {
      location.coordinates(
          from.number(row, prefix + "lat", 0), from.number(row, prefix + "lon", 0));
    }
    from.read(
        row,
        prefix + "time zone",
        column -> location.timeZone(Zones.ofPlace(from.text(row, column))),
        location);
    return location.build();
  }

  /**
   * The zone of the book: its setting, or else that in which the first vehicle starts. Without the
   * setting, a place that lacks a zone among others that have one is refused.
   */
  @Nullable ZoneId homeZone(Records vehicles) {
    ZoneId set = book.settings().zone();
    List<Location> used =
        new TreeSet<>(resolved.values())
            .stream().map(locations::get).filter(Objects::nonNull).toList();
    if (set != null || used.stream().allMatch(place -> place.timeZone() == null)) {
      return set;
    }
    used.stream()
        .filter(place -> place.timeZone() == null)
        .findFirst()
        .ifPresent(
            place ->
                book.ask(
                    new Unclear(
                        "time zone",
                        Names.quote(place.id())
                            + " has no time zone, and other places have.\nGive it one, or give the setting \"time zone\" for all that lack it."),
                    ""));
    return Stream.concat(
            vehicles.rows.stream().map(row -> zone(id(row, "start"))),
            used.stream().map(Location::timeZone))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static String letters(String name) {
    return MARKS.matcher(Spellings.lower(name)).replaceAll("");
  }
}
