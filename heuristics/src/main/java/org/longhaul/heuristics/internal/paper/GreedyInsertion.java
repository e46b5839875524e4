package org.longhaul.heuristics.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/**
 * Greedy Insertion: goes through the requests by descending revenue and puts each where it gains
 * most, until a whole pass finds nothing that pays. Required requests, which Lindseth et al. do not
 * have, go first, and equal revenues go in random order.
 */
record GreedyInsertion(Noise noise) implements Operator.Insertion {
  @Override
  public String name() {
    return "greedy" + noise.suffix();
  }

  @Override
  public void insert(Draft plan, RandomGenerator random) {
    List<Integer> order = byRevenue(plan, random);
    // Both hold a number of insertions, so that a request meets each route once.
    int[] changedAt = new int[plan.facts().vehicles()];
    int[] triedAt = new int[plan.facts().requests()];
    Arrays.fill(triedAt, -1);
    int insertions = 0;
    int before;
    do {
      before = insertions;
      for (int request : order) {
        if (plan.timeIsUp()) {
          return;
        }
        if (plan.vehicleOf(request) < 0) {
          int vehicle = bestVehicle(plan, request, changedAt, triedAt[request], random);
          triedAt[request] = insertions;
          if (vehicle >= 0 && plan.insert(request, vehicle)) {
            changedAt[vehicle] = ++insertions;
          }
        }
      }
    } while (insertions > before);
  }

  /** The vehicle that gains most among those changed since the last try, or -1 if none gains. */
  private int bestVehicle(
      Draft plan, int request, int[] changedAt, int triedAt, RandomGenerator random) {
    int best = -1;
    double most = 0;
    for (int vehicle = 0; vehicle < changedAt.length; vehicle++) {
      if (changedAt[vehicle] > triedAt) {
        double gain = noise.gain(plan, request, vehicle, random);
        if (gain > most) {
          most = gain;
          best = vehicle;
        }
      }
    }
    return best;
  }

  private static List<Integer> byRevenue(Draft plan, RandomGenerator random) {
    Facts facts = plan.facts();
    List<Integer> order = new ArrayList<>();
    for (int request : plan.unserved()) {
      order.add(random.nextInt(order.size() + 1), request);
    }
    order.sort(
        Comparator.<Integer, Boolean>comparing(facts::required)
            .thenComparingDouble(facts::revenue)
            .reversed());
    return order;
  }
}
