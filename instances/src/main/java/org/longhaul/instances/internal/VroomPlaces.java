package org.longhaul.instances.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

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
  private final Set<Pace> paces = new LinkedHashSet<>();

  /** The profiles in the instance that share the roads of a pace. */
  private final Map<Pace, Set<String>> names = new HashMap<>();

  /** The profile whose matrices are being read. */
  private @Nullable String profile;

  private boolean anywhere;
  private boolean indexed;
  private int size;

  /** How a vehicle travels. */
  private record Pace(String profile, double speed) {
    String name() {
      return speed == 1 ? profile : profile + " at speed " + Numbers.text(speed);
    }
  }

  VroomPlaces(Node root, Instance.Builder instance) {
    this.root = root;
    this.instance = instance;
  }

  /**
   * The vehicle's profile in the instance: null if it needs none.
   *
   * @param renamed by the name of its pace: that of its profile if it has times of its own at stops
   */
  @Nullable String noteVehicle(Node vehicle, Function<String, @Nullable String> renamed) {
    String own = vehicle.has("profile") ? vehicle.get("profile").string() : "car";
    double factor = vehicle.has("speed_factor") ? vehicle.get("speed_factor").number() : 1;
    if (factor <= 0) {
      throw vehicle.get("speed_factor").expected("a number above 0");
    }
    profile = own;
    Pace pace = new Pace(own, factor);
    paces.add(pace);
    String special = renamed.apply(pace.name());
    if (pace.equals(paces.iterator().next())) {
      return special;
    }
    String name = special == null ? pace.name() : special;
    names.computeIfAbsent(pace, key -> new LinkedHashSet<>()).add(name);
    return name;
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
  void finish(@Nullable RoutingTable roads) {
    for (Pace pace : paces) {
      profile = pace.profile();
      if (root.has("matrices") && !matrix("durations").present() && roads == null) {
        root.get("matrices")
            .report("there are no durations for the profile " + Names.quote(pace.profile()) + ".");
        root.faults().throwIfAny();
      }
    }
    Pace first = paces.stream().findFirst().orElse(new Pace("car", 1));
    profile = first.profile();
    boolean own = matrix("durations").present() && roads == null;
    if (!(own && root.has("matrices"))
        && paces.stream().map(Pace::profile).distinct().count() > 1) {
      instance.warning(
          "the vehicles' profiles have no matrices of their own, so all share the same roads.");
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
      instance.travel(minutes(), km(count));
    }
    if (anywhere || first.speed() != 1 || paces.size() > 1) {
      root.faults().throwIfAny();
      Instance plain = instance.build();
      if (plain.estimatesTravel()) {
        plain.warnings().forEach(instance::warning);
      }
      adapt(plain, first.speed(), instance::travel);
      for (Pace pace : paces.stream().skip(1).toList()) {
        profile = pace.profile();
        adapt(
            own ? withOwnRoads(plain) : plain,
            pace.speed(),
            (minutes, km) ->
                names
                    .getOrDefault(pace, Set.of())
                    .forEach(name -> instance.profile(name, minutes, km)));
      }
      if (anywhere) {
        instance.location(Location.of(ANYWHERE));
      }
    }
  }

  private Instance withOwnRoads(Instance plain) {
    try {
      return plain.toBuilder().travel(minutes(), km(plain.locations().size())).build();
    } catch (InputException e) {
      throw new InputException("matrices." + profileKey() + ": " + e.getMessage(), e);
    }
  }

  private double[][] minutes() {
    return RoutingTable.scaled(matrix("durations").matrix(), seconds -> seconds / 60);
  }

  private double[][] km(int count) {
    if (hasCosts()) {
      instance.warning(
          "the matrix of costs stands in for the km, so distances in the results are costs.");
      return matrix("costs").matrix();
    }
    Node distances = matrix("distances");
    return distances.present()
        ? RoutingTable.scaled(distances.matrix(), metres -> metres / 1000)
        : new double[count][count];
  }

  /** Applies the speed, and adds the place that is next to all others. */
  private void adapt(Instance plain, double speed, BiConsumer<double[][], double[][]> roads) {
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
    roads.accept(minutes, km);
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
