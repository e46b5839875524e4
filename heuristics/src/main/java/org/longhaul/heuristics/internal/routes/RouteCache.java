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
  /** Trips are kept in two generations of at most this size. */
  private static final int GENERATION = 4096;

  /** Not a share of the heap: what is remembered steers the search, and a seed must repeat. */
  private static final long MEMORY_BYTES = 56 << 20;

  private static final int FEW_WINDOWS = 4;

  public final Problem problem;
  public final boolean chargesIdleTime;

  /** By group. */
  private final Bench[] benches;

  private final @Nullable Timetable timetable;
  private final WorkingRoute[] empty;
  private final int generation;
  private Map<Tour, WorkingRoute> young = new HashMap<>();
  private Map<Tour, WorkingRoute> old = new HashMap<>();

  /** With timetables, a route must also have a timing there. */
  public RouteCache(Problem problem, FleetLaw fleetLaw, @Nullable Timetables timetables) {
    this.problem = problem;
    chargesIdleTime = timetables == null ? problem.chargesIdleTime() : timetables.charges();
    timetable = timetables == null ? null : timetables.open(problem);
    benches = new Bench[problem.groups().length];
    IdentityHashMap<Clocks, Bench> made = new IdentityHashMap<>();
    for (int group = 0; group < benches.length; group++) {
      Clocks clocks = fleetLaw.clocks(problem.groups()[group].kind(), problem.ticksPerMinute());
      Bench bench = made.get(clocks);
      if (bench == null) {
        Estimates estimates =
            new Estimates(problem, clocks, group == 0 ? null : benches[group - 1].estimates);
        bench = new Bench(problem, affordable(clocks), estimates, timetables, timetable);
        made.put(clocks, bench);
      }
      benches[group] = bench;
    }
    long perTrip = 4000 + (benches[0].outlook == null ? 12L : 48L) * problem.requests();
    generation = (int) Math.max(16, Math.min(GENERATION, MEMORY_BYTES / (2 * perTrip)));
    empty = new WorkingRoute[problem.groups().length];
    Arrays.setAll(
        empty,
        group -> Objects.requireNonNull(benches[group].builder.build(group, new int[0], null, 0)));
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

  public Bench bench(WorkingRoute trip) {
    return benches[trip.tour.group()];
  }

  /** The route as a column, less the cost of its least idle time. */
  public Tour charged(WorkingRoute trip) {
    return bench(trip).idle.charged(trip);
  }

  /** Its profit, less a quick guess at that cost. */
  double roughProfit(WorkingRoute trip) {
    return bench(trip).idle.roughProfit(trip);
  }

  public WorkingRoute empty(int group) {
    return empty[group];
  }

  /** The route with these stops, or null if it is illegal. */
  public @Nullable WorkingRoute trip(int group, int[] stops) {
    return confirmed(draft(group, stops));
  }

  /** Likewise, but the timetable has yet to be asked. */
  public @Nullable WorkingRoute draft(int group, int[] stops) {
    return draft(group, stops, null, 0);
  }

  public boolean timesApart() {
    return timetable != null;
  }

  /** Whether a draft is legal. */
  public boolean confirms(WorkingRoute trip) {
    if (timetable != null && trip.verdict == WorkingRoute.Verdict.UNASKED) {
      trip.verdict =
          timetable.allows(trip.tour.group(), trip.stops)
              ? WorkingRoute.Verdict.ALLOWED
              : WorkingRoute.Verdict.REFUSED;
    }
    return trip.verdict != WorkingRoute.Verdict.REFUSED;
  }

  private @Nullable WorkingRoute confirmed(@Nullable WorkingRoute draft) {
    return draft != null && confirms(draft) ? draft : null;
  }

  /** The cheapest place that has not been refuted. No legal place is cheaper. */
  public Placement cheapest(WorkingRoute trip, int request) {
    @Nullable Placement[] known = placements(trip);
    Placement placement = known[request];
    if (placement == null) {
      placement = bench(trip).scan.estimate(trip, request);
      known[request] = placement;
    }
    return placement;
  }

  /** The cheapest legal place. */
  public Placement cheapestLegal(WorkingRoute trip, int request) {
    Placement at = cheapest(trip, request);
    if (at.exists() && !at.legal()) {
      boolean found = withBest(trip, request) != null;
      at = cheapest(trip, request);
      at = found ? new Placement(at.cost(), at.first(), at.second(), true) : at;
      placements(trip)[request] = at;
    }
    return at;
  }

  /** The next dearer place, or the first one if this is an estimate. */
  public Placement after(WorkingRoute trip, int request, Placement placement) {
    Placement known = cheapest(trip, request);
    boolean isNext =
        !known.isEstimate()
            && (placement.isEstimate()
                || placement.precedes(known.cost(), known.first(), known.second()));
    return isNext ? known : bench(trip).scan.next(trip, request, placement);
  }

  /**
   * The draft with the request at that place. Returns null if that is known to be illegal or is
   * only an estimate, and then {@link #cheapest} moves on.
   */
  @Nullable WorkingRoute draftWith(WorkingRoute trip, int request, Placement placement) {
    WorkingRoute longer =
        placement.isEstimate()
            ? null
            : draft(
                trip.tour.group(),
                placement.stopsWith(problem, trip, request),
                trip,
                placement.first());
    if (longer != null && longer.verdict != WorkingRoute.Verdict.REFUSED) {
      return longer;
    }
    refute(trip, request, placement);
    return null;
  }

  private void refute(WorkingRoute trip, int request, Placement placement) {
    if (placement.equals(placements(trip)[request])) {
      placements(trip)[request] = bench(trip).scan.next(trip, request, placement);
    }
  }

  /** The route with the request at its cheapest legal place, or null if it has none. */
  @Nullable WorkingRoute withBest(WorkingRoute trip, int request) {
    for (Placement at = cheapest(trip, request); at.exists(); at = cheapest(trip, request)) {
      WorkingRoute longer = draftWith(trip, request, at);
      if (longer != null) {
        if (confirms(longer)) {
          return longer;
        }
        refute(trip, request, at);
      }
    }
    return null;
  }

  /** The route without the requests, or null if that is illegal. */
  @Nullable WorkingRoute without(WorkingRoute trip, BitSet requests) {
    int[] stops = Stops.without(trip.stops, requests::get);
    int shared = Arrays.mismatch(stops, trip.stops);
    return confirmed(draft(trip.tour.group(), stops, trip, shared < 0 ? stops.length : shared));
  }

  /** What the route's cost falls by without the request; minus infinity if a road is missing. */
  double saving(WorkingRoute trip, int request) {
    Problem.Kind kind = problem.kindOf(trip.tour.group());
    if (trip.stops.length == (problem.paired(request) ? 2 : 1)) {
      return problem.revenue()[request] - trip.tour.profit();
    }
    double km = 0;
    int kept = 0;
    for (int k = 1; k <= trip.stops.length + 1; k++) {
      boolean goes = k <= trip.stops.length && Problem.request(trip.stops[k - 1]) == request;
      if (goes || kept < k - 1) {
        km += km(kind, trip, k - 1, k) - (goes ? 0 : km(kind, trip, kept, k));
      }
      kept = goes ? kept : k;
    }
    return Double.isInfinite(km) ? km : km * kind.costPerKm() + kind.handling()[request];
  }

  /** The km between two positions. */
  double km(Problem.Kind kind, WorkingRoute trip, int from, int to) {
    int place = trip.get(to, WorkingRoute.PLACE);
    int road = trip.get(from, WorkingRoute.PLACE) * problem.places() + place;
    return place == Problem.NOWHERE ? 0 : kind.km()[road];
  }

  private @Nullable Placement[] placements(WorkingRoute trip) {
    if (trip.placements == null) {
      trip.placements = new Placement[problem.requests()];
    }
    return trip.placements;
  }

  private @Nullable WorkingRoute draft(
      int group, int[] stops, @Nullable WorkingRoute parent, int shared) {
    if (stops.length == 0) {
      return empty[group];
    }
    Tour key = new Tour(group, stops, 0);
    WorkingRoute trip = young.get(key);
    if (trip != null) {
      return trip;
    }
    trip = old.get(key);
    trip = trip != null ? trip : build(group, stops, parent, shared);
    if (trip != null) {
      if (young.size() >= generation) {
        old = young;
        young = new HashMap<>(2 * generation);
      }
      young.put(trip.tour, trip);
    }
    return trip;
  }

  private @Nullable WorkingRoute build(
      int group, int[] stops, @Nullable WorkingRoute parent, int shared) {
    Bench bench = benches[group];
    QuickTiming outlook = bench.outlook;
    double waiting = outlook == null ? 0 : outlook.waitingCost(group, stops);
    WorkingRoute trip =
        Double.isFinite(waiting) ? bench.builder.build(group, stops, parent, shared) : null;
    if (trip != null) {
      trip.waitingCost = waiting;
    }
    return trip;
  }
}
