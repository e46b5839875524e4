package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/** Lays an instance out as arrays, with its times rounded to either side. */
final class Flattener {
  /** Room for time off on the way to a vehicle's end: minutes that pass for each one driven. */
  private static final double ELAPSED_PER_DRIVEN = 6;

  private final Instance instance;
  private final Fleet fleet;
  private final List<@Nullable Stop> stops = new ArrayList<>();
  private final int[] locations;
  private final double[] km;
  private final Map<List<Double>, double[]> costs = new HashMap<>();
  private final TimeScale scale;

  Flattener(Instance instance, Fleet fleet) {
    this.instance = instance;
    this.fleet = fleet;
    for (Request request : instance.requests()) {
      stops.add(request.pickup());
      stops.add(request.delivery());
    }
    locations = locationsInUse();
    km = new double[locations.length * locations.length];
    int cell = 0;
    for (int from : locations) {
      for (int to : locations) {
        km[cell++] = instance.km(from, to);
      }
    }
    scale = chooseScale();
  }

  TimeScale scale() {
    return scale;
  }

  /** The instance's location index of each place, ascending. */
  int[] locations() {
    return locations;
  }

  /**
   * If safe, work is longer and windows are narrower than the instance says; if not, the reverse.
   */
  Problem problem(boolean safe) {
    List<Request> requests = instance.requests();
    double[] revenue = new double[requests.size()];
    boolean[] required = new boolean[requests.size()];
    for (int r = 0; r < requests.size(); r++) {
      revenue[r] = requests.get(r).revenue();
      required[r] = requests.get(r).required();
    }
    int[] place = new int[stops.size()];
    int[] service = new int[stops.size()];
    int[][] windows = new int[stops.size()][];
    for (int s = 0; s < stops.size(); s++) {
      Stop stop = stops.get(s);
      place[s] = stop == null ? Problem.NOWHERE : placeOf(stop.location());
      service[s] = stop == null ? 0 : ticks(stop.service(), safe);
      windows[s] = stop == null ? new int[0] : windowTicks(stop, safe);
    }
    return new Problem(
        scale.ticksPerMinute(),
        locations.length,
        fleet.dimensions().size(),
        revenue,
        required,
        fleet.load(),
        place,
        service,
        windows,
        kinds(safe),
        groups(safe));
  }

  private int[] locationsInUse() {
    BitSet used = new BitSet();
    for (Stop stop : stops) {
      if (stop != null) {
        used.set(instance.locationIndex(stop.location()));
      }
    }
    for (Vehicle vehicle : instance.vehicles()) {
      used.set(instance.locationIndex(vehicle.start()));
      String end = vehicle.end();
      if (end != null) {
        used.set(instance.locationIndex(end));
      }
    }
    return used.stream().toArray();
  }

  private int placeOf(@Nullable String location) {
    return location == null
        ? Problem.NOWHERE
        : Arrays.binarySearch(locations, instance.locationIndex(location));
  }

  private TimeScale chooseScale() {
    TimeScale.Finder finder = new TimeScale.Finder(span());
    for (Stop stop : stops) {
      if (stop != null) {
        finder.include(stop.service());
        for (Window window : union(stop)) {
          finder.include(window.open());
          finder.include(window.close());
        }
      }
    }
    for (Vehicle vehicle : instance.vehicles()) {
      finder.include(vehicle.availableFrom());
      finder.include(vehicle.availableUntil());
    }
    for (int from : locations) {
      for (int to : locations) {
        finder.include(instance.minutes(from, to));
      }
    }
    return finder.result();
  }

  /** A minute by which every route is over, the way to its end included. */
  private double span() {
    double lastService = 0;
    for (Stop stop : stops) {
      if (stop != null) {
        for (Window window : union(stop)) {
          lastService = Math.max(lastService, window.close() + stop.service());
        }
      }
    }
    double wayHome = 0;
    for (Fleet.KindKey kind : fleet.kinds()) {
      String end = kind.end();
      if (end != null) {
        wayHome =
            Math.max(wayHome, Math.min(kind.until(), ELAPSED_PER_DRIVEN * longestRoadTo(end)));
      }
    }
    return lastService + wayHome + Times.WEEK;
  }

