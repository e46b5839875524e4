package org.longhaul.model.internal;

import java.util.Arrays;

/**
 * An instance as the flat arrays that the solvers read. Nobody writes to them.
 *
 * <p>Request {@code r} has the stops {@code 2r} (pickup) and {@code 2r + 1} (delivery). Times are
 * whole ticks below {@link #NEVER}; money and loads are in the instance's units.
 *
 * @param ticksPerMinute the time scale
 * @param places the number of locations in use, numbered from 0
 * @param dimensions the number of load dimensions that some vehicle limits
 * @param revenue by request
 * @param required by request
 * @param load at {@code request * dimensions + dimension}
 * @param place by stop; {@link #NOWHERE} for the stop that a one-stop request lacks
 * @param windows by stop, as sorted disjoint pairs {@code open, close}, cut at the horizon; empty
 *     where the stop is absent or no window is left
 * @param kinds vehicles that differ at most in their start and fixed cost
 * @param groups identical vehicles
 * @param vehiclePenalty where vehicles come first, the part of every fixed cost that sees to it:
 *     more than all else in a plan. Otherwise 0
 * @param hiddenCosts whether a route may cost more than these arrays say, as with {@link
 *     Hindrances}. Travel is then at the fastest speed
 */
@SuppressWarnings("ArrayRecordComponent") // Shared with the hot loops, and never compared.
public record Problem(
    int ticksPerMinute,
    int places,
    int dimensions,
    double[] revenue,
    boolean[] required,
    double[] load,
    int[] place,
    int[][] windows,
    Kind[] kinds,
    Group[] groups,
    double vehiclePenalty,
    boolean hiddenCosts) {

  /** A problem that says all there is to its routes' costs. */
  public Problem(
      int ticksPerMinute,
      int places,
      int dimensions,
      double[] revenue,
      boolean[] required,
      double[] load,
      int[] place,
      int[][] windows,
      Kind[] kinds,
      Group[] groups,
      double vehiclePenalty) {
    this(
        ticksPerMinute,
        places,
        dimensions,
        revenue,
        required,
        load,
        place,
        windows,
        kinds,
        groups,
        vehiclePenalty,
        false);
  }

  /** Later than any time, and the travel time where there is no road. Twice this fits an int. */
  public static final int NEVER = (1 << 30) - 1;

  /** The place of an absent stop, and the end of an open route. */
  public static final int NOWHERE = -1;

  /**
   * What the vehicles of one pricing pass share.
   *
   * @param travel at {@code from * places + to}; {@link #NEVER} for no road, 0 on the diagonal
   * @param km laid out like {@code travel}; infinite for no road. Where time costs too, these are
   *     whole costs, at 1 a km
   * @param costPerKm at least 0
   * @param service by stop, without its set-up
   * @param setup by stop: the work that comes first unless the truck is at that place already;
   *     empty if no stop has any
   * @param handling by request: what its stops cost; at least 0, but for rounding
   * @param idleCost of each tick of a route in which it neither drives nor serves. Tours leave it
   *     out, so where it is above 0 their profits are only upper bounds
   * @param capacity by dimension, with the tolerance for rounding included; may be infinite
   * @param carries by request: it has the skills, and the load alone fits
   * @param end the place where routes end, or {@link #NOWHERE}
   * @param until when the route must be over; below {@link #NEVER}
   */
  public record Kind(
      int[] travel,
      double[] km,
      double costPerKm,
      int[] service,
      int[] setup,
      double[] handling,
      double idleCost,
      double[] capacity,
      boolean[] carries,
      int end,
      int until) {
    /** A kind whose stops have no set-up. */
    public Kind(
        int[] travel,
        double[] km,
        double costPerKm,
        int[] service,
        double[] handling,
        double idleCost,
        double[] capacity,
        boolean[] carries,
        int end,
        int until) {
      this(
          travel,
          km,
          costPerKm,
          service,
          new int[0],
          handling,
          idleCost,
          capacity,
          carries,
          end,
          until);
    }

    /** This kind on other roads, with other set-ups, and with idle time free. */
    public Kind on(int[] otherTravel, double[] otherKm, int[] otherSetup) {
      return new Kind(
          otherTravel,
          otherKm,
          costPerKm,
          service,
          otherSetup,
          handling,
          0,
          capacity,
          carries,
          end,
          until);
    }

    /** No km of its roads takes fewer ticks. */
    public double fastestPace() {
      double pace = Double.POSITIVE_INFINITY;
      for (int road = 0; road < km.length; road++) {
        pace =
            travel[road] < NEVER && km[road] > 0 ? Math.min(pace, travel[road] / km[road]) : pace;
      }
      return Double.isFinite(pace) ? pace : 0;
    }

    /** This kind with other requests to carry. */
    public Kind carrying(boolean[] requests) {
      return new Kind(
          travel, km, costPerKm, service, setup, handling, idleCost, capacity, requests, end,
          until);
    }
  }

  /**
   * Vehicles that can swap routes.
   *
   * @param kind an index into {@link Problem#kinds}
   * @param start the place where they stand
   * @param from when they may leave
   * @param fixedCost paid by each that is used. Only a relaxation may have one below 0
   * @param vehicles their positions in the instance's list
   */
  public record Group(int kind, int start, int from, double fixedCost, int[] vehicles) {
    public int size() {
      return vehicles.length;
    }
  }

  public static int pickup(int request) {
    return 2 * request;
  }

  public static int delivery(int request) {
    return 2 * request + 1;
  }

  public static int request(int stop) {
    return stop >> 1;
  }

  public static boolean isPickup(int stop) {
    return (stop & 1) == 0;
  }

  /** This problem with other money and vehicles. */
  public Problem with(
      double[] otherRevenue, boolean[] otherRequired, Kind[] otherKinds, Group[] otherGroups) {
    return new Problem(
        ticksPerMinute,
        places,
        dimensions,
        otherRevenue,
        otherRequired,
        load,
        place,
        windows,
        otherKinds,
        otherGroups,
        vehiclePenalty,
        hiddenCosts);
  }

  public int requests() {
    return revenue.length;
  }

  /** Whether the request has both a pickup and a delivery. */
  public boolean paired(int request) {
    return place[pickup(request)] != NOWHERE && place[delivery(request)] != NOWHERE;
  }

  /** The stop at which a route takes the request on: its pickup, or its only stop. */
  public int firstStop(int request) {
    return place[pickup(request)] != NOWHERE ? pickup(request) : delivery(request);
  }

  /** Whether the stop is the first of its request. */
  public boolean isFirst(int stop) {
    return firstStop(request(stop)) == stop;
  }

  public Kind kindOf(int group) {
    return kinds[groups[group].kind()];
  }

  /** The ticks of work at a stop for a truck that comes from a place, set-up included. */
  public int service(Kind kind, int from, int stop) {
    return kind.setup().length == 0 || from == place[stop]
        ? kind.service()[stop]
        : kind.service()[stop] + kind.setup()[stop];
  }

  /** The km of a route, the way to its end included. An empty route has none. */
  public double km(int group, int[] stops) {
    if (stops.length == 0) {
      return 0;
    }
    Kind kind = kindOf(group);
    int at = groups[group].start();
    double km = 0;
    for (int stop : stops) {
      km += kind.km()[at * places + place[stop]];
      at = place[stop];
    }
    return kind.end() == NOWHERE ? km : km + kind.km()[at * places + kind.end()];
  }

  /** The ticks of driving and service, without set-ups, in a route whose roads all exist. */
  public long busy(int group, int[] stops) {
    Kind kind = kindOf(group);
    int at = groups[group].start();
    long ticks = 0;
    for (int stop : stops) {
      ticks += (long) kind.travel()[at * places + place[stop]] + kind.service()[stop];
      at = place[stop];
    }
    return stops.length == 0 || kind.end() == NOWHERE
        ? ticks
        : ticks + kind.travel()[at * places + kind.end()];
  }

  /** No service by a vehicle of the kind ends later. */
  public long lastServiceEnd(Kind kind) {
    long last = 0;
    for (int stop = 0; stop < place.length; stop++) {
      if (windows[stop].length > 0) {
        last =
            Math.max(
                last,
                (long) windows[stop][windows[stop].length - 1] + service(kind, NOWHERE, stop));
      }
    }
    return last;
  }

  /** What the requests of a route earn. */
  public double revenue(Tour tour) {
    return Arrays.stream(tour.stops())
        .filter(this::isFirst)
        .mapToDouble(stop -> revenue[request(stop)])
        .sum();
  }

  /** Whether a route's profit may depend on its timing. */
  public boolean chargesIdleTime() {
    return hiddenCosts || Arrays.stream(kinds).anyMatch(kind -> kind.idleCost() > 0);
  }

  /** A route with its profit. Whether it is legal is not checked. */
  public Tour tour(int group, int[] stops) {
    double profit = stops.length == 0 ? 0 : -groups[group].fixedCost();
    for (int stop : stops) {
      profit +=
          isFirst(stop) ? revenue[request(stop)] - kindOf(group).handling()[request(stop)] : 0;
    }
    return new Tour(group, stops, profit - km(group, stops) * kindOf(group).costPerKm());
  }
}
