package org.longhaul.instances.internal.vroom;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.engines.Crow;
import org.longhaul.instances.internal.engines.RoutingTable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.instances.internal.vroom.VroomVehicle.Pace;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Times;

/**
 * The roads of a VROOM input. They come from a routing engine's table if one is given, else from
 * the input's matrices, and else from the coordinates, where VROOM would ask an engine.
 */
final class VroomRoads {
  /** The start of a vehicle that has none: no distance from any place. */
  static final String ANYWHERE = "anywhere";

  static final String ESTIMATED =
      "travel is estimated from the coordinates, as 1.3 times the straight line at 70 km/h. Give matrices, or a routing engine's table with --travel, for a plan that holds on real roads.";

  static final String DIAGONAL =
      "VROOM counts the diagonal between two stops at one index. longhaul takes it for 0.";

  private static final double DETOUR = 1.3;
  private static final double KM_PER_HOUR = 70;

  /** The km are a matrix of costs, where the profile has one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Roads(double[][] seconds, double[][] km) {}

  private final Node root;
  private final VroomLocations places;
  private final Instance.Builder instance;
  private final Keys keys;
  private final @Nullable RoutingTable table;
  private final List<Location> locations;
  private final Map<String, Roads> byProfile = new HashMap<>();
  private final Map<Pace, Roads> byPace = new LinkedHashMap<>();
  private final boolean anywhere;
  private final double[] longestLeg;

  /**
   * Gives the instance its locations.
   *
   * @param timed whether the input has any time window
   */
  VroomRoads(
      Node root,
      List<VroomVehicle> trucks,
      VroomLocations places,
      @Nullable RoutingTable table,
      boolean timed,
      Instance.Builder instance,
      Keys keys) {
    this.root = root;
    this.places = places;
    this.instance = instance;
    this.keys = keys;
    this.table = table;
    anywhere = trucks.stream().anyMatch(truck -> truck.start() == null);
    int rows = table != null && places.indexed() ? table.seconds().length : 0;
    locations = places.locations(Math.max(rows, places.count()));
    instance.locations(locations);
    if (table != null && !table.place(instance, locations, root.faults())) {
      throw root.faults().exception();
    }
    if (anywhere) {
      instance.location(Location.of(ANYWHERE));
    }
    for (VroomVehicle truck : trucks) {
      Roads roads =
          byProfile.computeIfAbsent(truck.pace().profile(), profile -> roads(profile, trucks));
      byPace.computeIfAbsent(
          truck.pace(),
          pace ->
              new Roads(
                  RoutingTable.scaled(roads.seconds(), atSpeed(pace.speed(), timed)), roads.km()));
    }
    if (byProfile.keySet().stream().filter(profile -> table != null || !hasOwn(profile)).count()
        > 1) {
      instance.warning(
          "the vehicles' profiles have no matrices of their own, so all share the same roads.");
    }
    longestLeg = longestLegs();
  }

  /** The rows of the smallest matrix that a vehicle uses; null if none uses one. */
  static @Nullable Integer rows(Node root, boolean replaced) {
    return root.get("vehicles").items().stream()
        .map(VroomVehicle::profile)
        .distinct()
        .flatMap(
            profile ->
                Keys.MATRICES.stream()
                    .filter(name -> !replaced || name.equals("costs"))
                    .map(name -> matrix(root, profile, name)))
        .filter(Node::present)
        .map(matrix -> matrix.items().size())
        .min(Integer::compare)
        .orElse(null);
  }

  /** Whether a matrix of costs stands in for a truck's km. */
  boolean hasCosts(VroomVehicle truck) {
    return matrix(root, truck.pace().profile(), "costs").present();
  }

  /** In seconds, to or from any place in use. */
  double longestLeg(int place) {
    return longestLeg[place];
  }

  /** The longest of a truck's roads, in metres. It is infinite where they have no known lengths. */
  double longestRoad(VroomVehicle truck) {
    double[][] km = Objects.requireNonNull(byPace.get(truck.pace())).km();
    double longest =
        Arrays.stream(km).flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    return longest == 0 || hasCosts(truck) ? Double.POSITIVE_INFINITY : 1000 * longest;
  }

  /** Gives the instance the roads of a pace: as a profile's, or as the common ones for null. */
  void lay(Pace pace, @Nullable String profile) {
    Roads roads = byPace.get(pace);
    if (roads == null) {
      throw new IllegalArgumentException("no vehicle travels as " + pace);
    }
    int count = locations.size();
    int wider = count + (anywhere ? 1 : 0);
    double[][] minutes = new double[wider][wider];
    double[][] km = new double[wider][wider];
    for (int from = 0; from < count; from++) {
      Arrays.fill(minutes[from], Double.POSITIVE_INFINITY);
      for (int to = 0; to < count; to++) {
        km[from][to] = roads.km()[from][to];
        if (Double.isFinite(km[from][to])) {
          minutes[from][to] = roads.seconds()[from][to] / 60;
        }
      }
    }
    if (profile == null) {
      instance.travel(minutes, km);
    } else {
      instance.profile(profile, minutes, km);
    }
  }

