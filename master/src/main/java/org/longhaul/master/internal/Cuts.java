package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.SubsetRows;

/** The cuts of a master, of any kind, in the order of its rows. */
final class Cuts {
  private final Problem problem;
  private final List<Cut> all;
  private final SubsetRows subsets;

  /**
   * The positions in {@link #all} of the subset rows, which are counted 64 at a time, and the rest.
   */
  private final int[] subsetAt;

  private final int[] otherAt;

  Cuts(Problem problem, List<? extends Cut> cuts) {
    this.problem = problem;
    all = List.copyOf(cuts);
    subsetAt = positions(true);
    otherAt = positions(false);
    subsets =
        new SubsetRows(
            problem, IntStream.of(subsetAt).mapToObj(at -> (SubsetRows.Row) all.get(at)).toList());
  }

  private int[] positions(boolean subsetRow) {
    return IntStream.range(0, all.size())
        .filter(at -> (all.get(at) instanceof SubsetRows.Row) == subsetRow)
        .toArray();
  }

  List<Cut> rows() {
    return all;
  }

  int size() {
    return all.size();
  }

  /** Fills the list with the rows in which the route counts, each as many times in a row. */
  void hitBy(Tour tour, IntArrayList hit) {
    subsets.hitBy(tour, hit);
    for (int i = 0; i < hit.size(); i++) {
      hit.set(i, subsetAt[hit.getInt(i)]);
    }
    for (int at : otherAt) {
      for (int left = all.get(at).coefficient(problem, tour); left > 0; left--) {
        hit.add(at);
      }
    }
  }
}
