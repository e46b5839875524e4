package org.longhaul.heuristics.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;
import org.longhaul.heuristics.Operator;

/**
 * GRASP: again and again, inserts one of the pairs of request and vehicle that gain most, drawn
 * evenly. Lindseth et al. do not say how many pairs the list holds: here it is 5.
 *
 * @param floor it stops when no pair gains more: 0, or minus infinity to insert at a loss too
 */
record GraspInsertion(String name, double floor) implements Operator.Insertion {
  private static final int LIST_SIZE = 5;

  private record Pair(Offers offers, int vehicle, double gain) {}

  @Override
  public void insert(Draft plan, RandomGenerator random) {
    OfferTable table = new OfferTable(plan, floor, Noise.NONE, random);
    while (!plan.timeIsUp()) {
      List<Pair> best = bestPairs(table);
      if (best.isEmpty()) {
        return;
      }
      Pair pair = best.get(random.nextInt(best.size()));
      table.accept(pair.offers(), pair.vehicle());
    }
  }

  private static List<Pair> bestPairs(OfferTable table) {
    List<Pair> best = new ArrayList<>();
    for (Offers offers : table.rows()) {
      for (int rank = 0; rank < offers.size(); rank++) {
        int at = best.size();
        while (at > 0 && best.get(at - 1).gain() < offers.gain(rank)) {
          at--;
        }
        if (at == LIST_SIZE) {
          break;
        }
        best.add(at, new Pair(offers, offers.vehicle(rank), offers.gain(rank)));
        if (best.size() > LIST_SIZE) {
          best.remove(LIST_SIZE);
        }
      }
    }
    return best;
  }
}
