package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.Handling;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Speeds;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/** Lays an instance out as arrays, with its times rounded to either side. */
final class Flattener {
  /**
   * A request has two services, two roads and at most the road home. What each loses by being
   * rounded down is paid for already, and must not count as idle time too.
   */
  private static final int ROUNDED_TIMES = 5;

  /** Room for time off on the way to a vehicle's end: minutes that pass for each one driven. */
  private static final double ELAPSED_PER_DRIVEN = 6;

  private final Instance instance;
  private final Fleet fleet;
  private final List<@Nullable Stop> stops = new ArrayList<>();
  private final int[] locations;
  private final Map<Tariff, double[]> costs = new HashMap<>();
  private final TimeScale scale;
  private final double fastest;
  private final boolean hindered;

  /** What decides a matrix of costs. */
  private record Tariff(@Nullable String roads, double perKm, double perHour) {}

  Flattener(Instance instance, Fleet fleet) {
    this.instance = instance;
    this.fleet = fleet;
    for (Request request : instance.requests()) {
      stops.add(request.pickup());
      stops.add(request.delivery());
    }
    locations = locationsInUse();
    Speeds speeds = instance.speeds();
    fastest = speeds == null ? 1 : speeds.fastest();
    hindered = !Hindrances.of(instance).isEmpty();
    scale = chooseScale();
  }

  TimeScale scale() {
    return scale;
  }

  /**
   * If safe, work is longer and windows are narrower than the instance says; if not, the reverse.
   */
  Problem problem(boolean safe) {
    List<Request> requests = instance.requests();
    double[] revenue = new double[requests.size()];
    boolean[] required = new boolean[requests.size()];
    for (int r = 0; r < requests.size(); r++) {
      revenue[r] = Rates.revenue(instance.objective(), requests.get(r));
      required[r] = Rates.required(instance.objective(), requests.get(r));
    }
    int[] place = new int[stops.size()];

    int[][] windows = new int[stops.size()][];
    for (int s = 0; s < stops.size(); s++) {
      Stop stop = stops.get(s);
      place[s] = stop == null ? Problem.NOWHERE : placeOf(stop.location());

      windows[s] = stop == null ? new int[0] : windowTicks(stop, safe);
    }
    Problem.Kind[] kinds = kinds(safe);
    double penalty =
        instance.objective().vehiclesFirst()
            ? CostCeiling.of(
                safe ? kinds : kinds(true), place, locations.length, instance.vehicles().size())
            : 0;
    return new Problem(
        scale.ticksPerMinute(),
        locations.length,
        fleet.dimensions().size(),
        revenue,
        required,
        fleet.load(),
        place,
        windows,
        kinds,
        groups(safe, penalty),
        penalty,
        hindered);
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
    if (hindered) {
      finder.include(1.0 / 60);
    }
    for (Stop stop : stops) {
      if (stop != null) {
        finder.include(stop.service());
        finder.include(stop.setup());
        stop.handling().values().forEach(own -> finder.include(own.service()));
        for (Window window : union(stop)) {
          finder.include(window.open());
          finder.include(window.close());
        }
      }
    }
    for (Vehicle vehicle : instance.vehicles()) {
      finder.include(vehicle.availableFrom());
      finder.include(vehicle.availableUntil());
      finder.include(vehicle.maxDuration());
      Driver driver = vehicle.driver();
      if (driver != null) {
        times(driver).forEach(minutes -> finder.include(Math.abs(minutes)));
      }
    }
    Set<@Nullable String> inUse = new LinkedHashSet<>();
    fleet.kinds().forEach(kind -> inUse.add(roadsOf(kind)));
    // Under varying speeds the matrix gives only lower bounds, which need not be exact.
    for (String roads : instance.speeds() == null ? inUse : Set.<String>of()) {
      for (int from : locations) {
        for (int to : locations) {
          finder.include(instance.minutes(roads, from, to));
        }
      }
    }
    return finder.result();
  }

  private static DoubleStream times(Driver driver) {
    return Stream.of(
            DoubleStream.of(
                DriverFigures.asOf(driver, 0),
                driver.drivenSinceRest(),
                driver.sinceRest(),
                driver.drivenSinceBreak(),
                driver.sinceBreak(),
                Objects.requireNonNullElse(driver.sinceWeeklyRest(), 0.0),
                driver.restOwed()),
            driver.days().stream()
                .flatMapToDouble(day -> DoubleStream.of(day.driven(), day.worked())),
            driver.log().stream()
                .flatMapToDouble(spell -> DoubleStream.of(spell.start(), spell.end())))
        .flatMapToDouble(times -> times);
  }

  /** A minute by which every route is over, the way to its end included. */
  private double span() {
    double lastService = 0;
    for (Stop stop : stops) {
      if (stop != null) {
        double longest =
            stop.handling().values().stream()
                .mapToDouble(Handling::service)
                .reduce(stop.service(), Math::max);
        for (Window window : union(stop)) {
          lastService = Math.max(lastService, window.close() + stop.setup() + longest);
        }
      }
    }
    Speeds speeds = instance.speeds();
    double slowest = speeds == null ? 1 : speeds.slowest();
    double wayHome = 0;
    for (Fleet.KindKey kind : fleet.kinds()) {
      String end = kind.end();
      if (end != null) {
        wayHome =
            Math.max(
                wayHome,
                Math.min(
                    kind.until(),
                    ELAPSED_PER_DRIVEN * longestRoadTo(end, kind.profile()) / slowest));
      }
    }
    return lastService + wayHome + Times.WEEK;
  }

