package org.longhaul.pricing.internal;

import static org.longhaul.model.internal.Problem.NEVER;
import static org.longhaul.model.internal.Problem.NOWHERE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Pace;

/**
 * One time resource that replaces all of a driver's, and that every legal route respects. It is
 * either the plain time, or the time plus the <em>debt</em>: the least time off that the work so
 * far will still need.
 */
public final class SurrogateTime {
  /** Earlier than any time. */
  public static final int TOO_LATE = -1;

  /** The least growth along a road, at {@code to * places + from}. */
  public final int[] into;

  /** The same at {@code from * places + to}, where a forward search finds it in one row. */
  public final int[] outOf;

  /** The most by which the surrogate time runs ahead of the time. */
  public final int credit;

  // A row of the table. The times are those of a stop's first window.
  private static final int OPEN = 0;
  private static final int CLOSE = 1; // with the lead
  private static final int SERVICE = 2;
  private static final int WINDOWS = 3;
  private static final int ROW = 4;

  private final Problem problem;
  private final Problem.Kind kind;
  private final int places;

  /** By stop: the least growth during its service. */
  private final int[] service;

  /** By stop: the largest debt at the start of its service, which must leave room for that. */
  private final int[] lead;

  /** By stop: all that most calls need, side by side. */
  private final int[] table;

  private final int lastEnd;
  private final int[] runUp;
  private final int[] shortest;
  private final int[] firstArrival;

  private SurrogateTime(
      Problem problem,
      int[] kinds,
      int[] paths,
      IntUnaryOperator growth,
      double serviceRate,
      int credit) {
    this.problem = problem;
    this.kind = problem.kinds()[kinds[0]];
    this.places = problem.places();
    this.credit = credit;
    lastEnd = (int) Math.min(until(), problem.lastServiceEnd(kind) + credit);
    int[] least = Setups.leastService(problem, kind);
    service = Arrays.stream(least).map(s -> grown(s, serviceRate)).toArray();
    runUp = IntStream.range(0, least.length).map(stop -> service[stop] - least[stop]).toArray();
    lead = new int[service.length];
    Arrays.setAll(lead, stop -> Math.max(0, credit - runUp[stop]));
    table = new int[service.length * ROW];
    for (int stop = 0; stop < service.length; stop++) {
      int[] windows = problem.windows()[stop];
      table[stop * ROW + OPEN] = windows.length == 0 ? 0 : windows[0];
      table[stop * ROW + CLOSE] = windows.length == 0 ? 0 : windows[1] + lead[stop];
      table[stop * ROW + SERVICE] = service[stop];
      table[stop * ROW + WINDOWS] = windows.length / 2;
    }
    into = new int[places * places];
    outOf = new int[places * places];
    shortest = new int[places * places];
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        int direct = kind.travel()[from * places + to];
        int path = paths[from * places + to];
        into[to * places + from] = direct >= NEVER ? NEVER : growth.applyAsInt(direct);
        outOf[from * places + to] = into[to * places + from];
        shortest[from * places + to] = path >= NEVER ? NEVER : growth.applyAsInt(path);
      }
    }
    firstArrival = new int[places];
    Arrays.fill(firstArrival, NEVER);
    for (Problem.Group group : problem.groups()) {
      boolean own = Arrays.binarySearch(kinds, group.kind()) >= 0;
      for (int to = 0; own && to < places; to++) {
        firstArrival[to] = Math.min(firstArrival[to], group.from() + shortest(group.start(), to));
      }
    }
  }

  /** The time, with the pauses that even a rested driver needs on each leg. */
  public static SurrogateTime elapsed(Problem problem, int[] kinds, int[] paths, Clocks clocks) {
    return new SurrogateTime(problem, kinds, paths, clocks::leastElapsed, 1, 0);
  }

  /** The time plus the debt, which also counts the pauses that many short legs add up to. */
  public static SurrogateTime paced(
      Problem problem, int[] kinds, int[] paths, PaceChoice paceChoice) {
    Pace pace = paceChoice.pace();
    return new SurrogateTime(
        problem, kinds, paths, d -> grown(d, pace.rate()), paceChoice.serviceRate(), pace.credit());
  }

  private static int grown(int ticks, double rate) {
    return (int) Math.min(NEVER, Math.max(ticks, ticks * rate - 1e-6));
  }

  /** For how long a service may begin, in all its windows. */
  public long openSpan(int stop) {
    int[] windows = problem.windows()[stop];
    long span = 0;
    for (int w = 0; w < windows.length; w += 2) {
      span += (long) windows[w + 1] - windows[w] + lead[stop];
    }
    return span;
  }

  /** By how much a service raises the debt. */
  public int runUp(int stop) {
    return runUp[stop];
  }

  /** The least growth between two places, by way of any others. */
  public int shortest(int from, int to) {
    return shortest[from * places + to];
  }

  /** The earliest arrival of any vehicle of the kinds. */
  public int firstArrival(int place) {
    return firstArrival[place];
  }

  /** The latest departure from which a route can still end in time. */
  public int lastDeparture(int place) {
    return until() - (kind.end() == NOWHERE ? 0 : shortest(place, kind.end()));
  }

  /** The latest departure on a straight drive to the route's end; negative if there is none. */
  public int lastDirectDeparture(int place) {
    int way = kind.end() == NOWHERE ? 0 : into[kind.end() * places + place];
    return way >= NEVER ? TOO_LATE : until() - way;
  }

  /** The earliest end of a stop's service after an arrival, or {@link Problem#NEVER}. */
  public int earliestEnd(int stop, int arrival) {
    int row = stop * ROW;
    if (table[row + WINDOWS] != 1) {
      return earliestEndInAny(stop, arrival);
    }
    long end = (long) Math.max(arrival, table[row + OPEN]) + table[row + SERVICE];
    return arrival <= table[row + CLOSE] ? (int) Math.min(NEVER, end) : NEVER;
  }

  private int earliestEndInAny(int stop, int arrival) {
    int[] windows = problem.windows()[stop];
    for (int w = 0; w < windows.length; w += 2) {
      if (arrival <= windows[w + 1] + lead[stop]) {
        long end = (long) Math.max(arrival, windows[w]) + service[stop];
        return (int) Math.min(NEVER, end);
      }
    }
    return NEVER;
  }

  /** The latest start of a service that is over by {@code end}, or {@link #TOO_LATE}. */
  public int latestStart(int stop, int end) {
    int row = stop * ROW;
    if (table[row + WINDOWS] != 1) {
      return latestStartInAny(stop, end);
    }
    int start = end - table[row + SERVICE];
    return table[row + OPEN] <= start ? Math.min(start, table[row + CLOSE]) : TOO_LATE;
  }

  private int latestStartInAny(int stop, int end) {
    int[] windows = problem.windows()[stop];
    int start = end - service[stop];
    for (int w = windows.length - 2; w >= 0; w -= 2) {
      if (windows[w] <= start) {
        return Math.min(start, windows[w + 1] + lead[stop]);
      }
    }
    return TOO_LATE;
  }

  /** No service ends later. */
  public int lastEnd() {
    return lastEnd;
  }

  private int until() {
    return Math.min(NEVER - 1, kind.until() + credit);
  }
}
