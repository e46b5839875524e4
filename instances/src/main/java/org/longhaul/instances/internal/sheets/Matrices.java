package org.longhaul.instances.internal.sheets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.sheets.columns.Truth;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Globe;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.RoadNetwork;
import org.longhaul.model.internal.Times;

/** The minutes and the km of one profile's roads, as the sheets fill them in. */
final class Matrices {
  /** In km/h, over all roads. Outside these, a matrix is in another unit than was assumed. */
  private static final double SLOWEST = 5;

  private static final double FASTEST = 150;

  /** A time up to this may be hours. */
  private static final double MOST_HOURS = 48;

  /** A distance above this is likely to be in metres. */
  private static final double MOST_KM = 20_000;

  final Spellings spellings;
  private final Book book;
  private final List<Location> locations;
  private final Map<String, double[][]> matrices = new HashMap<>();

  /** For each matrix that states no unit: how to ask for it. */
  private final Map<String, Consumer<String>> unstated = new HashMap<>();

  Matrices(Book book, List<Location> locations) {
    this.book = book;
    this.locations = locations;
    spellings = new Spellings(locations);
  }

  int size() {
    return locations.size();
  }

  /** Takes {@code minutes} or {@code km}. */
  double @Nullable [][] get(String kind) {
    return matrices.get(kind);
  }

  double[][] blank() {
    double[][] matrix = new double[size()][size()];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    return matrix;
  }

  /** The number of a location, or -1 after noting a fault. */
  int locate(String name, Supplier<String> place) {
    int location = name.isEmpty() ? -1 : spellings.numbers.getOrDefault(spellings.id(name), -1);
    if (location < 0) {
      String nearest =
          book.faults.isFull() ? null : Names.nearest(name, spellings.numbers.keySet());
      String fix =
          nearest == null
              ? "Add it to the locations."
              : "Did you mean " + Names.quote(nearest) + "?";
      book.faults.add(place.get(), "", Names.quote(name) + " is not a location.\n" + fix);
    }
    return location;
  }

  /**
   * Fills what was left empty: from the way back if no road has both ways, and else as no road.
   *
   * @param askUnit null if the matrix states its unit
   */
  void keep(Grid grid, String kind, double[][] matrix, @Nullable Consumer<String> askUnit) {
    boolean oneWay = true;
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to < from; to++) {
        oneWay &= Double.isNaN(matrix[from][to]) || Double.isNaN(matrix[to][from]);
      }
    }
    long mirrored = 0;
    long missing = 0;
    for (int from = 0; from < size(); from++) {
      matrix[from][from] = 0;
      for (int to = 0; to < size(); to++) {
        if (Double.isNaN(matrix[from][to])) {
          matrix[from][to] =
              oneWay && !Double.isNaN(matrix[to][from])
                  ? matrix[to][from]
                  : Double.POSITIVE_INFINITY;
          mirrored += Double.isFinite(matrix[from][to]) ? 1 : 0;
          missing += Double.isFinite(matrix[from][to]) ? 0 : 1;
        }
      }
    }
    if (mirrored > 0) {
      book.warnings.add(
          grid.label()
              + ": each road is given one way only, and is taken to be the same both ways.");
    }
    if (missing > 0 && !Truth.isYes(book.settings().text(SettingsSheet.CHAIN))) {
      book.warnings.add(
          "%s: there is no value for %s of the roads, which count as \"%s\"."
              .formatted(grid.label(), missing, RoadSheets.NO_ROAD));
    }
    if (matrices.put(kind, matrix) != null) {
      book.faults.add(
          grid.label(),
          "",
          "the "
              + (kind.equals("km") ? "distances" : "travel times")
              + " are given twice.\nKeep one of them.");
    }
    unstated.compute(kind, (key, earlier) -> askUnit);
  }

  /** A matrix without a unit is in km or in minutes, unless something speaks against that. */
  void requireUnits() {
    double[][] km = get("km");
    double[][] minutes = get("minutes");
    Consumer<String> askKm = unstated.get("km");
    Consumer<String> askMinutes = unstated.get("minutes");
    double speed =
        km == null || minutes == null
            ? Double.NaN
            : 60 * ratio(km, (from, to) -> minutes[from][to]);
    boolean odd = speed > FASTEST || (speed > 0 && speed < SLOWEST);
    String implied =
        "it states no unit, and in km and minutes the trucks would drive at "
            + Math.round(speed)
            + " km/h.\n";
    if (km != null && askKm != null) {
      Globe[] points = locations.stream().map(Matrices::point).toArray(Globe[]::new);
      double detour =
          ratio(
              km,
              (from, to) ->
                  points[from] == null || points[to] == null
                      ? Double.NaN
                      : points[from].kmTo(points[to]));
      String fix = "Give its unit: km, miles or m.";
      if ((detour > 0 && detour < 0.95) || detour > 100) {
        askKm.accept("it states no unit, and in km it does not fit the coordinates.\n" + fix);
      } else if (book.isAmerican()) {
        askKm.accept(
            "it states no unit, and the book has pounds, miles, US rules or a US time zone.\n"
                + fix);
      } else if (odd && (askMinutes == null || speed > 100 * FASTEST || longest(km) > MOST_KM)) {
        askKm.accept(implied + fix);
      }
    }
    if (minutes != null && askMinutes != null) {
      String fix = "Give its unit: minutes, hours or seconds.";
      double longest = longest(minutes);
      if (odd || (!(speed > 0) && longest > 0 && longest <= MOST_HOURS)) {
        askMinutes.accept(
            (odd ? implied : "it states no unit, and may be hours or minutes.\n") + fix);
      }
    }
  }

  private static double longest(double[][] matrix) {
    return Arrays.stream(matrix)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** Of the sums over the roads that both have. */
  private double ratio(double[][] matrix, RoadNetwork.Matrix other) {
    double own = 0;
    double others = 0;
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to < size(); to++) {
        double cell = other.at(from, to);
        if (Double.isFinite(matrix[from][to]) && cell < Times.TWO_YEARS) {
          own += matrix[from][to];
          others += cell;
        }
      }
    }
    return others > 0 ? own / others : Double.NaN;
  }

  private static @Nullable Globe point(Location location) {
    Double lat = location.lat();
    Double lon = location.lon();
    return lat == null || lon == null ? null : Globe.at(lat, lon);
  }
}
