package org.longhaul.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.longhaul.instances.internal.formats.Score;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.text.Distances;

/**
 * Where the places of a plan lie in a plane: by their coordinates, by an x and a y in their meta,
 * or else by their travel times.
 */
final class Atlas {
  /** A point, with y growing downwards. */
  record Point(double x, double y) {}

  private static final double KM_PER_DEGREE = 111.2;
  private static final Pattern PLANAR =
      Pattern.compile(
          "\\{\\s*\"x\":\\s*(-?\\d[\\d.eE+-]*),\\s*\"y\":\\s*(-?\\d[\\d.eE+-]*)\\s*[,}]");

  private final Map<String, Point> points = new LinkedHashMap<>();
  private final boolean geographic;
  private final Distances distances;
  private final Distances onGlobe;
  private boolean sketched;

  Atlas(Instance instance, Set<String> ids) {
    distances = Score.of(instance).distances();
    onGlobe = Distances.of(instance);
    int[] places = ids.stream().mapToInt(instance::locationIndex).toArray();
    List<Location> located =
        Arrays.stream(places)
            .mapToObj(instance.locations()::get)
            .filter(location -> location.lat() != null)
            .toList();
    // A vehicle that may start anywhere has a start without coordinates.
    geographic =
        !located.isEmpty()
            && located.size() >= places.length - 1
            && located.size() * 2 > places.length;
    if (geographic) {
      double middle =
          located.stream()
              .mapToDouble(location -> Objects.requireNonNull(location.lat()))
              .average()
              .orElse(0);
      double east = KM_PER_DEGREE * Math.cos(Math.toRadians(middle));
      for (Location location : located) {
        points.put(
            location.id(),
            new Point(
                east * Objects.requireNonNull(location.lon()),
                -KM_PER_DEGREE * Objects.requireNonNull(location.lat())));
      }
    } else if (!plot(instance, places)) {
      sketched = true;
      sketch(instance, places);
    }
  }

  /** If so, the plane has no scale. */
  boolean isSketch() {
    return sketched;
  }

  /** How the instance's km are shown. */
  Distances distances() {
    return distances;
  }

  /** How lengths in the plane are shown. */
  Distances plane() {
    return geographic ? onGlobe : new Distances("units", 1);
  }

  Map<String, Point> points() {
    return points;
  }

  /** Takes the points from the meta of the places, and says whether all have one. */
  private boolean plot(Instance instance, int[] places) {
    for (int place : places) {
      Location location = instance.locations().get(place);
      Matcher xy = PLANAR.matcher(String.valueOf(location.meta()));
      if (!xy.lookingAt()) {
        return false;
      }
      points.put(
          location.id(),
          new Point(Double.parseDouble(xy.group(1)), -Double.parseDouble(xy.group(2))));
    }
    return true;
  }

  /** Faloutsos and Lin's FastMap: each axis runs between two places that are far apart. */
  private void sketch(Instance instance, int[] places) {
    double[][] axes = new double[2][places.length];
    for (int axis = 0; axis < 2; axis++) {
      double[] first = axes[0].clone();
      ToDoubleBiFunction<Integer, Integer> squared =
          (a, b) -> {
            double minutes =
                Math.min(
                    instance.minutes(places[a], places[b]), instance.minutes(places[b], places[a]));
            return Math.max(
                0,
                Math.pow(Double.isFinite(minutes) ? minutes : 600, 2)
                    - Math.pow(first[a] - first[b], 2));
          };
      int one = furthest(squared, 0, places.length);
      int other = furthest(squared, one, places.length);
      double span = squared.applyAsDouble(one, other);
      Arrays.setAll(
          axes[axis],
          i ->
              span == 0
                  ? 0
                  : (squared.applyAsDouble(one, i) + span - squared.applyAsDouble(other, i))
                      / (2 * Math.sqrt(span)));
    }
    for (int i = 0; i < places.length; i++) {
      points.put(instance.locations().get(places[i]).id(), new Point(axes[0][i], axes[1][i]));
    }
  }

  private static int furthest(ToDoubleBiFunction<Integer, Integer> squared, int from, int count) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(to -> squared.applyAsDouble(from, to)))
        .orElse(from);
  }
}
