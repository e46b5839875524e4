package org.longhaul.heuristics.internal.routes;

import static org.longhaul.model.internal.Problem.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;

/**
 * Constant-time bounds on when a driver can be where, in plain and in paced time. They refute most
 * changes before any clock is touched.
 */
public final class Estimates {
  /** Earlier than any time. */
  static final int TOO_LATE = -1;

  private static final int STEPS = 1 << 13;

  /** The most by which paced time can run ahead. */
  final int credit;

  private final int[][] windows;

  /** By group. */
  private final int[] mostWork;

  private final double rate;
  private final int shift;
  private final int[] least;

  /** Drivers under one law have equal tables, so it shares that of other estimates if it can. */
  Estimates(Problem problem, Clocks clocks, @Nullable Estimates other) {
    windows = problem.windows();
    mostWork = new int[problem.groups().length];
    Arrays.setAll(
        mostWork,
        group ->
            endsInDriving(problem, problem.kindOf(group))
                ? clocks.mostWorkEndingInDriving()
                : clocks.mostWork());

    credit = clocks.pace().credit();
    rate = clocks.pace().rate() - 1e-12;
    shift = 31 - Integer.numberOfLeadingZeros(problem.ticksPerMinute());
    int[] table = new int[STEPS];
    for (int step = 0; step < STEPS; step++) {
      table[step] = clocks.leastElapsed(step << shift);
    }
    least = other != null && Arrays.equals(other.least, table) ? other.least : table;
  }

  private static boolean endsInDriving(Problem problem, Problem.Kind kind) {
    return kind.end() != Problem.NOWHERE
        && Arrays.stream(problem.place())
            .allMatch(
                place ->
                    place == Problem.NOWHERE
                        || kind.travel()[place * problem.places() + kind.end()] > 0);
  }

  /** No legal route of the group has more driving and service. */
  public int mostWork(int group) {
    return mostWork[group];
  }

  /** The least time that a drive takes, with its pauses. */
  public int elapsed(int travel) {
    return Math.max(travel, least[Math.min(travel >> shift, STEPS - 1)]);
  }

  public int paced(int travel) {
    return Math.min(NEVER, (int) (travel * rate));
  }

  /** The earliest end of a service, or NEVER. {@code slack} is 0, or the credit in paced time. */
  int end(int stop, int service, int arrival, int slack) {
    int[] open = windows[stop];
    for (int w = 0; w < open.length; w += 2) {
      if (arrival <= open[w + 1] + slack) {
        return (int) Math.min(NEVER, (long) Math.max(arrival, open[w]) + service);
      }
    }
    return NEVER;
  }

  /** The latest start of a service that is over by {@code end}, or {@link #TOO_LATE}. */
  int latestStart(int stop, int service, int end, int slack) {
    int[] open = windows[stop];
    int start = Math.max(end, TOO_LATE) - service;
    for (int w = open.length - 2; w >= 0; w -= 2) {
      if (open[w] <= start) {
        return Math.min(start, open[w + 1] + slack);
      }
    }
    return TOO_LATE;
  }
}
