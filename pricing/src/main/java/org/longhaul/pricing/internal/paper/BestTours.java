package org.longhaul.pricing.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Prices;
import org.longhaul.scheduling.internal.routes.RouteCheck;

/** The legal routes of greatest reduced profit that the passes of one call have found. */
final class BestTours {
  private static final int MOST = 60;

  private record Found(Tour tour, double reducedProfit) {}

  private static final Comparator<Found> BY_REDUCED_PROFIT =
      Comparator.comparingDouble(Found::reducedProfit);

  private final Problem problem;
  private final Prices prices;
  private final RouteCheck check;
  private final PriorityQueue<Found> kept = new PriorityQueue<>(BY_REDUCED_PROFIT);

  BestTours(Problem problem, Prices prices, RouteCheck check) {
    this.problem = problem;
    this.prices = prices;
    this.check = check;
  }

  boolean isEmpty() {
    return kept.isEmpty();
  }

  /** A reduced profit must exceed this to be kept. */
  double threshold() {
    return kept.size() < MOST ? prices.tolerance() : kept.element().reducedProfit();
  }

  /** Keeps the route if it is new, among the best, and legal under the full rules. */
  void offer(int group, int[] stops, double reducedProfit) {
    Tour tour = problem.tour(group, stops);
    for (Found found : kept) {
      if (found.reducedProfit() == reducedProfit && found.tour().equals(tour)) {
        return;
      }
    }
    if (reducedProfit > threshold() && check.legal(group, stops)) {
      kept.add(new Found(tour, reducedProfit));
      if (kept.size() > MOST) {
        kept.remove();
      }
    }
  }

  /** The best comes first. */
  List<Tour> tours() {
    return kept.stream().sorted(BY_REDUCED_PROFIT.reversed()).map(Found::tour).toList();
  }
}
