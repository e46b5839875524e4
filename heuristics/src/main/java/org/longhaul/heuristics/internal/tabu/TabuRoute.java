package org.longhaul.heuristics.internal.tabu;

import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.internal.routes.Stops;
import org.longhaul.model.internal.Problem;

/**
 * One vehicle's stops, with all that makes a change to them quick to judge. Gap {@code i} lies
 * before stop {@code i}, and the last gap before the route's end.
 */
final class TabuRoute {
  final TabuVehicle truck;
  final int[] stops;

  /** The start, the place of each stop, and the end. */
  final int[] places;

  /** By scheduler: the schedules at each of these places. */
  final Schedules[][] schedules;

  /** By gap: when the driver can enter it at the earliest, and how late the route is by then. */
  final int[] earliest;

  final long[] lateBefore;

  /** By gap: to reach its far side after this time is to be late by as much. */
  final long[] latest;

  /** By dimension: the load at the start, at the end and at its peak. */
  final double[] first;

  final double[] last;
  final double[] peak;

  RouteScore score = RouteScore.NOTHING;

  /** The part of the cost that does not depend on the timing. */
  double plainCost;

  /** The ticks of driving and service, and the part of them that counts towards the week. */
  long busy;

  long work;

  /** Whether no stop has a better place in this route, as far as is known. */
  boolean polished;

  /**
   * By request, once asked for: a lower bound on the score with it, or without it if it is here.
   */
  final @Nullable RouteScore[] bounds;

  /** By request, once asked for: the score without it. */
  final @Nullable RouteScore[] without;

  TabuRoute(Problem problem, TabuVehicle truck, int[] stops, int schedulers) {
    this.truck = truck;
    this.stops = stops;
    places = new int[stops.length + 2];
    places[0] = truck.start;
    for (int i = 0; i < stops.length; i++) {
      places[i + 1] = problem.place()[stops[i]];
    }
    places[stops.length + 1] = truck.kind.end();
    schedules = new Schedules[schedulers][stops.length + 2];
    earliest = new int[stops.length + 1];
    lateBefore = new long[stops.length + 1];
    latest = new long[stops.length + 1];
    latest[stops.length] = truck.kind.until();
    for (int i = stops.length - 1; i >= 0; i--) {
      int[] windows = problem.windows()[stops[i]];
      long onward =
          (long) truck.kind.service()[stops[i]] + truck.ticks(places[i + 1], places[i + 2]);
      latest[i] = Math.min(windows[windows.length - 1], latest[i + 1] - onward);
    }
    first = new double[problem.dimensions()];
    last = new double[problem.dimensions()];
    peak = new double[problem.dimensions()];
    bounds = new RouteScore[problem.requests()];
    without = new RouteScore[problem.requests()];
  }

  boolean isEmpty() {
    return stops.length == 0;
  }

  int[] stopsWithout(int request) {
    return Stops.without(stops, other -> other == request);
  }
}
