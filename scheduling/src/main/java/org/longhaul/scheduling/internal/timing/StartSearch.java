package org.longhaul.scheduling.internal.timing;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.scheduling.internal.timing.ShortestDuration.Span;

/**
 * One search for the start from which a route takes the least time, under clocks that are not
 * shiftable. Every start that it gives has been timed, and so is legal.
 *
 * <p>The earliest finish never falls as the start gets later, so the finish from {@code a}, less
 * {@code b}, bounds all starts between the two. Ranges are halved, the lowest bound first. Where a
 * later start only moves the finish along, that takes a timing for each tick. Such ranges come
 * last, and the number of timings is limited, so the best start is not always found.
 */
final class StartSearch {
  private static final int DAY = 1440;

  /** In minutes: a range up to this wide, whose ends take equally long, is likely to be level. */
  private static final int LEVEL = 360;

  /** The starts strictly between two that have been timed. */
  private record Range(int first, int firstFinish, int last, int lastFinish, boolean dull) {
    int least() {
      return firstFinish - (last - 1);
    }
  }

  private final EarliestFinish finishes;
  private final List<Leg> legs;
  private final int minute;
  private final int floor;
  private final PriorityQueue<Range> open =
      new PriorityQueue<>(
          Comparator.comparing(Range::dull)
              .thenComparingInt(Range::least)
              .thenComparingInt(Range::first));
  private int bestStart;
  private int best = Leg.NEVER;

  StartSearch(Clocks clocks, EarliestFinish finishes, int ticksPerMinute, List<Leg> legs) {
    this.finishes = finishes;
    this.legs = legs;
    minute = ticksPerMinute;
    long driving = legs.stream().mapToLong(Leg::travel).sum();
    long service = legs.stream().mapToLong(Leg::service).sum();
    floor =
        (int)
            Math.min(Leg.NEVER, clocks.leastElapsed((int) Math.min(Leg.NEVER, driving)) + service);
  }

  /**
   * The best start that so many timings find; null if none takes under {@code cap} ticks.
   *
   * @param thorough whether to go on into ranges that are level or within a minute
   */
  @Nullable Span run(int from, int cap, int timings, boolean thorough) {
    int finish = time(from);
    if (finish == Leg.NEVER || floor >= cap) {
      return null;
    }
    offer(from, finish, lastStart(from) + 1, Leg.NEVER);
    for (int left = timings; left > 0 && !open.isEmpty(); ) {
      Range range = open.remove();
      if (range.dull && !thorough) {
        break;
      }
      // Of equally good starts, the earliest wins.
      int wanted = Math.min(cap - 1, range.first < bestStart ? best : best - 1);
      if (Math.max(floor, range.least()) <= wanted) {
        int needed = range.firstFinish - wanted;
        int middle =
            wanted == floor && needed > range.first
                ? needed
                : Math.max(needed, (range.first + range.last) >>> 1);
        int middleFinish = time(middle);
        offer(range.first, range.firstFinish, middle, middleFinish);
        offer(middle, middleFinish, range.last, range.lastFinish);
        left--;
      }
    }
    return best < cap ? new Span(bestStart, best) : null;
  }

  /** No start is later, or, where windows never close, none within a week of their opening. */
  private int lastStart(int from) {
    long last = Leg.NEVER - 1;
    long opened = from;
    long work = 0;
    for (Leg leg : legs) {
      work += leg.travel();
      last = Math.min(last, leg.lastStart() - work);
      opened = Math.max(opened, leg.open(leg.windows() - 1));
      work += leg.service();
    }
    return (int) (last > Leg.NEVER / 2 ? Math.min(last, opened + 7L * DAY * minute) : last);
  }

  private void offer(int first, int firstFinish, int last, int lastFinish) {
    int width = last - first;
    if (width > 1 && firstFinish < Leg.NEVER) {
      boolean level = lastFinish - firstFinish == width && width <= LEVEL * minute;
      open.add(new Range(first, firstFinish, last, lastFinish, level || width <= minute));
    }
  }

  private int time(int start) {
    int finish = finishes.finish(start, legs);
    if (finish < Leg.NEVER
        && (finish - start < best || (finish - start == best && start < bestStart))) {
      best = finish - start;
      bestStart = start;
    }
    return finish;
  }
}
