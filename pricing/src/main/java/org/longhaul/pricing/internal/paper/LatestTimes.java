package org.longhaul.pricing.internal.paper;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;

/**
 * The preprocessing of §4.5: how late a vehicle may leave a place and still serve up to three stops
 * and reach its end. Values are worked out when first asked for, and kept from pass to pass.
 *
 * <p>They rest on shortest paths and on {@link Clocks#leastElapsed}, so they hold for any driver,
 * on any matrix, whatever other stops lie in between.
 */
final class LatestTimes {
  private static final int TOO_LATE = -1;
  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final int NONE = -1;
  private static final int MOST_STOPS = 3;
  private static final int BYTES_PER_ENTRY = 32;

  /** With more loads on board, their triples cost more than they prune. */
  private static final int MOST_LOADS_FOR_TRIPLES = 12;

  private final Problem problem;
  private final Problem.Kind kind;
  private final Clocks clocks;
  private final int[] shortest;
  private final int[][] byStop;
  private final Long2IntOpenHashMap byLoads = new Long2IntOpenHashMap();
  private final long mostEntries;
  private final int[] order = new int[MOST_STOPS];
  private final int[] latestStart = new int[MOST_STOPS];
  private long rowBytes;

  LatestTimes(Problem problem, Problem.Kind kind, Clocks clocks, int[] shortest, long memoBytes) {
    this.problem = problem;
    this.kind = kind;
    this.clocks = clocks;
    this.shortest = shortest;
    byStop = new int[2 * problem.requests()][0];
    byLoads.defaultReturnValue(UNKNOWN);
    boolean keysFit = problem.places() * Math.pow(problem.requests() + 1, MOST_STOPS) < 0x1p62;
    mostEntries = keysFit ? memoBytes / BYTES_PER_ENTRY : 0;
  }

  long bytes() {
    return rowBytes + (long) BYTES_PER_ENTRY * byLoads.size();
  }

  /**
   * By request, the latest departure from the stop that leaves time for it, and for the delivery of
   * what was picked up at the stop. This is Lindseth et al.'s equation (9).
   */
  int[] toServe(int stop) {
    if (byStop[stop].length == 0) {
      int[] row = new int[problem.requests()];
      for (int request = 0; request < row.length; request++) {
        boolean possible = kind.carries()[request] && request != Problem.request(stop);
        row[request] = possible ? toServe(stop, request) : TOO_LATE;
      }
      byStop[stop] = row;
      rowBytes += (long) Integer.BYTES * row.length;
    }
    return byStop[stop];
  }

  private int toServe(int stop, int request) {
    int place = problem.place()[stop];
    int first = problem.firstStop(request);
    int second = dueAfter(first);
    int own = dueAfter(stop);
    int latest = inOrder(place, own, first, second);
    if (own != NONE) {
      latest = Math.max(latest, inOrder(place, first, own, second));
      latest = Math.max(latest, inOrder(place, first, second, own));
    }
    return latest;
  }

  private int dueAfter(int stop) {
    return Problem.isPickup(stop) && problem.paired(Problem.request(stop)) ? stop + 1 : NONE;
  }

  /**
   * The latest departure from the place that leaves time to deliver any three of the loads, which
   * come in rising order. This is Lindseth et al.'s equation (10).
   */
  int toDeliver(int place, int[] loads, int count) {
    if (count < MOST_STOPS) {
      return toDeliver(place, count > 0 ? loads[0] : NONE, count > 1 ? loads[1] : NONE, NONE);
    }
    int latest = Problem.NEVER;
    if (count > MOST_LOADS_FOR_TRIPLES) {
      for (int a = 0; a < count; a++) {
        latest = Math.min(latest, toDeliver(place, loads[a], NONE, NONE));
      }
      return latest;
    }
    for (int a = 0; a < count && latest != TOO_LATE; a++) {
      for (int b = a + 1; b < count; b++) {
        for (int c = b + 1; c < count; c++) {
          latest = Math.min(latest, toDeliver(place, loads[a], loads[b], loads[c]));
        }
      }
    }
    return latest;
  }

  private int toDeliver(int place, int a, int b, int c) {
    long radix = problem.requests() + 1L;
    long key = ((place * radix + a + 1) * radix + b + 1) * radix + c + 1;
    int latest = byLoads.get(key);
    if (latest == UNKNOWN) {
      latest = inAnyOrder(place, delivery(a), delivery(b), delivery(c));
      if (byLoads.size() < mostEntries) {
        byLoads.put(key, latest);
      }
    }
    return latest;
  }

  private static int delivery(int request) {
    return request == NONE ? NONE : Problem.delivery(request);
  }

  private int inAnyOrder(int place, int a, int b, int c) {
    int latest = Math.max(inOrder(place, a, b, c), inOrder(place, b, a, c));
    if (c != NONE) {
      latest = Math.max(latest, Math.max(inOrder(place, a, c, b), inOrder(place, b, c, a)));
      latest = Math.max(latest, Math.max(inOrder(place, c, a, b), inOrder(place, c, b, a)));
    }
    return latest;
  }

  /** The latest departure for the stops in this order. Any of them may be {@link #NONE}. */
  private int inOrder(int place, int a, int b, int c) {
    int count = append(c, append(b, append(a, 0)));
    for (int i = count - 1; i >= 0; i--) {
      int stop = order[i];
      long limit = latestDeparture(problem.place()[stop], i + 1, count) - kind.service()[stop];
      latestStart[i] = lastOpenTime(problem.windows()[stop], limit);
      if (latestStart[i] == TOO_LATE) {
        return TOO_LATE;
      }
    }
    return (int) Math.max(TOO_LATE, latestDeparture(place, 0, count));
  }

  private int append(int stop, int count) {
    if (stop == NONE) {
      return count;
    }
    order[count] = stop;
    return count + 1;
  }

  /** Each later stop sets a limit of its own, since time off grows faster than the driving. */
  private long latestDeparture(int place, int next, int count) {
    long latest = Problem.NEVER;
    long driving = 0;
    long service = 0;
    int at = place;
    for (int i = next; i < count; i++) {
      int to = problem.place()[order[i]];
      driving += shortest[at * problem.places() + to];
      latest = Math.min(latest, latestStart[i] - elapsed(driving) - service);
      service += kind.service()[order[i]];
      at = to;
    }
    driving += kind.end() == Problem.NOWHERE ? 0 : shortest[at * problem.places() + kind.end()];
    return Math.min(latest, kind.until() - elapsed(driving) - service);
  }

  private long elapsed(long driving) {
    return driving >= Problem.NEVER ? Problem.NEVER : clocks.leastElapsed((int) driving);
  }

  private static int lastOpenTime(int[] windows, long limit) {
    for (int i = windows.length - 2; i >= 0; i -= 2) {
      if (windows[i] <= limit) {
        return (int) Math.min(limit, windows[i + 1]);
      }
    }
    return TOO_LATE;
  }
}
