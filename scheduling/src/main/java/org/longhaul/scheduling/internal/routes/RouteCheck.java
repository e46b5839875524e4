package org.longhaul.scheduling.internal.routes;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Problem.Kind;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.scheduling.internal.law.FleetLaw;
import org.longhaul.scheduling.internal.timing.EarliestFinish;

/** Decides whether a stop order is a legal route. One thread uses it at a time. */
public final class RouteCheck {
  /** With more windows at a stop, a quick search for some legal timing comes first. */
  private static final int FEW_WINDOWS = 4;

  /** A drive with its time off seldom takes more than so many times its length. */
  private static final int SLOWEST_PACE = 3;

  /** The quick one may miss a timing. */
  private record Searches(EarliestFinish quick, EarliestFinish full) {}

  private final Problem problem;
  private final IntFunction<Clocks> clocks;
  private final @Nullable Searches[] byKind;
  private final Leg leg = new Leg();

  private final boolean[] seen;
  private final double[] load;
  private int[] roads = new int[16];

  /** With the same clocks for every kind. */
  public RouteCheck(Problem problem, Clocks clocks) {
    this(problem, kind -> clocks);
  }

  public RouteCheck(Problem problem, FleetLaw fleetLaw) {
    this(problem, kind -> fleetLaw.clocks(kind, problem.ticksPerMinute()));
  }

  private RouteCheck(Problem problem, IntFunction<Clocks> clocks) {
    this.problem = problem;
    this.clocks = clocks;
    this.byKind = new Searches[problem.kinds().length];
    this.seen = new boolean[2 * problem.requests()];
    this.load = new double[problem.dimensions()];
  }

  /** Checks skills, order, capacity, roads, timing and the way to the end. No stops are legal. */
  public boolean legal(int group, int[] stops) {
    Kind kind = problem.kindOf(group);
    return stops.length == 0
        || (ordered(kind, stops)
            && fits(kind, stops)
            && timely(group, stops, roads(group, stops), true));
  }

  /** Whether the vehicle may carry each request, and makes each of its stops once, pickup first. */
  private boolean ordered(Kind kind, int[] stops) {
    boolean ordered = true;
    int aboard = 0;
    for (int stop : stops) {
      int request = Problem.request(stop);
      ordered &= !seen[stop] && kind.carries()[request] && problem.place()[stop] != Problem.NOWHERE;
      seen[stop] = true;
      if (problem.paired(request)) {
        ordered &= seen[Problem.pickup(request)];
        aboard += Problem.isPickup(stop) ? 1 : -1;
      }
    }
    for (int stop : stops) {
      seen[stop] = false;
    }
    return ordered && aboard == 0;
  }

  private boolean fits(Kind kind, int[] stops) {
    Arrays.fill(load, 0);
    for (int stop : stops) {
      if (!Problem.isPickup(stop) && problem.isFirst(stop) && !shift(kind, stop, 1)) {
        return false;
      }
    }
    for (int stop : stops) {
      if (!shift(kind, stop, Problem.isPickup(stop) ? 1 : -1)) {
        return false;
      }
    }
    return true;
  }

  private boolean shift(Kind kind, int stop, int sign) {
    for (int dimension = 0; dimension < load.length; dimension++) {
      load[dimension] += sign * problem.load()[Problem.request(stop) * load.length + dimension];
      if (load[dimension] > kind.capacity()[dimension]) {
        return false;
      }
    }
    return true;
  }

  private int[] roads(int group, int[] stops) {
    if (roads.length <= stops.length) {
      roads = new int[2 * stops.length];
    }
    Kind kind = problem.kindOf(group);
    int at = problem.groups()[group].start();
    for (int i = 0; i <= stops.length; i++) {
      int to = i < stops.length ? problem.place()[stops[i]] : kind.end();
      roads[i] = to == Problem.NOWHERE ? 0 : kind.travel()[at * problem.places() + to];
      at = to;
    }
    return roads;
  }

  /**
   * Checks the timing alone, given the driving before each stop and then to the end. Unless the
   * roads are direct, other stops may come between, and pay the set-ups.
   */
  public boolean timely(int group, int[] stops, int[] travel, boolean direct) {
    Searches searches = searches(problem.groups()[group].kind());
    boolean probes = !searches.quick().equals(searches.full());
    for (int stop : stops) {
      probes |= problem.windows()[stop].length > 2 * FEW_WINDOWS;
    }
    return (probes && timely(searches.quick(), true, group, stops, travel, direct))
        || timely(searches.full(), false, group, stops, travel, direct);
  }

  /** With {@code soon}, it tries only the first windows that the driver can make. */
  private boolean timely(
      EarliestFinish finishes, boolean soon, int group, int[] stops, int[] travel, boolean direct) {
    Kind kind = problem.kindOf(group);
    finishes.start(problem.groups()[group].from());
    int at = problem.groups()[group].start();
    for (int i = 0; i < stops.length; i++) {
      int stop = stops[i];
      int service = direct ? problem.service(kind, at, stop) : kind.service()[stop];
      int[] windows = problem.windows()[stop];
      int deadline = kind.until();
      if (soon) {
        long arrival = finishes.earliest() + (long) SLOWEST_PACE * travel[i];
        deadline = (int) Math.min(deadline, (long) secondClose(windows, arrival) + service);
      }
      if (!finishes.advance(leg.set(travel[i], windows, service, deadline))) {
        return false;
      }
      at = problem.place()[stop];
    }
    return kind.end() == Problem.NOWHERE
        || finishes.advance(
            leg.set(travel[stops.length], EarliestFinish.ANY_TIME, 0, kind.until()));
  }

  /** The close of the second window that is not over by then. */
  private static int secondClose(int[] windows, long time) {
    int close = 1;
    while (close < windows.length && windows[close] < time) {
      close += 2;
    }
    return close + 2 < windows.length ? windows[close + 2] : Leg.NEVER;
  }

  private Searches searches(int kind) {
    Searches searches = byKind[kind];
    if (searches == null) {
      InternalClocks own = InternalClocks.of(clocks.apply(kind));
      EarliestFinish full = new EarliestFinish(own);
      searches = new Searches(own.approach() > 0 ? new EarliestFinish(own.hasty()) : full, full);
      byKind[kind] = searches;
    }
    return searches;
  }
}
