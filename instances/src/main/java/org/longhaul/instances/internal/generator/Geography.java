package org.longhaul.instances.internal.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Globe;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Times;

/** The places that instances are drawn from, and the roads between them. */
public final class Geography {
  private static final double DETOUR = 1.35;
  private static final double ACCESS_KM = 2;
  private static final double ACCESS_MINUTES = 5;
  private static final double KM_PER_HOUR = 68;

  /** Two CSV matrices, with the times in hours or else in minutes. */
  public record Matrices(Path km, Path time, boolean hours) {}

  private final List<Town> towns;
  private final double[][] minutes;
  private final double[][] km;
  private final List<String> notes;

  private Geography(List<Town> towns, double[][] minutes, double[][] km, List<String> notes) {
    if (towns.stream().filter(town -> town.population() > 0).count() < 2) {
      throw new InputException(
          "fewer than two places have a population above 0.\nA request needs two different places.");
    }
    this.towns = towns;
    this.minutes = minutes;
    this.km = km;
    this.notes = List.copyOf(notes);
  }

  /** The built-in towns on synthetic roads. */
  public static Geography norway() {
    return of(null, null, null);
  }

  /**
   * Reads the user's files.
   *
   * @param places null for the names in the matrices, or without those for the built-in towns
   * @param matrices null for synthetic roads
   * @param first how many places to keep; null for all
   */
  public static Geography of(
      @Nullable Path places, @Nullable Matrices matrices, @Nullable Integer first) {
    List<String> notes = new ArrayList<>();
    List<Town> towns =
        places == null ? null : head(TownTable.read(TownFile.read(places), notes), first);
    if (matrices == null) {
      if (towns == null) {
        return synthetic(head(TownTable.norway(), first), "", notes);
      }
      notes.add("there are no matrices, so the roads are estimated from the coordinates.");
      return synthetic(towns, places + ": ", notes);
    }
    NamedMatrix distances = new NamedMatrix(matrices.km());
    List<String> names =
        towns == null ? head(distances.names(), first) : towns.stream().map(Town::name).toList();
    double[][] km = distances.between(names);
    double[][] minutes = new NamedMatrix(matrices.time()).between(names);
    if (matrices.hours()) {
      // Rounds to whole seconds, which the solver takes exactly.
      minutes = RoutingTable.scaled(minutes, hours -> Math.rint(hours * 3600) / 60);
    }
    compare(minutes, km, names, matrices, notes);
    return new Geography(
        towns == null ? TownMatcher.match(names, km, notes) : towns, minutes, km, notes);
  }

  /** What was assumed, and what looks wrong. */
  public List<String> notes() {
    return notes;
  }

  List<Town> towns() {
    return towns;
  }

  double minutes(int from, int to) {
    return minutes[from][to];
  }

  double km(int from, int to) {
    return km[from][to];
  }

  private static <T> List<T> head(List<T> places, @Nullable Integer first) {
    if (first != null && (first < 2 || first > places.size())) {
      throw new InputException(
          "the first "
              + first
              + " places cannot be used.\nGive a number from 2 to "
              + places.size()
              + ".");
    }
    return first == null ? places : places.subList(0, first);
  }

  /** A constant plus a multiple of a metric, rounded up, obeys the triangle inequality. */
  private static Geography synthetic(List<Town> towns, String source, List<String> notes) {
    int size = towns.size();
    double[][] km = new double[size][size];
    double[][] minutes = new double[size][size];
    Globe[] points = new Globe[size];
    for (int from = 0; from < size; from++) {
      Double lat = towns.get(from).location().lat();
      Double lon = towns.get(from).location().lon();
      if (lat == null || lon == null) {
        throw new InputException(
            source
                + Names.quote(towns.get(from).name())
                + " has no coordinates.\nGive lat and lon for every place, or give matrices.");
      }
      points[from] = Globe.at(lat, lon);
      for (int to = 0; to < from; to++) {
        double road = ACCESS_KM + DETOUR * points[from].kmTo(points[to]);
        km[from][to] = Math.ceil(road);
        km[to][from] = km[from][to];
        minutes[from][to] = Math.ceil(ACCESS_MINUTES + road * 60 / KM_PER_HOUR);
        minutes[to][from] = minutes[from][to];
      }
    }
    return new Geography(towns, minutes, km, notes);
  }

  /** Refuses a road without km, and notes a speed that points to the wrong unit. */
  private static void compare(
      double[][] minutes, double[][] km, List<String> names, Matrices files, List<String> notes) {
    double allKm = 0;
    double allMinutes = 0;
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        if (minutes[from][to] > Times.TWO_YEARS) {
          continue;
        }
        if (Double.isInfinite(km[from][to])) {
          throw new InputException(
              files.km()
                  + ": the cell from "
                  + Names.quote(names.get(from))
                  + " to "
                  + Names.quote(names.get(to))
                  + " is empty, but the road has a time.\nGive its km, or empty its time too.");
        }
        allKm += km[from][to];
        allMinutes += minutes[from][to];
      }
    }
    double speed = 60 * allKm / allMinutes;
    if (speed < 10 || speed > 150) {
      notes.add(
          "the matrices imply "
              + Math.round(speed)
              + " km/h. Is "
              + files.km()
              + " in km, and "
              + files.time()
              + " in "
              + (files.hours() ? "hours?" : "minutes?"));
    }
  }
}
