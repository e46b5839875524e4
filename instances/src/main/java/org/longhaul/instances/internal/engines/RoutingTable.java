package org.longhaul.instances.internal.engines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Faults;

/**
 * A saved matrix of OSRM, openrouteservice, Valhalla or GraphHopper. Its rows stand for the
 * locations, in their order.
 */
public final class RoutingTable {
  private final Answer answer;
  private final Doubts doubts;
  private final List<String> warnings = new ArrayList<>();

  private RoutingTable(Answer answer) {
    this.answer = answer;
    warnings.addAll(new BadCells(answer).mend());
    doubts = new Doubts(answer);
    warnings.addAll(doubts.onSpeeds());
  }

  public static RoutingTable read(Node root) {
    return new RoutingTable(Answer.read(root));
  }

  /** Whether this is an engine's answer, which may be an error. */
  public static boolean isOne(Node node) {
    return node.value() instanceof Map<?, ?> && Engine.of(node) != null;
  }

  /**
   * Gives the builder these roads and the locations, with the table's coordinates if they lack any.
   */
  public void apply(Instance.Builder instance, List<Location> locations, Faults faults) {
    double[][] metres = answer.metres;
    boolean fits = place(instance, locations, faults);
    if (fits && metres != null) {
      // Whole seconds keep times exact, and rounding up keeps plans legal.
      instance.travel(
          scaled(answer.seconds, seconds -> Math.ceil(seconds) / 60),
          scaled(metres, length -> length / 1000));
      return;
    }
    if (fits) {
      faults.add(
          "travel", "", answer.table() + " has no distances.\n" + answer.engine.askForBoth());
    }
    instance.travel(null, new double[locations.size()][locations.size()]);
  }

  /**
   * Gives the builder the locations and the table's warnings, but no roads.
   *
   * @return whether the table can be that of these locations; if not, that is noted as a fault
   */
  public boolean place(Instance.Builder instance, List<Location> locations, Faults faults) {
    int rows = answer.seconds.length;
    instance.locations(locations);
    String misfit =
        rows == locations.size()
            ? doubts.misfit(locations)
            : "%s has %s rows for %s locations.\nAsk %s for all the locations, in their order."
                .formatted(answer.table(), rows, locations.size(), answer.engine.title());
    if (misfit != null) {
      faults.add("travel", "", misfit);
      return false;
    }
    warnings.forEach(instance::warning);
    doubts.onPlaces(locations, instance::warning);
    List<Location> placed = new ArrayList<>(locations);
    List<Location> waypoints = answer.waypoints();
    for (int i = 0; i < waypoints.size(); i++) {
      Double lat = waypoints.get(i).lat();
      Double lon = waypoints.get(i).lon();
      if (lat != null && lon != null && locations.get(i).lat() == null) {
        placed.set(i, locations.get(i).toBuilder().coordinates(lat, lon).build());
      }
    }
    instance.locations(placed);
    return true;
  }

  /** Not rounded, and infinite where there is no road. */
  public double[][] seconds() {
    return answer.seconds;
  }

  /** Null if the engine was not asked for distances. */
  public double @Nullable [][] metres() {
    return answer.metres;
  }

  public static double[][] scaled(double[][] matrix, DoubleUnaryOperator scale) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(scale).toArray())
        .toArray(double[][]::new);
  }
}
