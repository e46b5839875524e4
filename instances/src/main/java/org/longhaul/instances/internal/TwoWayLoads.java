package org.longhaul.instances.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns stops that both take a load from the start and hand one over for the end into requests,
 * whose load goes one way.
 *
 * <p>The larger of a stop's two amounts can stand for both where that changes no route's verdict.
 * It is so in a dimension that no route can fill. It is also so where no stop hands over more than
 * it takes, or none less, and all count in one direction: the truck is then fullest at one end of
 * its route, with the sum of the larger amounts on board.
 */
public final class TwoWayLoads {
  /** Why a file is refused for which there is no such reading. */
  public static final String REFUSAL =
      "longhaul cannot honour both a delivery and a pickup at one stop where the load may rise as well as fall along a route, and may reach the capacity.";

  /** The amounts of one stop, by dimension. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Amounts(double[] brought, double[] fetched) {
    /** The amount that stands for both. */
    public double larger(int dimension) {
      return Math.max(brought[dimension], fetched[dimension]);
    }

    public boolean twoWay() {
      return brings() && fetches();
    }

    public boolean brings() {
      return Arrays.stream(brought).anyMatch(amount -> amount > 0);
    }

    public boolean fetches() {
      return Arrays.stream(fetched).anyMatch(amount -> amount > 0);
    }
  }

  private TwoWayLoads() {}

  /**
   * Which stops become pickups, while the others become deliveries; null if no choice is exact.
   *
   * @param passing by dimension, the sum of the loads that are both picked up and delivered
   * @param room by dimension, the least capacity of any vehicle
   */
  public static @Nullable Predicate<Amounts> pickups(
      List<Amounts> stops, double[] passing, double[] room) {
    List<Predicate<Amounts>> choices =
        List.of(stop -> stop.fetches() && !stop.brings(), Amounts::fetches, stop -> false);
    return choices.stream()
        .filter(
            pickup ->
                IntStream.range(0, room.length)
                    .allMatch(d -> isExact(stops, pickup, d, passing[d], room[d])))
        .findFirst()
        .orElse(null);
  }

  private static boolean isExact(
      List<Amounts> stops, Predicate<Amounts> pickup, int d, double passing, double room) {
    List<Amounts> loaded = stops.stream().filter(stop -> stop.larger(d) > 0).toList();
    boolean asGiven =
        loaded.stream()
            .allMatch(stop -> (pickup.test(stop) ? stop.brought() : stop.fetched())[d] == 0);
    boolean neverFull = passing + loaded.stream().mapToDouble(stop -> stop.larger(d)).sum() <= room;
    boolean monotone =
        loaded.stream().allMatch(stop -> stop.brought()[d] >= stop.fetched()[d])
            || loaded.stream().allMatch(stop -> stop.brought()[d] <= stop.fetched()[d]);
    boolean oneDirection = loaded.stream().map(pickup::test).distinct().count() <= 1;
    return asGiven || neverFull || (passing == 0 && monotone && oneDirection);
  }
}
