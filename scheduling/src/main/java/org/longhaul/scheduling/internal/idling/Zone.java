package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A set of timings up to a place, and their cost. The set bounds the differences between four
 * ticks: zero, now, the end of the last rest and the end of the last break. The cost is linear in
 * them. A tick that does not matter is tied to zero. Every bound is kept as tight as it can be.
 */
final class Zone {
  static final int ZERO = 0;
  static final int NOW = 1;
  static final int DAY = 2;
  static final int STINT = 3;

  /** Costs that are closer count as equal. */
  static final double NOISE = 1e-9;

  private static final int SIZE = 4;
  private static final double FLAT = 1e-15;
  private static final int[][] ORDERS = {
    {1, 2, 3}, {1, 3, 2}, {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}
  };

  /** At {@code SIZE * i + j}, the most by which tick i is later than tick j. */
  private final long[] bounds;

  private final double[] slopes;
  private double base;

  private Zone(long[] bounds, double[] slopes, double base) {
    this.bounds = bounds;
    this.slopes = slopes;
    this.base = base;
  }

  /** Now is any tick of a range, at a cost of {@code base + slope * now}. */
  static Zone line(long first, long last, double base, double slope) {
    Zone zone = new Zone(new long[SIZE * SIZE], new double[] {0, slope, 0, 0}, base);
    for (int other = 0; other < SIZE; other++) {
      if (other != NOW) {
        zone.bounds[SIZE * NOW + other] = last;
        zone.bounds[SIZE * other + NOW] = -first;
      }
    }
    return zone;
  }

  Zone copy() {
    return new Zone(bounds.clone(), slopes.clone(), base);
  }

  /** The most by which one tick is later than another. */
  long most(int tick, int other) {
    return bounds[SIZE * tick + other];
  }

  double slope(int tick) {
    return slopes[tick];
  }

  double base() {
    return base;
  }

  /** Demands {@code tick - other <= most}. Returns false, changing nothing, if that leaves none. */
  boolean limit(int tick, int other, long most) {
    if (most + most(other, tick) < 0) {
      return false;
    }
    if (most < most(tick, other)) {
      for (int i = 0; i < SIZE; i++) {
        long via = most(i, tick) + most;
        for (int j = 0; j < SIZE; j++) {
          bounds[SIZE * i + j] = Math.min(most(i, j), via + most(other, j));
        }
      }
    }
    return true;
  }

  /** Lets so many ticks go by, for a price. */
  void advance(long ticks, double price) {
    for (int other = 0; other < SIZE; other++) {
      bounds[SIZE * NOW + other] += ticks;
      bounds[SIZE * other + NOW] -= ticks;
    }
    base += price - slopes[NOW] * (double) ticks;
  }

  /** Gives a tick that has no cost the value of another. */
  void tie(int tick, int to) {
    for (int other = 0; other < SIZE; other++) {
      bounds[SIZE * tick + other] = most(to, other);
      bounds[SIZE * other + tick] = most(other, to);
    }
    bounds[SIZE * tick + tick] = 0;
    bounds[SIZE * tick + to] = 0;
    bounds[SIZE * to + tick] = 0;
  }

  /** Gives the zones in which a tick has taken its cheapest value, and no longer matters. */
  void forget(int tick, Consumer<Zone> out) {
    settle(
        tick,
        0,
        zone -> {
          zone.tie(tick, ZERO);
          out.accept(zone);
        });
  }

  /** Gives the zones for standing any time more, at a price for each tick, until the latest. */
  void stand(double rate, long latest, Consumer<Zone> out) {
    if (slopes[NOW] < rate - FLAT && partner(NOW) < 0) {
      out.accept(copy());
    }
    settle(
        NOW,
        rate,
        zone -> {
          for (int other = 0; other < SIZE; other++) {
            if (other != NOW) {
              zone.bounds[SIZE * NOW + other] = latest + zone.most(ZERO, other);
            }
          }
          out.accept(zone);
        });
  }

  /** Gives the faces on which a tick is at its best, if from there on it has the given slope. */
  private void settle(int tick, double slope, Consumer<Zone> out) {
    double excess = slopes[tick] - slope;
    int partner = Math.abs(excess) <= FLAT ? ZERO : partner(tick);
    if (partner >= 0) {
      out.accept(copy().shift(tick, slope, partner, most(tick, partner)));
      return;
    }
    boolean late = excess < 0;
    for (int other = 0; other < SIZE; other++) {
      if (other != tick && isFace(tick, other, late)) {
        Zone face = copy();
        long gap = late ? most(tick, other) : -most(other, tick);
        face.limit(tick, other, gap);
        face.limit(other, tick, -gap);
        out.accept(face.shift(tick, slope, other, gap));
      }
    }
  }

