package org.longhaul.heuristics.internal.routes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Draft;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.rules.Clocks;

/** One thread's plan in the making: a route for each vehicle, and a way back to the last mark. */
public final class WorkingSolution implements Draft {
  private static final int UNSERVED = -1;

  /** With more routes than this, an optional request is tried in those of so many neighbours. */
  private static final int LARGE_FLEET = 50;

  private static final int NEAR = 25;

  /** So many more requests may leave a route whose timetable refuses what is left of it. */
  private static final int MOST_FOLLOWERS = 2;

  public final RouteCache cache;
  public final WorkingRoute[] routes;

  /** Requests that the default operators are to leave unserved. */
  public final BitSet hidden = new BitSet();

  /** What the walk pays for each request that it leaves out, if not the bonus. */
  public @Nullable Absences absences;

  /** The part of each fixed cost that the walk ignores, since it limits the vehicles. */
  public double waived;

  /** A step is of no use if its rough value ends below this. */
  public double hopeless = Double.NEGATIVE_INFINITY;

  /** Whether a complete plan is of use even so. */
  public boolean wantsAnyPlan;

  /** Whether this step's choices go by exact idle costs, and not by the guess. */
  public boolean exactly;

  /** Requests in the order of their removal since the mark, as far as the operator had one. */
  public final IntArrayList removalList = new IntArrayList();

  private final Problem problem;
  private final ProblemFacts facts;
  private final WorkingRoute[] marked;
  private final int[] vehicleOf;
  private final BitSet changed = new BitSet();
  private final BitSet scratch = new BitSet();
  private int served;
  private int used;
  private int mostVehicles = Integer.MAX_VALUE;
  private int @Nullable [] choices;
  private Deadline deadline = Deadline.never();

  public WorkingSolution(RouteCache cache, ProblemFacts facts) {
    this.cache = cache;
    this.problem = cache.problem;
    this.facts = facts;
    routes = Arrays.stream(facts.groupOf).mapToObj(cache::empty).toArray(WorkingRoute[]::new);
    marked = routes.clone();
    vehicleOf = new int[problem.requests()];
    Arrays.fill(vehicleOf, UNSERVED);
  }

  public void stopAt(Deadline next) {
    deadline = next;
  }

