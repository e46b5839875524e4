package org.longhaul.heuristics.internal.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.routes.Timetable;

/**
 * Makes and changes routes for one thread. A search meets the same routes again and again, so
 * recent routes are kept, and each remembers where requests fit into it.
 */
public final class RouteCache {
  /** Routes are kept in two generations of at most this size. */
  private static final int GENERATION = 4096;

  /** Not a share of the heap: what is remembered steers the search, and a seed must repeat. */
  private static final long MEMORY_BYTES = 56 << 20;

  private static final int FEW_WINDOWS = 4;

  /** With more requests, an estimate for each in each route would fill the heap. */
  private static final int MOST_ESTIMATES = 2500;

  public final Problem problem;
  public final boolean chargesIdleTime;

  /** By group. */
  private final RouteTools[] toolsByGroup;

  private final @Nullable Timetable timetable;
  private final WorkingRoute[] empty;
  private final boolean complete;
  private final int generation;
  private Map<Tour, WorkingRoute> young = new HashMap<>();
  private Map<Tour, WorkingRoute> old = new HashMap<>();

  /** With timetables, a route must also have a timing there. */
  public RouteCache(Problem problem, FleetLaw fleetLaw, @Nullable Timetables timetables) {
    this.problem = problem;
    complete = fleetLaw.complete();
    chargesIdleTime = timetables == null ? problem.chargesIdleTime() : timetables.charges();
    timetable = timetables == null ? null : timetables.open(problem);
    toolsByGroup = new RouteTools[problem.groups().length];
    IdentityHashMap<Clocks, RouteTools> made = new IdentityHashMap<>();
    for (int group = 0; group < toolsByGroup.length; group++) {
      Clocks clocks = fleetLaw.clocks(problem.groups()[group].kind(), problem.ticksPerMinute());
      RouteTools tools = made.get(clocks);
      if (tools == null) {
        Estimates estimates =
            new Estimates(problem, clocks, group == 0 ? null : toolsByGroup[group - 1].estimates);
        tools = new RouteTools(problem, affordable(clocks), estimates, timetables, timetable);
        made.put(clocks, tools);
      }
      toolsByGroup[group] = tools;
    }
    long perRoute = 4000 + (toolsByGroup[0].timing == null ? 12L : 48L) * problem.requests();
    generation = (int) Math.max(16, Math.min(GENERATION, MEMORY_BYTES / (2 * perRoute)));
    empty = new WorkingRoute[problem.groups().length];
    Arrays.setAll(
        empty,
        group ->
            Objects.requireNonNull(toolsByGroup[group].builder.build(group, new int[0], null, 0)));
  }

  /**
   * Clocks with an approach keep states for each window, which is too many under daily opening
   * hours.
   */
  private Clocks affordable(Clocks clocks) {
    return Arrays.stream(problem.windows()).anyMatch(pairs -> pairs.length > 2 * FEW_WINDOWS)
        ? InternalClocks.of(clocks).hasty()
        : clocks;
  }

  public RouteTools tools(WorkingRoute route) {
    return toolsByGroup[route.tour.group()];
  }

  /** The route as a column, less the cost of its least idle time. */
  public Tour charged(WorkingRoute route) {
    return tools(route).idle.charged(route);
  }

  /** Its profit, less a quick guess at that cost. */
  double roughProfit(WorkingRoute route) {
    return tools(route).idle.roughProfit(route);
  }

  public WorkingRoute empty(int group) {
    return empty[group];
  }

  /** The route with these stops, or null if it is illegal. */
  public @Nullable WorkingRoute route(int group, int[] stops) {
    return confirmed(draft(group, stops));
  }

  /** Likewise, but the timetable has yet to be asked. */
  public @Nullable WorkingRoute draft(int group, int[] stops) {
    return draft(group, stops, null, 0);
  }

  public boolean timesApart() {
    return timetable != null;
  }

  /** Whether its word on a route is the last. */
  public boolean isExact() {
    return complete && timetable == null;
  }

  /** Whether a draft is legal. */
  public boolean confirms(WorkingRoute route) {
    if (timetable != null && route.verdict == WorkingRoute.Verdict.UNASKED) {
      route.verdict =
          timetable.allows(route.tour.group(), route.stops)
              ? WorkingRoute.Verdict.ALLOWED
              : WorkingRoute.Verdict.REFUSED;
    }
    return route.verdict != WorkingRoute.Verdict.REFUSED;
  }

  private @Nullable WorkingRoute confirmed(@Nullable WorkingRoute draft) {
    return draft != null && confirms(draft) ? draft : null;
  }

  /** The cheapest place that has not been refuted. No legal place is cheaper. */
  public Placement cheapest(WorkingRoute route, int request) {
    Placement placement = route.placement(request);
    if (placement == null) {
      placement = tools(route).scan.estimate(route, request);
      if (problem.requests() <= MOST_ESTIMATES || (placement.exists() && !placement.isEstimate())) {
        route.note(request, placement, problem.requests());
      }
    }
    return placement;
  }