  private double longestRoadTo(String location, @Nullable String profile) {
    int to = instance.locationIndex(location);
    double longest = 0;
    for (int from : locations) {
      double minutes = instance.minutes(profile, from, to);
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
    Map<@Nullable String, int[]> travels = new HashMap<>();
    List<Problem.Kind> kinds = new ArrayList<>();
    int[] setup =
        stops.stream().anyMatch(stop -> stop != null && stop.setup() > 0)
            ? stops.stream()
                .mapToInt(stop -> stop == null ? 0 : ticks(stop.setup(), safe))
                .toArray()
            : new int[0];
    for (Fleet.KindKey key : fleet.kinds()) {
      boolean[] carries = new boolean[instance.requests().size()];
      key.carries().stream().forEach(request -> carries[request] = true);
      double[] capacity = key.capacity().stream().mapToDouble(Double::doubleValue).toArray();
      // One below the limit, so that a road whose time was cut to the limit stays too long.
      int until =
          Double.isFinite(until(key))
              ? Math.min(TimeScale.LIMIT - 1, ticks(until(key), !safe))
              : Problem.NEVER - 1;
      Rates rates = key.rates();
      Idling idling = rates.handles() ? instance.idling() : null;
      double wage = idling == null ? 0 : idling.driverPerHour();
      double standing =
          idling == null
              ? 0
              : idling.options().stream().mapToDouble(idling::perHour).min().orElse(0);
      double perHour = (rates.perDrivingHour() + rates.perRouteHour() + wage) / fastest;
      Tariff tariff = new Tariff(roadsOf(key), perHour > 0 ? rates.perKm() : 1, perHour);
      int[] service = new int[stops.size()];
      double[] handling = new double[instance.requests().size()];
      for (int s = 0; s < service.length; s++) {
        Handling own = handling(stops.get(s), key.profile());
        service[s] = ticks(own.service(), safe);
        handling[Problem.request(s)] +=
            (rates.handles() ? own.cost() : 0)
                + Times.cost(own.service(), rates.perRouteHour() + wage + standing);
      }
      double idleCost = (rates.perRouteHour() + standing) / 60 / scale.ticksPerMinute();
      if (instance.speeds() != null || !(safe || scale.exact())) {
        Arrays.setAll(handling, request -> handling[request] - ROUNDED_TIMES * idleCost);
      }
      kinds.add(
          new Problem.Kind(
              travels.computeIfAbsent(roadsOf(key), roads -> travel(roads, safe)),
              costs.computeIfAbsent(tariff, this::costs),
              perHour > 0 ? 1 : rates.perKm(),
              service,
              setup,
              handling,
              idleCost,
              capacity,
              carries,
              placeOf(key.end()),
              until));
    }
    return kinds.toArray(Problem.Kind[]::new);
  }

  /** A route that pays by the hour gets a last minute, so that its cost has a limit too. */
  private double until(Fleet.KindKey kind) {
    return kind.rates().perRouteHour() > 0 || instance.idling() != null
        ? Math.min(kind.until(), span())
        : kind.until();
  }

  private static Handling handling(@Nullable Stop stop, @Nullable String profile) {
    Handling own = stop == null || profile == null ? null : stop.handling().get(profile);
    return own != null ? own : new Handling(stop == null ? 0 : stop.service(), 0);
  }

  /** The profile whose roads the kind drives; null for the common ones. */
  private @Nullable String roadsOf(Fleet.KindKey kind) {
    return instance.profiles().contains(kind.profile()) ? kind.profile() : null;
  }

  /** Where driving time costs too, the solvers see each road's whole cost as its km. */
  private double[] costs(Tariff tariff) {
    double[] cost = new double[locations.length * locations.length];
    int cell = 0;
    for (int from : locations) {
      for (int to : locations) {
        double km = instance.km(tariff.roads(), from, to);
        cost[cell++] =
            tariff.perHour() == 0 || Double.isInfinite(km)
                ? km
                : km * tariff.perKm()
                    + Times.cost(instance.minutes(tariff.roads(), from, to), tariff.perHour());
      }
    }
    return cost;
  }

  private int[] travel(@Nullable String roads, boolean safe) {
    int[] travel = new int[locations.length * locations.length];
    int cell = 0;
    for (int from : locations) {
      for (int to : locations) {
        double minutes = instance.minutes(roads, from, to);
        travel[cell++] =
            Double.isInfinite(minutes)
                ? Problem.NEVER
                : ticks(minutes / fastest, safe && instance.speeds() == null);
      }
    }
    return travel;
  }

  private Problem.Group[] groups(boolean safe, double penalty) {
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
                        key.fixedCost() + penalty,
                        members.stream().mapToInt(Integer::intValue).toArray())));
    return groups.toArray(Problem.Group[]::new);
  }

  private int ticks(double minutes, boolean up) {
    return up ? scale.up(minutes) : scale.down(minutes);
  }
}
