package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.longhaul.heuristics.internal.routes.Stops;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** The changes to a solution that are not tabu moves: building, polishing, emptying and shaking. */
record Editor(
    TabuData data,
    Assignment plan,
    Evaluator evaluator,
    Inserter inserter,
    ViolationWeights penalties,
    SplittableRandom random) {
  void set(int slot, int[] stops) {
    plan.set(slot, evaluator.route(plan.routes[slot].truck, stops));
  }

  void remove(int request) {
    int slot = plan.slotOf(request);
    if (slot != plan.pool) {
      set(slot, plan.routes[slot].stopsWithout(request));
    }
  }

  /** Puts each tour in an empty slot of its group. */
  void load(List<Tour> tours) {
    for (Tour tour : tours) {
      int slot = 0;
      while (plan.routes[slot].truck.group != tour.group() || !plan.routes[slot].isEmpty()) {
        slot++;
      }
      set(slot, tour.stops());
    }
  }

  /** Inserts, in random order, the required requests that are left out and then those that pay. */
  void complete(int mostVehicles) {
    int[] order = shuffled(data.requests);
    for (boolean required : new boolean[] {true, false}) {
      for (int request : order) {
        if (data.problem.required()[request] == required
            && plan.slotOf(request) == plan.pool
            && !insert(request, mostVehicles)
            && required) {
          insert(request, Integer.MAX_VALUE);
        }
      }
    }
  }

  private int[] shuffled(int[] values) {
    int[] order = values.clone();
    for (int i = 1; i < order.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = values[i];
    }
    return order;
  }

  private boolean insert(int request, int mostVehicles) {
    double least =
        data.problem.required()[request]
            ? Double.POSITIVE_INFINITY
            : data.problem.revenue()[request];
    int bestSlot = plan.pool;
    int[] stops = {};
    for (int slot : plan.targets(mostVehicles)) {
      TabuRoute route = plan.routes[slot];
      double value = penalties.of(route.score);
      Inserter.Insertion insertion =
          route.truck.kind.carries()[request]
                  && penalties.of(inserter.bound(route, request)) < value + least
              ? inserter.best(route, request, value + least)
              : null;
      if (insertion != null) {
        least = penalties.of(insertion.score()) - value;
        bestSlot = slot;
        stops = insertion.stops();
      }
    }
    if (bestSlot != plan.pool) {
      set(bestSlot, stops);
    }
    return bestSlot != plan.pool;
  }

  /**
   * Moves each request of the changed routes to its best place there, and the route to a better
   * vehicle.
   */
  void polish() {
    for (int slot = 0; slot < plan.pool; slot++) {
      TabuRoute route = plan.routes[slot];
      if (route.polished) {
        continue;
      }
      route.polished = true;
      for (int stop : route.stops) {
        if (data.problem.isFirst(stop) && !inserter.stopped()) {
          reinsert(slot, Problem.request(stop));
        }
      }
      if (data.trucks.length > 1 && !route.isEmpty()) {
        changeVehicle(slot);
      }
    }
  }

  /** Swaps the route with that of another group's vehicle, which may be empty, if that pays. */
  private void changeVehicle(int slot) {
    TabuRoute route = plan.routes[slot];
    for (int other : plan.targets(Integer.MAX_VALUE)) {
      TabuRoute rival = plan.routes[other];
      if (rival.truck != route.truck
          && carries(rival.truck, route.stops)
          && carries(route.truck, rival.stops)) {
        double now = penalties.of(route.score) + penalties.of(rival.score) - data.tolerance;
        if (penalties.of(evaluator.plain(rival.truck, route.stops))
                    + penalties.of(evaluator.plain(route.truck, rival.stops))
                < now
            && penalties.of(evaluator.score(rival, route.stops))
                    + penalties.of(evaluator.score(route, rival.stops))
                < now) {
          set(slot, rival.stops);
          set(other, route.stops);
          return;
        }
      }
    }
  }

  private static boolean carries(TabuVehicle truck, int[] stops) {
    return Arrays.stream(stops).allMatch(stop -> truck.kind.carries()[Problem.request(stop)]);
  }

  private void reinsert(int slot, int request) {
    TabuRoute route = plan.routes[slot];
    TabuRoute shorter = evaluator.route(route.truck, route.stopsWithout(request));
    Inserter.Insertion better =
        inserter.best(shorter, request, penalties.of(route.score) - data.tolerance);
    if (better != null) {
      set(slot, better.stops());
    }
  }

  /** Spreads the requests of the route with the least work over the others, where they may go. */
  void destroyShortest() {
    int shortest =
        Arrays.stream(plan.targets(0))
            .filter(slot -> !data.pins.bind(plan.routes[slot].stops))
            .boxed()
            .min(Comparator.comparingLong(slot -> plan.routes[slot].busy))
            .orElseThrow();
    set(shortest, new int[0]);
    complete(plan.vehicles());
  }

  /** Moves a few requests to random places in random routes, or all in one route. */
  void shake(int mostVehicles) {
    boolean gathers = random.nextBoolean();
    int slot = plan.pool;
    for (int left = random.nextInt(1, 6); left > 0; left--) {
      int request = data.requests[random.nextInt(data.requests.length)];
      int[] slots =
          Arrays.stream(plan.targets(mostVehicles))
              .filter(target -> plan.routes[target].truck.kind.carries()[request])
              .toArray();
      if (slots.length > 0) {
        remove(request);
        if (!gathers || Arrays.binarySearch(slots, slot) < 0) {
          slot = slots[random.nextInt(slots.length)];
        }
        int[] stops = plan.routes[slot].stops;
        int gap = random.nextInt(stops.length + 1);
        int second = data.problem.paired(request) ? random.nextInt(gap, stops.length + 1) : gap;
        set(slot, Stops.with(data.problem, stops, request, gap, second));
      }
    }
  }
}
