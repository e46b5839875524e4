package org.longhaul.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Globe;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;
import org.longhaul.model.internal.Times;

/** Checked travel matrices: infinite in both where there is no road, and 0 on the diagonal. */
@SuppressWarnings("ArrayRecordComponent") // Private to one instance, and never compared.
record Roads(double[][] minutes, double[][] km, boolean minutesGiven, boolean kmGiven) {
  private static final double NO_ROAD = Double.POSITIVE_INFINITY;
  private static final double DETOUR = 1.3;
  private static final double KM_PER_HOUR = 70;
  private static final double LONGEST_KM = 1e15;

  /** Copies and checks what is given, and estimates the rest. */
  static Roads of(
      List<Location> locations,
      double @Nullable [][] givenMinutes,
      double @Nullable [][] givenKm,
      List<String> warnings) {
    if (givenMinutes != null && givenKm == null) {
      throw new InputException(
          "travel.km: it is missing, and a road with minutes needs km.\nAdd it. A matrix of zeros makes distance free.");
    }
    double[][] minutes = givenMinutes == null ? null : copy("minutes", givenMinutes, locations);
    double[][] km = givenKm == null ? estimateKm(locations) : copy("km", givenKm, locations);
    if (minutes == null) {
      minutes = estimateMinutes(km);
      if (locations.size() > 1) {
        warnings.add(
            givenKm == null
                ? "travel is estimated from the coordinates, as 1.3 times the straight line at 70 km/h. Give travel.minutes and travel.km for a plan that holds on real roads."
                : "travel.minutes is estimated from travel.km at 70 km/h.");
      }
    }
    closeMissingRoads(minutes, km, locations);
    return new Roads(minutes, km, givenMinutes != null, givenKm != null);
  }

  private static double[][] copy(String field, double[][] given, List<Location> locations) {
    int size = locations.size();
    String fix =
        " for "
            + size
            + " locations.\nGive one row and one column for each location, in their order.";
    if (given.length != size) {
      throw new InputException("travel." + field + ": it has " + given.length + " rows" + fix);
    }
    double[][] matrix = new double[size][];
    for (int from = 0; from < size; from++) {
      if (given[from].length != size) {
        throw new InputException(
            "travel."
                + field
                + "["
                + from
                + "] (from "
                + Names.quote(locations.get(from).id())
                + "): it has "
                + given[from].length
                + " entries"
                + fix);
      }
      double[] row = given[from].clone();
      row[from] = 0;
      for (int to = 0; to < size; to++) {
        if (!(row[to] >= 0)) {
          throw new InputException(
              cell(field, from, to, locations)
                  + Numbers.text(row[to])
                  + (row[to] < 0 ? " is negative" : " is not a number")
                  + ".\nGive 0 or more, or null for no road.");
        }
      }
      matrix[from] = row;
    }
    return matrix;
  }

  private static void closeMissingRoads(
      double[][] minutes, double[][] km, List<Location> locations) {
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        if (minutes[from][to] > Times.TWO_YEARS) {
          minutes[from][to] = NO_ROAD;
          km[from][to] = NO_ROAD;
        } else if (km[from][to] > LONGEST_KM) {
          throw new InputException(
              cell("km", from, to, locations)
                  + (km[from][to] == NO_ROAD ? "null" : Numbers.text(km[from][to]))
                  + " is no distance, but the road takes "
                  + Numbers.text(minutes[from][to])
                  + " minutes.\nGive its km, or set its minutes to null for no road.");
        }
      }
    }
  }

  private static double[][] estimateKm(List<Location> locations) {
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
        throw new InputException(
            "locations["
                + from
                + "] (location "
                + Names.quote(location.id())
                + "): it has no coordinates, and there is no travel matrix.\nGive travel.minutes and travel.km, or lat and lon for every location.");
      }
      points[from] = Globe.at(lat, lon);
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

  private static String cell(String field, int from, int to, List<Location> locations) {
    return "travel."
        + field
        + "["
        + from
        + "]["
        + to
        + "] ("
        + Names.quote(locations.get(from).id())
        + " to "
        + Names.quote(locations.get(to).id())
        + "): ";
  }
}
