package org.longhaul.solver.internal.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Speeds;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Names;

/** An instance's locations and roads, with those that a remainder adds for its trucks. */
final class ReplanLocations {
  private static final double TOLERANCE = 1e-6;

  /** A start with no way in, and one road out. */
  private record Roadside(int index, int to, double minutes, double km) {}

  /** An end with no way out, which lies where another location does; at -1, everywhere. */
  private record Finish(int index, int at) {}

  private final Instance instance;
  private final Ids ids;
  private final List<Location> locations;
  private final List<Roadside> roadsides = new ArrayList<>();
  private final List<Finish> finishes = new ArrayList<>();

  ReplanLocations(Instance instance) {
    this.instance = instance;
    ids = new Ids(instance.locations().stream().map(Location::id));
    locations = new ArrayList<>(instance.locations());
  }

  /** Adds the point that these activities have reached on a leg, and returns its id. */
  String onRoad(Vehicle vehicle, String origin, String destination, List<Activity> leg) {
    Speeds speeds = instance.speedsFromStart();
    double driven =
        leg.stream()
            .filter(activity -> activity.type() == Activity.Type.DRIVE)
            .mapToDouble(
                a -> speeds == null ? a.end() - a.start() : speeds.covered(a.start(), a.end()))
            .sum();
    int from = instance.locationIndex(origin);
    int to = instance.locationIndex(destination);
    double whole = instance.minutes(vehicle.profile(), from, to);
    double left = whole - driven < TOLERANCE ? 0 : whole - driven;
    double share = left == 0 ? 0 : left / whole;
    roadsides.add(
        new Roadside(locations.size(), to, left, share * instance.km(vehicle.profile(), from, to)));
    return add(vehicle.id() + Names.ON_THE_ROAD, locations.get(from), locations.get(to), share);
  }

  /** Whether the point that was added last is at the end of its leg. */
  boolean arrived() {
    return roadsides.get(roadsides.size() - 1).minutes() == 0;
  }

  /** Adds a copy of the vehicle's end, or a place that is no way from any other. Returns its id. */
  String finish(Vehicle vehicle) {
    String end = vehicle.end();
    Location at = locations.get(instance.locationIndex(end == null ? vehicle.start() : end));
    finishes.add(new Finish(locations.size(), end == null ? -1 : instance.locationIndex(end)));
    return add(vehicle.id() + "-end", at, at, 0);
  }

  /**
   * The point lies on the straight line, with this share of it still to go. It keeps the time of
   * the place that was left.
   */
  private String add(String name, Location from, Location to, double share) {
    Location.Builder point = Location.builder(ids.fresh(name)).timeZone(from.timeZone());
    Double lat = between(from.lat(), to.lat(), share);
    Double lon = between(from.lon(), to.lon(), share);
    Location location = (lat == null || lon == null ? point : point.coordinates(lat, lon)).build();
    locations.add(location);
    return location.id();
  }

  private static @Nullable Double between(
      @Nullable Double from, @Nullable Double to, double share) {
    return from == null || to == null ? null : Double.valueOf(to + (from - to) * share);
  }

  /** Sets the locations, the roads and the parking, if anything was added. */
  void addTo(Instance.Builder builder) {
    if (locations.size() == instance.locations().size()) {
      return;
    }
    // The matrices hold the chains already, and no chain may give a new point more roads.
    builder.chainRoads(false).locations(locations).travel(matrix(null, true), matrix(null, false));
    for (String profile : instance.profiles()) {
      builder.profile(profile, matrix(profile, true), matrix(profile, false));
    }
    Parking parking = instance.parking();
    if (parking != null) {
      Parking.Builder more = parking.toBuilder();
      for (Finish finish : finishes) {
        String id = locations.get(finish.index()).id();
        parking.places().stream()
            .filter(place -> instance.locationIndex(place.to()) == finish.at())
            .forEach(p -> more.place(new ParkingPlace(p.from(), id, p.km(), p.electrified())));
      }
      builder.parking(more.build());
    }
  }

  private double[][] matrix(@Nullable String profile, boolean minutes) {
    int known = instance.locations().size();
    double[][] matrix = new double[locations.size()][locations.size()];
    for (int from = 0; from < matrix.length; from++) {
      Arrays.fill(matrix[from], Double.POSITIVE_INFINITY);
      for (int to = 0; from < known && to < known; to++) {
        matrix[from][to] =
            minutes ? instance.minutes(profile, from, to) : instance.km(profile, from, to);
      }
      matrix[from][from] = 0;
    }
    for (Roadside point : roadsides) {
      matrix[point.index()][point.to()] = minutes ? point.minutes() : point.km();
    }
    for (Finish finish : finishes) {
      for (int from = 0; from < matrix.length; from++) {
        if (from != finish.index()) {
          matrix[from][finish.index()] = finish.at() < 0 ? 0 : matrix[from][finish.at()];
        }
      }
    }
    return matrix;
  }
}
