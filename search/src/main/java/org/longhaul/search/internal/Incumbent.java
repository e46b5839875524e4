package org.longhaul.search.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** The best legal plan so far. All searches of one solve share it, from any thread. */
public final class Incumbent {
  private final Problem problem;
  private final Predicate<Tour> legal;
  private final ToDoubleFunction<Tour> idleCost;
  private List<Tour> tours = List.of();
  private volatile double profit = Double.NEGATIVE_INFINITY;

  /**
   * Starts with the empty plan, unless a request is required.
   *
   * @param legal asked about every route, by one thread at a time: a search that works on a
   *     relaxation may offer routes that cannot be driven
   */
  public Incumbent(Problem problem, Predicate<Tour> legal) {
    this(problem, legal, tour -> 0);
  }

  /** Likewise, where a legal route also pays for its idle time. */
  public Incumbent(Problem problem, Predicate<Tour> legal, ToDoubleFunction<Tour> idleCost) {
    this.idleCost = idleCost;
    this.problem = problem;
    this.legal = legal;
    if (isPlan(List.of())) {
      profit = 0;
    }
  }

  /** Minus infinity while there is no plan. */
  public double profit() {
    return profit;
  }

  public boolean exists() {
    return profit > Double.NEGATIVE_INFINITY;
  }

  /** The routes of the plan. Their own profits leave idle time out. */
  public synchronized List<Tour> tours() {
    return tours;
  }

  /** Takes the routes if they are a legal plan that is better, and returns whether it did. */
  public synchronized boolean offer(List<Tour> candidate) {
    return take(candidate, Math.nextUp(profit));
  }

  /** Takes the routes if they are a legal plan that is as good, to within the tolerance. */
  public synchronized void prefer(List<Tour> candidate, double tolerance) {
    take(candidate, profit - tolerance);
  }

  /** Whether any of these routes would keep a plan out. */
  public synchronized boolean refuses(List<Tour> routes) {
    return !routes.stream().allMatch(legal);
  }

  /** What a route earns with its best known timing; minus infinity if it has none. */
  public synchronized double earned(Tour tour) {
    Tour plain = problem.chargesIdleTime() ? problem.tour(tour.group(), tour.stops()) : tour;
    return legal.test(tour)
        ? plain.profit() - idleCost.applyAsDouble(plain)
        : Double.NEGATIVE_INFINITY;
  }

  /** Makes a change to what is legal or to the costs of idle time, which may only gain by it. */
  public synchronized void revise(Runnable change) {
    change.run();
    offer(tours);
  }

  private boolean take(List<Tour> candidate, double least) {
    if (candidate.stream().mapToDouble(Tour::profit).sum() < least || !isPlan(candidate)) {
      return false;
    }
    // A search may have charged its own estimate of the idle time.
    List<Tour> plain =
        problem.chargesIdleTime()
            ? candidate.stream().map(tour -> problem.tour(tour.group(), tour.stops())).toList()
            : List.copyOf(candidate);
    double total =
        plain.stream().mapToDouble(tour -> tour.profit() - idleCost.applyAsDouble(tour)).sum();
    if (total < least) {
      return false;
    }
    tours = plain;
    profit = total;
    return true;
  }

  private boolean isPlan(List<Tour> candidate) {
    BitSet visited = new BitSet();
    int[] used = new int[problem.groups().length];
    for (Tour tour : candidate) {
      if (++used[tour.group()] > problem.groups()[tour.group()].size()) {
        return false;
      }
      for (int stop : tour.stops()) {
        if (visited.get(stop)) {
          return false;
        }
        visited.set(stop);
      }
    }
    for (int request = 0; request < problem.requests(); request++) {
      if (problem.required()[request] && !visited.get(problem.firstStop(request))) {
        return false;
      }
    }
    return candidate.stream().allMatch(legal);
  }
}
