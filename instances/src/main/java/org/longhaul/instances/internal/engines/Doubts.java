package org.longhaul.instances.internal.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.RoadNetwork;

/** What speaks against a table as the roads of trucks: its speeds, its units and its gaps. */
final class Doubts {
  /** Speeds in km/h. Beyond the outer two, a unit is wrong by a factor of 60 or 1000. */
  private static final double IMPOSSIBLY_SLOW = 0.3;

  private static final double WALKING = 7;
  private static final double TRUCK = 90;
  private static final double IMPOSSIBLY_FAST = 500;

  /** On a shorter leg, rounding can make any speed. */
  private static final double LONG_KM = 10;

  /** Miles taken for km give about three quarters of the straight line. */
  private static final double SHORTEST_DETOUR = 0.95;

  /** Km taken for metres give about a thousandth of it. */
  private static final double IMPOSSIBLY_SHORT = 0.01;

  /** Minutes give 60 times a speed, and metres 1000 times. This is between the two. */
  private static final double FASTEST_IN_MINUTES = 60 * 150;

  /** A location further than this from its waypoint has not merely been moved to a road. */
  private static final double SNAP_KM = 5;

  /** Medians are taken over the roads between about this many locations. */
  private static final int SAMPLE = 200;

  private final Answer answer;
  private final String table;
  private final double[][] seconds;
  private final double[][] metres;

  Doubts(Answer answer) {
    this.answer = answer;
    table = answer.table();
    seconds = answer.seconds;
    metres = answer.metres == null ? new double[seconds.length][seconds.length] : answer.metres;
  }

  /** The warnings on the table alone. Speeds that only a wrong unit explains are refused. */
  List<String> onSpeeds() {
    List<String> warnings = new ArrayList<>();
    double usual = median(this::speed);
    if (usual < IMPOSSIBLY_SLOW || usual > IMPOSSIBLY_FAST) {
      throw answer.root.fault(wrongUnit(usual));
    }
    String profile = answer.profile();
    boolean forTrucks = profile.contains("hgv");
    double fastest =
        sample((from, to) -> metres[from][to] < 1000 * LONG_KM ? 0 : speed(from, to))
            .max()
            .orElse(0);
    String fix =
        " A truck will be late. Ask " + answer.engine.title() + " with a profile for trucks.";
    if (usual < WALKING) {
      warnings.add(
          table
              + " has a usual speed of "
              + text(usual)
              + " km/h. See that it is not for walking, and that its durations are seconds.");
    } else if (!forTrucks && Math.rint(fastest) > TRUCK) {
      warnings.add(
          table + " is at car speeds: up to " + text(fastest) + " km/h over a whole leg." + fix);
    } else if (!forTrucks && !profile.isEmpty()) {
      warnings.add(
          table
              + " is for the profile "
              + Names.quote(profile)
              + (profile.contains("car") ? ", at car speeds." + fix : ", and not for trucks."));
    }
    if (answer.fallbackCells() > 0) {
      warnings.add(
          table
              + " has fallback cells, "
              + answer.fallbackCells()
              + " in all: straight lines where it found no road. Ask without fallback_speed to have them count as no road.");
    }
    return warnings;
  }

  /** Why the table cannot be of these locations though its speeds are possible; null if it can. */
  @Nullable String misfit(List<Location> locations) {
    double detour = detour(answer.waypoints().isEmpty() ? locations : answer.waypoints());
    return detour < IMPOSSIBLY_SHORT && median(this::speed) < WALKING
        ? table
            + " has roads of "
            + text(100 * detour)
            + " % of the straight line, so it looks like km and minutes.\nState the unit beside the distances, as in \"units\": \"km\", and give durations in seconds."
        : null;
  }

  /** The warnings on the table as that of these locations, one for each row. */
  void onPlaces(List<Location> locations, Consumer<String> warn) {
    List<Location> points = answer.waypoints();
    for (int i = 0; i < points.size(); i++) {
      if (Crow.km(points.get(i), locations.get(i)) > SNAP_KM) {
        warn.accept(
            "row "
                + (i + 1)
                + " of "
                + table
                + " lies far from "
                + Names.quote(locations.get(i).id())
                + ". See that the table has the locations in their order.");
      }
    }
    double detour = detour(points.isEmpty() ? locations : points);
    if (detour < SHORTEST_DETOUR) {
      warn.accept(
          table
              + " has roads that are shorter than the straight line, "
              + text(100 * detour)
              + " % of it as a rule. See that its distances are not miles, and that it is for these locations.");
    }
    warnOfGaps(locations, warn);
  }

  private void warnOfGaps(List<Location> locations, Consumer<String> warn) {
    int size = seconds.length;
    int gaps = 0;
    String first = "";
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && Double.isInfinite(seconds[from][to]) && gaps++ == 0) {
          first =
              Names.quote(locations.get(from).id()) + " to " + Names.quote(locations.get(to).id());
        }
      }
    }
    if (gaps > 0) {
      warn.accept(
          table
              + " has no road from "
              + first
              + (gaps > 1 ? ", nor for " + (gaps - 1) + " more of its pairs." : "."));
    }
  }

  private String wrongUnit(double speed) {
    double detour = detour(answer.waypoints());
    boolean slow = speed < IMPOSSIBLY_SLOW;
    String cause;
    if (detour > 0.5 && detour < 20) {
      cause =
          "Its durations look like "
              + (slow ? "milliseconds" : "minutes or hours")
              + ". Give them in seconds.";
    } else if (slow || (answer.metresPerUnit() > 1 && speed > FASTEST_IN_MINUTES)) {
      cause =
          "Its distances look like "
              + (slow ? "km or miles" : "metres")
              + ". State their unit beside them, as in \"units\": \""
              + (slow ? "km" : "m")
              + "\", and give durations in seconds.";
    } else {
      cause = "Its durations look like minutes or hours. Give them in seconds.";
    }
    String unit =
        answer.unit().present()
            ? answer.unit().string()
            : answer.metresPerUnit() > 1 ? "km" : "metres";
    return table
        + ", read in "
        + unit
        + " and seconds, has a usual speed of "
        + text(speed)
        + " km/h.\n"
        + cause;
  }

  private double speed(int from, int to) {
    return 3.6 * metres[from][to] / seconds[from][to];
  }

  /** The usual ratio of a road to the straight line; NaN if that is not known. */
  private double detour(List<Location> points) {
    return points.isEmpty()
        ? Double.NaN
        : median(
            (from, to) -> {
              double straight = Crow.km(points.get(from), points.get(to));
              return straight < 1 ? 0 : metres[from][to] / 1000 / straight;
            });
  }

  private double median(RoadNetwork.Matrix measure) {
    double[] values = sample(measure).sorted().toArray();
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }

  /** The values above 0, for the roads between evenly spread locations. */
  private DoubleStream sample(RoadNetwork.Matrix measure) {
    int step = 1 + seconds.length / SAMPLE;
    int count = (seconds.length + step - 1) / step;
    return IntStream.range(0, count * count)
        .filter(cell -> cell / count != cell % count)
        .mapToDouble(cell -> measure.at(cell / count * step, cell % count * step))
        .filter(value -> value > 0 && Double.isFinite(value));
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.2f" : "%.0f", value);
  }
}
