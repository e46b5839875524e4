package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/** A solution of the master: the routes that it uses, each with its share. */
public record LpSolution(List<Share> shares) {
  /** A value this close to a whole number is one. */
  public static final double INTEGER = 1e-6;

  /** A route, and how much of it is driven. */
  public record Share(Tour tour, double value) {}

  public boolean isInteger() {
    return shares.stream().allMatch(share -> share.value() >= 1 - INTEGER);
  }

  /** How many vehicles it uses. */
  public double vehicles() {
    return shares.stream().mapToDouble(Share::value).sum();
  }

  /** Routes that go together, taken greedily by their shares. */
  public List<Tour> rounded(Problem problem) {
    List<Share> ranked = new ArrayList<>(shares);
    ranked.sort(Comparator.comparingDouble(Share::value).reversed());
    BitSet visited = new BitSet();
    int[] used = new int[problem.groups().length];
    List<Tour> plan = new ArrayList<>();
    for (Share share : ranked) {
      Tour tour = share.tour();
      BitSet stops = new BitSet();
      for (int stop : tour.stops()) {
        stops.set(stop);
      }
      if (!stops.intersects(visited)
          && used[tour.group()] < problem.groups()[tour.group()].size()) {
        used[tour.group()]++;
        visited.or(stops);
        plan.add(tour);
      }
    }
    return plan;
  }
}