  private double longestRoadTo(String location) {
    int to = instance.locationIndex(location);
    double longest = 0;
    for (int from : locations) {
      double minutes = instance.minutes(from, to);
      if (Double.isFinite(minutes)) {
        longest = Math.max(longest, minutes);
      }
    }
    return longest;
  }

  /** The stop's windows as sorted disjoint periods, cut at the horizon. */
  private List<Window> union(Stop stop) {
    if (stop.windows().isEmpty()) {
      return List.of(new Window(0, instance.horizon()));
    }
    List<Window> sorted = new ArrayList<>(stop.windows());
    sorted.sort(Comparator.comparingDouble(Window::open));
    List<Window> union = new ArrayList<>();
    for (Window window : sorted) {
      if (window.open() > instance.horizon()) {
        break;
      }
      double close = Math.min(window.close(), instance.horizon());
      int last = union.size() - 1;
      if (last >= 0 && window.open() <= union.get(last).close()) {
        union.set(
            last, new Window(union.get(last).open(), Math.max(close, union.get(last).close())));
      } else {
        union.add(new Window(window.open(), close));
      }
    }
    return union;
  }

  /** Rounding can empty a window, or make two meet. */
  private int[] windowTicks(Stop stop, boolean safe) {
    List<Window> union = union(stop);
    int[] pairs = new int[2 * union.size()];
    int size = 0;
    for (Window window : union) {
      int open = ticks(window.open(), safe);
      int close = ticks(window.close(), !safe);
      if (size > 0 && open <= pairs[size - 1]) {
        pairs[size - 1] = close;
      } else if (open <= close) {
        pairs[size++] = open;
        pairs[size++] = close;
      }
    }
    return Arrays.copyOf(pairs, size);
  }

  private Problem.Kind[] kinds(boolean safe) {
    int[] travel = travel(safe);
    List<Problem.Kind> kinds = new ArrayList<>();
    for (Fleet.KindKey key : fleet.kinds()) {
      boolean[] carries = new boolean[instance.requests().size()];
      key.carries().stream().forEach(request -> carries[request] = true);
      double[] capacity = key.capacity().stream().mapToDouble(Double::doubleValue).toArray();
      // One below the limit, so that a road whose time was cut to the limit stays too long.
      int until =
          Double.isInfinite(key.until())
              ? Problem.NEVER - 1
              : Math.min(TimeScale.LIMIT - 1, ticks(key.until(), !safe));
      boolean timed = key.costPerHour() > 0;
      double[] roads =
          timed
              ? costs.computeIfAbsent(
                  List.of(key.costPerKm(), key.costPerHour()), rates -> costs(key))
              : km;
      kinds.add(
          new Problem.Kind(
              travel,
              roads,
              timed ? 1 : key.costPerKm(),
              capacity,
              carries,
              placeOf(key.end()),
              until));
    }
    return kinds.toArray(Problem.Kind[]::new);
  }

  /** Where driving time costs too, the solvers see each road's whole cost as its km. */
  private double[] costs(Fleet.KindKey key) {
    double[] cost = km.clone();
    int cell = 0;
    for (int from : locations) {
      for (int to : locations) {
        if (Double.isFinite(km[cell])) {
          cost[cell] =
              km[cell] * key.costPerKm()
                  + Times.cost(instance.minutes(from, to), key.costPerHour());
        }
        cell++;
      }
    }
    return cost;
  }

  private int[] travel(boolean safe) {
    int[] travel = new int[km.length];
    int cell = 0;
    for (int from : locations) {
      for (int to : locations) {
        double minutes = instance.minutes(from, to);
        travel[cell++] = Double.isInfinite(minutes) ? Problem.NEVER : ticks(minutes, safe);
      }
    }
    return travel;
  }

  private Problem.Group[] groups(boolean safe) {
    List<Problem.Group> groups = new ArrayList<>();
    fleet
        .groups()
        .forEach(
            (key, members) ->
                groups.add(
                    new Problem.Group(
                        key.kind(),
                        placeOf(key.start()),
                        ticks(key.from(), safe),
                        key.fixedCost(),
                        members.stream().mapToInt(Integer::intValue).toArray())));
    return groups.toArray(Problem.Group[]::new);
  }

  private int ticks(double minutes, boolean up) {
    return up ? scale.up(minutes) : scale.down(minutes);
  }
}
