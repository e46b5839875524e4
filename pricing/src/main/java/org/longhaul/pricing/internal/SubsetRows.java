package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;

/**
 * Subset-row cuts (Jepsen et al. 2008): of three requests, at most one route serves two or more.
 * With a limited memory (Pecin et al. 2017) a route counts only if it takes on nothing but
 * remembered requests between the two. The cut is then weaker, and far cheaper to price.
 */
public final class SubsetRows {
  /** One cut. Its memory includes its three requests. */
  public record Row(BitSet requests, BitSet memory) implements Cut {
    @Override
    public int rhs() {
      return 1;
    }

    @Override
    public int coefficient(Problem problem, Tour tour) {
      boolean half = false;
      for (int stop : tour.stops()) {
        if (problem.isFirst(stop)) {
          int request = Problem.request(stop);
          if (half && requests.get(request)) {
            return 1;
          }
          half = requests.get(request) || (half && memory.get(request));
        }
      }
      return 0;
    }
  }

  private final Problem problem;
  private final List<Row> rows;
  private final int words;

  /** At {@code request * words}: the rows that hold it, and those that remember it. */
  private final long[] holding;

  private final long[] remembering;

  public SubsetRows(Problem problem, List<Row> rows) {
    this.problem = problem;
    this.rows = List.copyOf(rows);
    words = (rows.size() + 63) / 64;
    holding = new long[problem.requests() * words];
    remembering = new long[holding.length];
    for (int row = 0; row < rows.size(); row++) {
      mark(holding, row, rows.get(row).requests());
      mark(remembering, row, rows.get(row).memory());
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** The length of a bit set of rows. A route's state is the rows that it has half filled. */
  public int words() {
    return words;
  }

  /** One word of the rows that a route fills by taking the request on. */
  public long filled(long state, int request, int word) {
    return state & holding[request * words + word];
  }

  /** One word of the route's state after that. */
  public long next(long state, int request, int word) {
    return (state & remembering[request * words + word]) ^ holding[request * words + word];
  }

  /** Replaces the list's content with the rows in which the route counts. */
  public void hitBy(Tour tour, IntArrayList hit) {
    hit.clear();
    for (int word = 0; word < words; word++) {
      long state = 0;
      long filled = 0;
      for (int stop : tour.stops()) {
        if (problem.isFirst(stop)) {
          filled |= filled(state, Problem.request(stop), word);
          state = next(state, Problem.request(stop), word);
        }
      }
      for (; filled != 0; filled &= filled - 1) {
        hit.add(64 * word + Long.numberOfTrailingZeros(filled));
      }
    }
  }

  private void mark(long[] table, int row, BitSet requests) {
    for (int r = requests.nextSetBit(0); r >= 0; r = requests.nextSetBit(r + 1)) {
      table[r * words + (row >> 6)] |= 1L << row;
    }
  }
}
