package org.longhaul.master.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** The best legal plan so far. All searches of one solve share it, from any thread. */
public final class Incumbent {
  private final Problem problem;
  private final Predicate<Tour> legal;
  private List<Tour> tours = List.of();
  private volatile double profit = Double.NEGATIVE_INFINITY;

  /**
   * Starts with the empty plan, unless a request is required.
   *
   * @param legal asked about every route, by one thread at a time: a search that works on a
   *     relaxation may offer routes that cannot be driven
   */
  public Incumbent(Problem problem, Predicate<Tour> legal) {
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

  public synchronized List<Tour> tours() {
    return tours;
  }

  /** Takes the routes if they are a legal plan that is better, and returns whether it did. */
  public synchronized boolean offer(List<Tour> candidate) {
    double total = candidate.stream().mapToDouble(Tour::profit).sum();
    if (total <= profit || !isPlan(candidate)) {
      return false;
    }
    tours = List.copyOf(candidate);
    profit = total;
    return true;
  }

  /** Takes the routes if they are a legal plan that is as good, to within the tolerance. */
  public synchronized void prefer(List<Tour> candidate, double tolerance) {
    double total = candidate.stream().mapToDouble(Tour::profit).sum();
    if (total >= profit - tolerance && isPlan(candidate)) {
      tours = List.copyOf(candidate);
      profit = total;
    }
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
