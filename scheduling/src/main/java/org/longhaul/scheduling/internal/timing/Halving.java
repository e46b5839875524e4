package org.longhaul.scheduling.internal.timing;

import java.util.function.IntPredicate;

/** Binary search. */
public final class Halving {
  private Halving() {}

  /**
   * The least number of a range from which on a test holds; the range's end if none before does.
   */
  public static int least(int from, int end, IntPredicate holds) {
    int low = from;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
