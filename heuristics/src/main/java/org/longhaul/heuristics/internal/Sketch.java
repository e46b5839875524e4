package org.longhaul.heuristics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.heuristics.Draft;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** One thread's plan in the making: a trip for each vehicle, and a way back to the last mark. */
final class Sketch implements Draft {
  private static final int UNSERVED = -1;

  final Workshop workshop;
  final Trip[] trips;

  /** Requests that the default operators are to leave unserved. */
  final BitSet hidden = new BitSet();

  private final Problem problem;
  private final ProblemFacts facts;
  private final Trip[] marked;
  private final int[] vehicleOf;
  private final BitSet changed = new BitSet();
  private final BitSet scratch = new BitSet();
  private int served;
  private Deadline deadline = Deadline.never();

  Sketch(Workshop workshop, ProblemFacts facts) {
    this.workshop = workshop;
    this.problem = workshop.problem;
    this.facts = facts;
    trips = Arrays.stream(facts.groupOf).mapToObj(workshop::empty).toArray(Trip[]::new);
    marked = trips.clone();
    vehicleOf = new int[problem.requests()];
    Arrays.fill(vehicleOf, UNSERVED);
  }

  void stopAt(Deadline next) {
    deadline = next;
  }

  /** Becomes the plan of these legal routes. */
  void load(List<Tour> tours) {
    for (int vehicle = 0; vehicle < trips.length; vehicle++) {
      clear(vehicle);
    }
    for (Tour tour : tours) {
      Trip trip = workshop.trip(tour.group(), tour.stops());
      int vehicle = 0;
      while (facts.groupOf[vehicle] != tour.group() || trips[vehicle].stops.length > 0) {
        vehicle++;
      }
      set(vehicle, trip == null ? trips[vehicle] : trip);
    }
    mark();
  }

  List<Tour> tours() {
    List<Tour> tours = new ArrayList<>();
    for (Trip trip : trips) {
      if (trip.stops.length > 0) {
        tours.add(trip.tour);
      }
    }
    return tours;
  }

  /** The profit, less the bonus of each required request that is missing. */
  double score() {
    double profit = 0;
    int required = 0;
    for (Trip trip : trips) {
      profit += trip.tour.profit();
      required += trip.required;
    }
    return profit + (required - facts.requiredCount) * facts.requiredBonus;
  }

  /** Gives a vehicle a trip. Its requests may still be on trips that are about to be replaced. */
  void set(int vehicle, Trip trip) {
    for (int stop : trips[vehicle].stops) {
      if (vehicleOf[Problem.request(stop)] == vehicle) {
        vehicleOf[Problem.request(stop)] = UNSERVED;
        served--;
      }
    }
    for (int stop : trip.stops) {
      served += vehicleOf[Problem.request(stop)] == UNSERVED ? 1 : 0;
      vehicleOf[Problem.request(stop)] = vehicle;
    }
    trips[vehicle] = trip;
    changed.set(vehicle);
  }

  /** The vehicles that were given a trip since the mark. The caller must not write to it. */
  BitSet changed() {
    return changed;
  }

  /** The vehicle's trip at the mark. */
  Trip marked(int vehicle) {
    return marked[vehicle];
  }

  void mark() {
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      marked[v] = trips[v];
    }
    changed.clear();
  }

  void revert() {
    for (int v = changed.nextSetBit(0); v >= 0; v = changed.nextSetBit(v + 1)) {
      set(v, marked[v]);
    }
    changed.clear();
  }

  int servedCount() {
    return served;
  }

  /** Removes the requests, each route's together. A route that would be illegal stays whole. */
  void removeAll(BitSet requests) {
    for (int r = requests.nextSetBit(0); r >= 0; r = requests.nextSetBit(r + 1)) {
      int vehicle = vehicleOf[r];
      if (vehicle != UNSERVED) {
        replace(vehicle, workshop.without(trips[vehicle], requests));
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
    return trips[vehicle].stops.clone();
  }

  @Override
  public double finish(int stop) {
    Trip trip = tripOf(Problem.request(stop));
    return facts.minutes(trip.get(trip.positionOf(facts.present(stop)), Trip.END));
  }

  @Override
  public double usage(int stop, int clock) {
    Trip trip = tripOf(Problem.request(stop));
    int position = trip.positionOf(facts.present(stop));
    int earliest = trip.frontStart(position);
    for (int at = earliest;
        at < trip.get(position, Trip.FRONT_END);
        at += workshop.clocks.width()) {
      earliest = trip.states[at] < trip.states[earliest] ? at : earliest;
    }
    return workshop.clocks.usage(trip.states, earliest, clock);
  }

  @Override
  public double positionCost(int request) {
    Trip trip = tripOf(request);
    Problem.Kind kind = problem.kindOf(trip.tour.group());
    double km = 0;
    for (int k = 1; k <= trip.stops.length; k++) {
      if (Problem.request(trip.stops[k - 1]) == request) {
        km += workshop.km(kind, trip, k - 1, k) + workshop.km(kind, trip, k, k + 1);
      }
    }
    return km * kind.costPerKm();
  }

  @Override
  public double removalGain(int request) {
    return workshop.saving(tripOf(request), request) - facts.worth(request);
  }

  @Override
  public boolean remove(int request) {
    int vehicle = vehicleOf[request];
    scratch.clear();
    scratch.set(request);
    return vehicle != UNSERVED && replace(vehicle, workshop.without(trips[vehicle], scratch));
  }

  @Override
  public void clear(int vehicle) {
    set(vehicle, workshop.empty(facts.groupOf[vehicle]));
  }

  @Override
  public double insertionGain(int request, int vehicle) {
    return vehicleOf[request] != UNSERVED
        ? Double.NEGATIVE_INFINITY
        : facts.worth(request) - workshop.cheapestLegal(trips[vehicle], request).cost();
  }

  @Override
  public boolean insert(int request, int vehicle) {
    return vehicleOf[request] == UNSERVED
        && replace(vehicle, workshop.withBest(trips[vehicle], request, Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean timeIsUp() {
    return deadline.passed();
  }

  private boolean replace(int vehicle, @Nullable Trip trip) {
    if (trip != null) {
      set(vehicle, trip);
    }
    return trip != null;
  }

  private Trip tripOf(int request) {
    if (vehicleOf[request] == UNSERVED) {
      throw new IllegalArgumentException("request " + request + " is not served");
    }
    return trips[vehicleOf[request]];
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
