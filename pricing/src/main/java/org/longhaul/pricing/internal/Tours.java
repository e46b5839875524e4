package org.longhaul.pricing.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** Thins out lists of routes. */
public final class Tours {
  /** How many of a round's columns may serve one request. */
  private static final int MOST_PER_REQUEST = 20;

  private Tours() {}

  /** What the master sees of a route, its profit aside. */
  public record Cover(int group, BitSet requests) {
    public static Cover of(Tour tour) {
      BitSet requests = new BitSet();
      for (int stop : tour.stops()) {
        requests.set(Problem.request(stop));
      }
      return new Cover(tour.group(), requests);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cover cover
          && group == cover.group
          && requests.equals(cover.requests);
    }

    @Override
    public int hashCode() {
      // BitSet's own hash is linear in the bits, so sets that differ in few requests collide.
      long hash = group;
      for (int r = requests.nextSetBit(0); r >= 0; r = requests.nextSetBit(r + 1)) {
        hash = (hash + r + 1) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }

  /** The most profitable route for each group and set of requests. */
  public static List<Tour> bestPerRequestSet(Collection<Tour> tours) {
    Map<Cover, Tour> best = new LinkedHashMap<>();
    for (Tour tour : tours) {
      best.merge(Cover.of(tour), tour, (a, b) -> a.profit() >= b.profit() ? a : b);
    }
    return new ArrayList<>(best.values());
  }

  /** The improving routes, best first, without those that would crowd a request. */
  public static List<Tour> varied(Problem problem, Prices prices, Collection<Tour> tours) {
    record Improving(Tour tour, double reducedProfit) {}
    List<Improving> ranked = new ArrayList<>();
    for (Tour tour : bestPerRequestSet(tours)) {
      double reducedProfit = prices.reducedProfit(problem, tour);
      if (reducedProfit > prices.tolerance()) {
        ranked.add(new Improving(tour, reducedProfit));
      }
    }
    ranked.sort(Comparator.comparingDouble(Improving::reducedProfit).reversed());
    int[] uses = new int[problem.place().length];
    List<Tour> chosen = new ArrayList<>();
    for (Improving candidate : ranked) {
      int[] stops = candidate.tour().stops();
      int crowd = 0;
      for (int stop : stops) {
        crowd = Math.max(crowd, uses[stop]);
      }
      if (crowd < MOST_PER_REQUEST) {
        chosen.add(candidate.tour());
        for (int stop : stops) {
          uses[stop]++;
        }
      }
    }
    return chosen;
  }
}
