package org.longhaul.rules;

import org.jspecify.annotations.Nullable;

/**
 * Time off that sets a {@link Limit}'s count to nothing: a break, a daily rest or a restart. All
 * figures are minutes.
 *
 * @param length the least time off in one piece
 */
public record Rest(
    int length, @Nullable Reduction reduction, @Nullable Split split, @Nullable Pair pair) {
  /** A shorter rest that the driver may take a few times. */
  public record Reduction(int length, Budget budget) {}

  /** Two periods in this order. The count starts again after the second. */
  public record Split(int first, int second) {}

  /**
   * Two periods in the sleeper berth, in either order. Neither counts as elapsed time. Once both
   * are taken the count runs from the end of the first, and the second may open the next pair.
   *
   * @param shorter the least length of each
   * @param longer the least length of one of them
   * @param total the least of both together
   */
  public record Pair(int shorter, int longer, int total) {}

  /** A rest with no options. */
  public static Rest of(int length) {
    return new Rest(length, null, null, null);
  }

  public Rest orReduced(int reduced, Budget budget) {
    return new Rest(length, new Reduction(reduced, budget), split, pair);
  }

  public Rest orSplit(int first, int second) {
    return new Rest(length, reduction, new Split(first, second), pair);
  }

  public Rest orPaired(int shorter, int longer, int total) {
    return new Rest(length, reduction, split, new Pair(shorter, longer, total));
  }

  /** The shortest period that ends with a lower count, under any of its options. */
  public int shortest() {
    int shortest = length;
    if (reduction != null) {
      shortest = Math.min(shortest, reduction.length());
    }
    if (split != null) {
      shortest = Math.min(shortest, split.second());
    }
    // Of any pair, the longer period will do.
    return pair == null
        ? shortest
        : Math.min(shortest, Math.max(pair.longer(), (pair.total() + 1) / 2));
  }
}
