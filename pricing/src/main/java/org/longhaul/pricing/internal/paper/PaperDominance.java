package org.longhaul.pricing.internal.paper;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.pricing.internal.Setups;
import org.longhaul.rules.Clocks;

/**
 * The dominance of §4.4. One label dominates another at the same position if it can follow each of
 * the other's completions for as much reduced profit, leaving out the deliveries that it does not
 * owe.
 *
 * <p>Leaving a delivery out is safe only if the rules are monotone, the direct road is no slower,
 * it spares no other stop a set-up, and no decided arc lies ahead. Any other load must be on both
 * labels. Where the direct road has more km, the shift of Ropke and Cordeau (2009) makes up for
 * them.
 */
final class PaperDominance {
  private final Problem problem;
  private final Restrictions restrictions;
  private final Clocks clocks;
  private final PaperLabels labels;
  private final Buckets buckets;
  private final Cargo cargo;
  private final int width;
  private final int words;
  private final boolean[] skippable;
  private final double[] shift;
  private final int[] tails;

  /** With no detours, labels are compared only if they have the same open requests. */
  PaperDominance(
      PaperPass pass, PaperLabels labels, Buckets buckets, Cargo cargo, @Nullable Detours detours) {
    this.labels = labels;
    this.buckets = buckets;
    this.cargo = cargo;
    problem = pass.problem();
    restrictions = pass.restrictions();
    clocks = pass.clocks();
    width = clocks.width();
    words = pass.words();
    skippable = new boolean[problem.requests()];
    shift = new double[problem.requests()];
    for (int request = 0; request < problem.requests(); request++) {
      int place = problem.place()[Problem.delivery(request)];
      if (detours != null
          && problem.paired(request)
          && detours.skippable(place)
          && !Setups.sparesAnother(problem, pass.kind(), Problem.delivery(request))) {
        skippable[request] = true;
        shift[request] = pass.kmCost() * detours.savedKm(place);
      }
    }
    tails = IntStream.range(0, 2 * problem.requests()).filter(restrictions::isTail).toArray();
  }

  /** How many positions there are. */
  static int positions(Problem problem) {
    return problem.places() + 2 * problem.requests();
  }

  /** Stops at one place have the same future, unless a decided arc begins at one of them. */
  int position(int stop) {
    return restrictions.isTail(stop) ? problem.places() + stop : problem.place()[stop];
  }

  /** Whether a label on file dominates this one, whose open requests come in rising order. */
  boolean dominated(int label, int bucket, int[] open, int count) {
    if (dominatedIn(bucket, label, labels.reducedProfit[label])) {
      return true;
    }
    return !decidedArcAhead(label)
        && dominatedBelow(position(labels.stop[label]), label, open, 0, count, 0, false);
  }

  /** Files a label, so that it can dominate later ones. */
  void file(int label, int bucket) {
    int before = PaperLabels.NONE;
    int after = buckets.first[bucket];
    while (after != PaperLabels.NONE && labels.reducedProfit[after] > labels.reducedProfit[label]) {
      before = after;
      after = labels.sibling[after];
    }
    labels.sibling[label] = after;
    if (before == PaperLabels.NONE) {
      buckets.first[bucket] = label;
    } else {
      labels.sibling[before] = label;
    }
  }

  /** Searches the proper subsets that take or skip each of the open requests from {@code next}. */
  private boolean dominatedBelow(
      int bucket, int label, int[] open, int next, int count, double shifted, boolean proper) {
    double owed = shifted;
    for (int i = next; i < count; i++) {
      int child = buckets.child(bucket, open[i]);
      if (child != Buckets.NONE
          && dominatedBelow(child, label, open, i + 1, count, owed, proper || i > next)) {
        return true;
      }
      if (!skippable[open[i]]) {
        return false;
      }
      owed += shift[open[i]];
    }
    return (proper || next < count)
        && dominatedIn(bucket, label, labels.reducedProfit[label] + owed);
  }

  private boolean dominatedIn(int bucket, int label, double leastReducedProfit) {
    for (int other = buckets.first[bucket];
        other != PaperLabels.NONE && labels.reducedProfit[other] >= leastReducedProfit;
        other = labels.sibling[other]) {
      if (Bits.subset(labels.barred, other * words, labels.unreachable, label * words, words)
          && clocks.dominates(labels.states, other * width, labels.states, label * width)
          && cargo.dominates(other, label)) {
        return true;
      }
    }
    return false;
  }

  private boolean decidedArcAhead(int label) {
    for (int tail : tails) {
      int request = Problem.request(tail);
      if (tail == labels.stop[label]
          || !Bits.has(labels.unreachable, label * words, request)
          || (!Problem.isPickup(tail) && Bits.has(labels.open, label * words, request))) {
        return true;
      }
    }
    return false;
  }
}
