package org.longhaul.scheduling.internal.reasons;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.RoadNetwork;
import org.longhaul.model.internal.Watch;
import org.longhaul.scheduling.internal.timing.Call;

/**
 * Words for the legs of a route that have no road, and for the listed roads that would join them.
 */
final class MissingRoads {
  /** How the words end where a chain would help. */
  static final String ADVICE =
      "; to use them, set \"chain roads\" to yes in a sheet's settings, or travel.chain to true in JSON";

  private static final int MOST_ROADS = 2_000_000;

  private record Origin(@Nullable String profile, String location) {}

  private final Instance instance;
  private final Map<@Nullable String, RoadNetwork> networks = new HashMap<>();
  private final Map<Origin, RoadNetwork.Chains> chains = new HashMap<>();

  MissingRoads(Instance instance) {
    this.instance = instance;
  }

  /** Whether chained roads would close all these gaps. */
  boolean chain(Vehicle vehicle, List<Call> gaps) {
    return gaps.stream().noneMatch(gap -> via(vehicle, gap).isEmpty());
  }

  /** Names a gap that no chain closes, or else the first gap, its chain and the setting. */
  String explain(Vehicle vehicle, List<Call> gaps) {
    for (Call gap : gaps) {
      if (via(vehicle, gap).isEmpty()) {
        return gap.noRoad();
      }
    }
    return gaps.get(0).noRoad()
        + ", though listed roads lead there by way of "
        + via(vehicle, gaps.get(0)).stream()
            .map(place -> instance.locations().get(place).id())
            .collect(Collectors.joining(", "))
        + ADVICE;
  }

  /** Empty if no chain leads. A truck that a replanning found on the road must finish its leg. */
  private List<Integer> via(Vehicle vehicle, Call gap) {
    if (instance.chainsRoads() || gap.from().contains(Names.ON_THE_ROAD)) {
      return List.of();
    }
    Watch.check();
    return chains
        .computeIfAbsent(
            new Origin(vehicle.profile(), gap.from()),
            origin -> network(origin.profile()).from(instance.locationIndex(origin.location())))
        .via(instance.locationIndex(gap.to()));
  }

  /** Too many roads to copy for a hint count as none. */
  private RoadNetwork network(@Nullable String profile) {
    return networks.computeIfAbsent(
        profile,
        key -> {
          int size = instance.locations().size();
          RoadNetwork.Matrix minutes = (from, to) -> instance.minutes(profile, from, to);
          return new RoadNetwork(
              size,
              RoadNetwork.roads(size, minutes) <= MOST_ROADS
                  ? minutes
                  : (from, to) -> Double.POSITIVE_INFINITY,
              (from, to) -> instance.km(profile, from, to));
        });
  }
}
