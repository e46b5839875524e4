package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * What a route pays for the cuts in which it counts.
 *
 * @param amount by row; above 0
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record Penalties(SubsetRows rows, double[] amount) {
  /** The penalties of the cuts whose duals are above 0. */
  public static Penalties of(Problem problem, List<SubsetRows.Row> cuts, double[] duals) {
    int[] binding = IntStream.range(0, duals.length).filter(cut -> duals[cut] > 0).toArray();
    return new Penalties(
        new SubsetRows(problem, IntStream.of(binding).mapToObj(cuts::get).toList()),
        IntStream.of(binding).mapToDouble(cut -> duals[cut]).toArray());
  }

  public double paidBy(Tour tour) {
    IntArrayList hit = new IntArrayList();
    rows.hitBy(tour, hit);
    double total = 0;
    for (int i = 0; i < hit.size(); i++) {
      total += amount[hit.getInt(i)];
    }
    return total;
  }

  /** The total for one word of a bit set of rows. */
  public double sum(long bits, int word) {
    double total = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      total += amount[64 * word + Long.numberOfTrailingZeros(left)];
    }
    return total;
  }
}
