package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.List;
import org.longhaul.model.internal.Problem;

/** Scores stop orders, scheduling only what a change touches. One thread uses it at a time. */
final class Evaluator {

  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final TabuData data;
  private final Problem problem;

  /** By kind. */
  private final LegScheduler[][] schedulers;

  /** By kind and scheduler: two sets that a walk fills in turn. */
  private final Schedules[][][] spare;

  /** The lateness charged for a leg that cannot be done at any time. */
  private final long impossible;

  /** For recent routes: the hash, the lateness (negated if only a lower bound) and the duration. */
  private final long[] memory;

  private final int entries;

  // Of the stop order last measured.
  private final double[] first;
  private final double[] last;
  private final double[] peak;
  private long busy;
  private long work;
  private int duration;

  /** Takes the schedulers of each kind, and remembers so many routes: a power of two. */
  Evaluator(TabuData data, List<List<LegScheduler>> byKind, int entries) {
    this.entries = entries;
    memory = new long[3 * entries];
    this.data = data;
    schedulers =
        byKind.stream().map(own -> own.toArray(LegScheduler[]::new)).toArray(LegScheduler[][]::new);
    problem = data.problem;
    spare = byKind.stream().map(Evaluator::spareSets).toArray(Schedules[][][]::new);
    impossible = 600L * problem.ticksPerMinute();
    first = new double[problem.dimensions()];
    last = new double[problem.dimensions()];
    peak = new double[problem.dimensions()];
  }

  private static Schedules[][] spareSets(List<LegScheduler> schedulers) {
    return schedulers.stream()
        .map(s -> new Schedules[] {new Schedules(s.width(), 8), new Schedules(s.width(), 8)})
        .toArray(Schedules[][]::new);
  }

  /** A route with all its schedules. */
  TabuRoute route(TabuVehicle truck, int[] stops) {
    LegScheduler[] tiers = schedulers[truck.kindIndex];
    TabuRoute route = new TabuRoute(problem, truck, stops, tiers.length);
    Arrays.fill(route.earliest, Integer.MAX_VALUE);
    Arrays.fill(route.lateBefore, Long.MAX_VALUE);
    for (int tier = 0; tier < tiers.length; tier++) {
      Schedules[] along = route.schedules[tier];
      for (int i = 0; i < along.length; i++) {
        along[i] = new Schedules(tiers[tier].width(), 2);
      }
      tiers[tier].start(truck.from, along[0]);
      for (int i = 0; i <= stops.length; i++) {
        route.earliest[i] = Math.min(route.earliest[i], along[i].earliest());
        route.lateBefore[i] = Math.min(route.lateBefore[i], along[i].late);
        advance(tiers[tier], truck, stops, i, along[i], along[i + 1]);
      }
    }
    if (stops.length > 0) {
      RouteScore plain = plain(truck, stops);
      route.plainCost = plain.cost();
      route.busy = busy;
      route.work = work;
      System.arraycopy(first, 0, route.first, 0, first.length);
      System.arraycopy(last, 0, route.last, 0, last.length);
      System.arraycopy(peak, 0, route.peak, 0, peak.length);
      route.score = scheduled(route, stops, plain, Long.MAX_VALUE);
    }
    return route;
  }

  /** The score of other stops for the same vehicle. */
  RouteScore score(TabuRoute like, int[] stops) {
    return stops.length == 0
        ? RouteScore.NOTHING
        : scheduled(like, stops, plain(like.truck, stops), Long.MAX_VALUE);
  }

  /** The score, or a lower bound on it that reaches the limit under these penalties. */
  RouteScore score(TabuRoute like, int[] stops, ViolationWeights penalties, double limit) {
    RouteScore plain = plain(like.truck, stops);
    double budget = limit - penalties.of(plain);
    return budget <= 0 ? plain : scheduled(like, stops, plain, penalties.affordable(budget));
  }

  /** The score as if the route were on time and never idle. */
  RouteScore plain(TabuVehicle truck, int[] stops) {
    if (stops.length == 0) {
      return RouteScore.NOTHING;
    }
    double cost = truck.fixedCost;
    long driving = 0;
    long setups = 0;
    busy = 0;
    work = 0;
    int at = truck.start;
    for (int i = 0; i <= stops.length; i++) {
      int to = i < stops.length ? problem.place()[stops[i]] : truck.kind.end();
      int ticks = truck.ticks(at, to);
      cost += truck.cost(at, to);
      driving += ticks;
      busy += ticks;
      work = ticks > 0 || !truck.freeAfterDriving ? busy + setups : work;
      if (i < stops.length) {
        busy += truck.kind.service()[stops[i]];
        setups += problem.service(truck.kind, at, stops[i]) - truck.kind.service()[stops[i]];
        cost += problem.isFirst(stops[i]) ? truck.kind.handling()[Problem.request(stops[i])] : 0;
      }
      at = to;
    }
    long overwork = Math.max(0, work - truck.mostWork) + Math.max(0, driving - truck.mostDriving);
    return new RouteScore(cost, overload(truck, stops), (double) overwork, 0);
  }

