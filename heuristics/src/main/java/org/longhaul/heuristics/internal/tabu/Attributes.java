package org.longhaul.heuristics.internal.tabu;

import java.util.Arrays;

/** What the search remembers of each attribute: that a request is in a slot. */
final class Attributes {
  private static final int TABU_UNTIL = 0;
  private static final int TIMES_ADDED = 1;
  private static final int ASPIRATION = 2;
  private static final int FIELDS = 3;

  /** By slot. The slots never used share the blank row. */
  private final double[][] rows;

  private final double[] blank;

  Attributes(int slots, int requests) {
    blank = new double[FIELDS * requests];
    Arrays.setAll(blank, i -> i % FIELDS == ASPIRATION ? Double.POSITIVE_INFINITY : 0);
    rows = new double[slots][];
    Arrays.fill(rows, blank);
  }

  boolean tabu(int request, int slot, long iteration) {
    return rows[slot][FIELDS * request + TABU_UNTIL] >= (double) iteration;
  }

  double timesAdded(int request, int slot) {
    return rows[slot][FIELDS * request + TIMES_ADDED];
  }

  /** The cost of the best feasible solution met that has the attribute. */
  double aspiration(int request, int slot) {
    return rows[slot][FIELDS * request + ASPIRATION];
  }

  /** Notes a move, and forbids the way back until the given iteration is over. */
  void moved(int request, int from, int to, long until) {
    row(from)[FIELDS * request + TABU_UNTIL] = (double) until;
    row(to)[FIELDS * request + TIMES_ADDED]++;
  }

  /** Notes that a feasible solution of this cost has the attribute. */
  void met(int request, int slot, double cost) {
    row(slot)[FIELDS * request + ASPIRATION] = Math.min(cost, aspiration(request, slot));
  }

  private double[] row(int slot) {
    if (rows[slot] == blank) {
      rows[slot] = blank.clone();
    }
    return rows[slot];
  }
}
