package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;

/**
 * k-Regret: inserts the request that loses most by going to its next k - 1 vehicles instead of its
 * best, until nothing pays.
 *
 * <p>As in Ropke and Pisinger (2006), requests with fewer than k vehicles go first, the fewest
 * foremost, and the higher gain breaks ties. Lindseth et al. leave open whether a vehicle on which
 * the request makes a loss counts: here it does not. Required requests go before all others.
 *
 * @param depth k: at least 1, or {@link #FLEET}
 */
record RegretInsertion(int depth, Noise noise) implements Operator.Insertion {
  /** The k that stands for the number of vehicles. */
  static final int FLEET = Integer.MAX_VALUE;

  @Override
  public String name() {
    return "regret-" + (depth == FLEET ? "fleet" : String.valueOf(depth)) + noise.suffix();
  }

  @Override
  public void insert(Draft plan, RandomGenerator random) {
    Facts facts = plan.facts();
    int k = Math.min(depth, facts.vehicles());
    OfferTable table = new OfferTable(plan, 0, noise, random);
    while (!plan.timeIsUp()) {
      Offers next = null;
      for (Offers offers : table.rows()) {
        if (offers.size() > 0 && (next == null || goesBefore(offers, next, k, facts))) {
          next = offers;
        }
      }
      if (next == null) {
        return;
      }
      table.accept(next, next.vehicle(0));
    }
  }

  private static boolean goesBefore(Offers one, Offers other, int k, Facts facts) {
    int order = Boolean.compare(facts.required(one.request), facts.required(other.request));
    if (order == 0) {
      order = Integer.compare(Math.min(other.size(), k), Math.min(one.size(), k));
    }
    if (order == 0 && one.size() >= k) {
      order = Double.compare(regret(one, k), regret(other, k));
    }
    return order == 0 ? one.gain(0) > other.gain(0) : order > 0;
  }

  private static double regret(Offers offers, int k) {
    double regret = 0;
    for (int rank = 1; rank < k; rank++) {
      regret += offers.gain(0) - offers.gain(rank);
    }
    return regret;
  }
}