  /** Changes a tick's slope but not the cost, given that it is {@code gap} after another. */
  private Zone shift(int tick, double slope, int other, long gap) {
    double excess = slopes[tick] - slope;
    slopes[tick] = slope;
    if (Math.abs(excess) > FLAT) {
      slopes[other] += other == ZERO ? 0 : excess;
      base += excess * (double) gap;
    }
    return this;
  }

  /** A tick that is a fixed time from this one; negative if there is none. */
  private int partner(int tick) {
    for (int other = 0; other < SIZE; other++) {
      if (other != tick && tied(tick, other)) {
        return other;
      }
    }
    return -1;
  }

  private boolean tied(int tick, int other) {
    return most(tick, other) + most(other, tick) == 0;
  }

  /** Whether the bound between two ticks does not follow from that with a third. */
  private boolean isFace(int tick, int other, boolean late) {
    for (int third = 0; third < SIZE; third++) {
      if (third != tick && third != other && (third < other || !tied(third, other))) {
        long slack =
            late
                ? most(tick, third) + most(third, other) - most(tick, other)
                : most(other, third) + most(third, tick) - most(other, tick);
        if (slack == 0) {
          return false;
        }
      }
    }
    return true;
  }

  double cost(long[] point) {
    return base
        + slopes[NOW] * (double) point[NOW]
        + slopes[DAY] * (double) point[DAY]
        + slopes[STINT] * (double) point[STINT];
  }

  /** Its corners, each as the values of the four ticks. */
  List<long[]> corners() {
    List<long[]> corners = new ArrayList<>();
    long[] point = new long[SIZE];
    for (int[] order : ORDERS) {
      addCorners(order, 0, point, corners);
    }
    return corners;
  }

  private void addCorners(int[] order, int fixed, long[] point, List<long[]> corners) {
    if (fixed == order.length) {
      for (long[] corner : corners) {
        if (Arrays.equals(corner, point)) {
          return;
        }
      }
      corners.add(point.clone());
      return;
    }
    int tick = order[fixed];
    long low = -most(ZERO, tick);
    long high = most(tick, ZERO);
    for (int i = 0; i < fixed; i++) {
      low = Math.max(low, point[order[i]] - most(order[i], tick));
      high = Math.min(high, point[order[i]] + most(tick, order[i]));
    }
    point[tick] = low;
    addCorners(order, fixed + 1, point, corners);
    if (high > low) {
      point[tick] = high;
      addCorners(order, fixed + 1, point, corners);
    }
  }

  /** The least of the cost less {@code rate * now}. */
  double least(double rate) {
    return least(rate, most(NOW, ZERO), 0, 0);
  }

  /**
   * The same over the timings that are here by {@code now}, with the last rest and break ending no
   * earlier than given. Infinite if there are none.
   */
  double least(double rate, long now, long day, long stint) {
    long[] low = new long[SIZE];
    long[] high = new long[SIZE];
    for (int i = 1; i < SIZE; i++) {
      high[i] = Math.min(most(i, ZERO), now + most(i, NOW));
      low[i] = Math.max(-most(ZERO, i), Math.max(day - most(DAY, i), stint - most(STINT, i)));
      if (low[i] > high[i]) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double[] weights = {0, slopes[NOW] - rate, slopes[DAY], slopes[STINT]};
    weights[ZERO] = -(weights[NOW] + weights[DAY] + weights[STINT]);
    return base - transport(weights, low, high);
  }

  /** The dual of that minimum: ticks of positive weight ship it to the others, along the bounds. */
  private double transport(double[] weights, long[] low, long[] high) {
    int sources = 0;
    for (int i = 0; i < SIZE; i++) {
      sources |= weights[i] > 0 ? 1 << i : 0;
    }
    int sinks = ~sources & 15;
    int count = Integer.bitCount(sources);
    if (count == 0) {
      return 0;
    }
    int source = Integer.numberOfTrailingZeros(sources);
    int sink = Integer.numberOfTrailingZeros(sinks);
    if (count != 2) {
      double sum = 0;
      for (int i = 0; i < SIZE; i++) {
        sum +=
            count == 1
                ? -weights[i] * lead(i, source, low, high)
                : weights[i] * lead(sink, i, low, high);
      }
      return sum;
    }
    int second = Integer.numberOfTrailingZeros(sources & (sources - 1));
    int other = Integer.numberOfTrailingZeros(sinks & (sinks - 1));
    double direct = lead(sink, source, low, high);
    double across = lead(other, source, low, high);
    double back = lead(sink, second, low, high);
    double parallel = lead(other, second, low, high);
    double demand = -weights[sink];
    double flow =
        direct + parallel < across + back
            ? Math.min(weights[source], demand)
            : Math.max(0, demand - weights[second]);
    return flow * direct
        + (weights[source] - flow) * across
        + (demand - flow) * back
        + (weights[second] - demand + flow) * parallel;
  }

  private double lead(int tick, int other, long[] low, long[] high) {
    return (double) Math.min(most(tick, other), high[tick] - low[other]);
  }
}