  private double overload(TabuVehicle truck, int[] stops) {
    double overload = 0;
    for (int dimension = 0; dimension < peak.length; dimension++) {
      double loaded = 0;
      double change = 0;
      double most = 0;
      for (int stop : stops) {
        double load = problem.load()[Problem.request(stop) * peak.length + dimension];
        if (Problem.isPickup(stop)) {
          change += load;
          most = Math.max(most, change);
        } else {
          change -= load;
          loaded += problem.isFirst(stop) ? load : 0;
        }
      }
      first[dimension] = loaded;
      last[dimension] = loaded + change;
      peak[dimension] = loaded + most;
      overload +=
          Math.max(0, loaded + most - truck.kind.capacity()[dimension]) * data.perLoad[dimension];
    }
    return overload;
  }

  /** Adds lateness and idle time to the score that {@link #plain} has just given. */
  private RouteScore scheduled(TabuRoute like, int[] stops, RouteScore plain, long affordable) {
    long hash = (like.truck.group + 1) * MIX;
    for (int stop : stops) {
      hash = (hash + stop + 1) * MIX;
      hash ^= hash >>> 29;
    }
    int entry = 3 * (int) (hash & (entries - 1));
    long known = memory[entry + 1];
    if (memory[entry] != hash || (known < 0 && -known <= affordable)) {
      LegScheduler[] tiers = schedulers[like.truck.kindIndex];
      long late = Long.MAX_VALUE;
      for (int tier = 0; tier < tiers.length && late > 0; tier++) {
        late = Math.min(late, walk(tier, like, stops, affordable));
      }
      known = late > affordable ? -late : late;
      memory[entry] = hash;
      memory[entry + 1] = known;
      memory[entry + 2] = duration;
    }
    double idle =
        known < 0 ? 0 : like.truck.kind.idleCost() * (double) Math.max(0, memory[entry + 2] - busy);
    return new RouteScore(
        plain.cost() + idle, plain.overload(), plain.overwork(), (double) Math.abs(known));
  }

  /**
   * The lateness, or some of it that is more than is affordable. The walk starts where the stops
   * leave those of the known route, and ends where its schedules are that route's again.
   */
  private long walk(int tier, TabuRoute like, int[] stops, long affordable) {
    LegScheduler[] tiers = schedulers[like.truck.kindIndex];
    int[] old = like.stops;
    int shift = old.length - stops.length;
    int mismatch = Arrays.mismatch(old, stops);
    int from = mismatch < 0 ? stops.length : mismatch;
    int common = stops.length;
    while (common > from && common + shift > 0 && stops[common - 1] == old[common - 1 + shift]) {
      common--;
    }
    boolean timed = like.truck.kind.idleCost() > 0;
    Schedules[] known = like.schedules[tier];
    Schedules now = known[from];
    for (int i = from; i <= stops.length; i++) {
      Schedules next = spare[like.truck.kindIndex][tier][i & 1];
      advance(tiers[tier], like.truck, stops, i, now, next);
      now = next;
      if (now.late > affordable) {
        return now.late;
      }
      if (!timed && i >= common && now.sameAs(known[i + shift + 1])) {
        return now.late + known[old.length + 1].late - known[i + shift + 1].late;
      }
    }
    duration = timed ? tiers[tier].duration(now, like.truck.group, stops) : 0;
    return now.late;
  }

  /** Schedules the leg to stop {@code i}, or to the route's end. */
  private void advance(
      LegScheduler scheduler,
      TabuVehicle truck,
      int[] stops,
      int i,
      Schedules from,
      Schedules out) {
    boolean end = i == stops.length;
    int origin = i == 0 ? truck.start : problem.place()[stops[i - 1]];
    int to = end ? truck.kind.end() : problem.place()[stops[i]];
    int[] windows = end ? truck.lastWindow : problem.windows()[stops[i]];
    int service = end ? 0 : problem.service(truck.kind, origin, stops[i]);
    int travel = truck.ticks(origin, to);
    out.size = 0;
    long late = scheduler.extend(from, travel, windows, service, out);
    if (out.size == 0) {
      // Another driver takes over, so that the rest of the route is still judged.
      long arrival = (long) from.earliest() + travel;
      late = impossible + Math.max(0, arrival - windows[windows.length - 1]);
      scheduler.start((int) Math.min(Problem.NEVER, arrival + service), out);
    }
    out.late = from.late + late + (truck.hasRoad(origin, to) ? 0 : impossible);
  }
}
