package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * What a route pays for the cuts in which it counts.
 *
 * @param amount by row; above 0
 * @param arcDuals of the capacity cuts; only for a pricer that asks for those
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record CutDuals(SubsetRows rows, double[] amount, List<ArcDual> arcDuals) {
  /** What each arc within the row costs; above 0. */
  public record ArcDual(CapacityCut row, double amount) {}

  public CutDuals(SubsetRows rows, double[] amount) {
    this(rows, amount, List.of());
  }

  /** The duals of the cuts whose duals are above 0. */
  public static CutDuals of(Problem problem, List<? extends Cut> cuts, double[] duals) {
    List<SubsetRows.Row> rows = new ArrayList<>();
    DoubleArrayList amounts = new DoubleArrayList();
    List<ArcDual> arcDuals = new ArrayList<>();
    for (int cut = 0; cut < duals.length; cut++) {
      if (duals[cut] > 0 && cuts.get(cut) instanceof SubsetRows.Row row) {
        rows.add(row);
        amounts.add(duals[cut]);
      } else if (duals[cut] > 0 && cuts.get(cut) instanceof CapacityCut row) {
        arcDuals.add(new ArcDual(row, duals[cut]));
      } else if (duals[cut] > 0) {
        throw new IllegalStateException("no pricer pays the dual of " + cuts.get(cut));
      }
    }
    return new CutDuals(new SubsetRows(problem, rows), amounts.toDoubleArray(), arcDuals);
  }

  public double paidBy(Problem problem, Tour tour) {
    IntArrayList hit = new IntArrayList();
    rows.hitBy(tour, hit);
    double total = 0;
    for (int i = 0; i < hit.size(); i++) {
      total += amount[hit.getInt(i)];
    }
    for (ArcDual arcDual : arcDuals) {
      total += arcDual.amount() * arcDual.row().coefficient(problem, tour);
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
