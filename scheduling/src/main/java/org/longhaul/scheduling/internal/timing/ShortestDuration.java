package org.longhaul.scheduling.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Problem;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;

/**
 * Finds the start from which a fixed route takes the least time: exactly for shiftable clocks, and
 * by a {@link StartSearch} for others. One thread uses it at a time.
 *
 * <p>A timeline that starts between {@code a} and {@code b} can be moved back to {@code a} if every
 * window opens {@code b - a} earlier. The earliest finish under those windows thus bounds all these
 * starts, and is exact where {@code a = b}. Ranges of starts are halved, the lowest bound first.
 */
public final class ShortestDuration {
  /** The earliest of the best starts, and the ticks from there to the end of the route. */
  public record Span(int start, int ticks) {}

  private record Range(int first, int last, int least) {}

  /**
   * The most timings of a route under clocks that are not shiftable: for a search, and for a plan.
   */
  private static final int QUICK = 48;

  private static final int THOROUGH = 400;

  private final Clocks clocks;
  private final EarliestFinish finishes;
  private final Leg widened = new Leg();

  public ShortestDuration(Clocks clocks) {
    this.clocks = clocks;
    finishes = new EarliestFinish(clocks);
  }

  /**
   * The least ticks of a stop order, or {@link Leg#NEVER} if no legal timing takes under {@code
   * cap}. It is quick enough for a search, so {@link #of} may do better where clocks are not
   * shiftable.
   */
  public int ticks(Problem problem, int group, int[] stops, int cap) {
    Span span =
        find(
            problem.groups()[group].from(),
            legs(problem, group, stops),
            cap,
            problem.ticksPerMinute(),
            false);
    return span == null ? Leg.NEVER : span.ticks();
  }

  /** Null if no legal timing from this time on is found to take under {@code cap} ticks. */
  public @Nullable Span of(int from, List<Leg> legs, int cap, int ticksPerMinute) {
    return find(from, legs, cap, ticksPerMinute, true);
  }

  @Nullable Span find(int from, List<Leg> legs, int cap, int ticksPerMinute, boolean thorough) {
    return clocks.shiftable() || legs.isEmpty()
        ? shifted(from, legs, cap)
        : new StartSearch(clocks, finishes, ticksPerMinute, legs)
            .run(from, cap, thorough ? THOROUGH : QUICK, thorough);
  }

  private @Nullable Span shifted(int from, List<Leg> legs, int cap) {
    int earliest = least(from, from, legs);
    if (earliest == Leg.NEVER) {
      return null;
    }
    PriorityQueue<Range> open =
        new PriorityQueue<>(Comparator.comparingInt(Range::least).thenComparingInt(Range::first));
    open.add(new Range(from, from, earliest));
    int last = legs.isEmpty() ? from : legs.get(0).lastStart() - legs.get(0).travel();
    offer(open, from + 1, last, legs);
    while (open.element().least() < cap) {
      Range range = open.remove();
      if (range.first() == range.last()) {
        return new Span(range.first(), range.least());
      }
      int middle = (range.first() + range.last()) >>> 1;
      offer(open, range.first(), middle, legs);
      offer(open, middle + 1, range.last(), legs);
    }
    return null;
  }

  private void offer(PriorityQueue<Range> open, int first, int last, List<Leg> legs) {
    if (first <= last) {
      open.add(new Range(first, last, least(first, last, legs)));
    }
  }

  private int least(int first, int last, List<Leg> legs) {
    finishes.start(first);
    for (Leg leg : legs) {
      if (!finishes.advance(first == last ? leg : opened(leg, last - first))) {
        return Leg.NEVER;
      }
    }
    return finishes.earliest() - first;
  }

  private Leg opened(Leg leg, int sooner) {
    int[] windows = new int[2 * leg.windows()];
    int size = 0;
    for (int window = 0; window < leg.windows(); window++) {
      int open = Math.max(0, leg.open(window) - sooner);
      if (size == 0 || open > windows[size - 1]) {
        windows[size] = open;
        size += 2;
      }
      windows[size - 1] = leg.close(window);
    }
    int[] merged = size == windows.length ? windows : Arrays.copyOf(windows, size);
    return widened.set(leg.travel(), merged, leg.service(), leg.deadline());
  }

  /** The legs of a stop order, the way to its end included. */
  public static List<Leg> legs(Problem problem, int group, int[] stops) {
    Problem.Kind kind = problem.kindOf(group);
    List<Leg> legs = new ArrayList<>();
    int at = problem.groups()[group].start();
    for (int stop : stops) {
      int travel = kind.travel()[at * problem.places() + problem.place()[stop]];
      legs.add(
          new Leg()
              .set(travel, problem.windows()[stop], problem.service(kind, at, stop), kind.until()));
      at = problem.place()[stop];
    }
    if (kind.end() != Problem.NOWHERE && stops.length > 0) {
      legs.add(
          new Leg()
              .set(
                  kind.travel()[at * problem.places() + kind.end()],
                  EarliestFinish.ANY_TIME,
                  0,
                  kind.until()));
    }
    return legs;
  }
}
