package org.longhaul.instances.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;

/**
 * The locations and roads of a VROOM input. A location's id is its index. Without indices, the
 * coordinates are numbered as they first appear.
 */
final class VroomPlaces {
  private static final String ANYWHERE = "anywhere";

  private final Node root;
  private final Instance.Builder instance;
  private final Map<Location, Integer> numbers = new HashMap<>();
  private final Map<Integer, Location> locations = new LinkedHashMap<>();
  private final Map<String, Integer> rowsByProfile = new HashMap<>();
  private @Nullable String profile;
  private double speed = 1;
  private boolean anywhere;
  private boolean indexed;
  private int size;

  VroomPlaces(Node root, Instance.Builder instance) {
    this.root = root;
    this.instance = instance;
  }

  /** All vehicles must travel alike. */
  void noteVehicle(Node vehicle) {
    String own = vehicle.has("profile") ? vehicle.get("profile").string() : "car";
    double factor = vehicle.has("speed_factor") ? vehicle.get("speed_factor").number() : 1;
    if (factor <= 0) {
      throw vehicle.get("speed_factor").expected("a number above 0");
    }
    if (profile == null) {
      profile = own;
      speed = factor;
    } else if (!profile.equals(own) || factor != speed) {
      String key = profile.equals(own) ? "speed_factor" : "profile";
      throw vehicle
          .get(key)
          .fault(
              "longhaul cannot honour vehicles that differ in "
                  + Names.quote(key)
                  + ".\nGive all the same one.");
    }
  }

  /** The id of the location under a key or its index; null if there is neither. */
  @Nullable String id(Node node, String key) {
    Node index = node.get(key + "_index");
    Node point = node.get(key);
    if (!index.present() && !point.present()) {
      return null;
    }
    int number;
    if (index.present()) {
      double given = index.number();
      int most = matrix("durations").present() ? rows() : Limits.LOCATIONS;
      if (given < 0 || given >= most || given != Math.rint(given)) {
        throw index.expected("the number of a row of the matrix, from 0 to " + (most - 1));
      }
      number = (int) given;
    } else {
      number = numbers.computeIfAbsent(point.lonLat(""), p -> numbers.size());
    }
    indexed |= index.present();
    if (!numbers.isEmpty() && (indexed || matrix("durations").present())) {
      throw node.fault(
          "some places have an index, or there is a matrix, and others have none.\nGive each a "
              + key
              + "_index.");
    }
    size = Math.max(size, number + 1);
    if (point.present()) {
      locations.putIfAbsent(number, point.lonLat(Integer.toString(number)));
    }
    return Integer.toString(number);
  }

  /** The start of a vehicle that has none: no distance from any place. */
  String anywhere() {
    anywhere = true;
    return ANYWHERE;
  }

  /** Whether a matrix of costs stands in for the km. */
  boolean hasCosts() {
    return matrix("costs").present();
  }

  double perKm(Node cost) {
    if (cost.number() != 0 && matrix("durations").present() && !matrix("distances").present()) {
      throw cost.fault("a cost per km needs a matrix of distances.");
    }
    return cost.number();
  }

  /** Gives the instance its locations and roads. */
  void finish(@Nullable OsrmTable roads) {
    Node durations = matrix("durations");
    boolean own = durations.present() && roads == null;
    if (root.has("matrices") && !durations.present() && roads == null && profile != null) {
      root.get("matrices")
          .report("there are no durations for the profile " + Names.quote(profile) + ".");
      root.faults().throwIfAny();
    }
    int count = own ? rows() : size;
    Limits.require(count, Limits.LOCATIONS, "locations");
    List<Location> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(locations.getOrDefault(i, Location.of(Integer.toString(i))));
    }
    instance.locations(all);
    if (roads != null) {
      roads.apply(instance, all, root.faults());
    } else if (own) {
      instance.travel(OsrmTable.scaled(durations.matrix(), seconds -> seconds / 60), km(count));
    }
    if ((anywhere || speed != 1) && !root.faults().any()) {
      adapt(instance.build());
    } else if (anywhere) {
      root.faults().throwIfAny();
    }
  }

  private double[][] km(int count) {
    if (hasCosts()) {
      instance.warning(
          "the matrix of costs stands in for the km, so distances in the results are costs.");
      return matrix("costs").matrix();
    }
    Node distances = matrix("distances");
    return distances.present()
        ? OsrmTable.scaled(distances.matrix(), metres -> metres / 1000)
        : new double[count][count];
  }

  /** Applies the speed, and adds the place that is next to all others. */
  private void adapt(Instance plain) {
    int count = plain.locations().size();
    int wider = count + (anywhere ? 1 : 0);
    double[][] minutes = new double[wider][wider];
    double[][] km = new double[wider][wider];
    for (int from = 0; from < count; from++) {
      Arrays.fill(minutes[from], Double.POSITIVE_INFINITY);
      for (int to = 0; to < count; to++) {
        minutes[from][to] = Math.rint(plain.minutes(from, to) * 60 / speed) / 60;
        km[from][to] = plain.km(from, to);
      }
    }
    if (plain.estimatesTravel()) {
      plain.warnings().forEach(instance::warning);
    }
    if (anywhere) {
      instance.location(Location.of(ANYWHERE));
    }
    instance.travel(minutes, km);
  }

  /** The rows of the matrix of durations. Every stop asks, and counting walks them all. */
  private int rows() {
    return rowsByProfile.computeIfAbsent(profileKey(), key -> matrix("durations").items().size());
  }

  private String profileKey() {
    return profile == null ? "car" : profile;
  }

  private Node matrix(String name) {
    String key = profileKey();
    if (root.has("matrices") && root.get("matrices").has(key)) {
      return root.get("matrices").get(key).get(name);
    }
    return root.get(name.equals("durations") ? "matrix" : "no " + name);
  }
}