  /**
   * VROOM multiplies times by the inverse of the speed factor, which it keeps to two decimals. With
   * no window only the cost counts, and for that it keeps them all.
   */
  private static DoubleUnaryOperator atSpeed(double speed, boolean timed) {
    double hundredths = Math.floor(100 / speed + 0.5);
    return seconds -> timed ? seconds * hundredths / 100 : seconds / speed;
  }

  /** The older {@code matrix} is every profile's, unless there are {@code matrices}. */
  private static Node matrix(Node root, String profile, String name) {
    return name.equals("durations") && !root.has("matrices")
        ? root.get("matrix")
        : root.find("matrices", profile, name);
  }

  private boolean hasOwn(String profile) {
    return root.find("matrices", profile, "durations").present();
  }

  private Roads roads(String profile, List<VroomVehicle> trucks) {
    if (root.find("matrices", profile).present()) {
      keys.check(root.find("matrices", profile), Keys.MATRICES);
    }
    Node durations = matrix(root, profile, "durations");
    double[][] seconds;
    if (table != null) {
      seconds = RoutingTable.scaled(table.seconds(), VroomRoads::whole);
    } else if (durations.present()) {
      seconds = square(durations);
    } else {
      Node unlocated = places.unlocated();
      if (unlocated != null) {
        throw unlocated.fault(
            "the place has no coordinates, and there are no durations for the profile "
                + Names.quote(profile)
                + ".\nGive matrices."
                + profile
                + ".durations, or [lon, lat] for every place.");
      }
      seconds = estimate(km -> whole(km * 3600 / KM_PER_HOUR));
    }
    return new Roads(seconds, km(profile, table == null && !durations.present(), trucks));
  }

  private double[][] km(String profile, boolean estimated, List<VroomVehicle> trucks) {
    Node costs = matrix(root, profile, "costs");
    if (costs.present()) {
      instance.warning(
          "the matrix of costs stands in for the km, so distances in the results are costs.");
      return square(costs);
    }
    Node distances = matrix(root, profile, "distances");
    double[][] metres = table == null ? null : table.metres();
    if (metres != null) {
      return RoutingTable.scaled(metres, length -> whole(length) / 1000);
    }
    if (table == null && distances.present()) {
      return RoutingTable.scaled(square(distances), length -> length / 1000);
    }
    Node perKm =
        trucks.stream()
            .filter(truck -> truck.pace().profile().equals(profile))
            .map(truck -> truck.node().find("costs", "per_km"))
            .filter(cost -> Keys.amount(cost, 0) > 0)
            .findFirst()
            .orElse(null);
    if (perKm != null && !estimated) {
      throw perKm.fault(
          "a cost per km needs a matrix of distances.\nGive one beside the durations.");
    }
    return estimated
        ? estimate(km -> Math.ceil(10 * km) / 10)
        : new double[locations.size()][locations.size()];
  }

  /** A function of the estimated km between the places. One that is not in use has no roads. */
  private double[][] estimate(DoubleUnaryOperator measure) {
    instance.warning(ESTIMATED);
    double[][] matrix = new double[locations.size()][locations.size()];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < from; to++) {
        double straight = Crow.km(locations.get(from), locations.get(to));
        matrix[from][to] =
            Double.isNaN(straight)
                ? Double.POSITIVE_INFINITY
                : measure.applyAsDouble(DETOUR * straight);
        matrix[to][from] = matrix[from][to];
      }
    }
    return matrix;
  }

  private double[][] square(Node node) {
    double[][] matrix = node.matrix();
    root.faults().throwIfAny();
    int size = Math.max(matrix.length, locations.size());
    for (int from = 0; from < matrix.length; from++) {
      if (matrix[from].length != size || matrix.length != size) {
        throw node.items()
            .get(from)
            .fault(
                "it has "
                    + matrix[from].length
                    + " entries in a matrix of "
                    + matrix.length
                    + " rows.\nGive one row and one column for each of the "
                    + size
                    + " locations.");
      }
      for (int to = 0; to < size; to++) {
        if (from != to && matrix[from][to] < 0) {
          throw node.items()
              .get(from)
              .fault(
                  "its entry for index "
                      + to
                      + " is negative.\nGive 0 or more, or null for no road.");
        }
      }
    }
    if (IntStream.range(0, size).anyMatch(i -> matrix[i][i] != 0 && places.hasLoop(i))) {
      keys.unmet(node, DIAGONAL);
    }
    return matrix;
  }

  private double[] longestLegs() {
    double[] longest = new double[locations.size()];
    for (Roads roads : byPace.values()) {
      for (int from : places.used()) {
        for (int to : places.used()) {
          double seconds = roads.seconds()[from][to];
          if (from != to && seconds <= 60 * Times.TWO_YEARS) {
            longest[from] = Math.max(longest[from], seconds);
            longest[to] = Math.max(longest[to], seconds);
          }
        }
      }
    }
    return longest;
  }

  /** As VROOM rounds what an engine answers. */
  private static double whole(double value) {
    return Math.floor(value + 0.5);
  }
}
