package org.longhaul.rules;

import org.jspecify.annotations.Nullable;

/**
 * Time off that sets a {@link Limit}'s count to nothing: a break, a daily rest or a restart. All
 * figures are minutes.
 *
 * @param length the least time off in one piece
 * @param serving whether a service counts towards it, as time off does
 */
public record Rest(
    int length,
    Kind kind,
    @Nullable Reduction reduction,
    @Nullable Split split,
    @Nullable Pair pair,
    @Nullable Weekly weekly,
    boolean serving) {
  /** Which of a driver's figures count since it, and what violations and timetables call it. */
  public enum Kind {
    BREAK,
    DAILY,
    WEEKLY
  }

  /** A shorter rest that the driver may take a few times. */
  public record Reduction(int length, Budget budget) {}

  /** Two periods in this order. The count starts again after the second. */
  public record Split(int first, int second) {}

  /**
   * Two periods in either order, the longer in the sleeper berth. Once both are taken the count
   * runs from the end of the first, and the second may open the next pair.
   *
   * @param shorter the least length of each
   * @param longer the least length of one of them
   * @param total the least of both together
   */
  public record Pair(int shorter, int longer, int total, Shorter shorterIs) {
    /** What the shorter period of a pair is. The longer is never elapsed time. */
    public enum Shorter {
      /** In the berth too. */
      BERTH,
      /** Any time off. */
      OFF,
      /** Any time off, which counts as elapsed time. */
      ELAPSED
    }
  }

  /**
   * Any two calendar weeks in a row hold two such rests, of which one may be reduced.
   *
   * @param weeks what a reduced rest lacks is made up for by the end of so many after its own
   */
  public record Weekly(int reduced, int weeks) {}

  /** A rest with no options. It is a daily one from four hours, and a weekly one from 24. */
  public static Rest of(int length) {
    Kind kind = length < 240 ? Kind.BREAK : length < 1440 ? Kind.DAILY : Kind.WEEKLY;
    return new Rest(length, kind, null, null, null, null, false);
  }

  /** The same rest, of a kind that its length does not suggest. */
  public Rest as(Kind other) {
    return new Rest(length, other, reduction, split, pair, weekly, serving);
  }

  public Rest orReduced(int reduced, Budget budget) {
    return new Rest(length, kind, new Reduction(reduced, budget), split, pair, weekly, serving);
  }

  public Rest orSplit(int first, int second) {
    return new Rest(length, kind, reduction, new Split(first, second), pair, weekly, serving);
  }

  public Rest orPaired(Pair periods) {
    return new Rest(length, kind, reduction, split, periods, weekly, serving);
  }

  /** See {@link Weekly}. */
  public Rest eachWeek(int reduced, int weeks) {
    return new Rest(
        length, Kind.WEEKLY, reduction, split, pair, new Weekly(reduced, weeks), serving);
  }

  /** Any so many minutes in a row without driving will do. */
  public Rest orServing() {
    return new Rest(length, kind, reduction, split, pair, weekly, true);
  }

  /** The shortest period that ends with a lower count, under any of its options. */
  public int shortest() {
    int shortest = weekly == null ? length : weekly.reduced();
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

  /** A rest of this kind with no options. */
  public Rest plain(int other) {
    return of(other).as(kind);
  }
}