  /** The cheapest legal place. */
  public Placement cheapestLegal(WorkingRoute route, int request) {
    Placement at = cheapest(route, request);
    if (at.exists() && !at.legal()) {
      boolean found = withBest(route, request) != null;
      at = cheapest(route, request);
      at = found ? new Placement(at.cost(), at.first(), at.second(), true) : at;
      route.note(request, at, problem.requests());
    }
    return at;
  }

  /** The next dearer place, or the first one if this is an estimate. */
  public Placement after(WorkingRoute route, int request, Placement placement) {
    Placement known = cheapest(route, request);
    boolean isNext =
        !known.isEstimate()
            && (placement.isEstimate()
                || placement.precedes(known.cost(), known.first(), known.second()));
    return isNext ? known : tools(route).scan.next(route, request, placement);
  }

  /**
   * The draft with the request at that place. Returns null if that is known to be illegal or is
   * only an estimate, and then {@link #cheapest} moves on.
   */
  @Nullable WorkingRoute draftWith(WorkingRoute route, int request, Placement placement) {
    WorkingRoute longer =
        placement.isEstimate()
            ? null
            : draft(
                route.tour.group(),
                placement.stopsWith(problem, route, request),
                route,
                placement.first());
    if (longer != null && longer.verdict != WorkingRoute.Verdict.REFUSED) {
      return longer;
    }
    refute(route, request, placement);
    return null;
  }

  private void refute(WorkingRoute route, int request, Placement placement) {
    Placement known = route.placement(request);
    if (known == null || placement.equals(known)) {
      route.note(request, tools(route).scan.next(route, request, placement), problem.requests());
    }
  }

  /** The route with the request at its cheapest legal place, or null if it has none. */
  @Nullable WorkingRoute withBest(WorkingRoute route, int request) {
    for (Placement at = cheapest(route, request); at.exists(); at = cheapest(route, request)) {
      WorkingRoute longer = draftWith(route, request, at);
      if (longer != null) {
        if (confirms(longer)) {
          return longer;
        }
        refute(route, request, at);
      }
    }
    return null;
  }

  /** The route without the requests, or null if that is illegal. */
  @Nullable WorkingRoute without(WorkingRoute route, BitSet requests) {
    int[] stops = Stops.without(route.stops, requests::get);
    int shared = Arrays.mismatch(stops, route.stops);
    return confirmed(draft(route.tour.group(), stops, route, shared < 0 ? stops.length : shared));
  }

  /** What the route's cost falls by without the request; minus infinity if a road is missing. */
  double saving(WorkingRoute route, int request) {
    Problem.Kind kind = problem.kindOf(route.tour.group());
    if (route.stops.length == (problem.paired(request) ? 2 : 1)) {
      return problem.revenue()[request] - route.tour.profit();
    }
    double km = 0;
    int kept = 0;
    for (int k = 1; k <= route.stops.length + 1; k++) {
      boolean goes = k <= route.stops.length && Problem.request(route.stops[k - 1]) == request;
      if (goes || kept < k - 1) {
        km += km(kind, route, k - 1, k) - (goes ? 0 : km(kind, route, kept, k));
      }
      kept = goes ? kept : k;
    }
    return Double.isInfinite(km) ? km : km * kind.costPerKm() + kind.handling()[request];
  }

  /** The km between two positions. */
  double km(Problem.Kind kind, WorkingRoute route, int from, int to) {
    int place = route.get(to, WorkingRoute.PLACE);
    int road = route.get(from, WorkingRoute.PLACE) * problem.places() + place;
    return place == Problem.NOWHERE ? 0 : kind.km()[road];
  }

  private @Nullable WorkingRoute draft(
      int group, int[] stops, @Nullable WorkingRoute parent, int shared) {
    if (stops.length == 0) {
      return empty[group];
    }
    Tour key = new Tour(group, stops, 0);
    WorkingRoute route = young.get(key);
    if (route != null) {
      return route;
    }
    route = old.get(key);
    route = route != null ? route : build(group, stops, parent, shared);
    if (route != null) {
      if (young.size() >= generation) {
        old = young;
        young = new HashMap<>(2 * generation);
      }
      young.put(route.tour, route);
    }
    return route;
  }

  private @Nullable WorkingRoute build(
      int group, int[] stops, @Nullable WorkingRoute parent, int shared) {
    RouteTools tools = toolsByGroup[group];
    QuickTiming timing = tools.timing;
    double waiting = timing == null ? 0 : timing.waitingCost(group, stops);
    WorkingRoute route =
        Double.isFinite(waiting) ? tools.builder.build(group, stops, parent, shared) : null;
    if (route != null) {
      route.waitingCost = waiting;
    }
    return route;
  }
}
