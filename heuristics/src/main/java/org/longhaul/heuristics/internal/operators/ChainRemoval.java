package org.longhaul.heuristics.internal.operators;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Facts;
import org.longhaul.heuristics.Operator;
import org.longhaul.heuristics.internal.routes.WorkingSolution;

/**
 * The Shaw removals of Koç, Jabali and Laporte (RO3 to RO5): a random request, and then again and
 * again the one most like the last. Distances and loads are divided by their largest among the
 * candidates, and ties are left to chance.
 *
 * @param distance the weight of the distance
 * @param route the weight of being in the same route (−1) or not (1)
 * @param load the weight of the difference in load
 */
record ChainRemoval(String name, double distance, double route, double load)
    implements Operator.Removal {
  private static final double TINY = 1e-9;

  @Override
  public void remove(Draft plan, int count, RandomGenerator random) {
    WorkingSolution solution = (WorkingSolution) plan;
    int[] served = plan.served();
    BitSet chosen = new BitSet();
    int last = served[random.nextInt(served.length)];
    for (int left = Math.min(count, served.length); left > 0; left--) {
      chosen.set(last);
      solution.removalList.add(last);
      last = left > 1 ? nearest(plan, served, chosen, last, random) : last;
    }
    solution.removeAll(chosen);
  }

  /** The served request that is most like one and is not yet chosen. There must be one. */
  int nearest(Draft plan, int[] served, BitSet chosen, int one, RandomGenerator random) {
    Facts facts = plan.facts();
    double mostKm = TINY;
    double mostLoad = TINY;
    for (int other : served) {
      mostKm = Math.max(mostKm, km(facts, one, other));
      mostLoad = Math.max(mostLoad, spread(facts, one, other));
    }
    int best = one;
    double least = Double.POSITIVE_INFINITY;
    for (int other : served) {
      double difference =
          distance * km(facts, one, other) / mostKm
              + (plan.vehicleOf(one) == plan.vehicleOf(other) ? -route : route)
              + load * spread(facts, one, other) / mostLoad
              + TINY * random.nextDouble();
      if (difference < least && !chosen.get(other)) {
        least = difference;
        best = other;
      }
    }
    return best;
  }

  private static double km(Facts facts, int one, int other) {
    return facts.km(2 * one, 2 * other) + facts.km(2 * one + 1, 2 * other + 1);
  }

  private static double spread(Facts facts, int one, int other) {
    double spread = 0;
    for (int d = 0; d < facts.dimensions(); d++) {
      spread += Math.abs(facts.load(one, d) - facts.load(other, d));
    }
    return spread;
  }
}
