package org.longhaul.instances.internal.engines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;

/** What a routing engine's saved answer says, in one form whatever the engine. */
final class Answer {
  private static final double NO_ROAD = Double.POSITIVE_INFINITY;

  /** Two waypoints further apart than this are not one place. */
  private static final double SAME_KM = 0.05;

  final Engine engine;
  final Node root;

  /** Square, and infinite where there is no road. */
  final double[][] seconds;

  /** Null if they were not asked for. */
  final double @Nullable [][] metres;

  private final List<Location> waypoints;

  private Answer(Engine engine, Node root) {
    this.engine = engine;
    this.root = root;
    Node cells = root.get("sources_to_targets");
    Node holder = cells.present() ? cells : root;
    if (holder.value() instanceof List<?>) {
      seconds = verbose(holder, "time");
      metres = verbose(holder, "distance");
    } else {
      Node durations = holder.get(engine == Engine.GRAPHHOPPER ? "times" : "durations");
      if (!durations.present()) {
        throw root.fault(
            root.has("routes")
                ? "this is a route, and a table is needed.\nAsk the table or matrix service of "
                    + engine.title()
                    + "."
                : table() + " has no durations.\n" + engine.askForBoth());
      }
      seconds = square(durations, durations.items().size());
      metres = holder.has("distances") ? square(holder.get("distances"), seconds.length) : null;
    }
    root.faults().throwIfAny();
    waypoints = waypoints("sources");
    requireSameEnds(engine == Engine.VALHALLA ? "targets" : "destinations");
    if (metres != null) {
      double unit = metresPerUnit();
      for (double[] row : metres) {
        Arrays.setAll(row, to -> row[to] * unit);
      }
    }
    closeDisconnected();
  }

  /** Refuses an error, and a table that is not of all the locations to all. */
  static Answer read(Node root) {
    Engine engine = Engine.of(root);
    if (engine == null) {
      throw root.fault(
          "this is not the table of a routing engine.\nGive a saved matrix of OSRM, openrouteservice, Valhalla or GraphHopper.");
    }
    engine.requireSuccess(root);
    // GraphHopper's batch service wraps the table.
    return new Answer(engine, root.has("solution") ? root.get("solution") : root);
  }

  /** One for each row, or none. One that the engine could not place has no coordinates. */
  List<Location> waypoints() {
    return waypoints.size() == seconds.length ? waypoints : List.of();
  }

  /** How a message names it. */
  String table() {
    return "the " + engine.title() + " table";
  }

  /** The unit of the distances, if the answer states one. */
  Node unit() {
    return root.has("units") ? root.get("units") : Engine.query(root).find("units");
  }

  /** The kind of vehicle that the answer names; empty if it names none. */
  String profile() {
    return Engine.query(root).find("profile").value() instanceof String name ? name : "";
  }

  /** The number of cells that OSRM took from a straight line. */
  int fallbackCells() {
    return root.items("fallback_speed_cells").size();
  }

  double metresPerUnit() {
    Node unit = unit();
    if (!unit.present()) {
      return engine == Engine.VALHALLA ? 1000 : 1;
    }
    return switch (unit.string().strip().toLowerCase(Locale.ROOT)) {
      case "m", "meters", "metres" -> 1;
      case "km", "kilometers", "kilometres" -> 1000;
      case "mi", "miles" -> 1609.344;
      default ->
          throw unit.fault(
              Names.quote(unit.string())
                  + " is not a unit of distance here.\nAsk for m, km or miles.");
    };
  }

  private double[][] square(Node node, int size) {
    double[][] matrix = node.matrix();
    root.faults().throwIfAny();
    if (matrix.length != size) {
      throw node.fault("it has " + matrix.length + " rows, and the durations have " + size + ".");
    }
    for (int row = 0; row < size; row++) {
      requireFull(node, row, matrix[row].length, size);
    }
    return matrix;
  }

  /** Valhalla's list of rows of objects. */
  private double[][] verbose(Node node, String key) {
    List<Node> rows = node.items();
    int size = rows.size();
    Limits.require(size, Limits.LOCATIONS, "rows in " + node.path());
    double[][] matrix = new double[size][];
    for (int from = 0; from < size; from++) {
      List<Node> cells = rows.get(from).items();
      requireFull(node, from, cells.size(), size);
      matrix[from] = new double[size];
      for (int to = 0; to < size; to++) {
        Node cell = cells.get(to);
        requireIndex(cell.find("from_index"), from);
        requireIndex(cell.find("to_index"), to);
        if (cell.present() && !cell.keys().contains(key)) {
          throw cell.get(key).expected("a number, or null for no road");
        }
        matrix[from][to] = cell.find(key).cell();
      }
    }
    return matrix;
  }

  private static void requireIndex(Node index, int place) {
    if (index.present() && index.number() != place) {
      throw index.expected("the cells in their order, in which this one has " + place);
    }
  }

  private void requireFull(Node matrix, int row, int cells, int size) {
    if (cells != size) {
      throw matrix
          .items()
          .get(row)
          .fault("it has " + cells + " entries in a table of " + size + " rows.\n" + askForAll());
    }
  }

  private void requireSameEnds(String key) {
    List<Location> ends = waypoints(key);
    for (int i = 0; i < Math.min(ends.size(), waypoints.size()); i++) {
      if (Crow.km(waypoints.get(i), ends.get(i)) > SAME_KM) {
        throw root.get(key).fault("they differ from the sources.\n" + askForAll());
      }
    }
  }

  private String askForAll() {
    return "Ask " + engine.title() + " for the whole table, from every location to every location.";
  }

  private List<Location> waypoints(String key) {
    List<Location> points = new ArrayList<>();
    for (Node item : root.items(key)) {
      // Older versions of Valhalla have one more pair of brackets.
      for (Node point : item.value() instanceof List<?> ? item.items() : List.of(item)) {
        if (point.has("lat")) {
          points.add(Location.of("", point.get("lat").number(), point.get("lon").number()));
        } else {
          points.add(point.has("location") ? point.get("location").lonLat("") : Location.of(""));
        }
      }
    }
    return points;
  }

  /** GraphHopper's hints name the pairs without a road, whatever their cells hold. */
  private void closeDisconnected() {
    for (Node hint : root.items("hints")) {
      for (Node pair : hint.items("point_pairs")) {
        List<Node> ends = pair.items();
        if (ends.size() != 2) {
          throw pair.expected("[from, to]");
        }
        seconds[index(ends.get(0))][index(ends.get(1))] = NO_ROAD;
      }
      hint.items("invalid_from_points").forEach(from -> Arrays.fill(seconds[index(from)], NO_ROAD));
      for (Node to : hint.items("invalid_to_points")) {
        Arrays.stream(seconds).forEach(row -> row[index(to)] = NO_ROAD);
      }
    }
  }

  private int index(Node node) {
    double index = node.number();
    if (index < 0 || index >= seconds.length || index != Math.rint(index)) {
      throw node.expected("the number of a row, from 0 to " + (seconds.length - 1));
    }
    return (int) index;
  }
}
