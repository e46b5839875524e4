package org.longhaul.model.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.Vehicle;

/** The vehicles sorted into kinds and groups, by their unrounded values. */
final class Fleet {
  /** Lets loads of 0.1 and 0.2 fit in 0.3. */
  private static final double CAPACITY_TOLERANCE = 1e-12;

  /** What the vehicles of a kind share. */
  record KindKey(
      Rates rates,
      @Nullable String profile,
      List<Double> capacity,
      BitSet carries,
      @Nullable String end,
      double until,
      Hours hours) {}

  /**
   * What limits a vehicle's hours.
   *
   * @param from when a driver who is not fresh may start; otherwise 0
   */
  record Hours(
      @Nullable String rules, int crew, @Nullable Driver driver, double from, double maxDuration) {
    static Hours of(Vehicle vehicle) {
      return new Hours(
          vehicle.rules(),
          vehicle.crew(),
          vehicle.driver(),
          vehicle.driver() == null ? 0 : vehicle.availableFrom(),
          vehicle.maxDuration());
    }
  }

  /** What the vehicles of a group share. */
  record GroupKey(int kind, String start, double from, double fixedCost) {}

  /**
   * What decides the requests that a vehicle can carry. It has an id only if one is pinned to it.
   */
  private record Fitness(List<Double> capacity, Set<String> skills, @Nullable String id) {}

  private final Set<String> pinned = new HashSet<>();
  private final Map<Fitness, BitSet> carried = new HashMap<>();
  private final List<String> dimensions;
  private final double[] load;
  private final Map<KindKey, Integer> kinds = new LinkedHashMap<>();
  private final Map<GroupKey, List<Integer>> groups = new LinkedHashMap<>();

  Fleet(Instance instance) {
    dimensions =
        instance.vehicles().stream()
            .flatMap(vehicle -> vehicle.capacity().keySet().stream())
            .distinct()
            .toList();
    List<Request> requests = instance.requests();
    load = new double[requests.size() * dimensions.size()];
    for (int i = 0; i < load.length; i++) {
      load[i] =
          requests
              .get(i / dimensions.size())
              .load()
              .getOrDefault(dimensions.get(i % dimensions.size()), 0.0);
    }
    requests.stream().map(Request::vehicle).filter(Objects::nonNull).forEach(pinned::add);
    for (int v = 0; v < instance.vehicles().size(); v++) {
      Vehicle vehicle = instance.vehicles().get(v);
      Rates rates = Rates.of(instance.objective(), vehicle);
      int kind = kinds.computeIfAbsent(kindOf(vehicle, rates, requests), key -> kinds.size());
      GroupKey group = new GroupKey(kind, vehicle.start(), vehicle.availableFrom(), rates.fixed());
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(v);
    }
  }

  List<String> dimensions() {
    return dimensions;
  }

  /** Laid out as {@link Problem#load}. */
  double[] load() {
    return load;
  }

  /** In the order of their indices. */
  Set<KindKey> kinds() {
    return kinds.keySet();
  }

  /** The vehicles of each group, in the order of the groups' indices. */
  Map<GroupKey, List<Integer>> groups() {
    return groups;
  }

  private KindKey kindOf(Vehicle vehicle, Rates rates, List<Request> requests) {
    List<Double> capacity = new ArrayList<>();
    for (String dimension : dimensions) {
      capacity.add(
          vehicle.capacity().getOrDefault(dimension, Double.POSITIVE_INFINITY)
              * (1 + CAPACITY_TOLERANCE));
    }
    Fitness fitness =
        new Fitness(
            capacity,
            Set.copyOf(vehicle.skills()),
            pinned.contains(vehicle.id()) ? vehicle.id() : null);
    BitSet carries = carried.computeIfAbsent(fitness, own -> carries(own, requests));
    return new KindKey(
        rates.withoutFixed(),
        vehicle.profile(),
        capacity,
        carries,
        vehicle.end(),
        vehicle.availableUntil(),
        Hours.of(vehicle));
  }

  private BitSet carries(Fitness vehicle, List<Request> requests) {
    List<Double> capacity = vehicle.capacity();
    BitSet carries = new BitSet();
    for (int r = 0; r < requests.size(); r++) {
      String owner = requests.get(r).vehicle();
      boolean able =
          (owner == null || owner.equals(vehicle.id()))
              && vehicle.skills().containsAll(requests.get(r).skills());
      for (int d = 0; d < capacity.size(); d++) {
        able &= load[r * capacity.size() + d] <= capacity.get(d);
      }
      carries.set(r, able);
    }
    return carries;
  }
}
