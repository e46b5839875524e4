package org.longhaul.instances.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Globe;
import org.longhaul.model.internal.Names;

/** A saved response of OSRM's table service. Its rows stand for the locations, in their order. */
public final class RoutingTable {
  /** A location further than this from its waypoint has not merely been moved to a road. */
  private static final double SNAP_KM = 5;

  private final double[][] minutes;
  private final double @Nullable [][] km;
  private final List<Location> waypoints;

  private RoutingTable(Node root) {
    root.ifPresent(
        "code",
        code -> {
          if (!code.string().equals("Ok")) {
            throw code.fault(
                "OSRM answered " + Names.quote(code.string()) + ", and gave no table.");
          }
        });
    // Whole seconds keep times exact, and rounding up keeps plans legal.
    minutes = scaled(root.get("durations").matrix(), seconds -> Math.ceil(seconds) / 60);
    Node distances = root.get("distances");
    km = distances.present() ? scaled(distances.matrix(), metres -> metres / 1000) : null;
    waypoints = waypoints(root.get("sources"));
    List<Location> destinations = waypoints(root.get("destinations"));
    if (!waypoints.isEmpty() && !destinations.isEmpty() && !waypoints.equals(destinations)) {
      throw root.get("destinations")
          .fault(
              "they differ from the sources.\nAsk OSRM for the whole table, without sources or destinations.");
    }
  }

  public static RoutingTable read(Node root) {
    return new RoutingTable(root);
  }

  static boolean isOne(Node node) {
    return node.has("durations") || node.has("code");
  }

  /**
   * Gives the builder these roads and the locations, with the table's coordinates if they lack any.
   */
  public void apply(Instance.Builder instance, List<Location> locations, Faults faults) {
    int size = locations.size();
    if (minutes.length != size) {
      faults.add(
          "travel",
          "",
          "the OSRM table has "
              + minutes.length
              + " rows for "
              + size
              + " locations.\nAsk OSRM for all the locations, in their order.");
    } else if (km == null) {
      faults.add(
          "travel",
          "",
          "the OSRM table has no distances.\nAsk OSRM with annotations=duration,distance.");
    }
    boolean usable = minutes.length == size && km != null;
    instance.travel(usable ? minutes : null, usable ? km : new double[size][size]);
    List<Location> placed = new ArrayList<>(locations);
    for (int i = 0; i < size && waypoints.size() == size; i++) {
      Double lat = waypoints.get(i).lat();
      Double lon = waypoints.get(i).lon();
      Double ownLat = locations.get(i).lat();
      Double ownLon = locations.get(i).lon();
      if (lat == null || lon == null) {
        continue;
      }
      if (ownLat == null || ownLon == null) {
        placed.set(i, locations.get(i).toBuilder().coordinates(lat, lon).build());
      } else if (Globe.at(lat, lon).kmTo(Globe.at(ownLat, ownLon)) > SNAP_KM) {
        instance.warning(
            "row "
                + (i + 1)
                + " of the OSRM table lies far from "
                + Names.quote(locations.get(i).id())
                + ". See that the table has the locations in their order.");
      }
    }
    instance.locations(placed);
  }

  private static List<Location> waypoints(Node node) {
    return node.present()
        ? node.items().stream().map(item -> item.get("location").lonLat("")).toList()
        : List.of();
  }

  static double[][] scaled(double[][] matrix, DoubleUnaryOperator scale) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(scale).toArray())
        .toArray(double[][]::new);
  }
}
