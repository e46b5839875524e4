package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.DAY_DRIVEN;
import static org.longhaul.scheduling.internal.congestion.Vertex.STINT;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the labels that go on from one point. */
final class Layer {
  private record Ranked(DepartureLabel label, long bound, double wear) {}

  private static final int COMPARISON = 12;

  private final List<DepartureLabel> kept = new ArrayList<>();
  private final StepBudget effort;
  private double dropped = Double.POSITIVE_INFINITY;

  /** Keeps what no other label covers, but only the best so many with each count of pauses. */
  Layer(List<DepartureLabel> candidates, int width, StepBudget effort) {
    this.effort = effort;
    List<Ranked> ranked = new ArrayList<>();
    for (DepartureLabel label : candidates) {
      ranked.add(new Ranked(label, Math.round(label.bound / Goal.GAIN), wear(label.region)));
    }
    ranked.sort(
        Comparator.comparingLong(Ranked::bound)
            .thenComparingDouble(Ranked::wear)
            .thenComparingInt(entry -> entry.label().pauses()));
    Map<Integer, Integer> taken = new HashMap<>();
    for (Ranked entry : ranked) {
      DepartureLabel label = entry.label();
      int kind = label.rests() * 1024 + label.pauses();
      if (taken.getOrDefault(kind, 0) >= width || effort.isSpent()) {
        dropped = min(dropped, label.bound);
      } else if (insert(label.measured())) {
        taken.merge(kind, 1, Integer::sum);
      }
    }
  }

  List<DepartureLabel> labels() {
    return kept;
  }

  /** The least bound of a label that found no room. */
  double dropped() {
    return dropped;
  }

  private static double wear(Region region) {
    double wear = region.least(TIME);
    for (int clock = STINT; clock <= DAY_DRIVEN; clock++) {
      wear += max(0, region.least(clock)) / 4;
    }
    return wear;
  }

  private boolean insert(DepartureLabel candidate) {
    DepartureLabel label = candidate;
    for (int i = 0; i < kept.size(); i++) {
      Region left = leaves(kept.get(i), label);
      if (left != null) {
        if (left.isEmpty()) {
          return false;
        }
        label = label.on(left).measured();
        i = -1;
      }
    }
    int size = 0;
    for (int i = 0; i < kept.size(); i++) {
      DepartureLabel other = kept.get(i);
      Region left = leaves(label, other);
      if (left == null || !left.isEmpty()) {
        kept.set(size++, left == null ? other : other.on(left).measured());
      }
    }
    kept.subList(size, kept.size()).clear();
    kept.add(label);
    return true;
  }

  private @Nullable Region leaves(DepartureLabel better, DepartureLabel worse) {
    effort.spend(1);
    if (!better.threatens(worse)) {
      return null;
    }
    effort.spend((long) COMPARISON * better.region.vertices().size());
    return better.leaves(worse);
  }
}
