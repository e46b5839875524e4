package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Tour;

/**
 * A legal route with all that makes a change to it quick to judge. Position 0 is the start, and
 * position {@code k} is stop {@code k - 1}. It belongs to one {@link RouteCache}. Where routes are
 * timed apart, it is a draft until the route cache confirms it.
 */
public final class WorkingRoute {
  // The ints of a position. Paced times are in the sense of Pace.
  public static final int PLACE = 0;
  public static final int END = 1; // earliest end of the service
  public static final int PACED_END = 2;
  public static final int LATEST = 3; // latest start of the service that leaves time for the rest
  public static final int PACED_LATEST = 4;
  static final int FRONT_END = 5; // where its states end, and the next position's begin
  public static final int ABOARD = 6; // the number of paired loads after it
  static final int ROW = 7;

  /** Most routes of a large problem are asked about few requests. */
  private static final int PAGE = 64;

  private static final Placement[][] NO_PAGES = {};

  public final Tour tour;
  public final int[] stops;

  /** One row for each position, and a last one for the route's end. */
  final int[] rows;

  /** At {@code position * dimensions + dimension}: the load on leaving. */
  final double[] loads;

  /** The driver states after each position. */
  final int[] states;

  /** Driving and service in all, without set-ups. */
  public final long work;

  /** The number of required requests. */
  public final int required;

  /** The positions that the truck leaves with no paired load. */
  public final int[] empties;

  /** In pages, by request: the cheapest place that has not been refuted. */
  private @Nullable Placement[] @Nullable [] pages = NO_PAGES;

  /** What {@link IdleTime} has found out. */
  @Nullable Tour charged;

  double roughProfit = Double.NaN;

  /** The least wages for waiting, which the costs of its places include. */
  double waitingCost;

  /** By request: how far a {@link TimedPlacementScan} has come. Made on first use. */
  TimedPlacementScan.@Nullable Progress @Nullable [] progress;

  /** What the timetable has said, where there is one. */
  Verdict verdict = Verdict.UNASKED;

  enum Verdict {
    UNASKED,
    ALLOWED,
    REFUSED
  }

  WorkingRoute(Tour tour, int[] rows, double[] loads, int[] states, long work, int required) {
    this.tour = tour;
    this.stops = tour.stops();
    this.rows = rows;
    this.loads = loads;
    this.states = states;
    this.work = work;
    this.required = required;
    int[] found = new int[stops.length + 1];
    int count = 0;
    for (int position = 0; position <= stops.length; position++) {
      if (rows[position * ROW + ABOARD] == 0) {
        found[count++] = position;
      }
    }
    empties = Arrays.copyOf(found, count);
  }

  public int get(int position, int field) {
    return rows[position * ROW + field];
  }

  /** Null if the request has not been tried. */
  @Nullable Placement placement(int request) {
    @Nullable Placement[] page = request / PAGE < pages.length ? pages[request / PAGE] : null;
    return page == null ? null : page[request % PAGE];
  }

  void note(int request, Placement placement, int requests) {
    pages = pages.length > 0 ? pages : new Placement[(requests + PAGE - 1) / PAGE][];
    @Nullable Placement[] page = pages[request / PAGE];
    if (page == null) {
      page = new Placement[Math.min(PAGE, requests)];
      pages[request / PAGE] = page;
    }
    page[request % PAGE] = placement;
  }

  int frontStart(int position) {
    return position == 0 ? 0 : get(position - 1, FRONT_END);
  }

  /** The position of a stop, or 0 if the route lacks it. */
  public int positionOf(int stop) {
    for (int k = 0; k < stops.length; k++) {
      if (stops[k] == stop) {
        return k + 1;
      }
    }
    return 0;
  }
}