  /** Becomes the plan of these legal routes. */
  public void load(List<Tour> tours) {
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      clear(vehicle);
    }
    for (Tour tour : tours) {
      WorkingRoute route = cache.route(tour.group(), tour.stops());
      int vehicle = 0;
      while (facts.groupOf[vehicle] != tour.group() || routes[vehicle].stops.length > 0) {
        vehicle++;
      }
      set(vehicle, route == null ? routes[vehicle] : route);
    }
    mark();
  }

  public List<Tour> tours() {
    List<Tour> tours = new ArrayList<>();
    for (WorkingRoute route : routes) {
      if (route.stops.length > 0) {
        tours.add(route.tour);
      }
    }
    return tours;
  }

  /** The profit, less the bonus of each required request that is missing. */
  public double score() {
    return profit(true) - missing() * facts.requiredBonus;
  }

  /** What the walk makes of the plan: its score, but for the absences and what is waived. */
  public double value(boolean exact) {
    double owed = absences == null ? missing() * facts.requiredBonus : absences.owed(this);
    return profit(exact) + used * waived - owed;
  }

  /** Whether the step is lost if it owes so much for absences, and further requests only cost. */
  public boolean isHopeless(double owed) {
    return facts.earnsNothing
        && (owed > 0 || !wantsAnyPlan)
        && !cache.chargesIdleTime
        && profit(false) + used * waived - owed < hopeless;
  }

  /** The routes' profit, with their idle time either exact or guessed. */
  public double profit(boolean exact) {
    double profit = 0;
    for (int vehicle : choices()) {
      WorkingRoute route = routes[vehicle];
      profit +=
          !cache.chargesIdleTime
              ? route.tour.profit()
              : exact ? cache.charged(route).profit() : cache.roughProfit(route);
    }
    return profit;
  }

  /** A route's profit, as this step's choices see it. */
  public double profit(WorkingRoute route) {
    return exactly ? cache.charged(route).profit() : cache.roughProfit(route);
  }

  /** The number of required requests that are unserved. */
  public int missing() {
    int missing = facts.requiredCount;
    for (int vehicle : choices()) {
      missing -= routes[vehicle].required;
    }
    return missing;
  }

  /** The number of unserved requests. */
  public int absent() {
    return vehicleOf.length - served;
  }

  /** The number of vehicles with a route. */
  public int used() {
    return used;
  }

  /** From this many routes on, the default operators open no other. */
  public void limitVehicles(int most) {
    mostVehicles = most;
    choices = null;
  }

  public int mostVehicles() {
    return mostVehicles;
  }

  /** The vehicles in use and, below the limit, an unused one of each group. Nobody writes to it. */
  public int[] choices() {
    int[] known = choices;
    if (known == null) {
      known = new int[routes.length];
      int count = 0;
      int offered = -1;
      for (int vehicle = 0; vehicle < routes.length; vehicle++) {
        if (routes[vehicle].stops.length > 0) {
          known[count++] = vehicle;
        } else if (used < mostVehicles && facts.groupOf[vehicle] != offered) {
          offered = facts.groupOf[vehicle];
          known[count++] = vehicle;
        }
      }
      known = Arrays.copyOf(known, count);
      choices = known;
    }
    return known;
  }

  /**
   * Those among which a step places a request. In a large fleet they are the vehicles that it has
   * changed, those of the nearest requests, and the unused ones, if there are any such.
   */
  public int[] choicesFor(int request) {
    boolean building = hopeless == Double.NEGATIVE_INFINITY || changed.cardinality() > LARGE_FLEET;
    if (used <= LARGE_FLEET || building || facts.required(request)) {
      return choices();
    }
    scratch.clear();
    scratch.or(changed);
    int[] neighbours = facts.neighbours(request);
    for (int i = 0; i < NEAR; i++) {
      if (vehicleOf[neighbours[i]] != UNSERVED) {
        scratch.set(vehicleOf[neighbours[i]]);
      }
    }
    int[] near = new int[choices().length];
    int count = 0;
    for (int vehicle : choices()) {
      if (scratch.get(vehicle) || routes[vehicle].stops.length == 0) {
        near[count++] = vehicle;
      }
    }
    return count == 0 ? choices() : Arrays.copyOf(near, count);
  }

  /** Gives a vehicle a route. Its requests may still be on routes that are about to be replaced. */
  public void set(int vehicle, WorkingRoute route) {
    for (int stop : routes[vehicle].stops) {
      if (vehicleOf[Problem.request(stop)] == vehicle) {
        vehicleOf[Problem.request(stop)] = UNSERVED;
        served--;
      }
    }
    for (int stop : route.stops) {
      served += vehicleOf[Problem.request(stop)] == UNSERVED ? 1 : 0;
      vehicleOf[Problem.request(stop)] = vehicle;
    }
    int opened = Integer.signum(route.stops.length) - Integer.signum(routes[vehicle].stops.length);
    used += opened;
    choices = opened == 0 ? choices : null;
    routes[vehicle] = route;
    changed.set(vehicle);
  }

  /** The vehicles that were given a route since the mark. The caller must not write to it. */
  public BitSet changed() {
    return changed;
  }

  /** The vehicle's route at the mark. */
  public WorkingRoute marked(int vehicle) {
    return marked[vehicle];
  }

  public void mark() {
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      marked[v] = routes[v];
    }
    changed.clear();
    removalList.clear();
  }

  public void revert() {
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      set(v, marked[v]);
    }
    changed.clear();
    removalList.clear();
  }

  public int servedCount() {
    return served;
  }

  /** Removes the requests, each route's together. A route that would be illegal stays whole. */
  public void removeAll(BitSet requests) {
    for (int r = requests.nextSetBit(0); r >= 0; r = requests.nextSetBit(r + 1)) {
      int vehicle = vehicleOf[r];
      if (vehicle != UNSERVED
          && !replace(vehicle, cache.without(routes[vehicle], requests))
          && cache.timesApart()) {
        widen(vehicle, requests);
      }
    }
  }

  /** A leg that is gone may have held the only place to rest. The stops after it then go too. */
  private void widen(int vehicle, BitSet requests) {
    WorkingRoute route = routes[vehicle];
    scratch.clear();
    scratch.or(requests);
    int added = 0;
    for (int k = 1; k < route.stops.length && added < MOST_FOLLOWERS; k++) {
      int request = Problem.request(route.stops[k]);
      if (!scratch.get(request) && scratch.get(Problem.request(route.stops[k - 1]))) {
        scratch.set(request);
        added++;
        if (replace(vehicle, cache.without(route, scratch))) {
          return;
        }
      }
    }
  }

  @Override
  public ProblemFacts facts() {
    return facts;
  }

  @Override
  public int[] served() {
    return select(true, served);
  }

  @Override
  public int[] unserved() {
    return select(false, vehicleOf.length - served);
  }

  @Override
  public int vehicleOf(int request) {
    return vehicleOf[request];
  }

  @Override
  public int[] stops(int vehicle) {
    return routes[vehicle].stops.clone();
  }

  @Override
  public double finish(int stop) {
    WorkingRoute route = routeOf(Problem.request(stop));
    return facts.minutes(route.get(route.positionOf(facts.present(stop)), WorkingRoute.END));
  }

  @Override
  public double usage(int stop, int clock) {
    WorkingRoute route = routeOf(Problem.request(stop));
    int position = route.positionOf(facts.present(stop));
    Clocks clocks = cache.tools(route).clocks;
    int earliest = route.frontStart(position);
    for (int at = earliest;
        at < route.get(position, WorkingRoute.FRONT_END);
        at += clocks.width()) {
      earliest = route.states[at] < route.states[earliest] ? at : earliest;
    }
    return clocks.usage(route.states, earliest, clock);
  }

  @Override
  public double positionCost(int request) {
    WorkingRoute route = routeOf(request);
    Problem.Kind kind = problem.kindOf(route.tour.group());
    double km = 0;
    for (int k = 1; k <= route.stops.length; k++) {
      if (Problem.request(route.stops[k - 1]) == request) {
        km += cache.km(kind, route, k - 1, k) + cache.km(kind, route, k, k + 1);
      }
    }
    return km * kind.costPerKm();
  }

  @Override
  public double removalGain(int request) {
    return cache.saving(routeOf(request), request) - facts.worth(request);
  }

  @Override
  public boolean remove(int request) {
    int vehicle = vehicleOf[request];
    scratch.clear();
    scratch.set(request);
    boolean removed =
        vehicle != UNSERVED && replace(vehicle, cache.without(routes[vehicle], scratch));
    if (removed) {
      removalList.add(request);
    }
    return removed;
  }

  @Override
  public void clear(int vehicle) {
    set(vehicle, cache.empty(facts.groupOf[vehicle]));
  }

  @Override
  public double insertionGain(int request, int vehicle) {
    return vehicleOf[request] != UNSERVED
        ? Double.NEGATIVE_INFINITY
        : facts.worth(request) - cache.cheapestLegal(routes[vehicle], request).cost();
  }

  @Override
  public boolean insert(int request, int vehicle) {
    return vehicleOf[request] == UNSERVED
        && replace(vehicle, cache.withBest(routes[vehicle], request));
  }

  @Override
  public boolean timeIsUp() {
    return deadline.passed();
  }

  private boolean replace(int vehicle, @Nullable WorkingRoute route) {
    if (route != null) {
      set(vehicle, route);
    }
    return route != null;
  }

  private WorkingRoute routeOf(int request) {
    if (vehicleOf[request] == UNSERVED) {
      throw new IllegalArgumentException("request " + request + " is not served");
    }
    return routes[vehicleOf[request]];
  }

  private int[] select(boolean isServed, int count) {
    int[] requests = new int[count];
    for (int request = 0, found = 0; found < count; request++) {
      if ((vehicleOf[request] != UNSERVED) == isServed) {
        requests[found++] = request;
      }
    }
    return requests;
  }
}
