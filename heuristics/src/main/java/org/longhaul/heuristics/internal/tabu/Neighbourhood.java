package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;

/**
 * Finds the best move of one request to another slot. Moves are tried in the order of their lower
 * bounds, and only while they can still be the best.
 */
final class Neighbourhood {
  /** Takes a request from its slot to another, whose stops become these. The pool has none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Move(int request, int slot, int[] stops) {}

  private static final int[] NO_STOPS = {};

  private final TabuData data;
  private final Problem problem;
  private final Assignment plan;
  private final Attributes attributes;
  private final Evaluator evaluator;
  private final Inserter inserter;
  private final ViolationWeights penalties;

  /** By slot: the route's penalised cost. */
  private final double[] values;

  // The candidates: a bound, a request and a slot each.
  private double[] bounds = new double[64];
  private int[] pairs = new int[128];
  private int size;

  // The search in hand.
  private long iteration;
  private double diversity;
  private double cost;
  private int brokenRoutes;
  private double least;
  private @Nullable Move best;

  Neighbourhood(
      TabuData data,
      Assignment plan,
      Attributes attributes,
      Evaluator evaluator,
      Inserter inserter,
      ViolationWeights penalties) {
    this.data = data;
    this.plan = plan;
    this.attributes = attributes;
    this.evaluator = evaluator;
    this.inserter = inserter;
    this.penalties = penalties;
    problem = data.problem;
    values = new double[plan.pool];
  }

  /**
   * The best move that is not tabu or meets its aspiration; null if there is none.
   *
   * @param diversity what a move that does not improve pays for each time that it was made before
   */
  @Nullable Move best(long iteration, int mostVehicles, double diversity) {
    this.iteration = iteration;
    this.diversity = diversity;
    cost = plan.total().cost();
    brokenRoutes = 0;
    for (int slot = 0; slot < plan.pool; slot++) {
      values[slot] = penalties.of(plan.routes[slot].score);
      brokenRoutes += broken(slot);
    }
    least = Double.POSITIVE_INFINITY;
    best = null;
    size = 0;
    int[] targets = plan.targets(Integer.MAX_VALUE);
    for (int request : data.requests) {
      list(request, targets, plan.vehicles() < mostVehicles);
    }
    while (size > 0 && !inserter.stopped()) {
      tryLowest();
    }
    return best;
  }

  private int broken(int slot) {
    return slot == plan.pool || plan.routes[slot].score.feasible() ? 0 : 1;
  }

  private void list(int request, int[] targets, boolean mayGrow) {
    int from = plan.slotOf(request);
    RouteScore left =
        from == plan.pool ? RouteScore.NOTHING : boundWithout(plan.routes[from], request);
    double leaving = penalties.of(left) - value(from, request);
    boolean alone =
        from != plan.pool && plan.routes[from].stops.length == (problem.paired(request) ? 2 : 1);
    for (int slot : targets) {
      TabuRoute route = plan.routes[slot];
      boolean closed =
          route.isEmpty()
              && (alone ? route.truck.group == plan.routes[from].truck.group : !mayGrow);
      if (slot != from && !closed && route.truck.kind.carries()[request]) {
        RouteScore joined = inserter.bound(route, request);
        add(request, slot, left, joined, leaving + penalties.of(joined) - values[slot]);
      }
    }
    if (from != plan.pool && !problem.required()[request]) {
      add(request, plan.pool, left, missed(request), leaving + problem.revenue()[request]);
    }
  }

  private RouteScore missed(int request) {
    return new RouteScore(problem.revenue()[request], 0, 0, 0);
  }

  /** The penalised cost of the request's present slot. */
  private double value(int slot, int request) {
    return slot == plan.pool ? problem.revenue()[request] : values[slot];
  }

  private void add(int request, int slot, RouteScore left, RouteScore joined, double change) {
    if (!allowed(request, slot, left, joined)) {
      return;
    }
    if (size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
      pairs = Arrays.copyOf(pairs, 4 * size);
    }
    bounds[size] = change < 0 ? change : change + diversity * attributes.timesAdded(request, slot);
    pairs[2 * size] = request;
    pairs[2 * size++ + 1] = slot;
  }

  /** A tabu move must give a feasible solution that is the best so far with its attribute. */
  private boolean allowed(int request, int slot, RouteScore left, RouteScore joined) {
    if (!attributes.tabu(request, slot, iteration)) {
      return true;
    }
    int from = plan.slotOf(request);
    double before =
        (from == plan.pool ? problem.revenue()[request] : plan.routes[from].score.cost())
            + (slot == plan.pool ? 0 : plan.routes[slot].score.cost());
    return left.feasible()
        && joined.feasible()
        && brokenRoutes == broken(from) + broken(slot)
        && cost - before + left.cost() + joined.cost()
            < attributes.aspiration(request, slot) - data.tolerance;
  }

  /** Drops the candidates that cannot win, and tries those with the lowest bounds. */
  private void tryLowest() {
    int kept = 0;
    int lowest = 0;
    for (int i = 0; i < size; i++) {
      if (bounds[i] < least) {
        bounds[kept] = bounds[i];
        pairs[2 * kept] = pairs[2 * i];
        pairs[2 * kept + 1] = pairs[2 * i + 1];
        lowest = bounds[kept] < bounds[lowest] ? kept : lowest;
        kept++;
      }
    }
    size = kept;
    if (size == 0) {
      return;
    }
    double level =
        least == Double.POSITIVE_INFINITY
            ? bounds[lowest]
            : bounds[lowest] + (least - bounds[lowest]) / 4;
    for (int i = lowest, tried = 0;
        tried < size && !inserter.stopped();
        i = i + 1 == size ? 0 : i + 1, tried++) {
      if (bounds[i] <= level && bounds[i] < least) {
        bounds[i] = Double.POSITIVE_INFINITY;
        tryMove(pairs[2 * i], pairs[2 * i + 1]);
      }
    }
  }

  private void tryMove(int request, int slot) {
    int from = plan.slotOf(request);
    RouteScore left =
        from == plan.pool ? RouteScore.NOTHING : scoreWithout(plan.routes[from], request);
    double others =
        penalties.of(left) - value(from, request) - (slot == plan.pool ? 0 : values[slot]);
    double surcharge = diversity * attributes.timesAdded(request, slot);
    double limit = (least > surcharge ? least - surcharge : Math.min(least, 0)) - others;
    Inserter.Insertion insertion = null;
    if (slot == plan.pool) {
      insertion = new Inserter.Insertion(NO_STOPS, missed(request));
    } else if (penalties.of(inserter.bound(plan.routes[slot], request)) < limit) {
      insertion = inserter.best(plan.routes[slot], request, limit);
    }
    if (insertion != null && allowed(request, slot, left, insertion.score())) {
      double change = others + penalties.of(insertion.score());
      double value = change < 0 ? change : change + surcharge;
      if (value < least) {
        least = value;
        best = new Move(request, slot, insertion.stops());
      }
    }
  }

  private RouteScore boundWithout(TabuRoute route, int request) {
    RouteScore bound = route.bounds[request];
    if (bound == null) {
      bound = evaluator.plain(route.truck, route.stopsWithout(request));
      route.bounds[request] = bound;
    }
    return bound;
  }

  private RouteScore scoreWithout(TabuRoute route, int request) {
    RouteScore score = route.without[request];
    if (score == null) {
      score = evaluator.score(route, route.stopsWithout(request));
      route.without[request] = score;
      route.bounds[request] = score;
    }
    return score;
  }
}
