package org.longhaul.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Globe;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;
import org.longhaul.model.internal.text.Distances;

/** Checked travel matrices: infinite in both where there is no road, and 0 on the diagonal. */
@SuppressWarnings("ArrayRecordComponent") // Private to one instance, and never compared.
record Roads(double[][] minutes, double[][] km, boolean minutesGiven, boolean kmGiven) {
  private static final double NO_ROAD = Double.POSITIVE_INFINITY;
  private static final double DETOUR = 1.3;
  private static final double KM_PER_HOUR = 70;
  private static final double LONGEST_KM = 1e15;

  /** Copies and checks what is given, and estimates the rest. After a fault the result is void. */
  static Roads of(
      String path,
      List<Location> locations,
      double @Nullable [][] givenMinutes,
      double @Nullable [][] givenKm,
      Distances shown,
      List<String> warnings,
      Faults faults) {
    if (givenMinutes != null && givenKm == null) {
      faults.add(
          path + ".km",
          "",
          "it is missing, and a road with minutes needs km.\nAdd it. A matrix of zeros makes distance free.");
      return new Roads(
          copy(path + ".minutes", givenMinutes, locations, faults), new double[0][], true, false);
    }
    double[][] minutes =
        givenMinutes == null ? null : copy(path + ".minutes", givenMinutes, locations, faults);
    double[][] km =
        givenKm == null
            ? estimateKm(locations, faults)
            : copy(path + ".km", givenKm, locations, faults);
    if (minutes == null) {
      minutes = estimateMinutes(km);
      if (locations.size() > 1) {
        String speed = shown.speed(KM_PER_HOUR);
        warnings.add(
            givenKm == null
                ? "travel is estimated from the coordinates, as 1.3 times the straight line at "
                    + speed
                    + ". Give travel.minutes and travel.km for a plan that holds on real roads."
                : "travel.minutes is estimated from travel.km at " + speed + ".");
      }
    }
    closeMissingRoads(path, minutes, km, locations, faults);
    return new Roads(minutes, km, givenMinutes != null, givenKm != null);
  }

  boolean sameAs(Roads other) {
    return minutesGiven == other.minutesGiven
        && kmGiven == other.kmGiven
        && Arrays.deepEquals(minutes, other.minutes)
        && Arrays.deepEquals(km, other.km);
  }

  /** What is faulty becomes 0. */
  private static double[][] copy(
      String field, double[][] given, List<Location> locations, Faults faults) {
    int size = locations.size();
    String fix =
        " for "
            + size
            + " locations.\nGive one row and one column for each location, in their order.";
    double[][] matrix = new double[size][size];
    if (given.length != size) {
      faults.add(field, "", "it has " + given.length + " rows" + fix);
      return matrix;
    }
    for (int from = 0; from < size; from++) {
      if (given[from].length != size) {
        String owner = "from " + Names.quote(locations.get(from).id());
        faults.add(
            field + "[" + from + "]", owner, "it has " + given[from].length + " entries" + fix);
        continue;
      }
      for (int to = 0; to < size; to++) {
        double value = from == to ? 0 : given[from][to];
        if (value >= 0) {
          matrix[from][to] = value;
        } else {
          String cause = value < 0 ? " is negative" : " is not a number";
          report(
              faults,
              field,
              from,
              to,
              locations,
              Numbers.text(value) + cause + ".\nGive 0 or more, or null for no road.");
        }
      }
    }
    return matrix;
  }

  private static void closeMissingRoads(
      String path, double[][] minutes, double[][] km, List<Location> locations, Faults faults) {
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        if (minutes[from][to] > Times.TWO_YEARS) {
          minutes[from][to] = NO_ROAD;
          km[from][to] = NO_ROAD;
        } else if (km[from][to] > LONGEST_KM) {
          report(
              faults,
              path + ".km",
              from,
              to,
              locations,
              (km[from][to] == NO_ROAD ? "null" : Numbers.text(km[from][to]))
                  + " is no distance, but the road takes "
                  + Numbers.text(minutes[from][to])
                  + " minutes.\nGive its km, or set its minutes to null for no road.");
        }
      }
    }
  }

  private static double[][] estimateKm(List<Location> locations, Faults faults) {
    int size = locations.size();
    double[][] km = new double[size][size];
    if (size < 2) {
      return km;
    }
    Globe[] points = new Globe[size];
    for (int from = 0; from < size; from++) {
      Location location = locations.get(from);
      Double lat = location.lat();
      Double lon = location.lon();
      if (lat == null || lon == null) {
        faults.add(
            "locations[" + from + "].lat",
            "location " + Names.quote(location.id()),
            "it has no coordinates, and there is no travel matrix.\nGive travel.minutes and travel.km, or lat and lon for every location.");
      }
      points[from] = lat == null || lon == null ? Globe.at(0, 0) : Globe.at(lat, lon);
      for (int to = 0; to < from; to++) {
        km[from][to] = Math.ceil(10 * DETOUR * points[from].kmTo(points[to])) / 10;
        km[to][from] = km[from][to];
      }
    }
    return km;
  }

  private static double[][] estimateMinutes(double[][] km) {
    double[][] minutes = new double[km.length][km.length];
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        minutes[from][to] = Math.ceil(km[from][to] * 60 / KM_PER_HOUR);
      }
    }
    return minutes;
  }

  private static void report(
      Faults faults, String field, int from, int to, List<Location> locations, String text) {
    String road =
        faults.isFull()
            ? ""
            : Names.quote(locations.get(from).id()) + " to " + Names.quote(locations.get(to).id());
    faults.add(field + "[" + from + "][" + to + "]", road, text);
  }
}
